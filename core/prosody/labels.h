#pragma once

#include "core/prosody/algebra.h"

#include <cstdint>
#include <deque>
#include <span>
#include <unordered_map>

namespace lambent {

using LabelId = int;

/// The prosodic terms of one algebra, each kept once, so that equal terms have one id. Associative adjunctions are
/// flattened. The labels of signs are the normal forms, and apply() is the operation on them.
class Labels {
public:
    using Kind = Prosody::Kind;
    static constexpr LabelId none = -1;
    static constexpr LabelId empty = 0;

    struct Node {
        Kind kind = Kind::Empty;
        int index = 0; ///< of the adjunction, or of the word or variable
        std::vector<LabelId> parts;
        std::uint64_t weight = 0; ///< the sum over its words and variables, which no equation changes
        bool ground = true;
        bool loose = false; ///< it holds a row, which stands for any structure over its parts
    };

    struct Rule {
        LabelId left = none;
        LabelId right = none;
    };

    /// By variable; none where it is not bound.
    using Bindings = std::vector<LabelId>;

    explicit Labels(Algebra algebra);

    const Algebra& algebra() const { return algebra_; }
    const std::vector<Rule>& rules() const { return rules_; }
    const Node& operator[](LabelId label) const { return nodes_[label]; }
    int leafCount() const { return static_cast<int>(leaves_.size()); }
    std::size_t bytes() const { return bytes_; }

    /// A new constant, or a new variable, that is printed as `name`.
    LabelId addLeaf(Kind kind, Prosody name, std::uint64_t weight = 0);
    /// Without the equations. One part of an adjunction or a row is that part, and none is ε.
    LabelId make(Kind kind, int index, std::vector<LabelId> parts);
    /// A written term, without the equations. `wordOf` gives its words.
    LabelId read(const Prosody& term, const std::function<LabelId(const Prosody&)>& wordOf);
    /// Puts `times` brackets around a label, or takes them off, without the equations.
    LabelId bracketed(LabelId label, int times);

    /// The normal form, given parts that are normal.
    LabelId apply(Kind kind, int index, std::vector<LabelId> parts);
    /// The normal form, with the variables put in. They must all be bound, to normal forms.
    LabelId evaluate(LabelId term, const Bindings& bindings = {});
    /// Without the equations. Variables that are not bound stay.
    LabelId substitute(LabelId term, const Bindings& bindings);

    Prosody written(LabelId label) const;
    /// For a message.
    std::string describe(LabelId label) const;
    /// Its words and variables, from left to right.
    void leavesOf(LabelId label, std::vector<LabelId>& leaves) const;

private:
    bool instantiates(LabelId pattern, LabelId label, Bindings& bindings) const;

    Algebra algebra_;
    std::vector<Rule> rules_;
    std::size_t ruleVariables_ = 0;
    std::deque<Node> nodes_{1};
    std::vector<Prosody> leaves_;
    std::unordered_multimap<std::uint64_t, LabelId> byHash_;
    std::size_t bytes_ = 0;
};

} // namespace lambent
