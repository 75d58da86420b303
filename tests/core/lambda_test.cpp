#include "core/import/formalisms.h"
#include "core/rules/examples.h"
#include "core/rules/lambda/synchronous.h"
#include "core/rules/questions.h"
#include "core/rules/rulebook.h"
#include "core/support/text.h"
#include "core/support/text_file.h"
#include "tests/support/checks.h"

#include <QRegularExpression>
#include <algorithm>
#include <functional>
#include <map>
#include <random>
#include <set>

namespace lambda_test {

using namespace lambent;
using namespace lambent::acg;
using namespace lambent::test;

namespace {

using Choices = std::map<std::string, std::string>;

Grammar lambdaSample(const std::string& name) {
    return readGrammar(readTextFile(SOURCE_DIR "/samples/" + name), formalismOfPath(name).value());
}

Results derive(const Grammar& grammar, const std::string& input, const Choices& choices = {},
               std::uint64_t limit = 50) {
    if (!grammar.faults.empty())
        throw InputError(grammar.faults[0].message);
    Budget budget;
    return grammar.rules->ask({input, choices, limit}, budget);
}

std::string countFor(const Grammar& grammar, const std::string& input) {
    const std::string magic = derive(grammar, input).summary();
    const std::string plain = derive(grammar, input, {{"engine", "seminaive"}}).summary();
    return magic == plain ? magic : magic + " or " + plain;
}

std::string compiledText(const Grammar& grammar, const std::string& input, const Choices& choices,
                         const std::string& name) {
    Budget budget;
    const std::vector<Compiled> forms = grammar.rules->compiled({input, choices}, budget);
    return std::ranges::find(forms, name, &Compiled::name)->text;
}

/// With its numbers renamed in the order of their first occurrence.
QString renamed(const QString& text) {
    QString out;
    QStringList seen;
    static const QRegularExpression piece("\\d+|\\S");
    for (const QRegularExpressionMatch& match : piece.globalMatch(text)) {
        const QString found = match.captured();
        if (found[0].isDigit() && !seen.contains(found))
            seen << found;
        out += found[0].isDigit() ? QString::number(seen.indexOf(found)) : found;
    }
    return out;
}

std::string firstFault(const Grammar& grammar) {
    return grammar.faults.empty() ? "none"
                                  : std::to_string(grammar.faults[0].line) + ": " + grammar.faults[0].message;
}

/// Every string over a and b of one to `most` words.
std::vector<std::vector<std::string>> stringsUpTo(std::size_t most) {
    std::vector<std::vector<std::string>> all{{"a"}, {"b"}};
    for (std::size_t at = 0; all[at].size() < most; ++at) {
        const std::vector<std::string> shorter = all[at];
        for (const char* word : {"a", "b"})
            all.emplace_back(shorter).emplace_back(word);
    }
    return all;
}

const std::string smallAcg = R"(
    signature deep = NP, S : type; ADA, BOB : NP; SEE : NP → NP → S; AND : S -> S -> S; twice = lambda x. SEE x x : NP => S; end
    signature trees = t : type; ada, bob, sees, \end : t; infix * : t -> t -> t; end
    signature strings = o : type; string = o -> o : type; (* a (* nested *) comment *)
        infix + = λ⁰ a b z. a (b z) : string -> string -> string; ada, bob, sees, and : string; end
    signature logic = e, t : type; a, b : e; see : e -> e -> t; prefix ~ : t -> t; binder All : (e => t) -> t;
        infix [Right] & : t -> t -> t; infix [NonAssoc, < &] ∨ : t -> t -> t; end
    lexicon build (deep) : trees = NP, S := t; ADA := ada; BOB := bob; SEE := lambda x y. x * sees * y;
        AND := lambda x y. x * \end * y; end
    lexicon spell (trees) : strings = t := string; ada := ada; bob := bob; sees := sees; \end := and; * := (+); end
    nl_lexicon mean (deep) : logic = NP := e; S := t; ADA, BOB := a; BOB := b; SEE := see;
        AND := Lambda p q. ~p & q ∨ All x. see x x; end
    lexicon say = spell << build)";

class LambdaTest : public QObject {
    Q_OBJECT

private slots:
    void theProgramIsThatOfFigure9() {
        const QStringList made =
            qt(compiledText(lambdaSample("unicorn.cfg"), "", {{"direction", "generate"}}, "datalog"))
                .trimmed()
                .split('\n');
        const QStringList paper{"S(p1) :- NP(p1, p2, p3), VP(p2, p3).",
                                "VP(p1, p4) :- V(p2, p4, p3), NP(p1, p2, p3).",
                                "V(p1, p4, p3) :- V(p2, p4, p3), Conj(p1, p5, p2), V(p5, p4, p3).",
                                "NP(p1, p4, p5) :- Det(p1, p4, p5, p2, p3), N(p2, p3).",
                                "NP(p1, p1, p2) :- John(p2).",
                                "V(p1, p3, p2) :- find(p1, p3, p2).",
                                "V(p1, p3, p2) :- catch(p1, p3, p2).",
                                "Conj(p1, p3, p2) :- and(p1, p3, p2).",
                                "Det(p1, p5, p4, p3, p4) :- exists(p1, p2, p4), and(p2, p5, p3).",
                                "N(p1, p2) :- unicorn(p1, p2)."};
        QCOMPARE(made.size(), paper.size());
        for (int rule = 0; rule < paper.size(); ++rule)
            QCOMPARE(renamed(made[rule]), renamed(paper[rule]));
    }

