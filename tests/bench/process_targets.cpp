#include "core/prover/pruner.h"
#include "core/support/text.h"
#include "tests/bench/targets.h"
#include "tests/support/process.h"
#include "tests/support/sequents.h"

#include <sched.h>

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>
#include <QTemporaryDir>
#include <algorithm>

namespace lambent::bench {
namespace {

constexpr const char* cliProgram = BIN_DIR "/lambent-cli";

/// A program with a file for its input, and one for its output.
class TimedRuns {
public:
    explicit TimedRuns(const std::vector<std::string>& lines, int times = 1) {
        test::writeFile(input(), QByteArray::fromStdString(test::repeated(joined(lines, "\n") + "\n", times)));
    }

    QString input() const { return folder_.filePath("in.txt"); }
    QString output() const { return folder_.filePath("out.txt"); }

    /// On so many of the cores that this process may use, or for 0 on all.
    double once(const QStringList& command, int cores = 0) const {
        QFile::remove(output());
        QProcess process;
        process.setStandardInputFile(input());
        process.setStandardOutputFile(output());
        process.setChildProcessModifier([cores] {
            cpu_set_t allowed;
            sched_getaffinity(0, sizeof(allowed), &allowed);
            for (int core = CPU_SETSIZE - 1; cores > 0 && CPU_COUNT(&allowed) > cores; --core)
                CPU_CLR(core, &allowed);
            sched_setaffinity(0, sizeof(allowed), &allowed);
        });
        const double time = millisecondsOf([&] {
            process.start(command.front(), command.mid(1));
            process.waitForFinished(-1);
        });
        if (process.error() != QProcess::UnknownError || process.exitCode() != 0)
            throw std::runtime_error(
                (command.front() + " failed: " + process.readAllStandardError().left(200)).toStdString());
        return time;
    }

    /// The commands take turns, so that a slow spell of the machine falls on all.
    std::vector<double> medians(const std::vector<std::pair<QStringList, int>>& actions) const {
        std::vector<std::vector<double>> times(actions.size());
        for (int round = 0; round < 5; ++round)
            for (std::size_t index = 0; index < actions.size(); ++index)
                times[index].push_back(once(actions[index].first, actions[index].second));
        std::vector<double> result(times.size());
        std::ranges::transform(times, result.begin(), medianOf);
        return result;
    }

    /// The peak resident size of one run.
    std::string memoryOf(const QStringList& command) const {
        once(QStringList{"/usr/bin/time", "-f%M", "-o", output() + ".memory"} + command);
        return decimal(test::contentsOf(output() + ".memory").trimmed().toDouble() / 1024, 0) + " MB";
    }

