#pragma once

#include <QJsonObject>
#include <QList>
#include <QStringList>

namespace lambent::test {

struct Finished {
    int status = -1; ///< -1 if it crashed or did not start
    QString out;
    QString err;

    /// One for each line of the output.
    QList<QJsonObject> objects() const;
    QJsonObject object() const { return objects().value(0); }
};

Finished runProgram(const QString& program, const QStringList& arguments, const QByteArray& input = {},
                    const QString& folder = {});
/// Runs lambent-cli with no display.
Finished runCli(const QStringList& arguments, const QByteArray& input = {});

/// The path of the first file in the folder whose name fits a pattern such as *.deb.
QString fileLike(const QString& pattern, const QString& folder);
QByteArray contentsOf(const QString& path);
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace lambent::test

/// Fails the test, with all that the program wrote, unless it ends with status 0.
#define VERIFY_RUNS(...)                                                                                           \
    do {                                                                                                           \
        const auto finished = lambent::test::runProgram(__VA_ARGS__);                                              \
        QVERIFY2(finished.status == 0, qUtf8Printable(finished.out + finished.err));                               \
    } while (false)
