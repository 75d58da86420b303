#include "core/import/files.h"
#include "core/lexicon/meanings.h"
#include "core/rules/examples.h"
#include "core/support/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/sequents.h"

namespace conversion_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const std::string regrouping = "postulate(p(0,p(0,A,B),C), p(0,A,p(0,B,C)), r).\n";
const std::string associativity = regrouping + "postulate(p(0,A,p(0,B,C)), p(0,p(0,A,B),C), l).\n";
const std::string fewWords = "lex(a, np, a). lex(v, dr(0,dl(0,np,s),np), v). lex(w, dl(0,np,s), w).\n";

Grammar grail(const std::string& text) {
    return readGrammar(convertedGrammar(text, GrammarOrigin::Grail));
}

Parse parseOf(const Grammar& grammar, const std::string& sentence) {
    Budget budget;
    return parseLattice(latticeOf(grammar, sentence), grammar.calculus, {}, budget);
}

/// The count, or else the verdict.
std::string outcome(const Grammar& grammar, const std::string& sentence) {
    const Parse parse = parseOf(grammar, sentence);
    return parse.count ? parse.count->toString() : std::string(nameOf(parse.verdict));
}

std::string meaning(const Grammar& grammar, const std::string& sentence) {
    return toString(groupByMeaning(parseOf(grammar, sentence).readings).at(0).meaning.value(), MeaningStyle::Plain);
}

} // namespace

class ConversionTest : public QObject {
    Q_OBJECT

private slots:
    void tellsFilesByTheirContent() {
        QCOMPARE(readGrammarFile(SOURCE_DIR "/samples/grail.pl").origin, GrammarOrigin::Grail);
        QCOMPARE(readGrammarFile(SOURCE_DIR "/samples/grail.pl", true).formalism, Formalism::Prolog);
        QCOMPARE(readGrammarFile(SOURCE_DIR "/samples/nl.pl").formalism, Formalism::Prolog);
        QCOMPARE(kindOfFile(SOURCE_DIR "/samples/formats/lexicon.lex"), FileKind::Grammar);
        for (const char* list :
             {"sequents.txt", "table.csv", "deepgrail.txt", "bank.xml", "problem.p", "derivations.auto"})
            QCOMPARE(kindOfFile(SOURCE_DIR "/samples/formats/" + std::string(list)), FileKind::List);
        QVERIFY(!originOf(":- dynamic a/1.\nlex(the, det, addr(x)).\na --> b."));
    }

    void readsAGrailGrammar() {
        const Grammar grammar = readGrammar(readGrammarFile(SOURCE_DIR "/samples/grail.pl").text);
        QCOMPARE(grammar.examples.size(), 4UL);
        for (const Example& example : grammar.examples) {
            Budget budget;
            QCOMPARE(tryExample(grammar, grammar.calculus, example, budget).outcome,
                     ExampleResult::Outcome::Passed);
        }
        COMPARE_TEXT(meaning(grammar, "Ada fed the duck."), "earlier (feed (iota (\\x. duck x)) ada)");
        COMPARE_TEXT(outcome(grammar, "ADA’S duck, swims-and-dives!"), "1");
        COMPARE_TEXT(outcome(grammar, "swims and dives : vp"), "1");
        QCOMPARE(refusalOf([&] { latticeOf(grammar, "Ada's dukc"); }).column(), 7UL);
    }

    void honoursAssociativityOnlyInBothDirections() {
        COMPARE_TEXT(outcome(grail(fewWords), "a v : s/np"), "0");
        COMPARE_TEXT(outcome(grail(fewWords + associativity), "a v : s/np"), "1");
        COMPARE_TEXT(outcome(grail(fewWords + regrouping), "a v : s/np"), "0");
    }

    void neverPassesOffWhatItLacks() {
        const Grammar lacking = grail(fewWords + "lex(w, dr(_,s,s), w).\nlex(x, lit(n(_)), x).");
        COMPARE_TEXT(outcome(lacking, "a v a"), "1");
        COMPARE_TEXT(outcome(lacking, "a w"), "derivable");
        COMPARE_TEXT(outcome(lacking, "w"), "undecided");
        VERIFY_CONTAINS(parseOf(lacking, "w").stopped, "line 2: An entry of \"w\" is left out. It has a variable");
        VERIFY_CONTAINS(refusalOf([&] { latticeOf(lacking, "x"); }).what(), "line 3");
        for (const char* clause : {"lex(W, np, W) :- current_op(_, _, W).", ":- ensure_loaded(more).", "lex(b np).",
                                   "postulate(p(0,A,_), A, weak).", "lex(W, np, W) :- !."})
            COMPARE_TEXT(outcome(grail(fewWords + clause), "w a"), "undecided");
    }

