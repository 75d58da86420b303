#include "core/import/conversion.h"
#include "core/import/formalisms.h"
#include "core/lexicon/parser.h"
#include "core/rules/rulebook.h"
#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"
#include "tests/support/random.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <set>

namespace nltk_test {

using namespace lambent;
using namespace lambent::test;

namespace {

struct Case {
    std::string kind;
    std::string grammar;
    std::vector<std::string> sentences;
    std::vector<int> counts; // NLTK's
};

void askNltk(std::vector<Case>& cases) {
    QJsonArray asked;
    for (const Case& each : cases) {
        QJsonArray sentences;
        for (const std::string& sentence : each.sentences)
            sentences.append(qt(sentence));
        asked.append(QJsonObject{{"kind", qt(each.kind)}, {"grammar", qt(each.grammar)}, {"sentences", sentences}});
    }
    const Finished nltk =
        runProgram("/usr/bin/python3", {SOURCE_DIR "/tests/peers/ask_nltk.py"}, QJsonDocument(asked).toJson());
    if (nltk.status != 0)
        qFatal("NLTK, from python3-nltk, did not answer: %s", qUtf8Printable(nltk.err));
    for (std::size_t index = 0; const auto& counts : QJsonDocument::fromJson(nltk.out.toUtf8()).array()) {
        for (const auto& count : counts.toArray())
            cases[index].counts.push_back(count.toInt());
        ++index;
    }
}

std::string rightSide(Dice& dice, const std::vector<std::string>& names, const std::vector<std::string>& words) {
    std::string text;
    for (std::size_t length = dice.oneIn(12) ? 0 : 1 + dice.below(3); length > 0; --length) {
        const std::string word = dice.among(words);
        const std::string quote =
            word.find('\'') != std::string::npos || (word != "\"" && dice.oneIn(3)) ? "\"" : "'";
        text +=
            dice.oneIn(2) ? dice.among(names) + " " : joined({quote, word, quote, dice.oneIn(4) ? "" : " "}, "");
    }
    return text;
}

/// In every spelling that NLTK allows.
Case randomCfg(Dice& dice) {
    const std::vector<std::string> names{"S", dice.among({"NP", "NP-SBJ", "é"}),
                                         dice.among({"S/NP", "V^2", "a", "X<1>"}), "Lost"};
    const std::vector<std::string> words{"a", dice.among({"b", "|", "#", "=", "->", "[0.5]"}),
                                         dice.among({"c", "it's", "\"", "S", "x\\y"})};
    Case made{dice.oneIn(3) ? "pcfg" : "cfg",
              dice.oneIn(3) ? "# a comment\n%start " + names[dice.below(3)] + "\n" : ""};
    for (std::size_t head = 0; head < 3; ++head) {
        const std::size_t sides = 1 + dice.below(4);
        made.grammar += names[head] + dice.among({" -> ", " ->", "\t->\t"}) + "'a'";
        for (std::size_t side = 0; side <= sides; ++side) {
            made.grammar += made.kind == "pcfg"
                                ? dice.among({"[", " ["}) + decimal(1.0 / static_cast<double>(sides + 1), 4) + "]"
                                : "";
            if (side < sides)
                made.grammar += dice.among({"|", " | ", " | \\\n   ", "\\\n|", "\n" + names[head] + " -> "}) +
                                rightSide(dice, names, words);
        }
        made.grammar += dice.among({"\n", "\n\n"});
    }
    while (made.sentences.size() < 12) {
        std::string& sentence = made.sentences.emplace_back(dice.among(words));
        for (std::size_t more = dice.below(4); more > 0; --more)
            sentence += " " + (dice.oneIn(2) ? "a" : dice.among(words));
    }
    return made;
}

/// A sentence with a word for each leaf of a random derivation. Features are added afterwards, so they may clash.
class RandomLexicon {
public:
    RandomLexicon(Dice& dice, int order) : dice_(&dice), order_(order) { derive("S", 3); }

    Case run(const std::string& kind, bool coordinating) {
        if (coordinating) {
            const std::size_t first = dice_->below(words_.size());
            const std::size_t end = first + 1 + dice_->below(std::min<std::size_t>(words_.size() - first, 3));
            std::vector<std::string> again{"and"};
            for (std::size_t at = first; at < end; ++at)
                again.push_back(wordOf(categories_[at]));
            words_.insert(words_.begin() + static_cast<std::ptrdiff_t>(end), again.begin(), again.end());
            lexicon_ += "and => var\\.,var/.,var\n";
        }
        if (kind ==
            "raising") // NLTK's lets an atom pass for one with more features, which its application does not
            lexicon_ = qt(lexicon_).remove(QRegularExpression(R"(\[.*?\])")).toStdString();
        return {kind, ":- S, NP, N\n" + lexicon_, {joined(words_, " ")}};
    }

private:
    std::string argument(int order) {
        if (order == 0 || dice_->oneIn(2))
            return dice_->among({"NP", "NP", "N", "S"});
        return joined({"(", argument(0), dice_->among({"/", "\\"}), argument(order - 1), ")"}, "");
    }

    void derive(const std::string& category, int depth) {
        if (depth == 0 || (depth < 3 && dice_->oneIn(2))) {
            words_.push_back(wordOf(category));
            categories_.push_back(category);
            return;
        }
        const std::string wanted = argument(order_);
        const bool forward = dice_->oneIn(2);
        const std::string functor = "(" + category + (forward ? "/" : "\\") + wanted + ")";
        derive(forward ? functor : wanted, depth - 1);
        derive(forward ? wanted : functor, depth - 1);
    }

