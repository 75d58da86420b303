#include "core/net/search.h"

#include "core/net/balance.h"
#include "core/net/sequentialise.h"

#include <algorithm>
#include <memory>
#include <random>

namespace lambent {
namespace {

enum Why : std::uint16_t {
    Forced,
    Chosen,
    Empty,
    NoPartner,
    NoConnectedPartner,
    NoMatching,
    Accepted,
    NoNet,
    NotAssociative,
    Mislabelled
};

std::string narrate(const Frame& frame, const Step& step) {
    const Link link{step.span.first, step.span.last};
    const std::string pair = frame.label(link.low) + " to " + frame.label(link.high);
    switch (step.reason) {
    case Forced: return "Link " + pair + ": one of them has no other partner left.";
    case Chosen: return "Try linking " + pair + ", one of the choices of the most constrained atom.";
    case Empty: return "Linking " + pair + " fails: a formula would be proved from an empty antecedent.";
    case NoPartner: return "Dead end: " + frame.label(link.low) + " has no partner left.";
    case NoConnectedPartner: return "Dead end: every partner for " + frame.label(link.low) + " cuts off an input.";
    case NoMatching: return "Dead end: the free atoms cannot all have partners that keep every input connected.";
    case Accepted: return "Every atom is linked, and the checker accepts the net as a proof.";
    case NotAssociative: return "Every atom is linked, but the net does not contract to the bracketing.";
    case Mislabelled: return "Every atom is linked, but the equations between their labels have no solution.";
    default: return "Every atom is linked, but a hypothesis escapes its binder.";
    }
}

} // namespace

ProofSearch::ProofSearch(const Frame& frame, Calculus calculus, const Links& given, Trace* trace)
    : calculus_(calculus), net_(frame, isPlanar(calculus)),
      chooser_(frame, isPlanar(calculus), !isPlanar(calculus)), trace_(trace), given_(given.size()) {
    if (trace)
        trace->start([own = std::make_shared<Frame>(frame)](const Step& step) { return narrate(*own, step); });
    const Span all{1, frame.atomCount()};
    arrived_ = isPlanar(calculus) ? uncancelled(frame, all).empty() : imbalances(frame, all).empty();
    bits::Set candidates(net_.free().size());
    for (const Link link : given) {
        chooser_.candidates(net_, link.low, candidates);
        arrived_ = arrived_ && bits::has(candidates, link.high) && admit(link);
    }
}

void ProofSearch::settleForOne(unsigned seed) {
    if (calculus_ == Calculus::LP)
        symmetry_.emplace(net_.frame());
    random_ = seed;
}

bool ProofSearch::admit(Link link) {
    net_.link(link);
    return allowsEmpty(calculus_) || !emptyAntecedentAround(net_.frame(), net_.partners(), link);
}

int ProofSearch::record(Step::Outcome outcome, std::uint16_t reason, Span span, std::size_t depth) {
    if (!trace_)
        return -1;
    const int index = static_cast<int>(trace_->size());
    trace_->add({Step::Action::Link, outcome, reason, span, {depth > 0 ? levels_[depth - 1].step : -1, -1}, index});
    return index;
}

std::optional<Proof> ProofSearch::next(Budget& budget) {
    // The budget can throw only where nothing has changed yet.
    while (arrived_ || !levels_.empty()) {
        budget.spend(64);
        if (!arrived_) {
            advance();
        } else if (net_.complete()) {
            budget.spend(40 * net_.partners().size());
            arrived_ = false;
            if (auto proof = judge())
                return proof;
        } else {
            budget.hold(net_.bytes());
            Choice choice = chooser_.choose(net_, budget);
            arrived_ = false;
            if (symmetry_ && choice.partners.size() > 1)
                symmetry_->thin(choice.atom, choice.partners, net_.partners());
            if (random_ != 0)
                std::ranges::shuffle(choice.partners,
                                     std::minstd_rand(random_ = random_ * 6364136223846793005U + 1));
            if (choice.partners.empty())
                record(Step::Outcome::Failed,
                       choice.byMatching        ? NoMatching
                       : choice.byConnectedness ? NoConnectedPartner
                                                : NoPartner,
                       {choice.atom, choice.atom}, levels_.size());
            else
                levels_.push_back({std::move(choice)});
        }
    }
    return std::nullopt;
}

void ProofSearch::advance() {
    Level& level = levels_.back();
    const std::size_t depth = levels_.size() - 1;
    net_.undoTo(given_ + depth);
    if (level.tried == level.choice.partners.size()) {
        levels_.pop_back();
        return;
    }
    const Link link = Link::between(level.choice.atom, level.choice.partners[level.tried++]);
    arrived_ = admit(link);
    const Why made = level.choice.partners.size() == 1 ? Forced : Chosen;
    level.step = arrived_ ? record(Step::Outcome::Added, made, {link.low, link.high}, depth)
                          : record(Step::Outcome::Failed, Empty, {link.low, link.high}, depth);
}

std::optional<Proof> ProofSearch::judge() {
    Checked checked = certify(net_.frame(), calculus_, net_.links());
    const Span all{1, net_.frame().atomCount()};
    if (auto* proof = std::get_if<Proof>(&checked)) {
        record(Step::Outcome::Proved, Accepted, all, levels_.size());
        return std::move(*proof);
    }
    const Objection::Kind kind = std::get<Objection>(checked).kind;
    record(Step::Outcome::Failed,
           kind == Objection::Kind::Bracketing ? NotAssociative
           : kind == Objection::Kind::Labels   ? Mislabelled
                                               : NoNet,
           all, levels_.size());
    return std::nullopt;
}

} // namespace lambent
