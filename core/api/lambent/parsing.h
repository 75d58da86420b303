#pragma once

#include "core/session/readings.h"
#include "core/session/session.h"

namespace lambent {

/// Parsing the sentence of a session. Both functions that parse throw InputError for a word that the grammar lacks,
/// or for a grammar of the other kind.

/// For a type-logical lexicon: the count of the readings, and up to `limit` of them from the lightest, grouped by
/// meaning. toString(term, style) writes a meaning.
Readings readingsOf(const Session& session, std::uint64_t limit, Budget& budget);

/// The session with the net of one of those readings, counted from 0, to be linked or exported.
Session sessionOfReading(const Session& session, const Readings& readings, std::size_t index);

/// For any other grammar or program: its trees, sentences or answers, under the document's settings.
Results resultsOf(const Session& session, std::uint64_t limit, Budget& budget);

} // namespace lambent
