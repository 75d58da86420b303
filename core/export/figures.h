#pragma once

#include "core/logic/calculus.h"
#include "core/support/rows.h"

#include <optional>
#include <string>
#include <string_view>

namespace lambent {

/// The table of the figures that can be exported. The command line, the export dialog and the writers all read it.
/// To add a figure, add a composer, an enumerator and a row.

enum class FigureKind {
    Net,
    Essential,
    Graph,
    Matrix,
    Chart,
    Steps,
    Tree,
    Load,
    Sequent,
    Natural,
    Fitch,
    Resolution,
    Categorial,
    Dependencies,
    Structure,
    Postulates,
    Meaning,
    OneSided,
    Switching,
    Trip,
    Contraction,
    Sequentialisation,
    Reduction
};

struct FigureTrait {
    enum Bits : unsigned {
        // What the figure is.
        OfProof = 1U << 0,   ///< it needs links that are a proof
        OfRun = 1U << 1,     ///< it shows an engine's run, and so has steps
        Typeset = 1U << 2,   ///< LaTeX sets it as a derivation or a table, and not as a picture
        ProofTree = 1U << 3, ///< it can be folded into lemmas, and set with either package
        Modal = 1U << 20,    ///< it is for the modal calculus only
        OneGoal = 1U << 21,  ///< it is not for the classical calculi
        Plain = 1U << 22,    ///< it is only for calculi with plain nets
        OfWalk = 1U << 23,   ///< it shows a NetWalk, and so has steps
        // The options that the figure accepts.
        Dot = 1U << 4,
        Overlays = 1U << 5,
        Details = 1U << 6, ///< trees, compact or folded
        Stretch = 1U << 7, ///< some of the words alone
        Ambiguity = 1U << 18,
        // The author's marks that the figure shows.
        LinkMarks = 1U << 8, ///< marks on links, and a second proof to compare with
        WordMarks = 1U << 9,
        MarkLabels = 1U << 10,
        Refusal = 1U << 11,
        // The members of Lettering that the figure heeds.
        Numbers = 1U << 12,
        Polarities = 1U << 13,
        Weights = 1U << 14,
        Words = 1U << 15,
        Strings = 1U << 16,
        Terms = 1U << 17,
        Structural = 1U << 19,
        AsClassical = 1U << 24,

