#include "app/workbench/files.h"

#include "core/formats/text_file.h"
#include "core/support/error.h"
#include "views/paint/saving.h"

#include <QDir>
#include <QFile>
#include <QSettings>

namespace lambent {

Opened loadDocument(const QString& path) {
    const std::string name = QFile::encodeName(path).toStdString();
    const std::string text = readTextFile(name);
    try {
        return readDocumentOrExport(text);
    } catch (const InputError& error) {
        throw InputError(name + ": " + error.what());
    }
}

void saveDocument(const QString& path, const Document& document) {
    saveBytes(path, writeDocument(document));
}

std::vector<Document> samples() {
    std::vector<Document> documents;
    for (const QFileInfo& entry : QDir(":/samples").entryInfoList(QDir::Files, QDir::Name)) {
        QFile file(entry.filePath());
        if (file.open(QIODevice::ReadOnly))
            documents.push_back(readDocument(file.readAll().toStdString()));
    }
    return documents;
}

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void rememberFile(const QString& path) {
    constexpr int most = 10;
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recentFiles", paths.mid(0, most));
}

} // namespace lambent
