#pragma once

#include "core/engine/prove.h"
#include "core/figure/palette.h"
#include "core/figure/proof_figure.h"

#include <optional>

namespace lambent {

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
    Resolution
};
inline constexpr std::array allFigureKinds{FigureKind::Net,     FigureKind::Essential, FigureKind::Graph,
                                           FigureKind::Matrix,  FigureKind::Chart,     FigureKind::Steps,
                                           FigureKind::Tree,    FigureKind::Load,      FigureKind::Sequent,
                                           FigureKind::Natural, FigureKind::Fitch,     FigureKind::Resolution};

enum class Format { Tex, Tikz, Svg, Pdf, Png, Dot };
inline constexpr std::array allFormats{Format::Tex, Format::Tikz, Format::Svg,
                                       Format::Pdf, Format::Png,  Format::Dot};

std::string_view nameOf(FigureKind kind);
/// The ending of its files, without the dot.
std::string_view nameOf(Format format);
/// Both throw InputError with the choices.
FigureKind figureKindNamed(std::string_view name);
Format formatOfPath(std::string_view path);

constexpr bool isDerivation(FigureKind kind) {
    return kind >= FigureKind::Sequent;
}
constexpr bool isTree(FigureKind kind) {
    return kind == FigureKind::Sequent || kind == FigureKind::Natural;
}
/// Whether it is of an engine's run, and so has steps.
constexpr bool isRun(FigureKind kind) {
    return kind == FigureKind::Chart || kind == FigureKind::Steps;
}
constexpr bool needsProof(FigureKind kind) {
    return kind >= FigureKind::Load;
}
constexpr bool isLatex(Format format) {
    return format == Format::Tex || format == Format::Tikz;
}

/// A figure's formulas are set at 10 pt.
inline constexpr double pointsPerUnit = 10.0 / 18;
/// Reads a length such as "12cm", "4.5in", "120mm" or "345pt", and gives it in points. Throws InputError.
double lengthIn(std::string_view text);

struct ExportOptions {
    FigureKind figure = FigureKind::Net;
    Format format = Format::Tex;
    Lettering lettering;
    std::optional<bool> colour;  ///< by default all formats but LaTeX have it
    std::optional<double> width; ///< in points; what is wider is folded where it can be, and then made smaller
    double dpi = 300;
    bool bussproofs = false;
    Folds folds;

    bool overlays = false;           ///< a slide for each link, or each step of the chart
    std::size_t result = 0;          ///< whose tree, from 0
    Engine engine = Engine::Auto;    ///< whose steps; by default the most telling one that applies
    std::optional<std::size_t> step; ///< of the engine; by default its result
    bool failures = true;            ///< whether failed attempts get slides
    std::optional<bool> triangle;    ///< by default for long input

    Palette palette() const { return colour.value_or(!isLatex(format)) ? Palette::Light : Palette::BlackAndWhite; }
    /// Why these do not go together, or nothing.
    std::optional<std::string> conflict() const;
};

} // namespace lambent
