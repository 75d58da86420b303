#pragma once

#include "core/logic/link.h"
#include "core/logic/sequent.h"

#include <string>
#include <vector>

namespace lambent {

/// A node of a frame is an occurrence of a formula in its sequent.
using NodeId = FormulaId;

/// A sequent unfolded into polarised formula trees, with its atoms in one row (Moot, section 2.2).
class Frame {
public:
    struct Node {
        Connective connective = Connective::Atom;
        bool positive = false;
        NodeId parent = -1;
        std::array<NodeId, 2> premises{-1, -1}; ///< in the order of the row of atoms
        NodeId result = -1;                     ///< implications only
        NodeId argument = -1;                   ///< implications only
        Span atoms;

        bool isAtom() const { return connective == Connective::Atom; }
        bool isProduct() const { return connective == Connective::Product; }
        bool isImplication() const { return result >= 0; }
        bool isPar() const { return positive ? isImplication() : isProduct(); }
    };

    explicit Frame(Sequent sequent);

    const Sequent& sequent() const { return sequent_; }
    const Node& operator[](NodeId node) const { return nodes_[node]; }
    int nodeCount() const { return static_cast<int>(nodes_.size()); }
    NodeId goal() const { return sequent_.goal; }
    /// The positive implications. Each introduces its argument as a hypothesis.
    const std::vector<NodeId>& binders() const { return binders_; }

    int atomCount() const { return static_cast<int>(atoms_.size()) - 1; }
    NodeId nodeOf(AtomId atom) const { return atoms_[atom]; }
    bool isPositive(AtomId atom) const { return nodes_[atoms_[atom]].positive; }
    NameId nameId(AtomId atom) const { return sequent_.formulas[atoms_[atom]].name; }
    const std::string& name(AtomId atom) const { return sequent_.names[nameId(atom)]; }
    /// Whether the two have one name and opposite polarities.
    bool match(AtomId a, AtomId b) const { return nameId(a) == nameId(b) && isPositive(a) != isPositive(b); }
    AtomId negativeEnd(Link link) const { return isPositive(link.low) ? link.high : link.low; }
    AtomId positiveEnd(Link link) const { return link.other(negativeEnd(link)); }

    /// The last result along implications: an atom, unless it is a product.
    NodeId head(NodeId node) const;
    /// The antecedent formula or hypothesis whose results lead to this negative node.
    NodeId inputOf(NodeId node) const;

    /// For messages: "np₃" for an atom, and the formula for any other node.
    std::string describe(NodeId node) const;
    std::string label(AtomId atom) const { return describe(nodeOf(atom)); }

private:
    void unfold(NodeId id, bool positive, NodeId parent);

    Sequent sequent_;
    std::vector<Node> nodes_;
    std::vector<NodeId> atoms_{-1};
    std::vector<NodeId> binders_;
};

/// The links in order, each once. Throws InputError unless they join matching atoms, no atom twice.
Links validated(const Frame& frame, Links links);

/// The sum of the links' lengths, with the goal's atoms moved to the front (Moot, figure 9).
long long weightOf(const Frame& frame, const Links& links);
long long weightOf(const Frame& frame, Link link);

} // namespace lambent
