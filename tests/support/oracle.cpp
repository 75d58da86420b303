#include "tests/support/oracle.h"

#include <algorithm>
#include <map>

namespace lambent::test {
namespace {

using Proofs = std::set<Links>;
/// A list of formulas; in NL, a tree in prefix order, with `bracket` before each pair.
using Context = std::vector<int>;
constexpr int bracket = -1;

Context operator+(Context a, const Context& b) {
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

Context slice(const Context& context, std::size_t begin, std::size_t end) {
    return {context.begin() + static_cast<long>(begin), context.begin() + static_cast<long>(end)};
}

Context replaced(const Context& context, std::size_t begin, std::size_t end, const Context& with) {
    return slice(context, 0, begin) + with + slice(context, end, context.size());
}

std::size_t subtreeEnd(const Context& tree, std::size_t at) {
    return tree[at] == bracket ? subtreeEnd(tree, subtreeEnd(tree, at + 1)) : at + 1;
}

class Oracle {
public:
    Oracle(const Sequent& sequent, Calculus calculus) : sequent_(&sequent), calculus_(calculus) {
        for (const int word : sequent.antecedent)
            number(word, false);
        number(sequent.goal, true);
    }

    Proofs run() {
        if (calculus_ != Calculus::NL)
            return prove(sequent_->antecedent, sequent_->goal);
        Proofs all;
        for (const Context& tree : bracketings(0, static_cast<int>(sequent_->antecedent.size())))
            all.merge(prove(tree, sequent_->goal));
        return all;
    }

private:
    const Formula& at(int formula) const { return sequent_->formulas[formula]; }

    void number(int formula, bool positive) {
        const Formula& f = at(formula);
        if (f.connective == Connective::Atom) {
            numbers_.emplace(formula, static_cast<int>(numbers_.size()) + 1);
            return;
        }
        std::vector parts{std::pair{f.operands[0], positive != (f.connective == Connective::Under)},
                          std::pair{f.operands[1], positive != (f.connective == Connective::Over)}};
        if (positive)
            std::ranges::reverse(parts);
        for (const auto& [part, polarity] : parts)
            number(part, polarity);
    }

    std::vector<Context> bracketings(int begin, int end) const {
        if (end - begin == 1)
            return {{sequent_->antecedent[begin]}};
        std::vector<Context> trees;
        for (int middle = begin + 1; middle < end; ++middle) {
            const auto cut = [&](Group g) {
                return g.begin < middle && middle < g.end && (g.begin > begin || g.end < end);
            };
            if (std::ranges::any_of(sequent_->groups, cut))
                continue;
            for (const Context& left : bracketings(begin, middle))
                for (const Context& right : bracketings(middle, end))
                    trees.push_back(Context{bracket} + left + right);
        }
        return trees;
    }

    int count(int formula, int name) const {
        const Formula& f = at(formula);
        if (f.connective == Connective::Atom)
            return f.name == name ? 1 : 0;
        return count(f.operands[0], name) * (f.connective == Connective::Under ? -1 : 1) +
               count(f.operands[1], name) * (f.connective == Connective::Over ? -1 : 1);
    }

    bool balanced(const Context& context, int goal) const {
        for (int name = 0; name < std::ssize(sequent_->names); ++name) {
            int total = 0;
            for (const int formula : context)
                total += formula == bracket ? 0 : count(formula, name);
            if (total != count(goal, name))
                return false;
        }
        return true;
    }

    Context pair(const Context& left, const Context& right) const {
        return (calculus_ == Calculus::NL ? Context{bracket} : Context{}) + left + right;
    }

    void both(Proofs& into, const Context& first, int firstGoal, const Context& second, int secondGoal) {
        for (const Links& a : prove(first, firstGoal)) {
            for (const Links& b : prove(second, secondGoal)) {
                Links links;
                std::ranges::merge(a, b, std::back_inserter(links));
                into.insert(links);
            }
        }
    }

    /// Every way to cut the context in two.
    std::vector<std::pair<Context, Context>> halves(const Context& context) const {
        std::vector<std::pair<Context, Context>> all;
        if (calculus_ == Calculus::LP) {
            for (unsigned mask = 0; mask < 1U << context.size(); ++mask) {
                auto& [in, out] = all.emplace_back();
                for (std::size_t i = 0; i < context.size(); ++i)
                    ((mask >> i & 1U) != 0 ? in : out).push_back(context[i]);
            }
        } else if (calculus_ != Calculus::NL) {
            for (std::size_t k = 0; k <= context.size(); ++k)
                all.emplace_back(slice(context, 0, k), slice(context, k, context.size()));
        } else if (context[0] == bracket) {
            const std::size_t k = subtreeEnd(context, 1);
            all.emplace_back(slice(context, 1, k), slice(context, k, context.size()));
        }
        return all;
    }

    void implicationLeft(Proofs& found, const Context& context, std::size_t i, int goal) {
        const bool over = at(context[i]).connective == Connective::Over;
        const int result = at(context[i]).operands[over ? 0 : 1];
        const int argument = at(context[i]).operands[over ? 1 : 0];
        const auto apply = [&](std::size_t from, std::size_t to, std::size_t begin, std::size_t end) {
            both(found, slice(context, from, to), argument, replaced(context, begin, end, {result}), goal);
        };
        if (calculus_ == Calculus::LP) {
            for (const auto& [used, rest] : halves(replaced(context, i, i + 1, {})))
                both(found, used, argument, rest + Context{result}, goal);
        } else if (calculus_ == Calculus::NL) {
            for (std::size_t b = 0; b < i; ++b) {
                if (context[b] == bracket && over && b + 1 == i)
                    apply(i + 1, subtreeEnd(context, b), b, subtreeEnd(context, b));
                if (context[b] == bracket && !over && subtreeEnd(context, b + 1) == i)
                    apply(b + 1, i, b, i + 1);
            }
        } else {
            for (std::size_t end = i + 1; over && end <= context.size(); ++end)
                apply(i + 1, end, i, end);
            for (std::size_t begin = 0; !over && begin <= i; ++begin)
                apply(begin, i, begin, i + 1);
        }
    }

    Proofs prove(Context context, int goal) {
        if (calculus_ == Calculus::LP)
            std::ranges::sort(context);
        if ((context.empty() && !allowsEmpty(calculus_)) || !balanced(context, goal))
            return {};
        if (const auto known = memo_.find(context + Context{goal}); known != memo_.end())
            return known->second;

        Proofs found;
        const auto [a, b] = at(goal).operands;
        switch (at(goal).connective) {
        case Connective::Atom:
            if (context.size() == 1 && at(context[0]).name == at(goal).name)
                found.insert({Link::between(numbers_[context[0]], numbers_[goal])});
            break;
        case Connective::Over: found = prove(pair(context, {b}), a); break;
        case Connective::Under: found = prove(pair({a}, context), b); break;
        case Connective::Product:
            for (const auto& [left, right] : halves(context))
                both(found, left, a, right, b);
            break;
        default: break; // ◇ and □ are for the modal oracle
        }
        for (std::size_t i = 0; i < context.size(); ++i) {
            if (context[i] == bracket || at(context[i]).connective == Connective::Atom)
                continue;
            const auto [left, right] = at(context[i]).operands;
            if (at(context[i]).connective == Connective::Product)
                found.merge(prove(replaced(context, i, i + 1, pair({left}, {right})), goal));
            else
                implicationLeft(found, context, i, goal);
        }
        return memo_[context + Context{goal}] = found;
    }

    const Sequent* sequent_;
    Calculus calculus_;
    std::map<int, int> numbers_;
    std::map<Context, Proofs> memo_;
};

} // namespace

std::set<Links> oracleProofs(const Sequent& sequent, Calculus calculus) {
    return Oracle(sequent, calculus).run();
}

} // namespace lambent::test
