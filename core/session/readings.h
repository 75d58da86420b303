#pragma once

#include "core/lexicon/diagnosis.h"
#include "core/lexicon/meanings.h"
#include "core/session/session.h"

namespace lambent {

/// What is known of a document's sentence under its lexicon.
struct Readings {
    Lattice all;                   ///< with every entry
    std::optional<Lattice> pinned; ///< with only the entries that the user's pins leave, if there are pins
    Parse parse;
    std::vector<MeaningGroup> groups;
    /// By edge of `all`: how many readings there would be if it were chosen for its words, where that is known.
    /// Empty unless ParseOptions::byEdge was set.
    std::vector<std::optional<Count>> leaves;
    std::string problem;                ///< why there is no reading, or why the sentence cannot be read
    std::optional<Diagnosis> diagnosis; ///< if there is no reading

    /// The lattice that was parsed.
    const Lattice& lattice() const { return pinned ? *pinned : all; }
};

/// The entries for the words of the session's sentence. `goal`, if given, is a type that takes the place of the
/// sentence's own. Throws InputError, also if there is no lexicon.
Lattice latticeOf(const Session& session, const std::optional<std::string>& goal = {});

/// Parses the lattice of the session's sentence under its pins, and groups the readings by their meanings.
Readings readingsOf(const Session& session, Lattice lattice, const ParseOptions& options, Budget& budget);

/// The entries and links that were on show before an edit of the grammar.
struct ShownReading {
    std::vector<Lattice::Edge> edges;
    std::string goal;
    Notation notation = Notation::Lambek;
    Links links;
};

/// The entries and links that the document should show in place of its own, unless its own are still a choice of
/// entries with a reading: those most like `last`, or else the best reading.
std::optional<std::pair<Lattice::Path, Links>> replacementFor(const Document& document, const ShownReading& last,
                                                              const Readings& readings, Budget& budget);

} // namespace lambent
