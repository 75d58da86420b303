#include "tests/support/sentences.h"

#include "core/logic/parse.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent::test {
namespace {

std::string grailTermOf(const Sequent& sequent, FormulaId id) {
    const Formula& formula = sequent.formulas[id];
    if (formula.connective == Connective::Atom)
        return sequent.names[formula.name];
    return (formula.connective == Connective::Over ? "dr(0," : "dl(0,") +
           grailTermOf(sequent, formula.operands[0]) + "," + grailTermOf(sequent, formula.operands[1]) + ")";
}

int atomsIn(const std::vector<std::string>& types) {
    const std::string all = joined(types, "");
    return static_cast<int>(std::ssize(types) + std::ranges::count(all, '/') + std::ranges::count(all, '\\'));
}

} // namespace

void RandomSentences::clause(int words) {
    const int subject = 1 + below(std::min(words - 1, 7));
    nounPhrase(subject);
    verbPhrase(words - subject);
}

void RandomSentences::verbPhrase(int words) {
    const int choice = words == 1 ? -1 : below(words < 5 ? 3 : 8);
    const int first = 1 + below(std::max(words - 2, 1));
    if (choice < 0) {
        types_.emplace_back(R"(np\s)");
    } else if (choice == 0) {
        types_.emplace_back(R"((np\s)/(np\s))");
        verbPhrase(words - 1);
    } else if (choice == 3) {
        types_.emplace_back(R"((np\s)/s)");
        clause(words - 1);
    } else if (choice == 4 || choice == 5) {
        verbPhrase(first);
        types_.emplace_back(choice == 4 ? R"(((np\s)\(np\s))/np)" : R"((s\s)/np)");
        nounPhrase(words - first - 1);
    } else {
        types_.emplace_back(R"((np\s)/np)");
        nounPhrase(words - 1);
    }
}

void RandomSentences::nounPhrase(int words) {
    types_.emplace_back(words == 1 ? "np" : "np/n");
    if (words > 1)
        noun(words - 1);
}

void RandomSentences::noun(int words) {
    const int choice = words < 4 ? 0 : below(8);
    if (choice == 0) {
        types_.emplace_back(words == 1 ? "n" : "n/n");
        if (words > 1)
            noun(words - 1);
        return;
    }
    const int first = 1 + below(std::min(words - 3, 3));
    const int rest = words - first - 1;
    noun(first);
    types_.emplace_back(choice == 1 ? R"((n\n)/(np\s))" : choice == 2 ? R"((n\n)/(s/np))" : R"((n\n)/np)");
    choice == 1 ? verbPhrase(rest) : nounPhrase(choice == 2 ? rest - 1 : rest);
    if (choice == 2)
        types_.emplace_back(R"((np\s)/np)");
}

std::vector<std::string> RandomSentences::types(int words) {
    types_.clear();
    clause(words);
    return types_;
}

std::string RandomSentences::sequent(int words) {
    return joined(types(words), ", ") + " => s";
}

std::string textOfAtoms(int atoms) {
    RandomSentences sentences(1);
    std::vector<std::string> all;
    for (int left = atoms - 1; left > 0;) {
        std::vector<std::string> types = sentences.types(left > 80 ? 15 : 2 + sentences.below(30));
        types.emplace_back(left > 80 ? R"((s\txt)/txt)" : R"(s\txt)");
        if (left > 80 || atomsIn(types) == left) {
            left -= atomsIn(types);
            all.insert(all.end(), types.begin(), types.end());
        }
    }
    return joined(all, ", ") + " => txt";
}

std::string inGrailNotation(const std::string& type) {
    const Sequent sequent = parseSequent("=> " + type);
    return grailTermOf(sequent, sequent.goal);
}

} // namespace lambent::test
