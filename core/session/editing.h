#pragma once

#include "core/lexicon/diagnosis.h"
#include "core/session/session.h"

namespace lambent {

/// What the user can do to a document. Each function gives the edited document, for Session::with(), and takes out
/// of it whatever the edit has made meaningless. One that throws InputError has found the edit impossible.

/// Text typed in the input line: a sequent, a sentence if there is a grammar, or nothing. A sentence has no net
/// until it is parsed and withReading() gives it one. Unless `keepsTitle`, a title and a note go with their
/// sequent. A sequent without postulates gets those of the grammar.
Document withInput(const Session& session, const std::string& typed, Notation notation, bool keepsTitle);
/// The input of one of the grammar's examples, with its settings.
Document withExample(const Session& session, const Example& example, bool keepsTitle);
/// A choice that a rulebook offers. If it turns the direction round, the result `shown` of `results` becomes the
/// input.
Document withSetting(const Session& session, const std::string& key, const std::string& value,
                     const Results* results, std::size_t shown);

Document withCalculus(const Session& session, Calculus calculus);
/// The calculus follows that of the grammar if `opened`, and otherwise only when that has changed.
Document withGrammar(const Session& session, const LoadedGrammar& grammar, const std::string& file, bool opened);
/// One word for each antecedent formula, as wordsIn() reads them.
Document withWords(const Session& session, const std::string& text);
Document withLinks(const Session& session, Links links);
Document withMarks(const Session& session, Marks marks, Links compared);

/// The net of one choice of entries.
Document withReading(Document document, const Lattice& lattice, const Lattice::Path& path, const Links& links);
Document withoutNet(Document document);
/// A pin without a type frees its words.
Document withPin(Document document, const Pin& pin);
/// Gives a word the category that a diagnosis of the document suggests. For a sentence, the grammar gets a further
/// entry. A sequent gets the category in place of the word's own, and loses its brackets, which a diagnosis
/// ignores.
Document withRepair(const Session& session, const Diagnosis::Repair& repair);

} // namespace lambent
