#pragma once

#include "core/prosody/labels.h"
#include "core/support/budget.h"

#include <map>
#include <optional>

namespace lambent {

/// Matches patterns against ground labels, modulo the equations of an algebra. matcher.cpp explains the method.
class Matcher {
public:
    /// A value for each variable that was asked about.
    using Unifier = std::vector<LabelId>;

    /// The labels must outlive the matcher.
    explicit Matcher(Labels& labels) : labels_(&labels) {}

    /// Every way to match `pattern` against `ground`, without repeats. `variables` lists the pattern's variables,
    /// each of which must occur in it once. No variable is given ε unless Algebra::emptyInhabits. With `weighed`, a
    /// variable takes only labels of its own weight. Throws Stopped.
    std::vector<Unifier> unifiers(LabelId pattern, LabelId ground, const std::vector<LabelId>& variables,
                                  bool weighed, Budget& budget);

private:
    using Next = std::function<void()>;

    /// A rewrite rule, with fresh variables, prepared for matching one pattern.
    struct Narrowing {
        LabelId right = Labels::none;
        std::vector<std::pair<LabelId, LabelId>> known;   // a part of the left side, and the ground label there
        std::vector<std::pair<LabelId, LabelId>> pending; // a part of the left side, and the pattern there
    };

    /// A label flattened into the parts of an associative adjunction. Each item remembers the row that it came
    /// from, if any, so that neighbours which stay together form a row again.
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
