#include "core/engines/fowler/narration.h"

#include "core/net/mentions.h"
#include "core/support/text.h"

namespace lambent {

std::string arcName(int arc) {
    return "G" + subscript(static_cast<std::size_t>(arc) + 1);
}

std::string ChartNarrator::why(const Step& step) const {
    const Frame& frame = chart_->frame();
    const std::string ends = mentionOfAtom(frame, step.span.first) + " and " + mentionOfAtom(frame, step.span.last);
    const auto kind = static_cast<Violation::Kind>(step.reason);
    if (kind == Violation::Kind::Names)
        return ends + " have different names";
    if (kind == Violation::Kind::Polarities)
        return ends + " have the same polarity";

    const Violation violation = chart_->violationOf(step);
    std::vector<std::string> names;
    names.reserve(violation.vertices.size());
    for (const AtomId vertex : violation.vertices)
        names.push_back(variables_[vertex]);
    switch (kind) {
    case Violation::Kind::Cycle: return "it closes the cycle " + joined(names, " → ") + " → " + names.front();
    case Violation::Kind::Stranded: return "the goal is stranded, since τ has no open atom left below it";
    case Violation::Kind::NoSource:
        return "the edge labelled " + names[0] +
               " has no source left, so the hypothesis cannot be used in its scope";
    case Violation::Kind::SourceBelow:
        return "the edge labelled " + names[0] + " has its source below its destination " + names[1] +
               ", so its path would be a cycle";
    case Violation::Kind::HangsFromTau:
        return "the destination of the edge labelled " + names[0] +
               " hangs from τ, so the hypothesis escapes its scope";
    default: return mentionOf(frame, violation.formula) + " would be proved from an empty antecedent";
    }
}

std::string ChartNarrator::sentence(const Step& step) const {
    const std::string span = mentionOfAtoms(chart_->frame(), step.span);
    const bool bracket = step.action == Step::Action::Bracket;
    std::string text =
        bracket ? "Bracketing " + span + (step.inputs[0] < 0 ? "" : " around " + arcName(step.inputs[0]))
                : "Adjoining " + arcName(step.inputs[0]) + " and " + arcName(step.inputs[1]) + " over " + span;
    if (step.outcome == Step::Outcome::Failed)
        return text + " fails: " + why(step) + ".";
    if (bracket) {
        const AtomId positive = chart_->frame().positiveEnd({step.span.first, step.span.last});
        text += " connects " + variables_[positive] + " to " +
                variables_[step.span.first + step.span.last - positive] + " and";
    }
    const bool fresh = chart_->arcs()[step.result].parts == step.inputs;
    if (step.outcome == Step::Outcome::Proved)
        return text + " gives " + arcName(step.result) +
               (fresh ? ", which spans all the atoms: the sequent is derivable."
                      : " again, and with it more proofs.");
    return text + (fresh ? " gives " + arcName(step.result) + "."
                         : " gives an ATG equivalent to " + arcName(step.result) + ", so the two merge.");
}

} // namespace lambent
