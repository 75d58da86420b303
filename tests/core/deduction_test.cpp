#include "core/logic/parse.h"
#include "core/prover/prove.h"
#include "core/rules/deduction/derivations.h"
#include "core/rules/deduction/prolog_rulebook.h"
#include "core/rules/rulebook.h"
#include "core/support/text.h"
#include "core/support/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/figures.h"

#include <algorithm>
#include <map>
#include <optional>
#include <random>
#include <set>

namespace deduction_test {

using namespace lambent;
using namespace lambent::test;

namespace {

Results consult(const std::string& program, const std::string& goal,
                const std::map<std::string, std::string>& settings = {}, Budget budget = {}) {
    const Grammar grammar = readProlog(program);
    if (!grammar.faults.empty())
        throw InputError(grammar.faults[0].message, 100 * grammar.faults[0].line + grammar.faults[0].column);
    return grammar.rules->ask({goal, settings, 1000}, budget);
}

std::string answersIn(const Results& results) {
    std::set<std::string> all;
    for (const Results::Item& item : results.items)
        all.insert(item.plain);
    return joined({all.begin(), all.end()}, " ");
}

std::string stageOfProgram(const std::string& program, const std::string& goal, const std::string& name) {
    Budget budget;
    const std::vector<Compiled> forms = readProlog(program).rules->compiled({goal}, budget);
    return std::ranges::find(forms, name, &Compiled::name)->text;
}

std::string programSample(const std::string& name) {
    return readTextFile(SOURCE_DIR "/samples/" + name + ".pl");
}

/// p0 and p1 have two arguments, p2 one and p3 three. Only p2 and p3 negate, and only p0 and p1.
std::string randomProgram(std::mt19937& random) {
    const auto atom = [&](std::size_t predicate, std::string_view choices) {
        std::vector<std::string> arguments(std::array{2, 2, 1, 3}.at(predicate));
        for (std::string& argument : arguments)
            argument = choices[random() % choices.size()];
        return "p" + std::to_string(predicate) + "(" + joined(arguments, ",") + ")";
    };
    std::string text = ":- dynamic p0/2, p1/2, p2/1, p3/3.\n";
    for (int fact = 0; fact < 6; ++fact)
        text += atom(random() % 4, random() % 8 == 0 ? "aXXY" : "abc") + ".\n";
    for (int rule = 0; rule < 6; ++rule) {
        const std::size_t head = random() % 4;
        std::vector<std::string> body(1 + random() % 3);
        for (std::string& goal : body)
            goal = atom(random() % (head < 2 ? 2 : 4), "XXXYYYZZa");
        if (head >= 2 && random() % 3 == 0)
            body.push_back("\\+ " + atom(random() % 2, "XY_a"));
        if (random() % 8 == 0)
            body.emplace_back(random() % 2 == 0 ? "X \\= Y" : "(X = Y ; Z = b)");
        text += atom(head, "XXXYYZb") + " :- " + joined(body, ", ") + ".\n";
    }
    return text;
}

std::string randomProgramType(std::mt19937& random, int order, int size) {
    if (order == 0 || size == 0 || random() % 4 == 0)
        return random() % 10 == 0 ? "b" : "a";
    const std::string result = randomProgramType(random, order, size - 1);
    const std::string argument = randomProgramType(random, order - 1, size - 1);
    return random() % 2 == 0 ? "(" + result + "/" + argument + ")" : "(" + argument + "\\" + result + ")";
}

class DeductionTest : public QObject {
    Q_OBJECT

private slots:
    void termsAreWrittenAsTheyAreRead() {
        for (const std::string term : {"f(a,'B c',\"s\",[1,2|_A],{x},[])", "1+2*3-(4-5)", "(1+2)*3", "a- -1", "- 1",
                                       "-a", "\\+a", "f((a,b),(c:-d))", "a is b mod 2", "'it\\'s\\n'", "f(+,-)",
                                       "2**3", "a=b", "café", "'Émile'", "1.5", "1.0e+20", "-(-)"}) {
            const std::string expected = term == "-(-)" ? "- (-)" : term;
            COMPARE_TEXT(answersIn(consult("t(" + term + ").", "t(X)")), "t(" + expected + ")");
        }
        COMPARE_TEXT(
            answersIn(consult(":- op(700, xfx, likes). /* a\n */ a likes 0'a. % b\n b likes 0x1F.", "X likes Y")),
            "a likes 97 b likes 31");
    }

    void numbersAndStringsMeanWhatTheyDoInProlog() {
        for (const char* goal : {"1.5 == 15.0e-1", "1.0 \\= 1", "phrase(ab, `ab`)",
                                 "0 is (-9223372036854775807 - 1) mod -1", "2 is -7 mod 3"})
            QVERIFY2(consult("ab --> \"ab\".", goal).verdict == Verdict::Derivable, goal);
    }

