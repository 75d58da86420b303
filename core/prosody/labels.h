#pragma once

#include "core/prosody/algebra.h"

#include <cstdint>
#include <deque>
#include <span>
#include <unordered_map>

namespace lambent {

using LabelId = int;

/// The prosodic terms of one algebra, each kept once, so that equal terms have one id. Associative adjunctions are
/// flattened. A formula's label is a normal form under the algebra's equations; apply() and evaluate() give normal
/// forms, and the other builders leave the equations unapplied.
class Labels {
public:
    using Kind = Prosody::Kind;
    static constexpr LabelId none = -1;
    static constexpr LabelId empty = 0;

    struct Node {
        Kind kind = Kind::Empty;
        int index = 0; ///< which adjunction of the algebra, or which word or variable
        std::vector<LabelId> parts;
        std::uint64_t weight = 0; ///< the sum over its words and variables, which no equation changes
        bool ground = true;
        bool loose = false; ///< the term holds a row, which stands for any structure over its parts
    };

    struct Rule {
        LabelId left = none;
        LabelId right = none;
    };

    /// The value of each variable, by its Node::index; `none` for a variable that is not bound.
    using Bindings = std::vector<LabelId>;

    explicit Labels(Algebra algebra);

    const Algebra& algebra() const { return algebra_; }
    const std::vector<Rule>& rules() const { return rules_; }
    const Node& operator[](LabelId label) const { return nodes_[label]; }
    int leafCount() const { return static_cast<int>(leaves_.size()); }
    std::size_t bytes() const { return bytes_; }

    /// A new constant, or a new variable, that is printed as `name`.
    LabelId addLeaf(Kind kind, Prosody name, std::uint64_t weight = 0);
    /// Builds a term without applying the equations. An adjunction or a row of one part is that part, and of no
    /// parts is ε.
    LabelId make(Kind kind, int index, std::vector<LabelId> parts);
    /// Converts a written term without applying the equations. `wordOf` gives the label of each word.
    LabelId read(const Prosody& term, const std::function<LabelId(const Prosody&)>& wordOf);
    /// Puts `times` brackets around a label, or inverse brackets if `times` is negative. The equations are not
    /// applied.
    LabelId bracketed(LabelId label, int times);

    /// Builds a term from parts that are normal forms, and returns its normal form.
    LabelId apply(Kind kind, int index, std::vector<LabelId> parts);
    /// The normal form of `term` with `bindings` put in. Every variable of the term must be bound, to a normal
    /// form.
    LabelId evaluate(LabelId term, const Bindings& bindings = {});
    /// Puts `bindings` into `term` without applying the equations. Variables that are not bound stay.
    LabelId substitute(LabelId term, const Bindings& bindings);

    Prosody written(LabelId label) const;
    /// The label as text for a message, shortened if it is long.
    std::string describe(LabelId label) const;
    /// Appends the label's words and variables to `leaves`, from left to right.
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
