#pragma once

#include "core/document/document.h"
#include "core/prover/replays.h"

namespace lambent {

/// The replay of an engine on the document's net; `frame` is the frame of that net. If the document has a sentence,
/// Aarts's charts run over all its entries where they can. Throws as replayOf() does.
std::shared_ptr<const Replay> replayOfNet(Engine engine, const Document& document, const Frame& frame,
                                          Budget& budget);

} // namespace lambent
