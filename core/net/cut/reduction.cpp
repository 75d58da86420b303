// Cut elimination on nets (Girard). A cut between a tensor and a par becomes two cuts between their premises; one
// between two atoms joins their two links into one; and one between 1 and ⊥ vanishes.
//
// The term is read off as from a net without cuts, except that the input end of a cut stands for the term of its
// output end. So a cut on an implication is an abstraction in the place of a function, a redex. Reducing it cuts
// the argument against the hypothesis, which is the substitution.

#include "core/net/cut/reduction.h"

#include "core/support/assertion.h"
#include "core/support/error.h"
#include "core/support/stack.h"

#include <algorithm>
#include <utility>

namespace lambent {
namespace {

class CutTermReader {
public:
    explicit CutTermReader(const Reduction& reduction)
        : reduction_(&reduction), frame_(&reduction.net().frame()),
          values_(static_cast<std::size_t>(frame_->nodeCount())), across_(values_.size(), -1) {
        for (int word = 1; const NodeId root : frame_->sequent().antecedent)
            values_[root] = Term::constant("w" + std::to_string(word++));
        for (std::size_t number = 0; const NodeId binder : frame_->binders())
            values_[(*frame_)[binder].argument] = Term::variable(variableName(number++));
        for (const Cut cut : reduction.cuts()) {
            across_[cut.left] = cut.right;
            across_[cut.right] = cut.left;
        }
    }

    Term ofOutput(NodeId id) {
        const Frame::Node& node = (*frame_)[id];
        if (node.isAtom())
            return ofInput(frame_->nodeOf(reduction_->partnerOf(node.atoms.first)));
        if (node.isProduct())
            return Term::pair(ofOutput(node.premises[1]), ofOutput(node.premises[0]));
        const std::string variable = values_[node.argument].value().name();
        return Term::abstraction(variable, ofOutput(node.result));
    }

private:
    Term ofInput(NodeId id) {
        if (across_[id] >= 0)
            values_[id] = ofOutput(std::exchange(across_[id], -1));
        if (!values_[id]) {
            const NodeId below = (*frame_)[id].parent;
            const Frame::Node& parent = (*frame_)[below];
            const Term whole = ofInput(below);
            values_[id] = !parent.isProduct()        ? Term::application(whole, ofOutput(parent.argument))
                          : parent.premises[0] == id ? Term::first(whole)
                                                     : Term::second(whole);
        }
        return *values_[id];
    }

    const Reduction* reduction_;
    const Frame* frame_;
    std::vector<std::optional<Term>> values_; // by input
    std::vector<NodeId> across_;              // by node: the other end of its cut, until that has been read
};

} // namespace

Reduction::Reduction(const CutNet& net)
    : net_(&net), partners_(partnersOf(net.links(), net.frame().atomCount())),
      gone_(static_cast<std::size_t>(net.frame().nodeCount())) {
    for (const NodeId cut : net.cuts()) {
        cuts_.push_back({net.frame()[cut].premises[0], net.frame()[cut].premises[1]});
        gone_[cut] = true;
    }
}

Links Reduction::links() const {
    Links links;
    for (AtomId atom = 1; atom < std::ssize(partners_); ++atom)
        if (partners_[atom] > atom)
            links.push_back({atom, partners_[atom]});
    return links;
}

std::size_t Reduction::nextCut() const {
    const auto compound =
        std::ranges::find_if(cuts_, [this](Cut cut) { return !net_->frame()[cut.left].isLeaf(); });
    return std::min(static_cast<std::size_t>(compound - cuts_.begin()), cuts_.size() - 1);
}

CutStep Reduction::stepAt(std::size_t cut) const {
    const Frame& frame = net_->frame();
    const auto [left, right] = cuts_.at(cut);
    const Frame::Node& node = frame[left];
    const auto between = [&](NodeId one, NodeId other) {
        return frame.isClassical() || frame[one].isAtom()
                   ? "between " + frame.describe(one) + " and " + frame.describe(other)
                   : "on " + frame.describe(one);
    };
    const std::string start = "The cut " + between(left, right);
    if (node.isAtom())
        return {"axiom", start + " goes, and their two links become one, from " +
                             frame.label(partners_[node.atoms.first]) + " to " +
                             frame.label(partners_[frame[right].atoms.first]) + "."};
    if (node.isLeaf())
        return {"unit", start + " goes, and leaves nothing."};
    return {"tensor/par", start + " becomes two: one " + between(node.premises[0], frame[right].premises[1]) +
                              ", and one " + between(node.premises[1], frame[right].premises[0]) + "." +
                              (frame.isClassical()    ? ""
                               : node.isImplication() ? " In the term this is a β-step."
                                                      : " In the term, the projections meet their pair.")};
}

void Reduction::reduce(std::size_t cut) {
    const Frame::Node& left = net_->frame()[cuts_.at(cut).left];
    const Frame::Node& right = net_->frame()[cuts_[cut].right];
    gone_[cuts_[cut].left] = gone_[cuts_[cut].right] = true;
    const auto place = cuts_.erase(cuts_.begin() + static_cast<std::ptrdiff_t>(cut));
    if (!left.isLeaf()) {
        cuts_.insert(place, {{left.premises[0], right.premises[1]}, {left.premises[1], right.premises[0]}});
    } else if (left.isAtom()) {
        const AtomId one = std::exchange(partners_[left.atoms.first], 0);
        const AtomId other = std::exchange(partners_[right.atoms.first], 0);
        LAMBENT_ASSERT(one != right.atoms.first); // that would be a cycle
        partners_[one] = other;
        partners_[other] = one;
    }
}

void Reduction::replay(const std::vector<int>& steps) {
    for (const int cut : steps) {
        if (cut < 1 || cut > std::ssize(cuts_))
            throw InputError("A step reduces cut " + std::to_string(cut) + ", which is not there by then.");
        reduce(static_cast<std::size_t>(cut) - 1);
    }
}

void Reduction::finish() {
    while (!cuts_.empty())
        reduce(nextCut());
}

Links Reduction::result() const {
    LAMBENT_ASSERT(cuts_.empty());
    std::vector<AtomId> numbers(partners_.size());
    for (std::size_t atom = 1; atom < partners_.size(); ++atom)
        numbers[atom] = numbers[atom - 1] + (partners_[atom] != 0 ? 1 : 0);
    Links renumbered = links();
    for (Link& link : renumbered)
        link = {numbers[link.low], numbers[link.high]};
    return renumbered;
}

Term Reduction::term() const {
    LAMBENT_ASSERT(!net_->frame().isClassical());
    std::optional<Term> term;
    withStack(gone_.size(), [&] { term = CutTermReader(*this).ofOutput(net_->frame().goal()); });
    return term.value();
}

} // namespace lambent
