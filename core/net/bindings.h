#pragma once

#include "core/net/reason.h"

namespace lambent {

/// What some links make of the variables in a frame's features. A feature is an index into Sequent::features.
class FeatureBindings {
public:
    /// Two constants that would have to be equal.
    struct Clash {
        int one = -1;
        int other = -1;
    };

    /// The frame must outlive the bindings.
    explicit FeatureBindings(const Frame& frame);

    /// The constant that a feature is bound to, or else the first variable that it is equal to.
    int valueOf(int feature) const;
    /// Nothing changes if there is a clash.
    std::optional<Clash> unify(int one, int other);
    /// Unifies the arguments of the link's atoms, up to the first clash.
    std::optional<Clash> unify(Link link);
    /// Forgets what a feature was bound to.
    void release(int feature) { parents_[feature] = feature; }

private:
    const Frame* frame_;
    std::vector<int> parents_;
};

std::span<const int> argumentsOf(const Frame& frame, AtomId atom);
bool unifies(const Frame& frame, const Links& links);
/// Names the first clash among the links, and the links that carried the values there.
std::optional<Reason> clashAmong(const Frame& frame, const Links& links);
/// For each atom with a variable that the links bind to a constant, its arguments as they then are: "[nom,?n]". For
/// the others "". A link that clashes binds nothing.
std::vector<std::string> bindingTexts(const Frame& frame, const Links& links);

} // namespace lambent
