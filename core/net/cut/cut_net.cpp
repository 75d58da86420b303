#include "core/net/cut/cut_net.h"

#include "core/logic/parse.h"
#include "core/logic/print.h"
#include "core/net/sequentialise.h"
#include "core/prosody/algebra.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <map>
#include <utility>

namespace lambent {
namespace {

/// Whether two formulas can be the ends of a cut: the same formula, or in classical sequents a formula and its
/// negation.
bool areCutEnds(const Sequent& left, FormulaId one, const Sequent& right, FormulaId other) {
    using enum Connective;
    const Formula& first = left.formulas[one];
    const Formula& second = right.formulas[other];
    static const std::map<Connective, Connective> duals{
        {Atom, Atom}, {Product, Par}, {Par, Product}, {One, Bottom}, {Bottom, One}};
    if (second.connective != (left.classical ? duals.at(first.connective) : first.connective))
        return false;
    if (first.connective == Atom)
        return left.textOfAtom(one) == right.textOfAtom(other) &&
               (first.negated != second.negated) == left.classical;
    const int turn = left.classical ? 1 : 0;
    return first.isUnit() || (areCutEnds(left, first.operands[0], right, second.operands.at(turn)) &&
                              areCutEnds(left, first.operands[1], right, second.operands.at(1 - turn)));
}

FormulaId formulaAtPlace(const Sequent& sequent, int place) {
    return std::cmp_greater(place, sequent.antecedent.size()) ? sequent.goal : sequent.antecedent[place - 1];
}

/// How many values `at` has.
int choicesOfPlace(const Sequent& right) {
    const auto listed = static_cast<int>(right.antecedent.size());
    return !right.classical ? listed : right.moved > 0 ? right.moved : listed + 1;
}

int placeAt(const Sequent& right, int at) {
    return right.moved > 0 ? right.moved + 1 - at : at;
}

std::string whatCutNeeds(const Sequent& left) {
    const std::string formula = toString(left, left.goal);
    if (!left.classical)
        return shortened(formula, 80);
    const Sequent negation = parseSequent(formula + " |-", Notation::Lambek, Dialect::Classical);
    return shortened(toString(negation, negation.goal), 80) + ", the negation of " + shortened(formula, 80);
}

/// Gathers formulas of several sequents into one.
class SequentJoiner {
public:
    explicit SequentJoiner(const Sequent& like) {
        joined_.classical = like.classical;
        joined_.lollipop = like.lollipop;
    }

    FormulaId copy(const Sequent& from, FormulaId id) {
        Formula formula = from.formulas[id];
        for (FormulaId& operand : formula.operands)
            operand = operand < 0 ? operand : copy(from, operand);
        if (formula.connective == Connective::Atom) {
            const auto [entry, fresh] = names_.try_emplace(from.textOfAtom(id), std::ssize(joined_.names));
            if (fresh)
                joined_.names.push_back(entry->first);
            formula.name = entry->second;
        }
        return add(formula);
    }

    FormulaId add(const Formula& formula) {
        joined_.formulas.push_back(formula);
        return static_cast<FormulaId>(joined_.formulas.size()) - 1;
    }

    void addRoot(FormulaId root, std::string word) {
        joined_.antecedent.push_back(root);
        joined_.words.push_back(std::move(word));
    }
    std::size_t rootCount() const { return joined_.antecedent.size(); }

