#include "core/logic/trace.h"

namespace lambent {

std::string_view nameOf(Step::Action action) {
    switch (action) {
    case Step::Action::Link: return "link";
    case Step::Action::Focus: return "focus";
    case Step::Action::Bracket: return "bracket";
    case Step::Action::Adjoin: return "adjoin";
    case Step::Action::Resolve: return "resolve";
    case Step::Action::Backtrack: return "backtrack";
    case Step::Action::Reduce: return "reduce";
    case Step::Action::Take: return "take";
    case Step::Action::Predict: return "predict";
    case Step::Action::Complete: return "complete";
    case Step::Action::Test: return "test";
    case Step::Action::Scan: return "scan";
    case Step::Action::Derive: return "derive";
    }
    return {};
}

std::string_view nameOf(Step::Outcome outcome) {
    switch (outcome) {
    case Step::Outcome::Added: return "added";
    case Step::Outcome::Merged: return "merged";
    case Step::Outcome::Failed: return "failed";
    case Step::Outcome::Proved: return "proved";
    }
    return {};
}

std::string_view Trace::violation(std::size_t index) const {
    const Step& step = steps_[index];
    return violations_ && step.outcome == Step::Outcome::Failed ? violations_(step.reason) : std::string_view();
}

void Trace::start(Narrator narrator, Namer violations) {
    violations_ = violations;
    steps_.clear();
    truncated_ = false;
    narrator_ = std::move(narrator);
}

void Trace::add(const Step& step) {
    if (steps_.size() < capacity_)
        steps_.push_back(step);
    else
        truncated_ = true;
}

} // namespace lambent
