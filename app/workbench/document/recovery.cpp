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

/// A file is written as version 1 unless it has a list, which a reader of that version would drop.
constexpr int versionWithLists = 2;

QDir folder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved"};
}

QJsonObject jsonOf(const Document& document) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(writeDocument(document))).object();
}

Document documentIn(const QJsonObject& object) {
    return readDocument(QJsonDocument(object["document"].toObject()).toJson().toStdString());
}

QString textOf(std::optional<Fingerprint> fingerprint) {
    return fingerprint ? QString::number(*fingerprint) : QString();
}

std::optional<Fingerprint> fingerprintIn(const QJsonObject& object) {
    return numberIn<Fingerprint>(object["on_disk"].toString().toStdString());
}

QJsonObject jsonOf(const UnsavedList& list) {
    QJsonArray rows;
    for (const RowWork& work : list.rows)
        rows.append(QJsonObject{
            {"row", work.row}, {"id", work.id}, {"text", work.text}, {"document", jsonOf(work.document)}});
    return {{"path", list.path},          {"saved_as", list.savedAs},
            {"grammar", list.grammar},    {"on_disk", textOf(list.onDisk)},
            {"shown_row", list.shownRow}, {"rows", rows}};
}

UnsavedList listIn(const QJsonObject& object) {
    UnsavedList list{object["path"].toString(), object["saved_as"].toString(), fingerprintIn(object),
                     object["shown_row"].toInt(-1)};
    list.grammar = object["grammar"].toString();
    for (const auto& entry : object["rows"].toArray()) {
        const QJsonObject row = entry.toObject();
        list.rows.push_back({row["row"].toInt(), row["id"].toString(), row["text"].toString(), documentIn(row)});
    }
    return list;
}

std::optional<std::vector<UnsavedWork>> read(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return std::nullopt;
    const QJsonObject root = QJsonDocument::fromJson(file.readAll()).object();
    if (root["version"] != 1 && root["version"] != versionWithLists)
        return std::nullopt;
    std::vector<UnsavedWork> work;
    try {
        for (const auto& entry : root["tabs"].toArray()) {
            const QJsonObject tab = entry.toObject();
            work.push_back({documentIn(tab), tab["draft"].toString().toStdString(), tab["path"].toString(),
                            fingerprintIn(tab),
                            tab.contains("list") ? std::optional(listIn(tab["list"].toObject())) : std::nullopt});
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
    int version = 1;
    for (const auto& [document, draft, path, onDisk, list] : work) {
        QJsonObject tab{{"path", path},
                        {"on_disk", textOf(onDisk)},
                        {"draft", QString::fromStdString(draft)},
                        {"document", jsonOf(document)}};
        if (list) {
            tab["list"] = jsonOf(*list);
            version = versionWithLists;
        }
        tabs.append(tab);
    }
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
