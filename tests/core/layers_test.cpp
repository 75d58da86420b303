// Holds the source tree to the layers of docs/architecture.md.

#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <set>

namespace layers_test {

using namespace lambent;
using namespace lambent::test;

namespace {

struct Include {
    QString file;
    QString header;
};

std::vector<Include> allIncludes() {
    // moc misreads a raw string that holds a quote, which is \x22.
    static const QRegularExpression directive(R"(^#include [\x22<](.+)[\x22>])",
                                              QRegularExpression::MultilineOption);
    std::vector<Include> includes;
    for (const char* top : {"/core", "/views", "/app", "/samples"}) {
        for (QDirIterator files(SOURCE_DIR + QString(top), {"*.h", "*.cpp"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            for (const auto& match : directive.globalMatch(QString(contentsOf(path))))
                includes.push_back({QDir(SOURCE_DIR).relativeFilePath(path), match.captured(1)});
        }
    }
    return includes;
}

QString folderOf(const QString& path) {
    return path.section('/', 0, -2);
}

bool isOurs(const QString& header) {
    return QFileInfo(SOURCE_DIR "/" + header).isFile();
}

/// The folders of the manual's table, from the top.
QStringList documentedLayers() {
    static const QRegularExpression row(R"(^\| `((?:core|views|app)[a-z/]*)` \|)",
                                        QRegularExpression::MultilineOption);
    QStringList layers;
    for (const auto& match : row.globalMatch(QString(contentsOf(SOURCE_DIR "/docs/architecture.md"))))
        layers << match.captured(1);
    return layers;
}

/// The place of the innermost layer that holds the file, or -1.
qsizetype layerOf(const QString& path, const QStringList& layers) {
    for (QString folder = folderOf(path); !folder.isEmpty(); folder = folderOf(folder))
        if (layers.contains(folder))
            return layers.indexOf(folder);
    return -1;
}

/// The folders that are left when those that include none of the others are taken away, again and again.
QStringList foldersOnCycles(const std::vector<Include>& includes) {
    std::map<QString, std::set<QString>> uses;
    for (const auto& [file, header] : includes)
        if (isOurs(header) && folderOf(file) != folderOf(header))
            uses[folderOf(file)].insert(folderOf(header));
    for (std::size_t before = 0; std::exchange(before, uses.size()) != uses.size();)
        std::erase_if(uses, [&](const auto& entry) {
            return std::ranges::none_of(entry.second, [&](const QString& used) { return uses.contains(used); });
        });
    QStringList left;
    for (const auto& entry : uses)
        left << entry.first;
    return left;
}

} // namespace

class LayersTest : public QObject {
    Q_OBJECT

    std::vector<Include> includes_ = allIncludes();

private slots:
    void aLayerIncludesOnlyThoseAboveIt() {
        const QStringList layers = documentedLayers();
        QVERIFY(includes_.size() > 1000);
        for (const auto& [file, header] : includes_) {
            if (file.startsWith("samples/") || !isOurs(header))
                continue;
            QVERIFY2(layerOf(header, layers) >= 0, qUtf8Printable(header + " is in no layer of the manual"));
            QVERIFY2(layerOf(header, layers) <= layerOf(file, layers),
                     qUtf8Printable(file + " includes " + header));
        }
        for (const QString& layer : layers)
            QVERIFY2(QFileInfo(SOURCE_DIR "/" + layer).isDir(), qUtf8Printable(layer + " is no folder"));
    }

    void noFoldersIncludeEachOther() {
        COMPARE_TEXT(foldersOnCycles(includes_).join(' '), "");
        COMPARE_TEXT(
            foldersOnCycles({{"core/net/frame.h", "core/logic/link.h"}, {"core/logic/link.h", "core/net/frame.h"}})
                .join(' '),
            "core/logic core/net");
    }

    void theCoreHasNoQtAndPrintsNothing() {
        for (const auto& [file, header] : includes_)
            QVERIFY2(!file.startsWith("core/") || (!header.startsWith('Q') && header != "iostream"),
                     qUtf8Printable(file + " includes " + header));
    }
};

TEST_SUITE(LayersTest);

} // namespace layers_test

#include "layers_test.moc"