    void keepsModesAndPostulates() {
        const Grammar boxed = grail(fewWords + "lex(w, box(1,s), w). lex(u, dia(2,box(2,s)), u). external_dia(1).");
        COMPARE_TEXT(outcome(boxed, "w") + outcome(boxed, "u") + outcome(boxed, "a w") + outcome(boxed, "w a"),
                     "1110");

        const Grammar commuting = grail(fewWords + "lex(c, dl(c,np,s), c). postulate(p(c,A,B), p(c,B,A), com).\n"
                                                   "postulate(zip(1,A), A, t). external(_).");
        COMPARE_TEXT(outcome(commuting, "w a"), "0");
        COMPARE_TEXT(outcome(commuting, "c a"), "1");
        QCOMPARE(commuting.omissions.size(), 0UL);

        const Grammar internal = grail(fewWords + "lex(c, dl(c,np,s), c). external(0).");
        COMPARE_TEXT(outcome(internal, "a w") + outcome(internal, "a c") + outcome(internal, "c a"), "100");

        const Grammar anyMode =
            grail(fewWords + "lex(c, dl(c,np,s), c). postulate(p(M,A,B), p(M,B,A), com). external(_).");
        COMPARE_TEXT(outcome(anyMode, "w a") + outcome(anyMode, "c a"), "11");
        COMPARE_TEXT(outcome(grail(fewWords + "postulate(p(0,a,B), p(0,B,a), unused)."), "w a"), "0");
    }

    void runsCutsConditionsAndNegations() {
        const std::string clauses =
            "n(one). n(two). first(X) :- n(X), !. first(three). "
            "lex(b, np, M) :- first(M). "
            "lex(c, np, M) :- n(X), ( X == one -> M = yes ; \\+ X = one, atom_concat(X, s, M) ). "
            "lex(d, np, M) :- ( n(M), !, M = two -> true ; M = neither ).";
        std::string meanings;
        for (const Grammar grammar = grail(fewWords + clauses); const LexicalEntry& entry : grammar.entries)
            meanings +=
                entry.type == "np" && entry.words[0] != "a" ? entry.words[0] + ":" + entry.meaning + " " : "";
        COMPARE_TEXT(meanings, "b:one c:yes c:twos d:neither ");
    }

    void runsOnlyPureClauses() {
        const Grammar grammar = grail(fewWords + "name(b). name(c). lex(W, np, W) :- name(W).\n"
                                                 "lex(d, np, S) :- shell(S). external(0).");
        COMPARE_TEXT(meaning(grammar, "b v c"), "v c b");
        VERIFY_CONTAINS(grammar.omissions.at(0).reason, "shell/1, which is not run");
    }

    void keepsVariablesApartFromConstants() {
        COMPARE_TEXT(meaning(grail(fewWords + "lex(k, dl(0,np,s), lambda(X, f(x, X, pair(1, y))))."), "a k"),
                     "f x a <1, y>");
    }

    void endsOnMacrosAndClausesThatDoNot() {
        const std::string doubling =
            "macro(d(X), dr(0,X,X)). macro(m, " + repeated("d(", 28) + "n" + repeated(")", 29) + ".";
        for (const char* text : {"macro(m, m).", "macro(m, dr(0,m,m)).", "macro(m, f(z)). macro(f(X), f(s(X))).",
                                 "macro(m, X) :- macro(m, X).", doubling.c_str()})
            COMPARE_TEXT(outcome(grail(fewWords + text + " lex(w, m, w)."), "w"), "undecided");
    }

    void readsAnNltkLexicon() {
        const Grammar grammar = readGrammar(readGrammarFile(SOURCE_DIR "/samples/formats/lexicon.lex").text);
        COMPARE_TEXT(meaning(grammar, "Zoé feeds a duck"), "feed zoe (iota (\\x. duck x))");
        COMPARE_TEXT(meaning(grammar, "they like Zoé"), "and (like they zoe) (not (eq they zoe))");
        COMPARE_TEXT(outcome(grammar, "they feeds Zoé"), "0");
        COMPARE_TEXT(meaning(grammar, "Zoé feeds and sees they"),
                     R"(and (\x y. see y x) (\z u. feed u z) they zoe)");
        VERIFY_CONTAINS(grammar.omissions.at(1).reason, "line 14: The restrictions");
    }

    void refusesABadNltkLexicon() {
        const auto refusal = [](const std::string& text) {
            return std::string(refusalOf([&] { convertedNltk(":- S\n" + text); }).what());
        };
        VERIFY_CONTAINS(refusal("F :: F/S"), "Line 2: F is neither");
        VERIFY_CONTAINS(refusal("F :: S\n" + repeated("F :: F/F\n", 40)), "1,000 atoms");
    }

    void keepsAnEntryWhoseMeaningCannotBeRead() {
        VERIFY_CONTAINS(convertedNltk(":- S\na => S {" + repeated("(", 5000) + "}"), "1,000 parts");
        const Grammar grammar = readGrammar(convertedNltk(":- S\na => S {f(x}"));
        VERIFY_CONTAINS(grammar.omissions.back().reason, "cannot be read at its end");
        COMPARE_TEXT(meaning(grammar, "a"), "a");
    }
};

TEST_SUITE(ConversionTest);

} // namespace conversion_test

#include "conversion_test.moc"