    void theDatabasesAreThoseOfThePaper() {
        const auto database = [](const std::string& term) {
            return renamed(
                qt(compiledText(lambdaSample("unicorn.cfg"), term, {{"direction", "generate"}}, "database")));
        };
        QCOMPARE(database("exists (\\y. and (unicorn y) (find y John))"),
                 renamed("exists(1, 2, 4). and(2, 5, 3). unicorn(3, 4). find(5, 6, 4). John(6). goal :- S(1)."));
        QCOMPARE(database("exists (\\y. and (unicorn y) (and (find y John) (catch y John)))"),
                 renamed("exists(1, 2, 4). and(2, 5, 3). unicorn(3, 4). and(5, 8, 6). find(6, 7, 4). John(7). "
                         "catch(8, 7, 4). goal :- S(1)."));
    }

    void eachMeaningGivesItsSentenceBack() {
        const Grammar grammar = lambdaSample("unicorn.cfg");
        std::mt19937 random(2007);
        const auto either = [&](const char* a, const char* b) { return std::string(random() % 2 == 0 ? a : b); };
        for (int round = 0; round < 40; ++round) {
            const std::size_t conjunctions = random() % 4;
            std::string sentence = either("John", "a unicorn") + either(" found", " caught");
            for (std::size_t more = 0; more < conjunctions; ++more)
                sentence += either(" and found", " and caught");
            sentence += either(" John", " a unicorn");
            const Results parse = derive(grammar, sentence);
            QCOMPARE(parse.items.size(), (std::array<std::size_t, 4>{1, 1, 2, 5}.at(conjunctions)));
            for (const Results::Item& reading : parse.items) {
                for (const char* engine : {"magic", "seminaive"}) {
                    const Results back =
                        derive(grammar, reading.fields[0].second, {{"direction", "generate"}, {"engine", engine}});
                    COMPARE_TEXT(back.summary() + ": " + back.items.at(0).plain, "1 sentence: " + sentence);
                }
            }
        }
    }

    void countsAgreeWithCyk() {
        std::mt19937 random(1965);
        for (int round = 0; round < 25; ++round) {
            std::vector<std::array<std::size_t, 3>> rules(5);
            std::string text = "N0 -> a\nN1 -> b\nN2 -> a | b\n";
            for (auto& rule : rules) {
                rule = {random() % 3, random() % 3, random() % 3};
                text += QString("N%1 -> N%2 N%3\n").arg(rule[0]).arg(rule[1]).arg(rule[2]).toStdString();
            }
            const Grammar grammar = readCfg(text);
            for (const std::vector<std::string>& words : stringsUpTo(4)) {
                const std::function<std::uint64_t(std::size_t, std::size_t, std::size_t)> ways =
                    [&](std::size_t symbol, std::size_t from, std::size_t to) {
                        std::uint64_t sum =
                            to == from + 1 && words[from] != std::array{"b", "a", ""}.at(symbol) ? 1 : 0;
                        for (const auto& [head, left, right] : rules)
                            for (std::size_t cut = from + 1; head == symbol && cut < to; ++cut)
                                sum += ways(left, from, cut) * ways(right, cut, to);
                        return sum;
                    };
                QCOMPARE(derive(grammar, joined(words, " "), {}, 0).count.value(), Count(ways(0, 0, words.size())));
            }
        }
    }

