#include "tests/support/modal_oracle.h"

#include "core/logic/parse.h"
#include "core/net/frame.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>

namespace lambent::test {
namespace {

/// An antecedent. A leaf has a formula for its value, and any other node a mode.
struct Shape {
    int value = 0;
    std::vector<Shape> parts;

    friend bool operator<(const Shape& one, const Shape& other) {
        return one.value != other.value
                   ? one.value < other.value
                   : std::ranges::lexicographical_compare(
                         one.parts, other.parts, [](const Shape& a, const Shape& b) { return a < b; });
    }
};
using Place = std::vector<std::size_t>;

void collectPlaces(const Shape& shape, Place& place, std::vector<Place>& all) {
    all.push_back(place);
    for (std::size_t part = 0; part < shape.parts.size(); ++part) {
        place.push_back(part);
        collectPlaces(shape.parts[part], place, all);
        place.pop_back();
    }
}

std::vector<Place> placesIn(const Shape& shape) {
    Place place;
    std::vector<Place> all;
    collectPlaces(shape, place, all);
    return all;
}

Shape& at(Shape& shape, const Place& place) {
    Shape* part = &shape;
    for (const std::size_t step : place)
        part = &part->parts[step];
    return *part;
}

Shape replaced(Shape shape, const Place& place, Shape by) {
    at(shape, place) = std::move(by);
    return shape;
}

bool fits(const ModalTree& pattern, int& next, const Shape& shape, std::map<int, Shape>& values) {
    const ModalTree::Node node = pattern[next++];
    if (node.isVariable())
        return values.emplace(node.value, shape).second;
    return std::ssize(shape.parts) == node.children() && shape.value == node.value &&
           std::ranges::all_of(shape.parts, [&](const Shape& part) { return fits(pattern, next, part, values); });
}

Shape filled(const ModalTree& pattern, int& next, const std::map<int, Shape>& values) {
    const ModalTree::Node node = pattern[next++];
    Shape shape = node.isVariable() ? values.at(node.value) : Shape{node.value};
    for (int child = 0; child < node.children(); ++child)
        shape.parts.push_back(filled(pattern, next, values));
    return shape;
}

/// The shapes that one use of a postulate gives, from left to right or back.
std::vector<Shape> stepsFrom(Shape shape, const Sequent& sequent, bool fromLeft) {
    std::vector<Shape> results;
    for (const Place& place : placesIn(shape)) {
        for (const Postulate& postulate : sequent.postulates) {
            std::map<int, Shape> values;
            std::array<int, 2> next{};
            if (postulate.on &&
                fits(fromLeft ? postulate.left : postulate.right, next[0], at(shape, place), values))
                results.push_back(
                    replaced(shape, place, filled(fromLeft ? postulate.right : postulate.left, next[1], values)));
        }
    }
    return results;
}

class BackwardSearch {
public:
    explicit BackwardSearch(const Sequent& sequent) : frame_(sequent) {}

    std::set<Links> run() {
        std::set<Links> all;
        for (const Shape& shape : shapesOver(0, frame_.sequent().antecedent.size()))
            all.merge(std::set(prove(shape, frame_.goal())));
        return all;
    }

private:
    const Formula& formula(int id) const { return frame_.sequent().formulas[id]; }

    std::vector<Shape> shapesOver(std::size_t begin, std::size_t end) const {
        const Sequent& sequent = frame_.sequent();
        if (begin + 1 == end)
            return {{sequent.antecedent[begin]}};
        std::vector<int> modes = sequent.externalModes;
        modes.push_back(-1);
        std::vector<Shape> shapes;
        for (std::size_t middle = begin + 1; middle < end; ++middle)
            for (const Shape& left : shapesOver(begin, middle))
                for (const Shape& right : shapesOver(middle, end))
                    for (const int mode : modes)
                        shapes.push_back({mode, {left, right}});
        return shapes;
    }

    /// The atoms of the leaves, less those of the goal, must cancel.
    bool balances(Shape shape, int goal) const {
        std::map<NameId, int> surplus;
        std::vector<int> formulas{goal};
        for (const Place& place : placesIn(shape))
            if (at(shape, place).parts.empty())
                formulas.push_back(at(shape, place).value);
        for (const int each : formulas)
            for (AtomId atom = frame_[each].atoms.first; atom <= frame_[each].atoms.last; ++atom)
                surplus[frame_.nameId(atom)] += frame_.isPositive(atom) ? 1 : -1;
        return std::ranges::all_of(surplus, [](const auto& each) { return each.second == 0; });
    }

