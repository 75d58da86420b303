#include "core/engines/focus/focus.h"

#include "core/engines/focus/packer.h"
#include "core/net/mentions.h"
#include "core/support/assertion.h"
#include "core/support/stack.h"

#include <algorithm>
#include <memory>
#include <ranges>

namespace lambent {
namespace {

std::string narrateFocus(const Frame& frame, const Step& step) {
    const Link link{step.span.first, step.span.last};
    const NodeId head = frame.nodeOf(frame.negativeEnd(link));
    return "Focusing on " + mentionOf(frame, frame.inputOf(head)) +
           (hasWords(frame) ? " to prove " : " for the goal ") + mentionOfAtom(frame, frame.positiveEnd(link)) +
           " (link " + toString(link) + ") " +
           (step.outcome == Step::Outcome::Failed ? "fails: the rest of the context does not prove its arguments."
                                                  : "succeeds.");
}

} // namespace

std::optional<NodeId> yielderOfProduct(const Frame& frame) {
    for (NodeId id = 0; id < frame.nodeCount(); ++id)
        if (const Frame::Node& node = frame[id];
            !node.positive && node.isImplication() && frame[node.result].isProduct())
            return id;
    return std::nullopt;
}

std::optional<std::string> whyNotFocusable(const Frame& frame, Calculus calculus) {
    if (isLabelled(calculus))
        return "Focused search knows nothing of prosodic labels.";
    if (!hasStrings(calculus) && !hasMultisets(calculus) && (!isPlanar(calculus) || allowsEmpty(calculus)))
        return "Focused search has no rules for " + std::string(nameOf(calculus)) + ".";
    if (const auto input = yielderOfProduct(frame))
        return "Focused search cannot count the proofs when an input such as " + frame.describe(*input) +
               " yields a product.";
    const auto isInput = [&](AtomId atom) { return !frame.isPositive(atom); };
    if (hasMultisets(calculus) &&
        std::ranges::count_if(std::views::iota(1, frame.atomCount() + 1), isInput) > focus::maxCommutativeInputs)
        return "Focused search in LP takes at most " + std::to_string(focus::maxCommutativeInputs) +
               " negative atoms.";
    return std::nullopt;
}

Forest focusedForest(const Frame& frame, Calculus calculus, const FocusOptions& options, Budget& budget) {
    LAMBENT_ASSERT(!whyNotFocusable(frame, calculus));
    if (options.trace)
        options.trace->start(
            [own = std::make_shared<Frame>(frame)](const Step& s) { return narrateFocus(*own, s); });
    focus::Packer packer(frame, options, budget);
    Forest::Node root = Forest::none;
    withStack(static_cast<std::size_t>(frame.atomCount()), [&] {
        root = isPlanar(calculus) ? focus::searchOrdered(packer, calculus) : focus::searchCommutative(packer);
    });
    return std::move(packer).finish(root);
}

} // namespace lambent
