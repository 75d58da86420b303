#include "core/import/formalisms.h"
#include "core/rules/prolog/reader.h"
#include "core/rules/prolog/writer.h"
#include "core/rules/rulebook.h"
#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"
#include "tests/support/random.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <set>

namespace swipl_test {

using namespace lambent;
using namespace lambent::test;

namespace {

QStringList askSwipl(const std::string& goal) {
    const Finished swipl =
        runProgram("swipl", {"-q", "-g", qt(goal), "-t", "halt", QString(SOURCE_DIR "/tests/peers/ask_swipl.pl")});
    if (swipl.status != 0)
        qFatal("swipl, from swi-prolog-core, did not answer: %s", qUtf8Printable(swipl.err));
    return swipl.out.split('\n', Qt::SkipEmptyParts);
}

std::string randomTerm(Dice& dice, int depth) {
    static const std::vector<std::string> leaves = splitAtSpaces(
        R"(a b np X Y _ 1 2 -3 0'a 0''' 0'\n 0x1F 0b101 16'ff 1_000 2.50 1.0e3 1e3 'A\x42\' 'it''s' 'caf\u00e9' '\U0001F600' )"
        R"('a\\b' '\101\' café "str" "a\tb" `ab` [] {} - + * = mod \ : dynamic)");
    static const std::vector<std::string> infixes = splitAtSpaces(
        R"(: : / / \/ /\ ^ - - + * ** = \= == =.. is < =< @< -> *-> ; | , :- --> => mod rem xor rdiv div // >> := as =@= >:<)");
    const auto part = [&] { return randomTerm(dice, depth - 1); };
    std::vector<std::string> pieces;
    switch (depth == 0 ? 0 : dice.below(10)) {
    case 0:
    case 1: return dice.among(leaves);
    case 2: pieces = {dice.among({"- ", "-", "\\+ ", "\\ ", "+ ", "table ", ":- "}), part()}; break;
    case 3:
        pieces = {dice.among({"f(", "-(", "'a b'(", "\\+("}), part(), dice.oneIn(2) ? ")" : ", " + part() + ")"};
        break;
    case 4: pieces = {"[", part(), dice.among({",", "|"}), part(), "]"}; break;
    case 5: return dice.oneIn(3) ? "{" + part() + "}" : "(" + part() + ")";
    default: pieces = {part(), " ", dice.among(infixes), " ", part()};
    }
    return joined(pieces, "");
}

std::string randomBody(Dice& dice, std::size_t level, int depth) {
    const auto part = [&] { return randomBody(dice, level, depth - 1); };
    switch (depth == 0 ? dice.below(4) : dice.below(9)) {
    case 0: return dice.among({"[a]", "[b]", "[X]", "[a,X]", "[]", "\"a\"", "{X = b}", "{}"});
    case 1: return "[X]";
    case 2:
    case 3:
        return level == 0 ? "[X]" : joined({dice.oneIn(4) ? "call(r" : "r", std::to_string(dice.below(level))}, "");
    case 4: return joined({"(", part(), dice.among({" ; ", " | "}), part(), ")"}, "");
    case 5: return "\\+ " + dice.among({"[a]", "[b,b]"});
    default: return joined({part(), ", ", part()}, "");
    }
}

/// Grammar rules that SWI-Prolog runs to an end, beside a recursive relation that it tables.
std::string randomProgram(Dice& dice) {
    std::string text = ":- op(700, xfx, ==>).\n:- table path/2.\n"
                       "path(X, Y) :- X ==> Y.\npath(X, Z) :- path(X, Y), Y ==> Z.\n";
    const std::vector<std::string> nodes{"a", "iota:np/n", "'caf\\u00e9'", "café", "1e3", "1000.0", "- 1", "-1"};
    for (int edge = 0; edge < 6; ++edge)
        text += joined({dice.among(nodes), " ==> ", dice.among(nodes), ".\n"}, "");
    for (std::size_t level = 0; level < 3; ++level) {
        for (int rule = 0; rule < 2; ++rule) {
            QString body = qt(randomBody(dice, level, 2));
            body.replace(QRegularExpression(R"(call\((r\d))"), R"(call(\1, X))")
                .replace(QRegularExpression(R"((?<!call\()(r\d))"), R"(\1(X))");
            text += joined({"r", std::to_string(level), "(X)", dice.among({"", "", ", [b]", ", [a,b]"}), " --> ",
                            body.toStdString(), ", {member(X, [a,b])}.\n"},
                           "");
        }
    }
    text += "main(X-R) :- member(L, [[a], [a,b], [b,a,b], [97,a]]), phrase(r2(X), L, R).\n";
    return text + "main(X/C) :- path(X, Y), \\+ path(Y, X), (Y = _:C ; Y = C).\n";
}

} // namespace

class SwiplTest : public QObject {
    Q_OBJECT
    prolog::Terms terms_;
    prolog::Operators operators_;
    QTemporaryDir folder_;

