#include "core/support/assertion.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"

namespace assertion_test {

using namespace lambent;
using namespace lambent::test;

class AssertionTest : public QObject {
    Q_OBJECT

private slots:
    void theTestsRunWithAssertions() {
        int evaluated = 0;
        const auto holds = [&] { return ++evaluated > 0; };
        LAMBENT_ASSERT(holds());
        QVERIFY2(evaluated == 1, "Set LAMBENT_ASSERTIONS=1, as ./dev test does.");
    }

    void aBrokenInvariantEndsTheProgramAndIsNamed() {
        const bool isChild = qEnvironmentVariableIsSet("BREAK");
        LAMBENT_ASSERT(!isChild);
        QVERIFY(!isChild); // or it would start a child of its own
        const Finished run =
            runProgram("sh", {"-c", R"(ulimit -c 0; BREAK=1 "$0" assertion_test -nocrashhandler "$1" >&2; echo $?)",
                              QCoreApplication::applicationFilePath(), QTest::currentTestFunction()});
        COMPARE_TEXT(run.out, "134\n"); // SIGABRT
        VERIFY_CONTAINS(run.err, "Assertion failed: !isChild");
    }
};

TEST_SUITE(AssertionTest);

} // namespace assertion_test

#include "assertion_test.moc"
