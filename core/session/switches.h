#pragma once

#include "core/session/session.h"

/// The postulates of a document, and their switches. They are its grammar's, unless it has a sequent that was
/// typed.
namespace lambent {

bool usesPostulatesOfGrammar(const Session& session);
/// A sequent that has the postulates and their modes; one without any if the document has none.
Sequent postulatesOf(const Session& session);

/// The text of the grammar, or else of the sequent, with a postulate switched on or off.
std::string textWithSwitch(const Session& session, const std::string& name, bool on);
/// The same with one more postulate, or package. Throws InputError.
std::string textWithPostulate(const Session& session, const std::string& postulate);

/// The examples of the grammar that have other readings with this postulate, which is off, than without it. Throws
/// Stopped.
std::vector<std::string> examplesNeeding(const Session& session, const std::string& name, Budget& budget);

} // namespace lambent