    /// -1 if it is refused.
    prolog::Id read(const std::string& text) {
        try {
            return prolog::Reader(decodeUtf8(text + " ."), terms_, operators_).next().value().term;
        } catch (const InputError&) {
            return -1;
        }
    }
    std::string written(prolog::Id term) const {
        return term < 0 ? "(refused)" : prolog::written(terms_, operators_, term, {});
    }

private slots:
    void termsAreReadAsBySwipl() {
        Dice dice(18);
        std::vector<std::string> texts;
        while (texts.size() < 5000)
            texts.push_back(randomTerm(dice, 3));
        writeFile(folder_.filePath("terms"), QByteArray::fromStdString(joined(texts, "\n")));
        const QStringList answers = askSwipl("read_terms('" + folder_.filePath("terms").toStdString() + "')");
        QCOMPARE(answers.size(), 5000);
        int alike = 0;
        int refused = 0;
        for (qsizetype at = 0; const std::string& text : texts) {
            const std::string answer = answers[at++].toStdString();
            const prolog::Id ours = read(text);
            if (answer == "refused" || ours < 0) {
                refused += answer == "refused" ? 0 : 1;
                continue;
            }
            QVERIFY2(terms_.make("read", {ours}) == read(answer),
                     joined({text, answer, written(ours)}, "\n").c_str());
            QVERIFY2(read(written(ours)) == ours, joined({text, written(ours)}, "\n").c_str());
            ++alike;
        }
        QVERIFY2(alike > 3000 && refused < 50, qPrintable(QString("%1 alike, %2 refused").arg(alike).arg(refused)));
    }

    void programsHaveSwiplsAnswers() {
        Dice dice(19);
        std::vector<std::string> programs;
        std::vector<std::string> files;
        while (programs.size() < 100) {
            const QString file = folder_.filePath(QString("p%1.pl").arg(programs.size()));
            writeFile(file, QByteArray::fromStdString(programs.emplace_back(randomProgram(dice))));
            files.push_back("'" + file.toStdString() + "'");
        }
        const QStringList lists = askSwipl("run_programs([" + joined(files, ",") + "])");
        QCOMPARE(lists.size(), 100);
        std::size_t answers = 0;
        for (qsizetype at = 0; const std::string& program : programs) {
            std::set<std::string> theirs;
            for (prolog::Id list = read(lists[at++].toStdString()); terms_.arity(list) == 2;
                 list = terms_.argument(list, 1))
                theirs.insert(written(terms_.argument(list, 0)));
            const Grammar grammar = readGrammar(program, Formalism::Prolog);
            QVERIFY2(grammar.faults.empty(), program.c_str());
            Budget budget;
            std::set<std::string> ours;
            for (const Results::Item& item : grammar.rules->ask({"main(A)", {}, 1000}, budget).items)
                ours.insert(item.plain);
            QVERIFY2(ours == theirs, joined({program, joined({ours.begin(), ours.end()}, " "),
                                             joined({theirs.begin(), theirs.end()}, " ")},
                                            "\n")
                                         .c_str());
            answers += ours.size();
        }
        QVERIFY(answers > 500);
    }
};

TEST_SUITE(SwiplTest);

} // namespace swipl_test

#include "swipl_test.moc"