        OfAtoms = Numbers | Polarities,
        OfNet = Dot | Overlays | LinkMarks | Refusal | OfAtoms | Terms,
        OfNetInLines = OfNet | Details | Stretch | Ambiguity | WordMarks | MarkLabels | Words,
        OfDerivation = OfProof | Dot | Strings | Terms,
        OfCriterion = OfWalk | Plain | Overlays | Numbers | Words | AsClassical
    };
};

struct NetComposition;
struct ResultsComposition;

/// Each composer fills in the figure of its composition, and throws InputError or Stopped if it cannot.
namespace composers {
using OfNet = void(const NetComposition&);
using OfResults = void(const ResultsComposition&);
OfNet net, essential, graph, dependencies;                            // compose_net.cpp
OfNet matrices;                                                       // compose_matrices.cpp
OfNet chart, steps;                                                   // compose_chart.cpp
OfNet load, sequent, natural, fitch, resolution, categorial, meaning; // compose_proof.cpp
OfNet structure, postulates;                                          // compose_modal.cpp
OfNet walk;                                                           // compose_walk.cpp
OfNet reduction;                                                      // compose_cuts.cpp
OfResults trees, stepsOfRules;                                        // compose_results.cpp
} // namespace composers

struct FigureRow {
    FigureKind kind;
    std::string_view name; ///< for --figure
    std::string_view title;
    unsigned traits;
    composers::OfNet* ofNet;                   ///< null if a sequent has no such figure
    composers::OfResults* ofResults = nullptr; ///< null if a grammar whose results are trees has no such figure
    std::string_view smaller;                  ///< how to show the same in less room
};

/// In the order of the enumerators.
inline constexpr auto figureRows = [] {
    using enum FigureTrait::Bits;
    using Kind = FigureKind;
    return std::to_array<FigureRow>({
        {Kind::Net, "net", "Net", OfNetInLines | AsClassical, composers::net},
        {Kind::Essential, "essential", "Essential net", OfNetInLines | OneGoal, composers::essential},
        {Kind::Graph, "graph", "Essential net by Graphviz", OfNet | OneGoal, composers::graph, nullptr,
         "as the figure essential, which is set in lines"},
        {Kind::Matrix, "matrix", "Matrices", Overlays | Ambiguity | Polarities | Weights | Words,
         composers::matrices},
        {Kind::Chart, "chart", "Chart", OfRun | Dot | Overlays | OfAtoms | Words, composers::chart},
        {Kind::Steps, "steps", "Steps of the engine", OfRun | Overlays | OfAtoms | Words, composers::steps,
         composers::stepsOfRules},
        {Kind::Tree, "tree", "Tree", Dot | Terms, nullptr, composers::trees},
        {Kind::Load, "load", "Processing load", OfProof | OneGoal, composers::load},
        {Kind::Sequent, "sequent", "Sequent proof", OfDerivation | Structural | Typeset | ProofTree,
         composers::sequent, nullptr, "as the figure categorial"},
        {Kind::Natural, "natural", "Natural deduction",
         OfDerivation | OneGoal | Structural | Typeset | ProofTree | Words, composers::natural, nullptr,
         "as the figure categorial"},
        {Kind::Fitch, "fitch", "Fitch-style deduction", OfDerivation | OneGoal | Structural | Typeset | Words,
         composers::fitch},
        {Kind::Resolution, "resolution", "Resolution listing", OfProof | OneGoal | Typeset, composers::resolution},
        {Kind::Categorial, "categorial", "Categorial derivation", OfDerivation | OneGoal | WordMarks | Words,
         composers::categorial},
        {Kind::Dependencies, "dependencies", "Dependencies",
         OfProof | OneGoal | Dot | Stretch | LinkMarks | WordMarks | MarkLabels | Terms, composers::dependencies},
        {Kind::Structure, "structure", "Tree of structures", Dot | Modal, composers::structure},
        {Kind::Postulates, "postulates", "Postulates", Modal, composers::postulates},
        {Kind::Meaning, "meaning", "Meaning", OfProof | OneGoal, composers::meaning},
        {Kind::OneSided, "one-sided", "From two sides to one", OfWalk | Plain | Overlays, composers::walk},
        {Kind::Switching, "switching", "Switching", OfCriterion, composers::walk},
        {Kind::Trip, "trip", "Long trip", OfCriterion, composers::walk},
        {Kind::Contraction, "contraction", "Contraction", OfCriterion, composers::walk},
        {Kind::Sequentialisation, "sequentialisation", "Sequentialisation",
         OfWalk | Plain | Overlays | Numbers | Words, composers::walk},
        {Kind::Reduction, "reduction", "Cut elimination", Overlays | OfAtoms | Words | AsClassical,
         composers::reduction, nullptr, "as overlays"},
    });
}();

inline constexpr auto allFigureKinds = keysOf<&FigureRow::kind>(figureRows);
static_assert(isInOrder(allFigureKinds));

constexpr const FigureRow& rowOf(FigureKind kind) {
    return figureRows[static_cast<std::size_t>(kind)];
}

/// Whether the figure has at least one of the `traits`.
constexpr bool has(FigureKind kind, unsigned traits) {
    return (rowOf(kind).traits & traits) != 0;
}

/// Why a sequent of the calculus has no such figure, or nothing if it may have one.
std::optional<std::string> whyNoFigure(FigureKind kind, Calculus calculus);

std::string_view nameOf(FigureKind kind);
/// Throws an InputError that lists the figures if `name` is none of them.
FigureKind figureKindNamed(std::string_view name);
/// The names of the figures that have one of the `traits`, for a message: "net, essential and dependencies".
std::string figuresWith(unsigned traits);

} // namespace lambent
