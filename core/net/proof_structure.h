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
/// A node has at most two premises, and every node but an atom is a tensor or a par. A compound node that is not an
/// implication is stored as the product of its premises: a tensor if positive, a par if negative. So a unit is a
/// product of none, and a unary connective a product of one. A root is a conclusion, or a cut between its two
/// premises.
class ProofStructure {
public:
    struct Node {
        Connective connective = Connective::Atom;
        bool positive = false;
        NodeId parent = -1;
        std::array<NodeId, 2> premises{-1, -1}; ///< in the order of the row of atoms; -1 fills the rest
        NodeId result = -1;                     ///< implications only
        NodeId argument = -1;                   ///< implications only
        Span atoms;                             ///< the atoms of this node's subformula

        bool box = false; ///< □, the unary link that is a par if positive

        bool isAtom() const { return connective == Connective::Atom; }
        bool isProduct() const { return connective == Connective::Product; }
        bool isImplication() const { return result >= 0; }
        bool isUnary() const { return premises[0] >= 0 && premises[1] < 0; }
        bool isLeaf() const { return premises[0] < 0; } ///< an atom or a unit
        bool isBottom() const { return isLeaf() && isProduct() && !positive; }
        bool isPar() const { return box ? positive : positive ? isImplication() : isProduct(); }
        /// The node that has the value of this one once its argument is given, or its unary link is passed; or -1.
        NodeId next() const { return isUnary() ? premises[0] : result; }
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
    /// The node reached by following next() to its end: an atom or a product of two.
    NodeId head(NodeId node) const;

    int atomCount() const { return static_cast<int>(atoms_.size()) - 1; }
    /// The names of the atoms are numbered from 0.
    int nameCount() const { return nameCount_; }
    NodeId nodeOf(AtomId atom) const { return atoms_[atom].node; }
    bool isPositive(AtomId atom) const { return atoms_[atom].positive; }
    NameId nameId(AtomId atom) const { return atoms_[atom].name; }
    /// Whether two atoms have the same name and opposite polarities, as a link requires.
    bool match(AtomId a, AtomId b) const { return nameId(a) == nameId(b) && isPositive(a) != isPositive(b); }

    AtomId negativeEnd(Link link) const { return isPositive(link.low) ? link.high : link.low; }
    AtomId positiveEnd(Link link) const { return link.other(negativeEnd(link)); }

private:
    friend class Frame; // a Frame fills the tables itself, to number its nodes as its sequent numbers the formulas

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

/// Returns the links sorted and without duplicates. Throws InputError if a link does not join matching atoms, or an
/// atom is in two links. `label` names the atoms in the message.
Links validated(const ProofStructure& structure, Links links, const std::function<std::string(AtomId)>& label);

} // namespace lambent
