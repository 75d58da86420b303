#pragma once

#include "core/document/document.h"
#include "core/lexicon/grammar.h"

namespace lambent {

class GrammarIndex;

/// Every way to cover a sentence with entries. Its states are the positions between the words, from 0, unless an
/// entry is discontinuous.
struct Lattice {
    struct Edge {
        int from = 0;
        int to = 0;
        LexicalEntry entry;
        std::string typed; ///< its words as they stand in the sentence

        std::vector<int> places; ///< of those words, in order
        std::string label;       ///< in a labelled calculus: its form, with the sentence's own words
        bool exact = true;       ///< the words are in the entry's own case

        /// It names the words up to the first gap.
        Pin pin() const;
        bool touches(const Pin& other) const;
        /// Whether the two have a word in common.
        bool meets(const Edge& other) const;
        /// As it stands in a sequent.
        std::string item() const { return label.empty() ? entry.type : label + " : " + entry.type; }
    };
    /// Edges that follow each other from the first state to the last.
    using Path = std::vector<int>;

    int length = 0;          ///< the last state
    std::vector<Edge> edges; ///< in the order of their first states; each is on a path
    std::string goal;
    Notation notation = Notation::Lambek;
    std::string label;                    ///< in a labelled calculus: the sentence as a prosodic term
    std::vector<std::string> associative; ///< the modes that its grammar declares to be so

    std::vector<Omission> omissions; ///< those of its grammar, but for notes and other words

    /// One that may change the readings, of those that are lax or of the others.
    const Omission* doubt(bool lax) const;
    /// Without the rivals of these entries. A pin that names no edge is ignored.
    Lattice pinned(const std::vector<Pin>& pins) const;
    Count paths() const;
    /// The sequent of any edges, with their words and meanings, as part of a document.
    void describe(const Path& path, Document& document) const;
    Sequent sequentOf(const Path& path) const;
    /// The type of one edge or of none, and the goal, without labels.
    Sequent typesOf(std::optional<int> edge) const;
    /// The path whose sequent a document has, if it is one.
    std::optional<Path> pathOf(const Document& document) const;
};

/// Reads "words" or "words : goal". Throws InputError, for an unknown word with its column and the nearest
/// spellings.
Lattice latticeOf(const GrammarIndex& index, const std::string& sentence);
/// For a single sentence, since it indexes the grammar anew.
Lattice latticeOf(const Grammar& grammar, const std::string& sentence);

/// Whether some input is meant as a sequent rather than a sentence.
bool hasSequentArrow(std::string_view input);

} // namespace lambent