    const std::set<Links>& prove(const Shape& start, int goal) {
        const auto [known, fresh] = known_.try_emplace({goal, start});
        if (!fresh || !balances(start, goal))
            return known->second;
        std::set<Shape> seen{start};
        for (std::vector<Shape> pending{start}; !pending.empty();) {
            const Shape shape = pending.back();
            pending.pop_back();
            rightRules(shape, goal, known->second);
            for (const Place& place : placesIn(shape))
                leftRules(shape, place, goal, known->second);
            for (const Shape& next : stepsFrom(shape, frame_.sequent(), true))
                if (seen.insert(next).second)
                    pending.push_back(next);
        }
        return known->second;
    }

    static void combine(const std::set<Links>& first, const std::set<Links>& second, std::set<Links>& all) {
        for (const Links& one : first) {
            for (const Links& other : second) {
                Links both;
                std::ranges::merge(one, other, std::back_inserter(both));
                all.insert(both);
            }
        }
    }

    void rightRules(const Shape& shape, int goal, std::set<Links>& all) {
        const Formula& wanted = formula(goal);
        const auto [left, right] = wanted.operands;
        const auto has = [&](std::size_t parts) {
            return shape.parts.size() == parts && shape.value == wanted.mode;
        };
        const std::set<Links> nothingMore{{}};
        switch (wanted.connective) {
        default:
            if (shape.parts.empty() && formula(shape.value).name == wanted.name)
                all.insert({Link::between(frame_[shape.value].atoms.first, frame_[goal].atoms.first)});
            break;
        case Connective::Over: combine(prove({wanted.mode, {shape, {right}}}, left), nothingMore, all); break;
        case Connective::Under: combine(prove({wanted.mode, {{left}, shape}}, right), nothingMore, all); break;
        case Connective::Box: combine(prove({wanted.mode, std::vector{shape}}, left), nothingMore, all); break;
        case Connective::Diamond:
            if (has(1))
                combine(prove(shape.parts[0], left), nothingMore, all);
            break;
        case Connective::Product:
            if (has(2))
                combine(prove(shape.parts[0], left), prove(shape.parts[1], right), all);
            break;
        }
    }

    void leftRules(Shape shape, const Place& place, int goal, std::set<Links>& all) {
        const Shape here = at(shape, place);
        const auto with = [&](Shape by) { return prove(replaced(shape, place, std::move(by)), goal); };
        const auto isLeafOf = [&](std::size_t part, Connective connective) {
            const Shape& leaf = here.parts[part];
            return leaf.parts.empty() && formula(leaf.value).connective == connective &&
                   formula(leaf.value).mode == here.value;
        };
        if (here.parts.empty()) {
            const Formula& own = formula(here.value);
            if (own.connective == Connective::Product)
                all.merge(with({own.mode, {{own.operands[0]}, {own.operands[1]}}}));
            if (own.connective == Connective::Diamond)
                all.merge(with({own.mode, std::vector{Shape{own.operands[0]}}}));
        } else if (here.parts.size() == 1 && isLeafOf(0, Connective::Box)) {
            all.merge(with({formula(here.parts[0].value).operands[0]}));
        }
        for (std::size_t side = 0; here.parts.size() == 2 && side < 2; ++side) {
            if (!isLeafOf(side, side == 0 ? Connective::Over : Connective::Under))
                continue;
            const Formula& functor = formula(here.parts[side].value);
            if (const std::set<Links>& argument = prove(here.parts[1 - side], functor.argument());
                !argument.empty())
                combine(argument, with({functor.result()}), all);
        }
    }

    Frame frame_;
    std::map<std::pair<int, Shape>, std::set<Links>> known_;
};

/// Builds derivable sequents forwards. The value of a leaf is an index into `types_`.
class ForwardBuilder {
public:
    ForwardBuilder(Dice& dice, const std::string& clauses)
        : dice_(&dice), rules_(parseSequent("a/_a a => a" + clauses, Notation::Lambek, Dialect::Modal)) {}

    std::string run(int links) {
        Draft draft = derive(links);
        std::vector<std::string> words;
        list(draft.shape, words);
        if (dice_->oneIn(4))
            std::swap(words.front(), words[dice_->below(words.size())]);
        return joined(words, ", ") + " => " + (dice_->oneIn(8) ? dice_->among({"◇□", "□◇"}) : "") + draft.goal;
    }

private:
    struct Draft {
        Shape shape;
        std::string goal;
    };

    int someMode() { return dice_->oneIn(4) ? 0 : -1; }
    static std::string sign(const std::string& connective, int mode) {
        return connective + (mode < 0 ? "" : "_a ");
    }
    Shape leaf(const std::string& type) {
        types_.push_back("(" + type + ")");
        return {static_cast<int>(types_.size()) - 1};
    }
    /// The formula that the left rules of • and ◇ make of a shape.
    std::string typeOf(const Shape& shape) const {
        return shape.parts.empty() ? types_[shape.value]
               : shape.parts.size() == 1
                   ? sign("◇", shape.value) + typeOf(shape.parts[0])
                   : "(" + typeOf(shape.parts[0]) + sign("*", shape.value) + typeOf(shape.parts[1]) + ")";
    }
    void list(const Shape& shape, std::vector<std::string>& words) const {
        if (shape.parts.size() != 2 || !rules_.isExternal({ModalTree::Kind::Binary, shape.value})) {
            words.push_back(typeOf(shape));
            return;
        }
        for (const Shape& part : shape.parts)
            list(part, words);
    }
    Shape& somePart(Shape& shape) {
        const std::vector<Place> places = placesIn(shape);
        return at(shape, places[dice_->below(places.size())]);
    }

