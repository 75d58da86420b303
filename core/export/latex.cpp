#include "core/document/embedded.h"
#include "core/export/proof_tex.h"
#include "core/export/tikz.h"
#include "core/export/writers.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {
namespace {

/// A fragment smaller than this fits any page, and a Beamer frame.
constexpr double safeWidth = 190;
constexpr double safeHeight = 150;
/// In points. The proof packages set a derivation at full size before scaling, and TeX's lengths end at 16,383 pt.
constexpr double longestDerivation = 12'500;

/// Makes a box no larger than a limit, and never enlarges it.
std::string noWiderThan(const std::string& limit, const std::string& box) {
    return R"(\resizebox{\ifdim\width>)" + limit + " " + limit + "\\else\\width\\fi}{!}{%\n" + box + "}";
}

std::string noTallerThan(const std::string& limit, const std::string& box) {
    return R"(\resizebox*{!}{\ifdim\totalheight>)" + limit + " " + limit + "\\else\\totalheight\\fi}{%\n" + box +
           "}";
}

/// Scales a box so that the document's type comes out at `points`.
std::string inTypeOf(double points, const std::string& box) {
    return R"(\resizebox{\dimexpr\width*\dimexpr)" + decimal(points, 2) +
           R"(pt\relax/\dimexpr1em\relax\relax}{!}{%)" + "\n" + box + "}";
}

std::string cropped(const std::string& preamble, const std::string& box) {
    return "\\documentclass{article}\n" + preamble +
           "\\newsavebox{\\figurebox}\n\\begin{document}\n\\begin{lrbox}{\\figurebox}\n" + box + R"(
\end{lrbox}
% The page is cropped to the figure.
\ifdefined\pagewidth \let\pdfpagewidth\pagewidth \let\pdfpageheight\pageheight \fi
\pdfpagewidth=\dimexpr\wd\figurebox+4pt\relax
\pdfpageheight=\dimexpr\ht\figurebox+\dp\figurebox+4pt\relax
\hoffset=\dimexpr2pt-1in\relax \voffset=\hoffset
\shipout\hbox{\usebox{\figurebox}}
\end{document}
)";
}

std::string inFrame(const std::string& preamble, const std::string& box) {
    return "\\documentclass{beamer}\n" + preamble +
           "\\usefonttheme[onlymath]{serif}\n\\setbeamertemplate{navigation symbols}{}\n"
           "\\begin{document}\n\\begin{frame}\n\\centering\n" +
           box + "\n\\end{frame}\n\\end{document}\n";
}

/// LaTeX is black and white by default, but a figure with a coloured mark is in colour unless the user says no.
Palette latexPalette(const ComposedFigure& composed, const ExportOptions& options) {
    const bool shown = has(options.figure, FigureTrait::LinkMarks | FigureTrait::WordMarks);
    const auto isColoured = [](const Mark& mark) { return mark.colour.has_value(); };
    return !options.colour && shown && std::ranges::any_of(composed.document.marks, isColoured) ? Palette::Light
                                                                                                : options.palette();
}

std::string bodyOf(const ComposedFigure& composed, const ExportOptions& options, TexText& text) {
    if (!has(options.figure, FigureTrait::Typeset))
        return tikzPicture(composed, latexPalette(composed, options), text);
    if (std::max(composed.bounds.width(), composed.bounds.height()) * pointsPerUnit > longestDerivation)
        throw InputError("The derivation is larger than TeX can set. PDF and SVG have no such limit, and it is "
                         "smaller without terms and words.");
    if (!composed.table.rows.empty())
        return tableTex(composed.table, text);
    if (!composed.treeRows.rows.empty())
        return treeRowsTex(composed.treeRows, options.bussproofs, text);
    return composed.fitch.empty() ? treesTex(composed.trees, options.bussproofs, text)
                                  : fitchTex(composed.fitch, text);
}

/// LaTeX goes on after a missing sign, and the figure would then show another formula. So a fragment brings plain
/// stand-ins for the signs of amssymb. Braces around it would be the title of a Beamer frame.
std::string withSpareSigns(const std::string& box) {
    return R"(\begingroup\ifdefined\square\else\let\Diamond\diamond\def\multimap{-\mkern-4mu\circ}\let\circlearrowleft\circ)"
           "\n"
           R"(\def\Box{\mbox{\fboxsep0pt\fbox{\rule{0pt}{.45em}\hskip.45em}}}\fi)"
           "\n" +
           box + "%\n\\endgroup";
}

} // namespace

std::string writeLatex(const ComposedFigure& composed, const ExportOptions& options, const FontFinder& fontFor) {
    TexText text;
    const std::string body = bodyOf(composed, options, text);
    const bool onPage = options.format == Format::Tikz || options.overlays;
    std::string box =
        options.typeSize || composed.scale != 1 ? inTypeOf(composed.scale * standardTypeSize, body) : body;
    const double points = pointsPerUnit * composed.scale;
    if (options.height)
        box = noTallerThan(decimal(*options.height, 1) + "pt", box);
    else if (onPage && composed.bounds.height() * points > safeHeight)
        box = noTallerThan(options.width && !options.overlays ? "\\textheight" : ".85\\textheight", box);
    if (options.width)
        box = noWiderThan(decimal(*options.width, 1) + "pt", box);
    else if (onPage && composed.bounds.width() * points > safeWidth)
        box = "\\noindent" + noWiderThan("\\linewidth", box);

    std::vector<std::string> needs;
    if (!text.foreign().empty())
        needs = {"\\usepackage[no-math]{fontspec}", "\\setmainfont{" + fontFor(text.foreign()) + "}"};
    else if (text.needsT1())
        needs = {"\\usepackage[T1]{fontenc}", R"(\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{})"};
    if (text.needsAmssymb())
        needs.emplace_back("\\usepackage{amssymb}");
    if (!has(options.figure, FigureTrait::Typeset))
        needs.emplace_back("\\usepackage{tikz}");
    else if ((box != body || !composed.table.rows.empty()) ||
             (text.needsGraphicx() && has(options.figure, FigureTrait::Typeset)))
        needs.emplace_back("\\usepackage{graphicx}");
    if (!composed.trees.empty())
        needs.emplace_back(options.bussproofs ? "\\usepackage{bussproofs}" : "\\usepackage{ebproof}");

    std::string head;
    if (!text.foreign().empty())
        head = "% !TeX program = lualatex\n% Needs LuaLaTeX or XeLaTeX, and a font that has " +
               shortened(text.foreign(), 20) + "\n";
    head += needs.empty() ? "% Made by Lambent. It needs no package.\n"
                          : "% Made by Lambent. It needs " + joined(needs, " ") + "\n";
    if (options.overlays)
        head += "% Its overlays need a Beamer frame.\n";
    if (body.find("{\\i}") != std::string::npos) // so that a search of the PDF finds an i under its accent
        needs.emplace_back(R"(\ifdefined\pdfglyphtounicode \pdfglyphtounicode{dotlessi}{0069} \fi)");
    const std::string preamble = needs.empty() ? "" : joined(needs, "\n") + "\n";
    const std::string tex = options.format == Format::Tikz
                                ? (text.needsAmssymb() ? withSpareSigns(box) : box) + "%\n"
                            : options.overlays ? inFrame(preamble, box)
                                               : cropped(preamble, box);
    return head + tex + embeddedInTex(composed.document);
}

} // namespace lambent
