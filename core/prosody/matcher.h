#pragma once

#include "core/prosody/labels.h"
#include "core/support/budget.h"

#include <map>
#include <optional>

namespace lambent {

/// One-way matching modulo an algebra (Morrill, section 7.3): all the ways to put normal forms for the variables of
/// a pattern so that it evaluates to a ground label.
///
/// The value of f(p, q) either has f on top, perhaps by associativity or an identity, or comes from an equation
/// whose left side is f(l, r). In the second case the label is matched against the equation's right side, and p
/// and q against what that makes of l and r. These cases are all that Labels::apply() has, so matching is complete.
/// It ends because an equation is tried again only after a variable that is not ε has taken a part of the label.
class Matcher {
public:
    /// A value for each variable that was asked about.
    using Unifier = std::vector<LabelId>;

    /// The labels must outlive the matcher.
    explicit Matcher(Labels& labels) : labels_(&labels) {}

    /// Each once. `variables` are those of the pattern, where each occurs once; none is given ε unless that may
    /// label a formula. With `weighed`, a variable takes only labels of its own weight. Throws Stopped.
    std::vector<Unifier> unifiers(LabelId pattern, LabelId ground, const std::vector<LabelId>& variables,
                                  bool weighed, Budget& budget);

private:
    using Next = std::function<void()>;

    /// A rule, with variables of its own, as it applies to one pattern.
    struct Narrowing {
        LabelId right = Labels::none;
        std::vector<std::pair<LabelId, LabelId>> known;   // a part of the left side, and the ground label there
        std::vector<std::pair<LabelId, LabelId>> pending; // a part of the left side, and the pattern there
    };

    /// The parts of an associative label. Neighbours from one row are a row again when they stay together.
    struct Sequence {
        struct Item {
            LabelId label;
            LabelId row;
        };
        int adjunction = 0;
        bool unital = false;
        std::vector<Item> items;
    };

    struct Slot {
        bool mayBeEmpty = false;
        bool weighed = false;
    };

    void match(LabelId pattern, LabelId ground, const Next& next);
    void bind(const Labels::Node& variable, LabelId ground, const Next& next);
    void decompose(const Labels::Node& pattern, LabelId ground, const Next& next);
    void spread(std::span<const LabelId> patterns, const Sequence& sequence, std::size_t from, const Next& next);
    LabelId stretchOf(const Sequence& sequence, std::size_t from, std::size_t to);
    std::optional<std::uint64_t> weightOf(LabelId pattern) const;
    const std::vector<Narrowing>& narrowingsOf(LabelId pattern);
    void renameVariables(LabelId side, bool mayBeEmpty, Labels::Bindings& renaming);
    void narrow(const Narrowing& narrowing, std::size_t stage, LabelId ground, const Next& next);

    Labels* labels_;
    Budget* budget_ = nullptr;
    Labels::Bindings bindings_;
    std::vector<Slot> slots_; // by variable
    std::map<LabelId, std::vector<Narrowing>> narrowings_;
};

} // namespace lambent