    void fourFormalismsGiveTheCopyLanguage() {
        const std::string any = "W(a)\nW(b)\nW(a x) :- W(x)\nW(b x) :- W(x)\n";
        const std::vector<Grammar> grammars{
            readMcfg("S(x y) :- T(x, y)\nT(a x, a y) :- T(x, y)\nT(b x, b y) :- T(x, y)\nT(ε, )"),
            readMcfg("S(x x) :- W(x)\n" + any),
            readMcfg("S -> Twice(W)\nTwice(x) -> x x\n" + any),
            readTag("e = (S ε)\na = (S:na a (S S* a))\nb = (S:na b (S S* b))"),
            readTag("s = (S L!^1 R!^1)\ne = (L), (R)\na = (L a L!^1), (R a R!^1)\nb = (L b L!^1), (R b R!^1)"),
            readTag("s = (S (L:oa^1 ε) (R^1 ε))\na = (L^1 a L*), (R^1 a R*)\nb = (L^1 b L*), (R^1 b R*)")};
        for (const std::vector<std::string>& words : stringsUpTo(6)) {
            const auto half = words.begin() + std::ssize(words) / 2;
            for (const Grammar& grammar : grammars)
                COMPARE_TEXT(countFor(grammar, joined(words, " ")),
                             std::equal(words.begin(), half, half, words.end()) ? "1 reading" : "no reading");
        }
        COMPARE_TEXT(countFor(grammars[3], "ε"), "1 reading");
        COMPARE_TEXT(countFor(grammars[5], "ε"), "no reading");
    }

    void cyclesGiveInfinitelyManyReadings() {
        const Results results = derive(readCfg("S -> S E | a\nE -> ε"), "a", {}, 3);
        QVERIFY(results.infinite);
        COMPARE_TEXT(results.items.at(2).plain, "(S (S (S a) (E ε)) (E ε))");
        COMPARE_TEXT(countFor(readCfg("S -> a | T b\nT -> T | b"), "a"), "1 reading");
    }

    void bothTreesOfFigure10() {
        Budget budget;
        const Results results = derive(lambdaSample("abcd.tag"), "a b c d");
        COMPARE_TEXT(results.items.at(0).plain, "(S (A a (A b (A ε) c) d))");
        std::vector<std::string> facts;
        for (const Tree::Node& node : std::vector(results.trees(0, budget).at(0).nodes))
            facts.push_back(toString(node.text));
        std::ranges::sort(facts);
        COMPARE_TEXT(joined(facts, " "), "A*(0, 4, 2, 2) A*(1, 3, 1, 3) S(0, 4) a(0, 1) b(1, 2) c(2, 3) d(3, 4)");
    }

