#include "app/workbench/document/recovery.h"

#include "app/workbench/document/file_choice.h"
#include "core/support/error.h"
#include "core/support/saving.h"
#include "core/support/text.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace lambent {
namespace {

constexpr int version = 1;

QDir folder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved"};
}

std::optional<std::vector<UnsavedWork>> read(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return std::nullopt;
    const QJsonObject root = QJsonDocument::fromJson(file.readAll()).object();
    if (root["version"] != version)
        return std::nullopt;
    std::vector<UnsavedWork> work;
    try {
        for (const auto& entry : root["tabs"].toArray()) {
            const QJsonObject tab = entry.toObject();
            work.push_back({readDocument(QJsonDocument(tab["document"].toObject()).toJson().toStdString()),
                            tab["draft"].toString().toStdString(), tab["path"].toString(),
                            numberIn<Fingerprint>(tab["on_disk"].toString().toStdString())});
        }
    } catch (const InputError&) {
        return std::nullopt;
    }
    return work;
}

} // namespace

Recovery::Recovery()
    : file_(folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")), lock_(file_ + ".lock") {
    folder().mkpath(".");
    lock_.tryLock();
}

std::vector<UnsavedWork> Recovery::adoptOrphans() {
    std::vector<UnsavedWork> all;
    for (const QFileInfo& entry :
         folder().entryInfoList({"*.json.lock", "*.json"}, QDir::Files, QDir::Time | QDir::Reversed)) {
        const QString path = entry.dir().filePath(entry.baseName() + ".json");
        auto lock = std::make_unique<QLockFile>(path + ".lock");
        lock->setStaleLockTime(0); // stale only when its process is gone, however old it is
        if (!lock->tryLock())
            continue;
        if (const auto work = read(path)) {
            all.insert(all.end(), work->begin(), work->end());
            adopted_.emplace_back(path, std::move(lock));
        }
    }
    return all;
}

void Recovery::keep(const std::vector<UnsavedWork>& work) {
    QJsonArray tabs;
    for (const auto& [document, draft, path, onDisk] : work)
        tabs.append(QJsonObject{
            {"path", path},
            {"on_disk", onDisk ? QString::number(*onDisk) : QString()},
            {"draft", QString::fromStdString(draft)},
            {"document", QJsonDocument::fromJson(QByteArray::fromStdString(writeDocument(document))).object()}});
    if (work.empty())
        QFile::remove(file_);
    else
        saveFile(nativeName(file_),
                 QJsonDocument(QJsonObject{{"version", version}, {"tabs", tabs}}).toJson().toStdString());
    for (const auto& orphan : adopted_)
        QFile::remove(orphan.first);
    adopted_.clear();
}

} // namespace lambent
