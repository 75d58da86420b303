#pragma once

#include "core/session/loaded_grammar.h"

#include <QString>
#include <functional>

class QWidget;

namespace lambent {

/// Does work that the user has to wait for on another thread, so that the window stays alive. If it takes a while,
/// a dialog says `what` is going on. Returns false if the user gives up; the work then ends unheeded, so it must
/// own what it touches. Rethrows what the work throws.
bool waitFor(QWidget& parent, const QString& what, std::function<void()> work);

/// Reads and indexes a grammar in that way. Null if the user gives up.
SharedGrammar waitForGrammar(QWidget& parent, const std::string& text, Formalism formalism);

} // namespace lambent
