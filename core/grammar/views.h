#pragma once

#include "core/figure/replay.h"
#include "core/formats/document.h"
#include "core/grammar/rulebook.h"

namespace lambent {

/// What the window and the command line show of a document that may have a grammar.

/// The run of an engine on the document's net, whose frame this is. Aarts's charts take all the entries of a
/// sentence, if they can. Throws as replayOf() does.
std::shared_ptr<const Replay> replayOfNet(Engine engine, const Document& document, const Frame& frame,
                                          Budget& budget);

/// What a rulebook is asked by a document.
Question questionOf(const Document& document);

/// What the document's grammar compiles to. Throws InputError and Stopped.
std::vector<Compiled> compiledOf(const Grammar& grammar, const Document& document, Budget& budget);

} // namespace lambent
