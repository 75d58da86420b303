#pragma once

#include "core/session/editing.h"
#include "core/session/session.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

/// The ways to begin a Session, which the other public headers then put questions to. Each throws InputError, whose
/// message is meant for the user. writeDocument(session.wholeDocument()) is the text of a .lambent file.

/// Without a calculus, the sequent gets the first that can take it: L, or LP if it is written with ⊸.
Session sessionOfSequent(const std::string& sequent, std::optional<Calculus> calculus = {},
                         Notation notation = Notation::Lambek);

/// Reads a grammar of any kind, ours or another tool's, for sessionOfSentence(). A grammar with a fault is refused.
SharedGrammar grammarInFile(const std::string& path);
SharedGrammar grammarInText(std::string text, Formalism formalism = Formalism::Lexicon);

/// A sentence, or a query if the grammar is a program. Any number of sessions may share one grammar.
Session sessionOfSentence(const SharedGrammar& grammar, const std::string& sentence);

/// A document, an export that carries one, a file with a single sequent, or a grammar on its first example. `note`
/// receives what the user should know of how the file was read.
Session sessionOfFile(const std::string& path, std::string* note = nullptr);

} // namespace lambent
