#pragma once

#include "core/session/session.h"

/// Makes documents with cuts. Each function throws InputError if it cannot.
namespace lambent {

/// The calculus in which two nets are cut: the weakest that has both.
Calculus calculusOfCut(Calculus left, Calculus right);

/// The document of two proofs joined by a cut; `at` is as for placeOfCut(). The links of both sessions must be
/// proofs in the calculus of calculusOfCut().
Document documentOfCut(const Session& left, const Session& right, std::optional<int> at = {});
/// The document of a sentence's proof with its linear lexical terms cut in.
Document documentOfMeaning(const Session& session);
/// Its sequent and links are the result of the cuts, and the checker has vouched for them.
Document documentOf(Cuts cuts, Calculus calculus);

} // namespace lambent
