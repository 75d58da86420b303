#pragma once

#include "core/draw/text.h"

namespace lambent {

/// Writes text as LaTeX in the document's own fonts, and notes what that takes. Whatever a user typed comes out as
/// those characters and never as a command.
class TexText {
public:
    /// For math mode.
    std::string math(const Text& text);
    /// For text mode.
    std::string inText(const Text& text);

    bool needsAmssymb() const { return amssymb_; }
    /// For an ogonek and a few letters, which the default encoding lacks.
    bool needsT1() const { return t1_; }
    /// The characters that pdfLaTeX cannot set. They are written as they are.
    const std::string& foreign() const { return foreign_; }

private:
    std::string escaped(std::string_view text);
    std::optional<std::string> macroFor(const std::u32string& letter);
    std::string symbolic(std::string_view text);

    bool amssymb_ = false;
    bool t1_ = false;
    std::string foreign_;
};

} // namespace lambent
