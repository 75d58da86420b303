#pragma once

#include "core/logic/link.h"
#include "core/logic/sequent.h"

#include <functional>
#include <span>

namespace lambent {

using NodeId = int;

/// Some formula trees whose atoms stand in one row, ready to be joined by axiom links. The links themselves are
/// kept apart, as Links, and a Criterion says which of them make a proof. The matrices, the plain search, pruning
/// and the drawing of a net need no more than this class, so they serve any logic that can fill it.
///
/// A node has no, one or two premises. One that is no atom is a tensor or a par; without an implication in it, it
/// is a product of its premises, which is a tensor where it is positive. So a unit is a product of none, and a
/// unary connective a product of one. A root is a conclusion, or a cut between its two premises.
class ProofStructure {
public:
    struct Node {
        Connective connective = Connective::Atom;
        bool positive = false;
        NodeId parent = -1;
        std::array<NodeId, 2> premises{-1, -1}; ///< in the order of the row of atoms; -1 fills the rest
        NodeId result = -1;                     ///< implications only
        NodeId argument = -1;                   ///< implications only
        Span atoms;                             ///< those above it

        bool isAtom() const { return connective == Connective::Atom; }
        bool isProduct() const { return connective == Connective::Product; }
        bool isImplication() const { return result >= 0; }
        bool isPar() const { return positive ? isImplication() : isProduct(); }
    };

    /// A structure is built from left to right, in postfix order: a new node is a root, and takes the latest roots
    /// for its premises.
    NodeId addAtom(NameId name, bool positive);
    NodeId addTensor(int premises) { return addProduct(premises, true); }
    NodeId addPar(int premises) { return addProduct(premises, false); }
    /// Every criterion treats a cut as a tensor whose conclusion is not used.
    NodeId addCut();

    const Node& operator[](NodeId node) const { return nodes_[node]; }
    int nodeCount() const { return static_cast<int>(nodes_.size()); }
    std::span<const NodeId> premisesOf(NodeId node) const;
    /// The conclusions and the cuts, from left to right.
    const std::vector<NodeId>& roots() const { return roots_; }
    bool isCut(NodeId root) const;
    /// The positive implications. Each introduces its argument as a hypothesis.
    const std::vector<NodeId>& binders() const { return binders_; }
    /// The last result along implications: an atom, unless it is a product.
    NodeId head(NodeId node) const;

    int atomCount() const { return static_cast<int>(atoms_.size()) - 1; }
    /// The names of the atoms are numbered from 0.
    int nameCount() const { return nameCount_; }
    NodeId nodeOf(AtomId atom) const { return atoms_[atom].node; }
    bool isPositive(AtomId atom) const { return atoms_[atom].positive; }
    NameId nameId(AtomId atom) const { return atoms_[atom].name; }
    /// Whether the two have one name and opposite polarities.
    bool match(AtomId a, AtomId b) const { return nameId(a) == nameId(b) && isPositive(a) != isPositive(b); }

    AtomId negativeEnd(Link link) const { return isPositive(link.low) ? link.high : link.low; }
    AtomId positiveEnd(Link link) const { return link.other(negativeEnd(link)); }

private:
    friend class Frame; // it numbers its nodes as its sequent numbers the formulas

    struct Atom {
        NodeId node = -1;
        NameId name = -1;
        bool positive = false;
    };

    NodeId addProduct(int premises, bool positive);

    std::vector<Node> nodes_;
    std::vector<Atom> atoms_{1}; // atoms count from 1
    std::vector<NodeId> roots_;
    std::vector<NodeId> cuts_;
    std::vector<NodeId> binders_;
    int nameCount_ = 0;
};

/// The links in order, each once. Throws InputError unless they join matching atoms, no atom twice. The message
/// calls an atom what `label` does.
Links validated(const ProofStructure& structure, Links links, const std::function<std::string(AtomId)>& label);

} // namespace lambent
