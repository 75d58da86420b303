#include "core/support/assertion.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"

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
        const Finished run = runProgram(
            "sh", {"-c", "ulimit -c 0; \"$0\" --break; echo $?", QCoreApplication::applicationFilePath()});
        COMPARE_TEXT(run.out, "134\n"); // SIGABRT
        VERIFY_CONTAINS(run.err, "Assertion failed: argc < 2");
    }
};

int main(int argc, char** argv) {
    if (argc > 1 && std::string_view(argv[1]) == "--break")
        LAMBENT_ASSERT(argc < 2);
    const QCoreApplication application(argc, argv);
    AssertionTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "assertion_test.moc"