    void faultsAreNamed() {
        const Grammar copying = readCfg("S -> F a = X1 (X1 c)\nF -> f = f\n@type F : e -> e");
        COMPARE_TEXT(derive(copying, "f a").items.at(0).plain, "f(f(c))");
        VERIFY_CONTAINS(refusalOf([&] { derive(copying, "f (f c)", {{"direction", "generate"}}); }).what(),
                        "S → F a is not almost linear in its meanings: the variable X1 is used twice");
        VERIFY_CONTAINS(
            derive(lambdaSample("unicorn.cfg"), "exists (\\y. unicorn John)", {{"direction", "generate"}}).why,
            "y is not used");
        VERIFY_CONTAINS(
            refusalOf([] { derive(lambdaSample("unicorn.cfg"), "find John", {{"direction", "generate"}}); }).what(),
            "e → t, where t");
        VERIFY_CONTAINS(firstFault(readCfg("S -> A = X1 X1\nA -> a = a")), "1: In \"X1 X1\"");
        VERIFY_CONTAINS(firstFault(readCfg("S -> A = X2\nA -> a = a")), "no X2");
        VERIFY_CONTAINS(firstFault(readMcfg("S(x) :- T(x, y)\nT(a, b)")), "y is not used");
        VERIFY_CONTAINS(firstFault(readMcfg("S(x) :- T(x)\nT(a, b)")), "2: Before this, T has 1 string");
        VERIFY_CONTAINS(firstFault(readTag("b = (S NP* a)")), "label of its root");
        VERIFY_CONTAINS(derive(readCfg("S -> N runs | sleeps\nN -> ada"), "ada sleeps").why,
                        "\"sleeps\" as word 2");
        VERIFY_CONTAINS(refusalOf([] { derive(readCfg("S -> Polish x | polish y"), "POLISH y"); }).what(),
                        "could be");
        VERIFY_CONTAINS(firstFault(readTag("b = (S S_1)")), "both a word and");
        for (const char* text : {"T(a, b)", "T(x, x) :- W(x)\nW(a)", "T(x) -> x x a"})
            VERIFY_CONTAINS(refusalOf([&] { derive(readMcfg(text), "a"); }).what(),
                            "T does not derive a single string");
        VERIFY_CONTAINS(firstFault(readAcg("signature a = s : type;\nc : s; end\nlexicon l (a) : a = s := s; end")),
                        "3: The lexicon l does not interpret c");
    }

    void anAcgFileIsReadAsItIs() {
        const Grammar grammar = readAcg(smallAcg);
        COMPARE_TEXT(firstFault(grammar), "none");
        const std::string sentence = "ada sees bob and bob sees bob";
        COMPARE_TEXT(derive(grammar, sentence).items.at(0).plain, "AND (SEE ADA BOB) (SEE BOB BOB)");
        COMPARE_TEXT(derive(grammar, "ada+sees + bob").items.at(0).plain, "SEE ADA BOB");
        const std::string meaning = derive(grammar, sentence, {{"interpret", "mean"}}).items.at(0).fields[0].second;
        COMPARE_TEXT(meaning, "∨ (& (~ (see a b)) (see b b)) (All (\\x. see x x))");
        COMPARE_TEXT(derive(grammar, meaning, {{"direction", "generate"}, {"lexicon", "mean"}}).items.at(0).plain,
                     sentence);
        COMPARE_TEXT(
            derive(grammar, "twice ADA", {{"direction", "interpret"}, {"interpret", "say"}}).items.at(0).plain,
            "say: ada sees ada");

        const Grammar higher = readAcg("signature a = n, s : type; P : n -> s; Q : (n -> s) -> s; end lexicon same "
                                       "(a) : a = n := n; s := s; P := P; Q := Q; end");
        VERIFY_CONTAINS(refusalOf([&] { derive(higher, "Q P", {{"direction", "parse"}}); }).what(),
                        "Q : (n → s) → s");
        COMPARE_TEXT(derive(higher, "Q P").items.at(0).fields[0].second, "Q (\\x. P x)");
    }

    void aCompiledLexiconIsAGrammar() {
        Budget budget;
        const Grammar lexicon =
            readGrammar("@calculus NL\nada : np\nnew york : np\nsees : (np\\s)/np\neveryone : s/(np\\s)");
        const Grammar grammar = readCfg(compiledOf(lexicon, {.calculus = Calculus::NL}, budget).at(0).text);
        QCOMPARE(derive(grammar, "everyone sees new york").verdict, Verdict::Derivable);
        QCOMPARE(derive(grammar, "ada sees everyone").verdict, Verdict::Underivable);
    }

    void theSamplesPassTheirExamples() {
        for (const char* name : {"unicorn.cfg", "abcd.tag", "powers-of-two.mcfg"}) {
            const Grammar grammar = lambdaSample(name);
            QVERIFY(grammar.faults.empty() && !grammar.examples.empty());
            Budget budget;
            for (const Example& example : grammar.examples)
                QCOMPARE(static_cast<int>(tryExample(grammar, Calculus::L, example, budget).outcome), 0);
        }
    }
};

} // namespace

TEST_SUITE(LambdaTest);

} // namespace lambda_test

#include "lambda_test.moc"
