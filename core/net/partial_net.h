#pragma once

#include "core/net/essential.h"
#include "core/support/bits.h"

namespace lambent {

/// A frame with some links, which can be made and undone in stack order. It keeps the transitive closure of the
/// essential net between free atoms, so that a cyclic link is one bit test away (Moot, sections 3 and 5).
///
/// Sets of atoms are rows of bits. Bit 0 stands for the goal, the net's output.
class PartialNet {
public:
    static constexpr int output = 0;

    /// With `planar`, a link rules out those that would cross it.
    PartialNet(const Frame& frame, bool planar);
    PartialNet(const PartialNet&) = delete;
    PartialNet& operator=(const PartialNet&) = delete;

    /// Both atoms must be free and match. The link may cross another, or close a cycle.
    void link(Link link);
    /// Undoes the latest links until `count` are left.
    void undoTo(std::size_t count);

    const Frame& frame() const { return *frame_; }
    const Partners& partners() const { return partners_; }
    /// The current links, oldest first.
    const Links& links() const { return links_; }
    bool complete() const { return 2 * std::ssize(links_) == frame_->atomCount(); }
    std::size_t bytes() const;

    /// The atoms without a link, and the output.
    bits::ConstRow free() const { return free_; }
    /// For a free positive atom, the negative atoms that it leads to; for a free negative atom or the output, the
    /// positive atoms that lead to it. Only the bits of free atoms are up to date.
    bits::ConstRow joined(AtomId atom) const { return joined_[atom]; }

    /// crosses() and closesCycle() require a link between free atoms that match.
    bool crosses(Link link) const { return !bits::has(uncrossed_[link.low], link.high); }
    bool closesCycle(Link link) const { return bits::has(joined_[link.low], link.high); }
    /// Fills `row` with the free atoms that `atom` can be linked to without a crossing or a cycle.
    void candidates(AtomId atom, bits::Row row) const;
    /// The candidates of all free atoms, one row for each atom.
    bits::Matrix candidates() const;

private:
    /// An entry of the undo trail: a word of a bit matrix, and its previous value.
    struct Change {
        bits::Word* word;
        bits::Word before;
    };

    void set(bits::Word& word, bits::Word value);
    void extendClosure(AtomId from, AtomId to);
    void separateInside(Link link);

    const Frame* frame_;
    bool planar_;
    Partners partners_;
    Links links_;
    bits::Set free_;
    bits::Matrix joined_;
    bits::Matrix uncrossed_;
    std::vector<Change> trail_;
    std::vector<std::size_t> trailSizes_; // the size of `trail_` before each link was made
};

} // namespace lambent
