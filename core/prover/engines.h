#pragma once

#include "core/engines/stretch.h"
#include "core/forest/forest.h"
#include "core/logic/trace.h"
#include "core/net/frame.h"

#include <memory>
#include <optional>
#include <span>

namespace lambent {

class EntryChart;
class Replay;
struct ChartInput;

/// The table of the engines that prove sequents. To add an engine, add a folder in core/engines, an enumerator
/// here, and a row in engines.cpp. Auto stands for the choice that prove() makes among the others.

enum class Engine { Auto, Net, Focus, Chart, Clausal, Nl, L2, Regions, Rewriting, Sequents };

/// A function pointer is null if the engine lacks that ability. Every function but `whyNot` requires a sequent that
/// the engine can take, and may throw Stopped.
struct EngineRow {
    Engine engine;
    std::string_view name; ///< for --engine, and in JSON
    /// Why the engine cannot take this sequent, or nothing if it can.
    std::optional<std::string> (*whyNot)(const Frame&, Calculus);
    /// Packs all the proofs into a forest. The trace may be null.
    Forest (*pack)(const Frame&, Calculus, Budget&, Trace*) = nullptr;
    std::unique_ptr<EntryChart> (*overEntries)(Frame, const Stretches&, Calculus) = nullptr;

    // For the stepper.
    std::string_view title;
    int rank = 0; ///< the stepper opens on the applicable engine of lowest rank
    std::shared_ptr<const Replay> (*replay)(const Frame&, Calculus, Budget&) = nullptr;
    std::shared_ptr<const Replay> (*replayOverEntries)(ChartInput, Budget&) = nullptr;
    /// For an engine whose replay is of one net: that of a net which holds the links.
    std::shared_ptr<const Replay> (*replayOfLinks)(const Frame&, const Links&, Budget&) = nullptr;

    bool unifies = false; ///< it takes a sequent whose features have variables
};

/// In the order of the enumerators.
std::span<const EngineRow> engineRows();
const EngineRow& rowOf(Engine engine);

std::string_view nameOf(Engine engine);
/// Throws an InputError that lists the engines if `name` is none of them.
Engine engineNamed(std::string_view name);

/// Why the engine cannot take this sequent, or nothing if it can.
std::optional<std::string> whyNotApplicable(Engine engine, const Frame& frame, Calculus calculus);

} // namespace lambent
