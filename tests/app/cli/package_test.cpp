#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QTemporaryDir>

namespace package_test {

using namespace lambent;
using namespace lambent::test;

class PackageTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString made(const QString& pattern) const { return fileLike(pattern, folder_.path()); }
    QString unpacked(const QString& path) const { return folder_.filePath("root/usr/" + path); }

    /// What bash offers for the last of these words.
    QString completions(const QString& words) const {
        return runProgram(
                   "bash",
                   QStringList{
                       "-c",
                       R"(. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _lambent_cli "$1"; echo "${COMPREPLY[*]}")",
                       unpacked("share/bash-completion/completions/lambent-cli"), unpacked("bin/lambent-cli")} +
                       words.split(' '))
            .out.trimmed();
    }

private slots:
    void initTestCase() {
        VERIFY_RUNS("cpack", {"-B", folder_.path()}, {}, BIN_DIR "/..");
        for (const char* package : {"lambent_*.deb", "lambent-dev_*.deb"})
            VERIFY_RUNS("dpkg-deb", {"--extract", made(package), folder_.filePath("root")});
    }

    void theProgramsPackageIsWhole() {
        const QString files = runProgram("dpkg-deb", {"--contents", made("lambent_*.deb")}).out;
        for (const char* file : {"usr/bin/lambent\n", "usr/bin/lambent-cli\n", "applications/lambent.desktop",
                                 "apps/lambent.svg", "mime/packages/lambent.xml", "man1/lambent-cli.1.gz",
                                 "samples/english.tlg", "vendor-completions/_lambent-cli"})
            VERIFY_CONTAINS(files, file);
        QVERIFY(!files.contains("liblambent-core"));
        for (const char* needed : {"libqt6widgets6", "libgvc6", "libexpat1", "qt6-qpa-plugins", "fonts-lmodern"})
            VERIFY_CONTAINS(runProgram("dpkg-deb", {"--field", made("lambent_*.deb"), "Depends"}).out, needed);
        VERIFY_RUNS(unpacked("bin/lambent-cli"),
                    {"export", "a => a", "--figure", "graph", "-o", folder_.filePath("a.pdf")});
    }

    void itsAppStreamDataAreValid() {
        VERIFY_RUNS("appstreamcli",
                    {"validate", "--no-net", unpacked("share/metainfo/app.lambent.Lambent.metainfo.xml")});
    }

    void theExampleBuildsAgainstTheDevelopersPackage() {
        const QString build = folder_.filePath("example");
        VERIFY_RUNS("cmake", {"-G", "Ninja", "-S", unpacked("share/lambent/samples/library"), "-B", build,
                              "-DCMAKE_PREFIX_PATH=" + unpacked("")});
        VERIFY_RUNS("cmake", {"--build", build});
        COMPARE_TEXT(runProgram(build + "/example", {"np, np\\s => s"}).out, "w2 w1\nderivable\n");
    }

    void bashCompletesCommandsOptionsAndValues() {
        COMPARE_TEXT(completions("p"), "parse prove");
        COMPARE_TEXT(completions("link --ph"), "--phrase");
        COMPARE_TEXT(completions("export --figure ma"), "matrix");
    }
};

TEST_SUITE(PackageTest);

} // namespace package_test

#include "package_test.moc"