    void faultsHaveTheirPlacesAndNames() {
        const auto fault = [](const std::string& text, const std::string& goal = "p") {
            return refusalOf([&] { consult(text, goal); });
        };
        QCOMPARE(fault("p.\nq(a b).").column(), 205U);
        QCOMPARE(readProlog("p(.\nq.\nr('a.\ns.\nt :- 3.").faults.size(), 3U);
        VERIFY_CONTAINS(fault("p :- assert(q).").what(), "assert/1");
        VERIFY_CONTAINS(fault("p :- q, !. q.").what(), "!/0");
        VERIFY_CONTAINS(fault(":- if(fail). p. :- endif.").what(), "if/1");
        VERIFY_CONTAINS(fault("p :- egde(a). edge(a).").what(), "There is edge/1");
        VERIFY_CONTAINS(fault("p :- \\+ q. q :- r. r :- p.").what(), "p/0 → q/0 → r/0 → p/0");
        VERIFY_CONTAINS(fault("p.", "X is Y + 1").what(), "no value");
        VERIFY_CONTAINS(fault("p(" + std::string(20'000, '[')).what(), "10,000");
        VERIFY_CONTAINS(refusalOf([] { consult("n(s(X)) :- n(X).", "n(X)", {{"engine", "magic"}}); }).what(),
                        "s(X)");
        COMPARE_TEXT(answersIn(consult(":- halt. :- initialization(main). p.", "p")), "p");
    }

    void theThreeEnginesAgree() {
        std::mt19937 random(8);
        int compared = 0;
        for (int round = 0; round < 250; ++round) {
            const std::string program = randomProgram(random);
            for (const char* goal : {"p0(X,Y)", "p1(a,X)", "p2(X)", "p3(X,X,Y)", "p3(X,b,Y)"}) {
                const Results earley = consult(program, goal, {{"engine", "earley"}});
                const std::string expected = program + answersIn(earley);
                COMPARE_TEXT(
                    program + answersIn(consult(program, goal, {{"engine", "earley"}, {"order", "depth-first"}})),
                    expected);
                Budget budget;
                QVERIFY(earley.items.empty() || !earley.trees(earley.items.size() - 1, budget)[0].nodes.empty());
                if (consult(program, goal).engine == "earley")
                    continue;
                for (const char* engine : {"seminaive", "magic"}) {
                    const Results other = consult(program, goal, {{"engine", engine}});
                    COMPARE_TEXT(program + answersIn(other), expected);
                    QCOMPARE(other.count, earley.count);
                }
                compared += earley.items.empty() ? 0 : 1;
            }
        }
        QVERIFY2(compared > 300, qPrintable(QString::number(compared)));
    }

    void anEndlessSearchIsUndecidedAndKeepsItsAnswers() {
        const std::string numbers = "n(0). n(s(X)) :- n(X). first(X) :- solve_once(n(s(X))).";
        const Results results = consult(numbers, "n(X)", {}, Budget().withSteps(20'000));
        QCOMPARE(results.verdict, Verdict::Undecided);
        QVERIFY(!results.count);
        COMPARE_TEXT(results.items.at(2).plain, "n(s(s(0)))");
        QCOMPARE(consult(numbers, "n(X), X = a", {}, Budget().withSteps(20'000)).verdict, Verdict::Undecided);
        COMPARE_TEXT(answersIn(consult(numbers, "n(X)", {{"solutions", "one"}})), "n(0)");
        COMPARE_TEXT(answersIn(consult(numbers, "first(X)")), "first(0)");
        QCOMPARE(consult("same(X, X).", "same(X, f(X))").verdict, Verdict::Underivable);
    }

    void theRecognisersAgreeWithTheNativeEngines() {
        std::mt19937 random(9);
        for (const bool nl : {true, false}) {
            const Grammar grammar = readProlog(programSample(nl ? "nl" : "second-order"));
            int derivable = 0;
            for (int round = 0; round < 2500; ++round) {
                std::vector<std::string> types(1 + random() % 4);
                for (std::string& type : types)
                    type = randomProgramType(random, nl ? 3 : 2, 2);
                const std::string goal = randomProgramType(random, nl ? 3 : 1, 2);
                const std::string sequent = joined(types, ", ") + " => " + goal;
                Budget budget;
                const Verdict native =
                    prove(Frame(parseSequent(sequent, Notation::Lambek)), nl ? Calculus::NL : Calculus::L,
                          {.engine = nl ? Engine::Nl : Engine::L2}, budget)
                        .verdict;
                QVERIFY2(
                    grammar.rules->ask({"proves([" + joined(types, ",") + "]," + goal + ")"}, budget).verdict ==
                        native,
                    sequent.c_str());
                derivable += native == Verdict::Derivable ? 1 : 0;
            }
            QVERIFY2(derivable > 30, qPrintable(QString::number(derivable)));
        }
    }

    void modesAreCheckedAndCostsCounted() {
        const std::string append = "app([], L, L). app([H|T], L, [H|R]) :- app(T, L, R).";
        const std::string report =
            stageOfProgram(":- mode app(-, ?, +). " + append, "app(P, [3|Q], [1,2,3])", "modes");
        VERIFY_CONTAINS(report, "is well moded and nicely moded");
        VERIFY_CONTAINS(qt(report).simplified(), "0 app(T,L,R) L H,R – T,L 2 3");
        VERIFY_CONTAINS(stageOfProgram(":- mode app(+, -, -). " + append, "", "modes"),
                        "Nothing gives a value to L");
        VERIFY_CONTAINS(stageOfProgram(":- mode p(+), e(+, -). p(X) :- e(X, X). e(a, a).", "", "modes"),
                        "The output X of e(X,X) is not fresh");
    }

    void theStagesOfTheRewriting() {
        const std::string program =
            "q(X) :- e(X, Y), p(Y, Z, Z), e(Z, X). p(A, B, B) :- e(A, A). p(A, B, C) :- e(A, B), e(B, C). e(a, a).";
        VERIFY_CONTAINS(stageOfProgram(program, "q(a)", "safe"), "p_1aa(A) :- e(A, A).");
        VERIFY_CONTAINS(stageOfProgram(program, "q(a)", "rectified"), "p_122(A, B) :- e(A, B), e(B, B).");
        VERIFY_CONTAINS(stageOfProgram(program, "q(a)", "adorned"), "q_b(X) :- e(X, Y), p_122_bf(Y, Z), e(Z, X).");
        VERIFY_CONTAINS(stageOfProgram(program, "q(a)", "magic"), "m_p_122_bf(Y) :- sup");
    }

    void aForestCountsAndNumbersItsDerivations() {
        using namespace datalog;
        Program program;
        const int word = program.addPredicate("a", 2, false);
        const int span = program.addPredicate("s", 2, true);
        program.goals = {program.addPredicate("goal", 0, true)};
        program.nameOfConstant = [](int constant) { return std::to_string(constant); };
        program.addRule({{span, {~0, ~1}}, {{word, {~0, ~1}}}, {"I", "J"}});
        program.addRule({{span, {~0, ~2}}, {{span, {~0, ~1}}, {span, {~1, ~2}}}, {"I", "J", "K"}});
        program.addRule({{program.goals[0]}, {{span, {0, 5}}}});
        for (const bool cyclic : {false, true}) {
            if (cyclic)
                program.addRule({{span, {~0, ~0}}, {}, {"I"}});
            for (const bool magic : {false, true}) {
                Budget budget;
                Evaluator evaluator(stagesOf(program, magic, budget).back().program, true);
                evaluator.run({{word, {0, 1}}, {word, {1, 2}}, {word, {2, 3}}, {word, {3, 4}}, {word, {4, 5}}},
                              magic, false, budget);
                Derivations forest(evaluator, budget);
                QCOMPARE(forest.count(), cyclic ? std::nullopt : std::optional<Count>(14));
                std::set<std::vector<int>> seen;
                for (std::size_t number = 0; number < (cyclic ? 200U : 14U); ++number) {
                    std::vector<int> rules;
                    for (const datalog::Derivation::Node& node : forest.at(number, budget).nodes) {
                        QCOMPARE(node.children.size(), node.rule < 0 ? 0 : program.rules[node.rule].body.size());
                        rules.push_back(node.rule);
                    }
                    QCOMPARE(std::ranges::count(rules, -1), 5);
                    QVERIFY(seen.insert(rules).second);
                }
            }
        }
    }

    void proofsAndStepsAreDrawn() {
        const Grammar grammar = readProlog(programSample("reachability"));
        for (const char* engine : {"earley", "seminaive", "magic"}) {
            Budget budget;
            const Question question{"cut_off(utrecht, T)", {{"engine", engine}}};
            const Tree tree = grammar.rules->ask(question, budget).trees(0, budget).at(0);
            COMPARE_TEXT(toString(tree.nodes.back().text), "cut_off(utrecht,texel)");
            COMPARE_TEXT(toString(tree.nodes.at(2).text), "\\+route(utrecht,texel)");
            const auto replay = grammar.rules->replay(question, budget);
            VERIFY_CONTAINS(replay->sentence(replay->end()), "1 answer");
            for (std::size_t position = 0; position <= replay->end(); position += 7)
                COMPARE_TEXT(overlapIn(replay->state({.position = position}, roughWidth)), "");
        }
    }
};

} // namespace

TEST_SUITE(DeductionTest);

} // namespace deduction_test

#include "deduction_test.moc"