    std::string wordOf(const std::string& category) {
        const std::string word = dice_->among({"w", "7:4", "a+", "x->y"}) + std::to_string(++made_);
        std::set<std::string> entries;
        for (int entry = 0; entry < 2; ++entry) {
            std::string text;
            for (const char c : category)
                text += c + std::string(c == 'P' && dice_->oneIn(2) ? dice_->among({"[a]", "[a]", "[b]", "[a,b]"})
                                                                    : "");
            entries.insert(text);
        }
        for (const std::string& entry : entries)
            lexicon_ += joined({word, dice_->among({" => ", " -> ", " ==> "}), entry, "\n"}, "");
        return word;
    }

    Dice* dice_;
    int order_;
    int made_ = 0;
    std::vector<std::string> words_;
    std::vector<std::string> categories_;
    std::string lexicon_;
};

struct Parsed {
    Lattice lattice;
    Parse parse;
};

Parsed parsed(const Case& each) {
    Budget budget;
    Parsed result{latticeOf(readGrammar(convertedNltk(each.grammar)), each.sentences[0])};
    result.parse = parseLattice(result.lattice, Calculus::L, {.limit = 50}, budget);
    return result;
}

std::vector<Case> randomLexicons(unsigned seed, int order, const std::string& kind, bool coordinating) {
    Dice dice(seed);
    std::vector<Case> cases;
    while (cases.size() < 300)
        cases.push_back(RandomLexicon(dice, order).run(kind, coordinating));
    askNltk(cases);
    return cases;
}

} // namespace

#define ABOUT(each, sentence) ((each).grammar + "on: " + (sentence)).c_str()

class NltkTest : public QObject {
    Q_OBJECT

private slots:
    void contextFreeGrammarsHaveNltksTrees() {
        Dice dice(18);
        std::vector<Case> cases;
        while (cases.size() < 200)
            cases.push_back(randomCfg(dice));
        askNltk(cases);
        int derivable = 0;
        for (const Case& each : cases) {
            const Grammar grammar = readGrammar(each.grammar, Formalism::Cfg);
            QVERIFY2(grammar.faults.empty(), ABOUT(each, ""));
            for (std::size_t at = 0; at < each.sentences.size(); ++at) {
                Budget budget;
                Results ours;
                const bool known = std::string(refusalOf([&] {
                                                   ours = grammar.rules->ask({each.sentences[at], {}, 0}, budget);
                                               }).what()) == "accepted";
                const int theirs = each.counts[at]; // NLTK leaves out the trees that go round a cycle
                QVERIFY2(!known          ? theirs < 0
                         : ours.infinite ? theirs > 0
                                         : ours.count == Count(std::max(theirs, 0)),
                         ABOUT(each, each.sentences[at]));
                derivable += theirs > 0 ? 1 : 0;
            }
        }
        QVERIFY(derivable > 300);
    }

    void lexiconsWithAtomicArgumentsHaveNltksCounts() {
        int derivable = 0;
        for (const Case& each : randomLexicons(1, 0, "application", false)) {
            QVERIFY2(parsed(each).parse.count == Count(each.counts[0]), ABOUT(each, each.sentences[0]));
            derivable += each.counts[0] > 0 ? 1 : 0;
        }
        QVERIFY(derivable > 100 && derivable < 300);
    }

    void noReadingWithFeaturesIsLostOrCountedTwice() {
        int counted = 0;
        for (const Case& each : randomLexicons(2, 2, "application", false)) {
            const auto [lattice, parse] = parsed(each);
            if (lattice.doubt(false) != nullptr) { // it has too many features, and says so
                QVERIFY(parse.verdict != Verdict::Underivable && !parse.count);
                continue;
            }
            ++counted;
            QVERIFY2(parse.count >= Count(each.counts[0]), ABOUT(each, each.sentences[0]));
            std::set<std::pair<std::vector<std::size_t>, Links>> distinct;
            for (const Reading& reading : parse.readings) {
                std::vector<std::size_t> lines;
                lines.reserve(reading.path.size());
                for (const int edge : reading.path)
                    lines.push_back(lattice.edges[edge].entry.line);
                QVERIFY2(distinct.emplace(lines, reading.proof.links()).second, ABOUT(each, each.sentences[0]));
            }
        }
        QVERIFY2(counted > 250, std::to_string(counted).c_str());
    }

    void whatNltkCoordinatesIsDerivable() {
        int derivable = 0;
        std::vector<Case> cases = randomLexicons(3, 1, "composition", true);
        std::ranges::copy(randomLexicons(4, 1, "raising", true), std::back_inserter(cases));
        for (const Case& each : cases) {
            const Verdict verdict = each.counts[0] == 0 ? Verdict::Undecided : parsed(each).parse.verdict;
            QVERIFY2(verdict != Verdict::Underivable, ABOUT(each, each.sentences[0]));
            derivable += verdict == Verdict::Derivable ? 1 : 0;
        }
        QVERIFY(derivable > 300);
    }
};

#undef ABOUT

TEST_SUITE(NltkTest);

} // namespace nltk_test

#include "nltk_test.moc"
