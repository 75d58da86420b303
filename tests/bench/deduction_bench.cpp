#include "tests/support/process.h"

#include <benchmark/benchmark.h>

#include <QStandardPaths>
#include <QTemporaryDir>

namespace lambent {
namespace {

struct TabledTask {
    QByteArray program;
    QString goal;
    QString answers;
};

/// A ring of 2,000 nodes, so that each reaches all.
TabledTask closureTask() {
    QByteArray text = ":- table path/2.\npath(X, Z) :- path(X, Y), edge(Y, Z).\npath(X, Y) :- edge(X, Y).\n";
    for (int node = 0; node < 2000; ++node)
        text += QString("edge(%1, %2).\n").arg(node).arg((node + 1) % 2000).toUtf8();
    return {text, "path(X, Y)", "4000000"};
}

TabledTask ambiguityTask() {
    QByteArray text = ":- table s/2.\ns(I, K) :- s(I, J), s(J, K).\ns(I, J) :- word(I, J).\n";
    for (int word = 0; word < 200; ++word)
        text += QString("word(%1, %2).\n").arg(word).arg(word + 1).toUtf8();
    return {text, "s(0, X)", "200"};
}

/// Whole processes that read the same file and count its answers.
void tabling(benchmark::State& state, const TabledTask& task, const QString& engine) {
    const QTemporaryDir folder;
    const QString file = folder.filePath("task.pl");
    const QString swipl = QStandardPaths::findExecutable("swipl");
    test::writeFile(file, task.program);
    if (engine == "swipl" && swipl.isEmpty())
        state.SkipWithError("swipl is not installed (Debian: swi-prolog-nox)");
    for ([[maybe_unused]] const auto once : state) {
        const test::Finished run =
            engine == "swipl"
                ? test::runProgram(swipl,
                                   {"--table-space=4g", "--stack-limit=4g", "-g",
                                    "aggregate_all(count, " + task.goal + ", N), print(N)", "-t", "halt", file})
                : test::runCli({"query", file, task.goal, "--limit", "0", "--engine", engine, "--json"});
        if ((engine == "swipl" ? run.out : run.object()["count"].toString()) != task.answers) {
            state.SkipWithError(qPrintable("no right count: " + run.out.left(200)));
            break;
        }
    }
}

[[maybe_unused]] const bool tablingIsRegistered = [] {
    for (const std::string engine : {"seminaive", "magic", "earley", "swipl"})
        for (const bool closure : {true, false})
            // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns it
            benchmark::RegisterBenchmark(((closure ? "tabling/closure/" : "tabling/grammar/") + engine).c_str(),
                                         tabling, closure ? closureTask() : ambiguityTask(),
                                         QString::fromStdString(engine))
                ->UseRealTime()
                ->Unit(benchmark::kMillisecond);
    return true;
}();

} // namespace
} // namespace lambent