    QStringList proving(const QString& limit) const {
        return {cliProgram, "prove", "--file", input(), "--calculus", "L*", "--limit", limit, "--json"};
    }

private:
    QTemporaryDir folder_;
};

std::string countingFigures(const Setup& setup) {
    const TimedRuns runs(setup.corpus, 50);
    std::vector<std::pair<QStringList, int>> actions{{runs.proving("0"), 1}, {runs.proving("0"), 2}};
    if (!setup.baseline.empty())
        actions.push_back({{QString::fromStdString(setup.baseline)}, 1});
    const std::vector<double> times = runs.medians(actions);
    return timeText(times[0]) + " on one core, " + timeText(times[1]) + " on two (" +
           decimal(times[0] / times[1], 2) + " times)" +
           (times.size() > 2 ? "; the baseline " + timeText(times[2]) : "");
}

/// A peer gets every so manyth sentence, since it would take hours for all. What it takes to start is subtracted.
std::string peerFigures(const Setup& setup) {
    constexpr std::size_t sampled = 100;
    constexpr int times = 500;
    const std::vector<std::string> all = setup.ofLength(20, 40);
    std::vector<std::string> sample;
    for (std::size_t index = 0; index < all.size() && sample.size() < sampled;
         index += std::max<std::size_t>(1, all.size() / sampled))
        sample.push_back(all[index]);
    const TimedRuns ours(sample, times);
    const double own = ours.medians({{ours.proving("0"), 1}})[0] / times / static_cast<double>(sample.size());
    std::string text = timeText(own) + " each, on one core";
    for (const std::string& peer : setup.peers) {
        const QString program = QString::fromStdString(peer);
        const double start = TimedRuns({"s => s"}).once({program}, 1);
        const double each = (TimedRuns(sample).once({program}, 1) - start) / static_cast<double>(sample.size());
        text += "; " + QFileInfo(program).fileName().toStdString() + " " + timeText(each) + " (" +
                withCommas(std::llround(each / own)) + " times)";
    }
    return text;
}

std::string listingFigures() {
    const auto megabytes = [](int phrases) {
        const TimedRuns runs({test::attachmentChain(phrases)});
        return runs.memoryOf(runs.proving("all"));
    };
    const TimedRuns runs({test::attachmentChain(12)});
    const double time = runs.medians({{runs.proving("all"), 0}})[0];
    if (test::contentsOf(runs.output()).count("\"term\"") != 208'012)
        throw std::runtime_error("the listing is not whole");
    return timeText(time) + "; " + megabytes(12) + " at most, and " + megabytes(14) + " for 2,674,440 proofs";
}

/// The time of a command, which must answer in full.
std::string commandFigure(const QString& command, const std::string& sequent, const QStringList& options = {}) {
    const TimedRuns runs({});
    const QStringList whole = QStringList{cliProgram, command, QString::fromStdString(sequent), "--json"} + options;
    const double time = runs.medians({{whole, 0}})[0];
    if (test::contentsOf(runs.output()).contains("\"stopped\""))
        throw std::runtime_error("it was stopped");
    return timeText(time);
}

/// Until no cell is undecided. The memory is that of a process that goes on counting for a few seconds.
std::string chainFigures() {
    const std::string chain = test::attachmentChain(499);
    const Frame frame = test::frameOf(chain);
    const double time = leastMilliseconds([&] {
        std::atomic<bool> decided = false;
        Budget budget(60, &decided);
        Pruner(frame, Calculus::L).prune({}, Pruning::Exact, budget, [&](const Pruned&) { decided = true; });
    });
    return timeText(time) + ", " +
           TimedRuns({}).memoryOf(
               {cliProgram, "link", QString::fromStdString(chain), "--timeout", "5", "--limit", "0"});
}

void addCliffTargets() {
    using test::repeated;
    addTarget("cli-start", "starting `lambent-cli prove`", "3 ms", [] {
        return commandFigure("prove", "a => a") + "; a program that does nothing " +
               timeText(TimedRuns({}).medians({{{"true"}, 0}})[0]);
    });
    addTarget("chain-cells", "every cell of a chain of 499 prepositional phrases", "2 s, 300 MB", chainFigures);
    addTarget("chain-count", "counting that chain", "3 s",
              [] { return commandFigure("prove", test::attachmentChain(499), {"--limit", "0"}); });
    addTarget("chain-link", "`link --json` on 100 phrases", "0.1 s",
              [] { return commandFigure("link", test::attachmentChain(100)); });
    addTarget("modifiers", "LP: 40 times `a -o a`, counted, ranked and with every cell", "1 s", [] {
        const std::string sequent = "a" + repeated(", a -o a", 40) + " => a";
        return commandFigure("prove", sequent) + ", " + commandFigure("prove", sequent, {"--ranked"}) + " and " +
               commandFigure("link", sequent);
    });
    addTarget("quantifiers", "LP: counting 18 different quantifiers over one verb", "5 s",
              [] { return commandFigure("prove", test::quantifiers(18)); });
    addTarget("hosts", "counting where an input yields a product: 11 words in LP, 43 in NL", "packed", [] {
        return commandFigure("prove", "c, c -o a*b, a -o b -o a" + repeated(", a -o a", 8) + " => a") + " and " +
               commandFigure("prove", R"(c, c\(a*b), (a*b)\np)" + repeated(R"(, (np\np)/np, np)", 20) + " => np",
                             {"--calculus", "NL"});
    });
}

} // namespace

void addProcessTargets(const Setup& setup) {
    addCliffTargets();
    addTarget("counting", "counting the corpus 50 times", "0.6 of the baseline; 1.7 times faster on two cores",
              [&] { return countingFigures(setup); });
    addTarget("peers", "counting a sentence of 20 to 40 words", "1,000 times the fastest peer",
              [&] { return peerFigures(setup); });
    addTarget("listing", "listing 208,012 proofs, checked, with terms", "300 ms, in flat memory", listingFigures);
    addTarget("start", "start to first drawn net", "300 ms", [] {
        return timeText(TimedRuns({}).medians({{{QCoreApplication::applicationFilePath(), "--first-net"}, 0}})[0]);
    });
}

} // namespace lambent::bench
