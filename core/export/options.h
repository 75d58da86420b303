#pragma once

#include "core/draw/palette.h"
#include "core/engines/criteria/walk_choices.h"
#include "core/engines/strides.h"
#include "core/export/figures.h"
#include "core/figure/marks.h"
#include "core/figure/proof_figure.h"
#include "core/prover/prove.h"

#include <optional>

namespace lambent {

enum class Format { Tex, Tikz, Svg, Pdf, Png, Dot };
inline constexpr std::array allFormats{Format::Tex, Format::Tikz, Format::Svg,
                                       Format::Pdf, Format::Png,  Format::Dot};

/// The file extension of the format, without the dot.
std::string_view nameOf(Format format);
/// formatNamed() and formatOfPath() throw an InputError that lists the formats if none matches.
Format formatNamed(std::string_view name);
Format formatOfPath(std::string_view path);

constexpr bool isLatex(Format format) {
    return format == Format::Tex || format == Format::Tikz;
}

/// The type size of a figure's formulas, in points. Words and notes are smaller.
inline constexpr double standardTypeSize = 10;
inline constexpr double pointsPerUnit = standardTypeSize / 18;
inline constexpr double pointsPerCentimetre = 72.27 / 2.54;

struct NamedWidth {
    std::string_view name;
    std::string_view meaning;
    double width; ///< in points
    std::optional<double> height;
};
inline constexpr auto namedWidths = std::to_array<NamedWidth>({
    {"column", "a column of a two-column paper", 219, {}},
    {"text", "the text of LaTeX's article", 345, {}},
    {"page", "an A4 page within margins of 2.5 cm", 455, {}},
    {"slide", "a Beamer slide, 4:3", 307, 228},
    {"wide-slide", "a Beamer slide, 16:9", 398, 210},
});
/// The entry of namedWidths with this name, or null.
const NamedWidth* widthNamed(std::string_view name);

/// Reads a length such as "12cm", "4.5in", "120mm" or "345pt", and gives it in points. Throws InputError.
double lengthIn(std::string_view text);
/// Reads a size of type such as "9" or "9pt". Throws InputError.
double typeSizeIn(std::string_view text);

struct ExportOptions {
    FigureKind figure = FigureKind::Net;
    Format format = Format::Tex;
    Lettering lettering;
    std::optional<bool> colour;  ///< by default all formats but LaTeX have it
    std::optional<double> width; ///< in points; it is met by layout, and then by smaller type
    double dpi = 300;
    bool bussproofs = false;
    Folds folds;

    bool overlays = false;           ///< a slide for each link, or each step of the chart
    std::size_t result = 0;          ///< the result whose tree is drawn, from 0
    Engine engine = Engine::Auto;    ///< whose steps are drawn; Auto takes the most telling engine that applies
    std::optional<std::size_t> step; ///< the engine's step to draw; by default its result
    bool failures = true;            ///< whether failed attempts get slides
    std::optional<bool> triangle;    ///< draw a chart as a triangle of entries; by default for long input

    std::optional<double> height;   ///< in points; with a width and without this, the figure aims at a page
    std::optional<double> typeSize; ///< in points; by default 10, or as little as 8 if that makes it fit
    std::optional<Detail> detail;   ///< of a net; by default the richest that fits
    std::optional<Span> stretch;    ///< only these words, from 1
    bool marks = true;              ///< whether the document's marks and its second proof are drawn
    bool svgText = false;           ///< letters that can be edited, and that need the fonts, in place of outlines

    /// In a net, the links that every proof holds are drawn faintly and the atoms with a choice stand out; an
    /// underivable sentence shows where it breaks. The matrices leave out what is settled.
    bool ambiguity = false;
    Stride stride = Stride::Attempt; ///< which steps of an engine get overlays
    ModalTree structure; ///< for that figure, in place of the net's own tree: one that it was rewritten to
    WalkChoices walk;    ///< for a figure that is OfWalk

    /// Sets the width from a length, or from a name in namedWidths. A name that has a height also sets `height`,
    /// unless that is set already. Throws InputError.
    void setWidth(std::string_view text);
    Palette palette() const { return colour.value_or(!isLatex(format)) ? Palette::Light : Palette::BlackAndWhite; }
    /// Why the options do not go together, or nothing if they do.
    std::optional<std::string> conflict() const;
};

} // namespace lambent