    Draft derive(int links) {
        Draft draft;
        if (links == 1) {
            draft.goal = dice_->oneIn(5) ? "b" : "a";
            draft.shape = leaf(draft.goal);
        } else {
            const int first = 1 + static_cast<int>(dice_->below(static_cast<std::size_t>(links - 1)));
            draft = derive(first);
            join(draft, derive(links - first));
        }
        for (std::size_t steps = dice_->below(links == 1 ? 2 : 4); steps > 0; --steps)
            changeAlone(draft);
        return draft;
    }

    void join(Draft& main, const Draft& other) {
        const int mode = someMode();
        if (dice_->oneIn(6)) {
            main = {{mode, {main.shape, other.shape}}, "(" + main.goal + sign("*", mode) + other.goal + ")"};
            return;
        }
        Shape* result = &somePart(main.shape);
        while (!result->parts.empty() && !dice_->oneIn(5))
            result = &result->parts[dice_->below(result->parts.size())];
        *result = dice_->oneIn(2)
                      ? Shape{mode, {leaf(typeOf(*result) + sign("/", mode) + other.goal), other.shape}}
                      : Shape{mode, {other.shape, leaf(other.goal + sign("\\", mode) + typeOf(*result))}};
    }

    void changeAlone(Draft& draft) {
        const Shape whole = draft.shape;
        const int mode = someMode();
        const std::size_t kind = dice_->below(8);
        if (const std::vector<Shape> steps = stepsFrom(whole, rules_, false); kind < 5 && !steps.empty()) {
            draft.shape = steps[dice_->below(steps.size())];
        } else if (kind % 4 == 0) {
            Shape& part = somePart(draft.shape);
            part = {mode, std::vector{leaf(sign("□", mode) + typeOf(part))}};
        } else if (kind == 1) {
            draft = {{mode, std::vector{whole}}, sign("◇", mode) + draft.goal};
        } else if (whole.parts.size() == 1) {
            draft = {whole.parts[0], sign("□", whole.value) + draft.goal};
        } else if (whole.parts.size() == 2 && dice_->oneIn(2)) {
            draft = {whole.parts[0], "(" + draft.goal + sign("/", whole.value) + typeOf(whole.parts[1]) + ")"};
        } else if (whole.parts.size() == 2) {
            draft = {whole.parts[1], "(" + typeOf(whole.parts[0]) + sign("\\", whole.value) + draft.goal + ")"};
        }
    }

    Dice* dice_;
    Sequent rules_;
    std::vector<std::string> types_;
};

/// A side of a postulate with the variables in this order, and with one ◇ if `bracket`.
std::string randomSide(Dice& dice, std::vector<std::string> parts, bool bracket) {
    for (std::size_t when = bracket ? dice.below(parts.size()) + 1 : 0;;) {
        if (parts.size() == when)
            parts[dice.below(parts.size())].insert(0, dice.oneIn(4) ? "◇_a " : "◇");
        if (parts.size() == 1)
            return parts.front();
        const std::size_t first = dice.below(parts.size() - 1);
        parts[first] = "(" + parts[first] + (dice.oneIn(4) ? " *_a " : "*") + parts[first + 1] + ")";
        parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(first) + 1);
    }
}

} // namespace

std::set<Links> modalOracleProofs(const Sequent& sequent) {
    return BackwardSearch(sequent).run();
}

std::string randomPostulates(Dice& dice) {
    std::string clauses = dice.oneIn(3) ? "; external a" : "";
    if (dice.oneIn(3))
        clauses +=
            "; postulate " + dice.among({"associativity", "associativity a", "right-extraction", "left-extraction",
                                         "commutativity a", "commutativity a; postulate associativity a"});
    for (std::size_t more = dice.below(4); more > 0; --more) {
        const bool bracket = dice.oneIn(2);
        std::vector<std::string> variables{"A", "B", "C"};
        variables.resize(bracket ? 1 + dice.below(3) : 2 + dice.below(2));
        clauses += "; postulate " + randomSide(dice, variables, bracket);
        if (dice.oneIn(2))
            std::swap(variables.back(), variables[dice.below(variables.size())]);
        clauses += " -> " + randomSide(dice, variables, bracket);
    }
    return clauses;
}

std::string randomModalSequent(Dice& dice, const std::string& clauses, int links) {
    return ForwardBuilder(dice, clauses).run(links) + clauses;
}

} // namespace lambent::test
