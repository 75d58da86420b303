#pragma once

#include "core/draw/text.h"

namespace lambent {

/// Writes text as LaTeX in the document's own fonts, and records which packages the output needs. Whatever a user
/// typed comes out as those characters and never as a command.
class TexText {
public:
    /// The text as LaTeX for use in math mode.
    std::string math(const Text& text);
    /// The text as LaTeX for use in text mode.
    std::string inText(const Text& text);

    bool needsGraphicx() const { return graphicx_; }
    bool needsAmssymb() const { return amssymb_; }
    /// Whether the output needs the T1 encoding, for an ogonek or one of a few letters that the default encoding
    /// lacks.
    bool needsT1() const { return t1_; }
    /// The characters met so far that pdfLaTeX cannot set. They are written out unchanged.
    const std::string& foreign() const { return foreign_; }

private:
    std::string escaped(std::string_view text);
    std::optional<std::string> macroFor(const std::u32string& letter);
    std::string symbolic(std::string_view text);

    bool graphicx_ = false;
    bool amssymb_ = false;
    bool t1_ = false;
    std::string foreign_;
};

} // namespace lambent
