#pragma once

#include "core/formats/document.h"
#include "core/grammar/grammar.h"

namespace lambent {

/// Every way to cover a sentence with entries. Positions lie between its words, from 0.
struct Lattice {
    struct Edge {
        int from = 0;
        int to = 0;
        LexicalEntry entry;
        std::string typed; ///< its words as they stand in the sentence

        Pin pin() const { return {from, to, entry.type, entry.meaning}; }
    };
    /// Edges that follow each other from the first position to the last.
    using Path = std::vector<int>;

    int length = 0;
    std::vector<Edge> edges; ///< in the order of their positions; each is on a path
    std::string goal;
    Notation notation = Notation::Lambek;

    /// Without the rivals of these entries. A pin that names no edge is ignored.
    Lattice pinned(const std::vector<Pin>& pins) const;
    Count paths() const;
    /// The sequent of any edges, with their words and meanings, as part of a document.
    void describe(const Path& path, Document& document) const;
    Sequent sequentOf(const Path& path) const;
    /// The path whose sequent a document has, if it is one.
    std::optional<Path> pathOf(const Document& document) const;
};

/// Reads "words" or "words : goal". Throws InputError, for an unknown word with its column and the nearest
/// spellings.
Lattice latticeOf(const Grammar& grammar, const std::string& sentence);

/// Whether some input is meant as a sequent rather than a sentence.
bool hasSequentArrow(std::string_view input);

} // namespace lambent
