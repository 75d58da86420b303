#pragma once

#include "core/document/document.h"
#include "core/lexicon/grammar.h"
#include "core/logic/parse.h"

namespace lambent {

class GrammarIndex;

/// Every way to cover a sentence with entries, as a graph whose edges are entries. Its states are the positions
/// between the words, from 0, unless an entry is discontinuous (see joinPlacings()).
struct Lattice {
    struct Edge {
        int from = 0;
        int to = 0;
        LexicalEntry entry;
        std::string typed; ///< its words as they stand in the sentence

        std::vector<int> places; ///< the positions of its words in the sentence, ascending
        std::string label;       ///< in a labelled calculus: its form, with the sentence's own words
        bool exact = true;       ///< the words are in the entry's own case

        /// The pin that selects this edge. For a discontinuous entry, the pin spans only the words before the first
        /// gap.
        Pin pin() const;
        bool touches(const Pin& other) const;
        /// Whether the two edges have a word in common.
        bool meets(const Edge& other) const;
        /// The edge as an item of an antecedent: its type, after its label if it has one.
        std::string item() const { return label.empty() ? entry.type : label + " : " + entry.type; }
    };
    /// Edges that follow each other from the first state to the last.
    using Path = std::vector<int>;

    int length = 0;          ///< the last state
    std::vector<Edge> edges; ///< in the order of their first states; each is on a path
    std::string goal;
    Notation notation = Notation::Lambek;
    std::string label;                    ///< in a labelled calculus: the sentence as a prosodic term
    std::vector<std::string> associative; ///< the modes that the grammar declares associative

    std::vector<Omission> omissions; ///< what the grammar lacks that may concern this sentence; no mere notes
    bool modal = false;              ///< its types are in the modal dialect
    std::string clauses;             ///< as Grammar::clauses

    Dialect dialect() const { return modal ? Dialect::Modal : label.empty() ? Dialect::Plain : Dialect::Labelled; }
    /// Whether some type has features with variables.
    bool hasFeatures() const;

    /// The first omission that may change this sentence's readings and whose Omission::lax equals `lax`, or null.
    const Omission* doubt(bool lax) const;
    /// A copy without the edges that compete with a pinned entry for a word, and without any edge that is then on
    /// no path. A pin that names no edge is ignored.
    Lattice pinned(const std::vector<Pin>& pins) const;
    Count paths() const;
    /// The sentence's words, by their positions.
    std::vector<std::string> words() const;
    /// Writes the sequent of some edges, with their words and meanings, into `document`. The edges need not form a
    /// path.
    void describe(const Path& path, Document& document) const;
    Sequent sequentOf(const Path& path) const;
    /// The sequent "type of `edge` => goal", without labels. With no edge, its antecedent is empty.
    Sequent typesOf(std::optional<int> edge) const;
    /// The path that describe() would turn into this document, if there is one.
    std::optional<Path> pathOf(const Document& document) const;
};

/// Reads "words" or "words : goal". Throws InputError, for an unknown word with its column and the nearest
/// spellings.
Lattice latticeOf(const GrammarIndex& index, const std::string& sentence);
/// Indexes the grammar anew at each call, so use this overload only for a single sentence.
Lattice latticeOf(const Grammar& grammar, const std::string& sentence);

} // namespace lambent