    Sequent finish(bool withWords) {
        if (joined_.antecedent.empty()) // ⊢ 1 was cut against ⊢ ⊥
            addRoot(add({Connective::Bottom}), {});
        joined_.goal = joined_.antecedent.back();
        joined_.antecedent.pop_back();
        joined_.words.resize(withWords && !joined_.classical ? joined_.antecedent.size() : 0);
        return std::move(joined_);
    }

private:
    Sequent joined_;
    std::map<std::string, NameId> names_;
};

Frame provedFrame(const CutPart& part, Calculus calculus) {
    Sequent sequent = parseSequent(part.sequent, Notation::Lambek, dialectOf(calculus));
    checkFits(sequent, calculus);
    if (!sequent.featured.empty())
        throw InputError("A net whose features have variables or several arguments cannot be cut.");
    if (!part.words.empty() && (sequent.classical || part.words.size() != sequent.antecedent.size()))
        throw InputError("The words of " + shortened(part.sequent, 60) + " are not one for each input.");
    std::ranges::for_each(part.words, checkPrintable);
    sequent.words = part.words;
    Frame frame(std::move(sequent));
    if (!std::holds_alternative<Proof>(certify(frame, calculus, validated(frame, part.links))))
        throw InputError("Only proofs can be cut, and the links of " + shortened(part.sequent, 60) +
                         " are no proof in " + std::string(nameOf(calculus)) + ".");
    return frame;
}

} // namespace

CutNet::CutNet(const Cuts& cuts, Calculus calculus) : calculus_(calculus) {
    checkHasCut(calculus);
    const Frame host = provedFrame(cuts.host, calculus);
    SequentJoiner whole(host.sequent());
    SequentJoiner conclusion(host.sequent());
    const auto keep = [&](const Frame& from, std::size_t place) {
        const Sequent& sequent = from.sequent();
        const std::string word =
            place < sequent.words.size() ? sequent.words[place] : "w" + subscript(conclusion.rootCount() + 1);
        whole.addRoot(whole.copy(sequent, from.roots()[place]), word);
        conclusion.addRoot(conclusion.copy(sequent, from.roots()[place]), word);
    };

    std::vector<AtomId> shifts{0}; // by atom of the host: how many atoms of the parts come before it
    int shift = 0;
    auto part = cuts.parts.begin();
    for (std::size_t place = 0; place < host.roots().size(); ++place) {
        const NodeId root = host.roots()[place];
        if (part != cuts.parts.end() && std::cmp_equal(part->at, place + 1)) {
            const Frame left = provedFrame(*part, calculus);
            if (!areCutEnds(left.sequent(), left.goal(), host.sequent(), root) ||
                (root == host.goal() && !host.isClassical()))
                throw InputError("Formula " + std::to_string(part->at) + " of " + shortened(cuts.host.sequent, 60) +
                                 " is not an input " + whatCutNeeds(left.sequent()) + ".");
            const int before = host[root].atoms.first - 1 + shift;
            for (const Link link : part->links)
                links_.push_back(Link::between(link.low + before, link.high + before));
            shift += left.atomCount();
            for (std::size_t own = 0; own + 1 < left.roots().size(); ++own)
                keep(left, own);
            const std::array ends{whole.copy(left.sequent(), left.goal()), whole.copy(host.sequent(), root)};
            cuts_.push_back(whole.add({host.isClassical() ? Connective::Product : Connective::Under, ends}));
            whole.addRoot(cuts_.back(), "cut");
            ++part;
        } else {
            keep(host, place);
        }
        shifts.resize(static_cast<std::size_t>(host[root].atoms.last) + 1, shift);
    }
    if (part != cuts.parts.end() || cuts.parts.empty())
        throw InputError(
            "There must be a cut, and each must be at a later formula of the host than the one before.");
    for (const Link link : cuts.host.links)
        links_.push_back(Link::between(link.low + shifts[link.low], link.high + shifts[link.high]));
    frame_.emplace(whole.finish(true));
    links_ = validated(*frame_, std::move(links_));
    conclusion_ =
        conclusion.finish(!cuts.host.words.empty() ||
                          std::ranges::any_of(cuts.parts, [](const CutPart& each) { return !each.words.empty(); }));
}

void checkHasCut(Calculus calculus) {
    if (!hasPlainNets(calculus))
        throw InputError("Cut is for L, L*, LP and the classical calculi, and not for " +
                         std::string(nameOf(calculus)) + ".");
}

std::vector<int> fittingPlaces(const Sequent& left, const Sequent& right) {
    std::vector<int> places;
    for (int at = 1; left.classical == right.classical && at <= choicesOfPlace(right); ++at)
        if (areCutEnds(left, left.goal, right, formulaAtPlace(right, placeAt(right, at))))
            places.push_back(at);
    return places;
}

int placeOfCut(const Sequent& left, const Sequent& right, std::optional<int> at) {
    const std::vector<int> fitting = fittingPlaces(left, right);
    const bool oneSided = right.classical && right.moved == 0;
    if (!at && !oneSided && fitting.empty())
        throw InputError("The two do not fit: the second has no input " + shortened(toString(left, left.goal), 80) +
                         ".");
    const int chosen = at.value_or(oneSided ? 1 : fitting.front());
    if (chosen < 1 || chosen > choicesOfPlace(right))
        throw InputError("The second sequent has " +
                         counted(choicesOfPlace(right), oneSided ? "formula" : "input") +
                         ", so there is no number " + std::to_string(chosen) + " to cut against.");
    if (std::ranges::count(fitting, chosen) == 0)
        throw InputError("The two do not fit: formula " + std::to_string(chosen) + " of the second" +
                         (right.moved > 0 ? ", once it is moved across," : "") + " is " +
                         shortened(toString(right, formulaAtPlace(right, placeAt(right, chosen))), 80) +
                         ", and the cut needs " + whatCutNeeds(left) + "." +
                         (fitting.empty() ? "" : " Formula " + std::to_string(fitting.front()) + " would fit."));
    return placeAt(right, chosen);
}

CutPart cutPartOf(Sequent sequent, Links links, int at) {
    sequent.notation = Notation::Lambek;
    return {toString(sequent), std::move(links), std::move(sequent.words), at};
}

} // namespace lambent
