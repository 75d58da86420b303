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

QByteArray contentsOf(const QString& path);
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace lambent::test
