#include "tests/support/process.h"

#include <QDir>
#include <QFile>
#include <QJsonDocument>
#include <QProcess>

namespace lambent::test {

QList<QJsonObject> Finished::objects() const {
    QList<QJsonObject> all;
    for (const QString& line : out.split('\n', Qt::SkipEmptyParts))
        all.append(QJsonDocument::fromJson(line.toUtf8()).object());
    return all;
}

Finished runProgram(const QString& program, const QStringList& arguments, const QByteArray& input,
                    const QString& folder) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

Finished runCli(const QStringList& arguments, const QByteArray& input) {
    return runProgram(BIN_DIR "/lambent-cli", arguments, input);
}

QString fileLike(const QString& pattern, const QString& folder) {
    return QDir(folder).entryInfoList({pattern}).value(0).filePath();
}

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void writeFile(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("Cannot write %s", qPrintable(path));
}

} // namespace lambent::test
