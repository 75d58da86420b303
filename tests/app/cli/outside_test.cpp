#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace outside_test {

using namespace lambent;
using namespace lambent::test;

namespace {

QString outside(const QString& name) {
    return SOURCE_DIR "/tests/data/outside/" + name;
}

/// The count, or else the verdict.
QString outcomeOf(const QStringList& arguments) {
    const QJsonObject answer = runCli(arguments + QStringList{"--json"}).object();
    return answer["count"].isString() ? answer["count"].toString() : answer["verdict"].toString();
}

} // namespace

class OutsideTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;

    QString file(const QString& name, const QByteArray& text) const {
        writeFile(folder_.filePath(name), text);
        return folder_.filePath(name);
    }
    QString tagged(const QByteArray& line) const { return outcomeOf({"prove", "--file", file("tags.txt", line)}); }

private slots:
    void sentencesHaveTheirToolsCounts_data() {
        QTest::addColumn<QString>("sentence");
        QTest::addColumn<QString>("count");
        QTest::newRow("quotes.cfg") << "owls hunt mice near barns" << "2";
        QTest::newRow("start.cfg") << "Ida rows" << "1";
        QTest::newRow("bar.cfg") << "kites fly" << "1";
        QTest::newRow("weights.cfg") << "snow falls" << "1";
        QTest::newRow("continued.cfg") << "butter melts" << "1";
        QTest::newRow("modifier.lex") << "rain often falls" << "1";
        QTest::newRow("composed.lex") << "Ida can sow or must reap rye" << "1";
        QTest::newRow("constant.lex") << "tea costs five" << "1";
        QTest::newRow("word.lex") << "trains leave at 7:45" << "1";
        QTest::newRow("keyword.acg") << "your + signature + fades" << "1";
        QTest::newRow("typed.acg") << "frogs+leap : S;" << "1";
        QTest::newRow("defined.acg") << "tick nothing tick" << "1";
        QTest::newRow("two-places.pl") << "John eats." << "1";
    }
    void sentencesHaveTheirToolsCounts() {
        QFETCH(const QString, sentence);
        QFETCH(const QString, count);
        QCOMPARE(outcomeOf({"parse", outside(QTest::currentDataTag()), sentence}), count);
    }

    void aCfgSaysWhatItMakesOfADoubtfulSymbol() {
        VERIFY_CONTAINS(runCli({"parse", file("a.pcfg", "S -> 'a' [1.0]"), "a"}).err, "probabilities are not used");
        VERIFY_CONTAINS(runCli({"parse", file("a.cfg", "S -> 'a' | PP"), "a"}).err,
                        "PP has no rule, so it derives nothing");
        const QString own = file("a.cfg", "S -> \"New York\" | Ada");
        VERIFY_CONTAINS(runCli({"parse", own, "Ada"}).err, "Ada has no rule, so it is read as a word");
        QCOMPARE(outcomeOf({"parse", own, "Ada"}), "1");
        QCOMPARE(outcomeOf({"parse", file("a.cfg", "S -> Ada 's | dogs' tails"), "dogs' tails"}), "1");
        QCOMPARE(outcomeOf({"parse", file("a.cfg", "S -> 's | 'll | it's he's"), "it's he's"}), "1");
        QCOMPARE(outcomeOf({"parse", file("a.cfg", "S -> a \\\nS -> x"), "a \\"}), "1");
        for (const char* text : {"S -> NP[NUM=?n] VP[NUM=?n]", "S -> NP\nNP[NUM=sg] -> 'a'"})
            VERIFY_CONTAINS(runCli({"parse", file("a.cfg", text), "a"}).err, "Features, as in NLTK's");
        QCOMPARE(outcomeOf({"parse", file("a.fcfg", "S -> \"a\""), "a"}), "error");
        QCOMPARE(outcomeOf({"parse", file("a.cfg", "S -> x || x | rock 'n' roll"), "rock 'n' roll"}), "1");
        QCOMPARE(outcomeOf({"parse", file("a.cfg", "S -> x || x"), "x || x"}), "1");
        QCOMPARE(outcomeOf({"parse", file("a.cfg", "S -> \"/\" | \\\n# the 'slashes'"), "\\"}), "1");
        VERIFY_CONTAINS(runCli({"parse", file("a.cfg", "S -> 'a' | 'b"), "a"}).err, "a.cfg:1:12: error");
    }

    void featuresAndVariablesAreFilledInForTheGoalOption() {
        const QString lexicon = file("a.lex", ":- S, NP, N\nthe => NP/N\ncat => N[sg]\n");
        QCOMPARE(outcomeOf({"parse", lexicon, "the cat", "--goal", "NP"}), "1");
        QCOMPARE(outcomeOf({"parse", lexicon, "the cat : S", "--goal", "NP"}), "1");
        QCOMPARE(outcomeOf({"parse", outside("composed.lex"), "can sow or must reap rye", "--goal", "S\\NP"}), "1");
    }

    void whatOnlyCrossingDerivesIsUndecided() {
        const QString lexicon =
            file("a.lex", ":- S, NP\nI => NP\neat => (S\\NP)/NP\nfast => (S\\NP)\\(S\\NP)\nrye => NP\n");
        QCOMPARE(outcomeOf({"parse", lexicon, "I eat rye fast"}), "1");
        QCOMPARE(outcomeOf({"parse", lexicon, "I eat fast rye"}), "undecided");
        QCOMPARE(outcomeOf({"parse", lexicon, "I fast eat rye"}), "0");
    }

    void anAcgInputMayNameItsType() {
        QCOMPARE(outcomeOf({"parse", outside("typed.acg"), "frogs : NP"}), "1");
        QCOMPARE(outcomeOf({"parse", outside("typed.acg"), "lambda z. frogs (leap z)"}), "1");
        QCOMPARE(outcomeOf({"parse", outside("typed.acg"), "frogs : VP"}), "error");
        QCOMPARE(outcomeOf({"interpret", outside("typed.acg"), "LEAP : NP -> S"}), "1");
        QCOMPARE(outcomeOf({"interpret", outside("typed.acg"), "LEAP : S"}), "error");
        QCOMPARE(outcomeOf({"parse", outside("defined.acg"), "nothing"}), "1");
    }

    void theColumnOfCategoriesIsFound() {
        for (const char* name : {"entity.txt", "atom.txt", "extended.auto"})
            QCOMPARE(outcomeOf({"prove", "--file", outside(name)}), "1");
        QCOMPARE(tagged(R"(Bees|bee|NNS|I-NP|O|NP hum|hum|VBP|I-VP|O|S\NP)"), "1");
        QCOMPARE(tagged(R"(1/2|1/2|CD|NP|O remains|remain|VBZ|S\NP|O)"), "1");
        QCOMPARE(tagged("Yes|UH|S|O"), "1");
        QCOMPARE(tagged(R"(Ida|np sows|s\np)"), "1");
        QCOMPARE(tagged(R"(Ida|NNP|2|NP|0.9|N|0.1 sows|VBZ|1|S\NP|1)"), "1");
        QCOMPARE(tagged("Bees|NNS|O hum|VBP|O"), "error");
        QCOMPARE(tagged("Bees|NNS hum|VBP"), "error");
    }

    void supertagsCoordinate() {
        for (const char* name : {"list.txt", "conj.txt"})
            QCOMPARE(runCli({"prove", "--file", outside(name), "--json"}).object()["verdict"], "derivable");
        QCOMPARE(tagged(R"(Oaks|NP ,|, elms|NP grow|S\NP)"), "1");
        QCOMPARE(tagged(R"(Ida|NP sows|(S\NP)/NP and|conj Bo|NP reaps|(S\NP)/NP rye|NP)"), "1");
        QCOMPARE(tagged(R"(Well|(S/S)/, ,|, Ida|NP sows|S\NP)"), "1");
        VERIFY_CONTAINS(runCli({"prove", file("tags.txt", R"(Ida|NP and|conj Bo|NP sow|S\NP)")}).out,
                        "sow(Ida ∧ Bo)");
    }

    void aFailedParseIsNoProof() {
        for (const char* tree : {"(<L NP NN NN fail N>)", "(<L NP XX XX FAILED NP>)"})
            VERIFY_CONTAINS(runCli({"prove", file("a.auto", "ID=1\n" + QByteArray(tree))}).err,
                            "its parser failed");
        QCOMPARE(outcomeOf({"prove", file("a.auto", "(<L NP NN NN fail NP>)")}), "1");
    }

    void grailsFreeVariablesAreFreshAtEachUse() {
        const QString grammar =
            file("a.pl", "external(0). lex(one, np, ref(X)). lex(sees, dr(0,dl(0,np,s),np), see).");
        VERIFY_CONTAINS(runCli({"parse", grammar, "one sees one"}).out, "see(ref(x_3), ref(x_1))");
        VERIFY_CONTAINS(runCli({"parse", file("a.tlg", "one : s/s = fresh x. f x\nend : s = x_1"), "one end"}).out,
                        "f(x_1', x_1)");
    }

    void grailsConversionsArePostulates() {
        const QByteArray words = "external(0). lex(a, dr(0,s,np), a). lex(b, dr(0,np,n), b).\n";
        const QByteArray left = "conversion([A-p(0,B,C),C-p(0,D,F)], [E-p(0,B,D),A-p(0,E,F)], [E], l).\n";
        const QByteArray right = "conversion([A-p(0,E,F),E-p(0,B,D)], [C-p(0,D,F),A-p(0,B,C)], [C], r).\n";
        const auto outcome = [&](const QByteArray& more) {
            return outcomeOf({"parse", file("a.pl", words + more), "a b : s/n"});
        };
        QCOMPARE(outcome(""), "0");
        QCOMPARE(outcome(left + right), "1");
        QCOMPARE(outcome(left) + outcome(right), "10");
        for (const QByteArray& more : {QByteArray("conversion(x, y, [], z)."), QByteArray("min_lex(a, [n])."),
                                       QByteArray("lex(a, b, c, d).")})
            QCOMPARE(outcome(more), "undecided");
        VERIFY_CONTAINS(runCli({"parse", file("a.pl", words + "lazy_dl(0)."), "a b"}).err, "not read: lazy_dl/1");
    }

    void theOptionsOfTheModalCalculusReachALexicon() {
        const QString lexicon = file("a.tlg", "@calculus L\nx : dia box np\ny : np\\_a s\n");
        const QStringList parse{"parse", lexicon, "x y", "--calculus", "modal"};
        QCOMPARE(outcomeOf(parse), "0");
        QCOMPARE(outcomeOf(parse + QStringList{"--external", "a"}), "1");
        VERIFY_CONTAINS(runCli(parse + QStringList{"--off", "P9"}).err, "In --off P9: ");
        VERIFY_CONTAINS(runCli({"parse", lexicon, "x y", "--external", "a"}).err, "Use --calculus modal.");
    }

    void aTypeVariableTakesEachKindOfFeatureOnce() {
        for (const QByteArray name : {"c", "n"}) {
            const QString lexicon = file("a.tlg", "@variable X\nx : np[?c]\nand : (X\\X)/X\nz : np[a]\nw : np[b]\n"
                                                  "y : np[?" +
                                                      name + "]\\s\n");
            QCOMPARE(outcomeOf({"parse", lexicon, "z and x y"}), "1");
            QCOMPARE(outcomeOf({"parse", lexicon, "z and w y"}), "0");
        }
    }

    void aDirectiveThatIsNotRunLeavesDoubt() {
        const QString program =
            file("a.pl", ":- dynamic p/1.\n:- assertz(p(b)).\np(a). q(a). r(X) :- q(X), \\+ p(b).");
        VERIFY_CONTAINS(runCli({"query", program, "q(X)"}).err, "line 2: the directive assertz(p(b)) is not run");
        QCOMPARE(outcomeOf({"query", program, "q(b)"}), "0");
        QCOMPARE(outcomeOf({"query", program, "p(a)"}), "derivable");
        QCOMPARE(outcomeOf({"query", program, "p(b)"}), "undecided");
        QCOMPARE(outcomeOf({"query", program, "r(a)"}), "undecided");
        QCOMPARE(outcomeOf({"query", file("a.pl", "term_expansion(a, b). a. c(a)."), "c(b)"}), "undecided");
        for (const char* text : {"p(a). :- [more].", ":- dynamic p/1. ?- assertz(p(b))."})
            QCOMPARE(outcomeOf({"query", file("a.pl", text), "p(b)"}), "undecided");
        QCOMPARE(outcomeOf({"query", file("a.pl", "p(a). user:p(b)."), "p(b)"}), "error");
        QCOMPARE(outcomeOf({"query", file("a.pl", ":- module(m, [op(200,xfy,and)]). p(a and b).\nend_of_file.\n("),
                            "p(X)"}),
                 "1");
    }

    void prologIsReadAsBySwipl() {
        const auto answer = [](const char* name, const char* goal) {
            return runCli({"query", outside(name), goal, "--json"}).object().value("answers")[0];
        };
        QCOMPARE(answer("pushback.pl", "phrase(split,[du,pain],R)"), "phrase(split,[du,pain],[le,pain])");
        QCOMPARE(answer("colon.pl", "cat(the,C)"), "cat(the,np/n)");
        QCOMPARE(answer("escape.pl", "drink(X)"), "drink(café)");
    }

    void latexCommandsAreNoAtoms() {
        for (const char* sequent :
             {R"($np, np \setminus s \vdash s$)", R"(\(np,\; \left(np \bs s\right) \to s\))",
              R"($np np\s s\s => s$)", R"($np\ np\backslash s \vdash s$)", R"($np,\ np \ s \vdash s$)",
              R"(np, np\to, to\s \Longrightarrow s)", R"($np, np\to to\s => s$)"})
            QCOMPARE(outcomeOf({"prove", sequent}), "1");
        VERIFY_CONTAINS(runCli({"prove", R"($np, np \under s \vdash s$)"}).err,
                        R"(1:9: error: The command \under is not known)");
    }

    void anUnknownLatexCommandIsRefused() {
        for (const char* sequent :
             {R"($a\cdot\alpha \vdash a$)", R"($np\backslash s\prime \vdash np\backslash s$)"})
            QCOMPARE(outcomeOf({"prove", sequent}), "error");
    }

    void aUnitIsSaidToBeAnAtom() {
        VERIFY_CONTAINS(runCli({"prove", "a -o 1, a => 1"}).err, "1 is read as an atom");
        VERIFY_CONTAINS(runCli({"prove", file("a.p", "fof(c, conjecture, A -o T).")}).err, "T is read as an atom");
        COMPARE_TEXT(runCli({"prove", "T => T"}).err, "");
    }

    void aDocumentsUnknownFieldsAreNamed() {
        const QByteArray text =
            R"({"format":"lambent","version":1,"sequent":"a => a","calculus":"L","links":[],"wrods":["x"]})";
        VERIFY_CONTAINS(runCli({"prove", file("a.lambent", text)}).err, R"(no field "wrods")");
    }

    void aQuotedCellMaySpanLines() {
        for (const char separator : {'\t', ',', ';'}) {
            const QByteArray table =
                QByteArray("id~words~sequent\n#4~\"two\nlines\"~a => a\n#5~~oops\nlast~x~a => a\n")
                    .replace('~', separator);
            const QList<QJsonObject> rows = runCli({"prove", file("a.tsv", table), "--json"}).objects();
            QCOMPARE(rows.size(), 3);
            QCOMPARE(rows[0]["id"], "#4");
            QCOMPARE(rows[1]["verdict"], "error");
        }
        const QByteArray unquoted = "words\tsequent\n\"Go\ta => a\nnow\"\tb => b\n";
        QCOMPARE(runCli({"prove", file("a.tsv", unquoted), "--json"}).objects().size(), 2);
    }
};

TEST_SUITE(OutsideTest);

} // namespace outside_test

#include "outside_test.moc"
