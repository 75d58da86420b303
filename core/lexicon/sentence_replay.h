#pragma once

#include "core/document/document.h"
#include "core/prover/replays.h"

namespace lambent {

/// The run of an engine on the document's net, whose frame this is. Aarts's charts take all the entries of a
/// sentence, if they can. Throws as replayOf() does.
std::shared_ptr<const Replay> replayOfNet(Engine engine, const Document& document, const Frame& frame,
                                          Budget& budget);

} // namespace lambent
