#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QRegularExpression>
#include <QTemporaryDir>

namespace shipping_test {

using namespace lambent;
using namespace lambent::test;

/// What takes minutes to check, and so is left to ./dev shipping.
class ShippingTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString made(const QString& pattern) const { return fileLike(pattern, folder_.path()); }

private slots:
    void lintianFindsNoError() {
        VERIFY_RUNS("cpack", {"-B", folder_.path()}, {}, BIN_DIR "/..");
        VERIFY_RUNS("lintian", {"--fail-on", "error", made("lambent_*.deb"), made("lambent-dev_*.deb")});
    }

    void theArchiveUsesNothingOfTheSystemButItsCLibrary() {
        VERIFY_RUNS(SOURCE_DIR "/resources/archive.sh", {BIN_DIR "/..", folder_.path()});
        const QString place = folder_.filePath("some where");
        QDir().mkpath(place);
        VERIFY_RUNS("tar", {"-xf", made("*.tar.gz"), "-C", place, "--strip-components=1"});
        const Finished drawn = runProgram("env", {"-i", "PATH=/usr/bin:/bin", "LD_DEBUG=libs", "HOME=" + place,
                                                  place + "/bin/lambent-cli", "export", "a => a", "--figure",
                                                  "graph", "-o", place + "/a.pdf"});
        QCOMPARE(drawn.status, 0);
        QVERIFY(contentsOf(place + "/a.pdf").contains("LMRoman10"));
        VERIFY_CONTAINS(drawn.err, "calling init: " + place + "/lib/graphviz/libgvplugin_dot_layout");
        for (const QString& line : drawn.err.split('\n').filter("calling init: /"))
            QVERIFY2(line.contains(place) ||
                         line.contains(QRegularExpression(R"(/(ld-linux|lib(c|m|dl|rt|pthread|resolv)\.so))")),
                     qUtf8Printable(line));
    }

    /// It builds the last commit, without Qt and unoptimised.
    void theExampleBuildsFromAGitUrl() {
        const Finished head = runProgram("git", {"-C", SOURCE_DIR, "rev-parse", "HEAD"});
        if (head.status != 0)
            QSKIP("The source is no git checkout.");
        const QTemporaryDir build;
        VERIFY_RUNS("cmake", {"-G", "Ninja", "-S", QString(SOURCE_DIR) + "/samples/library", "-B", build.path(),
                              "-DLAMBENT_GIT=file://" + QString(SOURCE_DIR), "-DLAMBENT_TAG=" + head.out.trimmed(),
                              "-DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON"});
        VERIFY_RUNS("cmake", {"--build", build.path(), "--parallel", "2"});
        COMPARE_TEXT(runProgram(build.filePath("example"), {"np, np\\s => s"}).out, "w2 w1\nderivable\n");
    }
};

TEST_SUITE(ShippingTest);

} // namespace shipping_test

#include "shipping_test.moc"
