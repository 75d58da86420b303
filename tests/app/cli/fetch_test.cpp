#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QTemporaryDir>

using namespace lambent;
using namespace lambent::test;

class FetchTest : public QObject {
    Q_OBJECT

private slots:
    /// It builds the last commit, without Qt and unoptimised.
    void theExampleBuildsFromAGitUrl() {
        const Finished head = runProgram("git", {"-C", SOURCE_DIR, "rev-parse", "HEAD"});
        if (head.status != 0)
            QSKIP("The source is no git checkout.");
        const QTemporaryDir build;
        VERIFY_RUNS("cmake", {"-G", "Ninja", "-S", SOURCE_DIR "/samples/library", "-B", build.path(),
                              "-DLAMBENT_GIT=file://" SOURCE_DIR, "-DLAMBENT_TAG=" + head.out.trimmed(),
                              "-DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON"});
        VERIFY_RUNS("cmake", {"--build", build.path(), "--parallel", "2"});
        COMPARE_TEXT(runProgram(build.filePath("example"), {"np, np\\s => s"}).out, "w2 w1\nderivable\n");
    }
};

QTEST_GUILESS_MAIN(FetchTest)
#include "fetch_test.moc"
