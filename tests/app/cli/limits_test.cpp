#include "core/export/options.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QDir>
#include <QJsonArray>
#include <QTemporaryDir>

namespace limits_test {

using namespace lambent;
using namespace lambent::test;

namespace {

/// Each «piece» stands so many times, with its number for § and the next for ¶.
QByteArray multiplied(const QString& pattern, int times) {
    QByteArray text;
    for (const QString& part : pattern.split("«")) {
        const qsizetype end = part.indexOf("»");
        for (int number = 0; end >= 0 && number < times; ++number)
            text += part.left(end)
                        .replace("§", QString::number(number))
                        .replace("¶", QString::number(number + 1))
                        .toUtf8();
        text += part.mid(end + 1).toUtf8();
    }
    return text;
}

/// Under limits of the shell, such as "-v 100000". They count the processor's time, and not the clock's.
Finished runCapped(const QString& limits, const QStringList& arguments) {
    return runProgram("bash",
                      QStringList{"-c", "ulimit " + limits + R"( && exec "$0" "$@")", BIN_DIR "/lambent-cli"} +
                          arguments);
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;

    QString file(const QString& name, const QByteArray& text) const {
        writeFile(folder_.filePath(name), text);
        return folder_.filePath(name);
    }

private slots:
    void everyReaderSurvivesDeepLongAndWideInput_data() {
        QTest::addColumn<QStringList>("fields");
        for (int line = 0;
             const QString& text : QString(contentsOf(SOURCE_DIR "/tests/data/oversized.txt")).split('\n'))
            if (++line; !text.isEmpty() && !text.startsWith('#'))
                QTest::addRow("line %d", line)
                    << QStringList{text.section(' ', 0, 0), text.section(' ', 1, 1), text.section(' ', 2)};
    }
    void everyReaderSurvivesDeepLongAndWideInput() {
        QFETCH(const QStringList, fields);
        const QString path = file("input." + fields[1],
                                  multiplied(QString(fields[2]).replace("⏎", "\n").replace("⇥", "\t"), 100'000));
        const Finished run =
            runCapped("-t 40 -v 4000000", QStringList{fields[0], path, "--timeout", "0.2"} +
                                              (fields[0] == "prove" ? QStringList() : QStringList{"w"}));
        QVERIFY2(run.status >= 0 && run.status <= 3 && !run.out.contains("memory ran out"),
                 qPrintable(run.err.left(200)));
        QVERIFY(run.status != 2 || !run.err.isEmpty());
    }

    void whatFollowsASearchEndsWithIt() {
        const QString chain = multiplied(R"(a«, a\a» => a)", 1900);
        const QJsonObject cells = runCapped("-t 20", {"link", chain, "--timeout", "1e-9", "--json"}).object();
        QCOMPARE(cells["cells_truncated"], true);
        QVERIFY(cells["cells"].toArray().size() >= 9000 && cells.contains("stopped"));

        const QString endless = file("a.pl", "n(z). n(s(X)) :- n(X).");
        QCOMPARE(runCapped("-t 20", {"query", endless, "n(X)", "--trace", "--timeout", "0.5"}).status, 3);
        const Finished figure =
            runCapped("-t 20", {"export", "a => a", "--timeout", "1e-9", "-o", folder_.filePath("a.svg")});
        VERIFY_CONTAINS(figure.err, "The figure was written");
    }

    void runningOutOfMemoryIsUndecided() {
        const QString facts = file("a.pl", multiplied("p(A,B,C,D) :- m(A), m(B), m(C), m(D).\n«m(§).\n»", 1000));
        const QString chain = multiplied(R"(a«, a -o a» => a)", 60);
        for (const QStringList& command : {QStringList{"query", facts, "p(A,B,C,D)"},
                                           {"prove", chain, "--engine", "focus"},
                                           {"parse", file("a.cfg", "S -> S S | w"), multiplied("«w »", 2000)}}) {
            const Finished run = runCapped("-t 60 -v 600000", command + QStringList{"--json"});
            QVERIFY2(run.status == 0 || run.status == 3, qPrintable(run.err));
            VERIFY_CONTAINS(run.object()["stopped"].toString(), "memory");
            QVERIFY(run.object()["count"].isNull());
        }
    }

    /// Going through the lexicon for each of them takes minutes.
    void manySentencesDoNotPayForALargeLexicon() {
        const QString sentences = file("text", multiplied("«w§ v§\nv§ w§\nw§ vv§\n»", 2000));
        for (const auto& [name, pattern] : {std::pair{"a.tlg", "«w§ : np\nv§ : np\\s\n»"},
                                            {"a.cfg", "S -> N V\n«N -> w§\nV -> v§\n»"},
                                            {"a.acsg", "S -> N V\n«N -> w§\nV -> v§\n»"}}) {
            const Finished run = runCapped(
                "-t 30", {"parse", file(name, multiplied(pattern, qt(name).endsWith("acsg") ? 2490 : 25'000)),
                          "--file", sentences, "--json"});
            QCOMPARE(run.out.count(R"("verdict":"derivable")"), 2000);
            QCOMPARE(run.out.count(R"("verdict":"underivable")"), 2000);
            VERIFY_CONTAINS(run.err, R"(no entry for "vv1999". The nearest are)");
        }
    }

    void aFullDiskLeavesTheOldFile() {
        for (const Format format : allFormats) {
            const QString path = folder_.filePath("old." + qt(nameOf(format)));
            QCOMPARE(runCli({"export", "a => a", "-o", path}).status, 0);
            const QByteArray old = contentsOf(path);
            const Finished run = runCapped("-f 0", {"export", "b => b", "-o", path});
            QCOMPARE(run.status, 2);
            VERIFY_CONTAINS(run.err, "File too large");
            QCOMPARE(contentsOf(path), old);
            COMPARE_TEXT(runCli({"export", "b => b", "-o", path}).err, "");
        }
        QCOMPARE(QDir(folder_.path()).entryList({"*~", ".lambent*"}, QDir::Files | QDir::Hidden), QStringList());
    }

    void aPaperIsKeptWhenItsFigureReplacesIt() {
        const QByteArray figure = runCli({"export", "a => a", "--format", "tikz", "-o", "-"}).out.toUtf8();
        const QString paper = file("paper.tex", "\\section{One}\n" + figure);
        VERIFY_CONTAINS(runCli({"export", paper, "-o", paper}).err, "is kept as " + paper + "~");
        QCOMPARE(contentsOf(paper + "~"), "\\section{One}\n" + figure);
    }
};

TEST_SUITE(LimitsTest);

} // namespace limits_test

#include "limits_test.moc"
