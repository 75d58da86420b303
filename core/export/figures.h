#pragma once

#include "core/support/rows.h"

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
    Meaning
};

struct FigureTrait {
    enum Bits : unsigned {
        // What the figure is.
        OfProof = 1U << 0,   ///< it needs links that are a proof
        OfRun = 1U << 1,     ///< it shows an engine's run, and so has steps
        Typeset = 1U << 2,   ///< LaTeX sets it as a derivation or a table, and not as a picture
        ProofTree = 1U << 3, ///< it can be folded into lemmas, and set with either package
        Modal = 1U << 20,    ///< it is for the modal calculus only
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

        OfAtoms = Numbers | Polarities,
        OfNet = Dot | Overlays | LinkMarks | Refusal | OfAtoms | Terms,
        OfNetInLines = OfNet | Details | Stretch | Ambiguity | WordMarks | MarkLabels | Words,
        OfDerivation = OfProof | Dot | Strings | Terms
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
        {Kind::Net, "net", "Net", OfNetInLines, composers::net},
        {Kind::Essential, "essential", "Essential net", OfNetInLines, composers::essential},
        {Kind::Graph, "graph", "Essential net by Graphviz", OfNet, composers::graph, nullptr,
         "as the figure essential, which is set in lines"},
        {Kind::Matrix, "matrix", "Matrices", Overlays | Ambiguity | Polarities | Weights | Words,
         composers::matrices},
        {Kind::Chart, "chart", "Chart", OfRun | Dot | Overlays | OfAtoms | Words, composers::chart},
        {Kind::Steps, "steps", "Steps of the engine", OfRun | Overlays | OfAtoms | Words, composers::steps,
         composers::stepsOfRules},
        {Kind::Tree, "tree", "Tree", Dot | Terms, nullptr, composers::trees},
        {Kind::Load, "load", "Processing load", OfProof, composers::load},
        {Kind::Sequent, "sequent", "Sequent proof", OfDerivation | Structural | Typeset | ProofTree,
         composers::sequent, nullptr, "as the figure categorial"},
        {Kind::Natural, "natural", "Natural deduction", OfDerivation | Structural | Typeset | ProofTree | Words,
         composers::natural, nullptr, "as the figure categorial"},
        {Kind::Fitch, "fitch", "Fitch-style deduction", OfDerivation | Structural | Typeset | Words,
         composers::fitch},
        {Kind::Resolution, "resolution", "Resolution listing", OfProof | Typeset, composers::resolution},
        {Kind::Categorial, "categorial", "Categorial derivation", OfDerivation | WordMarks | Words,
         composers::categorial},
        {Kind::Dependencies, "dependencies", "Dependencies",
         OfProof | Dot | Stretch | LinkMarks | WordMarks | MarkLabels | Terms, composers::dependencies},
        {Kind::Structure, "structure", "Tree of structures", Dot | Modal, composers::structure},
        {Kind::Postulates, "postulates", "Postulates", Modal, composers::postulates},
        {Kind::Meaning, "meaning", "Meaning", OfProof, composers::meaning},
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

std::string_view nameOf(FigureKind kind);
/// Throws an InputError that lists the figures if `name` is none of them.
FigureKind figureKindNamed(std::string_view name);
/// The names of the figures that have one of the `traits`, for a message: "net, essential and dependencies".
std::string figuresWith(unsigned traits);

} // namespace lambent
