#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QTemporaryDir>

namespace install_test {

using namespace lambent;
using namespace lambent::test;

class InstallTest : public QObject {
    Q_OBJECT

    QTemporaryDir prefix_;

private slots:
    void initTestCase() { VERIFY_RUNS("cmake", {"--install", BIN_DIR "/..", "--prefix", prefix_.path()}); }

    void theProgramsRunAwayFromTheCheckout() {
        const QString samples = prefix_.filePath("share/lambent/samples");
        VERIFY_RUNS(prefix_.filePath("bin/lambent-cli"), {"test", "english.tlg"}, {}, samples);
        VERIFY_RUNS(prefix_.filePath("bin/lambent-cli"), {"export", "a => a", "--figure", "graph", "-o", "net.pdf"},
                    {}, samples);
        VERIFY_CONTAINS(runProgram(prefix_.filePath("bin/lambent"), {"--version"}).out, "lambent 0.");
        for (const char* program : {"bin/lambent", "bin/lambent-cli"})
            QVERIFY(!contentsOf(prefix_.filePath(program)).contains(SOURCE_DIR "/samples"));
    }

    void theExampleBuildsAgainstThePackage() {
        const QString build = prefix_.filePath("example");
        VERIFY_RUNS("cmake", {"-G", "Ninja", "-S", prefix_.filePath("share/lambent/samples/library"), "-B", build,
                              "-DCMAKE_PREFIX_PATH=" + prefix_.path()});
        VERIFY_RUNS("cmake", {"--build", build});
        COMPARE_TEXT(runProgram(build + "/example", {"np, np\\s => s"}).out, "w2 w1\nderivable\n");
        const QString parsed =
            runProgram(build + "/example", {SOURCE_DIR "/samples/english.tlg", "Ada admires Grace"}).out;
        QVERIFY2(parsed.startsWith("admire("), qUtf8Printable(parsed));
        VERIFY_CONTAINS(parsed, "\\begin{tikzpicture}");
        QVERIFY(!contentsOf(SOURCE_DIR "/samples/library/example.cpp").contains("core/"));
    }

    void eachPublicHeaderStandsAlone() {
        const QStringList headers = QDir(prefix_.filePath("include/lambent")).entryList({"*.h"});
        COMPARE_TEXT(headers.join(' '), "exporting.h linking.h parsing.h proving.h reading.h");
        for (const QString& header : headers)
            VERIFY_RUNS("c++", {"-std=c++20", "-fsyntax-only", "-I", prefix_.filePath("include"), "-xc++", "-"},
                        "#include <lambent/" + header.toUtf8() + ">\n");
    }

    void onlyTheHeadersThatAProgramNeedsAreInstalled() {
        QVERIFY(QFile::exists(prefix_.filePath("include/lambent/detail/net/frame.h")));
        QVERIFY(QFile::exists(SOURCE_DIR "/core/import/tag_columns.h"));
        QVERIFY(!QFile::exists(prefix_.filePath("include/lambent/detail/import/tag_columns.h")));
    }

    void theLibraryIsConfiguredWithoutQt() {
        const QString build = prefix_.filePath("library");
        VERIFY_RUNS("cmake", {"-G", "Ninja", "-S", SOURCE_DIR, "-B", build, "-DLAMBENT_PROGRAMS=OFF",
                              "-DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON", "-DCMAKE_DISABLE_FIND_PACKAGE_CLI11=ON"});
        const QByteArray commands = contentsOf(build + "/compile_commands.json");
        QVERIFY(commands.contains("core/proof/checker.cpp") && !commands.contains("qt6"));
    }
};

TEST_SUITE(InstallTest);

} // namespace install_test

#include "install_test.moc"
