#pragma once

#include <QString>
#include <span>

class QWidget;

/// The way from the window's words to the glossary of the manual.
namespace lambent {

struct GlossaryTerm {
    const char* cue;     ///< a regular expression for the term as the window writes it
    const char* heading; ///< of its entry
};

/// The less familiar a term, the sooner it comes.
std::span<const GlossaryTerm> glossaryTerms();
/// The heading of the first of those terms that the text uses; empty if it uses none.
QString glossaryTermIn(const QString& text);
/// Opens the manual at an entry, or for an empty heading at the top of the glossary.
void showGlossary(QWidget& window, const QString& heading);

} // namespace lambent
