#include "core/draw/tex_text.h"

#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <utility>

namespace lambent {
namespace {

using Macros = std::map<char32_t, std::string_view>;

/// A connective is braced, so that a formula is as tight as on the screen.
const Macros mathMacros{{U'\\', "\\backslash "},
                        {U'•', "{\\bullet}"},
                        {U'⊗', "{\\otimes}"},
                        {U'⊸', "{\\multimap}"},
                        {U'⊢', "\\vdash "},
                        {U'⊥', "{\\bot}"},
                        {U'↑', "{\\uparrow}"},
                        {U'↕', "{\\updownarrow}"},
                        {U'←', "{\\leftarrow}"},
                        {U'⇒', "{\\Rightarrow}"},
                        {U'⇐', "{\\Leftarrow}"},
                        {U'″', "{}''"},
                        {U'↓', "{\\downarrow}"},
                        {U'<', "{<}"},
                        {U'>', "{>}"},
                        {U'\u2009', "\\,"},
                        {U'⁻', "{}^{-}"},
                        {U'¹', "{}^{1}"},
                        {U'⅋', R"(\mathbin{\rotatebox[origin=c]{180}{\rmfamily\&}})"},
                        {U'⟨', "\\langle "},
                        {U'⟩', "\\rangle "},
                        {U'−', "-"},
                        {U'′', "{}'"},
                        {U'·', "{\\cdot}"},
                        {U'×', "{\\times}"},
                        {U'●', "\\bullet "},
                        {U'○', "\\circ "},
                        {U'∘', "{\\circ}"},
                        {U'◇', "{\\Diamond}"},
                        {U'□', "{\\Box}"},
                        {U'↺', "{\\circlearrowleft}"},
                        {U'⊘', "{\\oslash}"},
                        {U'†', "{\\dagger}"},
                        {U'…', "\\ldots "},
                        {U'→', "{\\rightarrow}"},
                        {U'⟶', "\\longrightarrow "},
                        {U'∀', "\\forall "},
                        {U'∃', "\\exists "},
                        {U'∧', "\\wedge "},
                        {U'∨', "\\vee "},
                        {U'¬', "\\neg "},
                        {U'α', "\\alpha "},
                        {U'β', "\\beta "},
                        {U'γ', "\\gamma "},
                        {U'δ', "\\delta "},
                        {U'ε', "\\varepsilon "},
                        {U'ζ', "\\zeta "},
                        {U'η', "\\eta "},
                        {U'θ', "\\theta "},
                        {U'ι', "\\iota "},
                        {U'κ', "\\kappa "},
                        {U'λ', "\\lambda "},
                        {U'μ', "\\mu "},
                        {U'ν', "\\nu "},
                        {U'ξ', "\\xi "},
                        {U'π', "\\pi "},
                        {U'ρ', "\\rho "},
                        {U'σ', "\\sigma "},
                        {U'τ', "\\tau "},
                        {U'υ', "\\upsilon "},
                        {U'φ', "\\varphi "},
                        {U'χ', "\\chi "},
                        {U'ψ', "\\psi "},
                        {U'ω', "\\omega "},
                        {U'Γ', "\\Gamma "},
                        {U'Δ', "\\Delta "},
                        {U'Θ', "\\Theta "},
                        {U'Λ', "\\Lambda "},
                        {U'Ξ', "\\Xi "},
                        {U'Π', "\\Pi "},
                        {U'Σ', "\\Sigma "},
                        {U'Φ', "\\Phi "},
                        {U'Ψ', "\\Psi "},
                        {U'Ω', "\\Omega "}};

/// Macros for text mode. None of them needs a font beyond Computer Modern.
const Macros textMacros{{U'\\', "\\textbackslash{}"},
                        {U'{', "\\{"},
                        {U'}', "\\}"},
                        {U'%', "\\%"},
                        {U'&', "\\&"},
                        {U'#', "\\#"},
                        {U'_', "\\_"},
                        {U'$', "\\ensuremath{\\mathdollar}"},
                        {U'~', "\\textasciitilde{}"},
                        {U'`', "\\`{}"},
                        {U'^', "\\textasciicircum{}"},
                        {U'<', "\\textless{}"},
                        {U'>', "\\textgreater{}"},
                        {U'|', "\\textbar{}"},
                        {U'"', "\\texttt{\\char34}"},
                        {U'–', "--{}"},
                        {U'—', "---{}"},
                        {U'‘', "`{}"},
                        {U'’', "'{}"},
                        {U'“', "``{}"},
                        {U'”', "''{}"},
                        {U'\u00A0', "~"},
                        {U'ß', "\\ss{}"},
                        {U'æ', "\\ae{}"},
                        {U'Æ', "\\AE{}"},
                        {U'œ', "\\oe{}"},
                        {U'Œ', "\\OE{}"},
                        {U'ø', "\\o{}"},
                        {U'Ø', "\\O{}"},
                        {U'ł', "\\l{}"},
                        {U'Ł', "\\L{}"},
                        {U'ı', "\\i{}"},
                        {U'¿', "\\textquestiondown{}"},
                        {U'¡', "\\textexclamdown{}"}};

const Macros t1Macros{{U'þ', "\\th{}"},
                      {U'Þ', "\\TH{}"},
                      {U'ð', "\\dh{}"},
                      {U'Ð', "\\DH{}"},
                      {U'đ', "\\dj{}"},
                      {U'Đ', "\\DJ{}"},
                      {U'ŋ', "\\ng{}"},
                      {U'Ŋ', "\\NG{}"},
                      {U'«', "\\guillemotleft{}"},
                      {U'»', "\\guillemotright{}"}};

constexpr char32_t ogonek = 0x328;
const std::map<char32_t, char> accentsAbove{{0x300, '`'}, {0x301, '\''}, {0x302, '^'}, {0x303, '~'},
                                            {0x304, '='}, {0x306, 'u'},  {0x307, '.'}, {0x308, '"'},
                                            {0x30A, 'r'}, {0x30B, 'H'},  {0x30C, 'v'}};
const std::map<char32_t, char> accentsBelow{{0x323, 'd'}, {0x326, 'c'}, {0x327, 'c'}, {ogonek, 'k'}, {0x331, 'b'}};

bool isLatinLetter(char32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// LaTeX for a decomposed Latin letter with at most one accent above and any number below; otherwise nothing.
std::optional<std::string> accented(const std::u32string& parts) {
    if (parts.size() < 2 || !isLatinLetter(parts[0]))
        return std::nullopt;
    std::string letter(1, static_cast<char>(parts[0]));
    std::string below;
    bool above = false;
    for (const char32_t mark : parts.substr(1)) {
        if (accentsBelow.contains(mark))
            below += accentsBelow.at(mark);
        else if (accentsAbove.contains(mark) && !std::exchange(above, true))
            letter = std::string{'\\', accentsAbove.at(mark), '{'}
                         .append(letter == "i" || letter == "j" ? "\\" : "")
                         .append(letter)
                         .append("}");
        else
            return std::nullopt;
    }
    for (const char command : below)
        letter = std::string{'\\', command, '{'}.append(letter).append("}");
    return letter;
}

/// Splits text into letters, each with the accents that follow it. An accent on anything but a letter or a digit
/// stands alone.
std::vector<std::u32string> lettersIn(std::string_view text) {
    std::vector<std::u32string> letters;
    for (const char32_t c : decodeUtf8(text)) {
        if (c < 0x300 || c > 0x36F || letters.empty() || !isLetterOrDigit(letters.back().front()))
            letters.emplace_back();
        letters.back() += c;
    }
    return letters;
}

/// Whether TeX would merge `a` and `b` into a ligature, or into one space.
bool wouldJoin(char32_t a, char32_t b) {
    return (a == b && std::u32string_view(U"-', ").find(a) != std::u32string_view::npos) ||
           ((a == U'!' || a == U'?') && (b == U'‘' || b == U'“'));
}

bool isLowered(char32_t c) {
    return c >= U'₀' && c <= U'₉';
}

} // namespace

std::optional<std::string> TexText::macroFor(const std::u32string& letter) {
    const char32_t c = letter.front();
    if (letter.size() > 1 || decomposed(c).size() > 1) {
        const std::u32string parts = decomposed(c) + letter.substr(1);
        t1_ = t1_ || parts.find(ogonek) != std::u32string::npos;
        return accented(parts);
    }
    if (textMacros.contains(c))
        return std::string(textMacros.at(c));
    if (c < 0x80)
        return std::string(1, static_cast<char>(c));
    if (isLowered(c)) // escaped() puts a run of them in one subscript
        return std::to_string(c - U'₀');
    if (mathMacros.contains(c))
        return "\\ensuremath{" + symbolic(encodeUtf8(letter)) + "}";
    t1_ = t1_ || t1Macros.contains(c);
    return t1Macros.contains(c) ? std::optional(std::string(t1Macros.at(c))) : std::nullopt;
}

std::string TexText::escaped(std::string_view text) {
    const std::vector<std::u32string> letters = lettersIn(text);
    // A word of another script is kept whole, though some of its letters may be symbols of mathematics too.
    const bool foreign =
        std::ranges::any_of(letters, [&](const std::u32string& letter) { return !macroFor(letter); });
    const auto at = [&](std::size_t i) { return i < letters.size() ? letters[i].front() : U'\0'; };
    std::string result;
    for (std::size_t i = 0; i < letters.size(); ++i) {
        if (foreign && letters[i].back() >= 0x80) {
            const std::string raw = encodeUtf8(letters[i]);
            foreign_ += foreign_.find(raw) == std::string::npos ? raw : "";
            result += raw;
            continue;
        }
        result += isLowered(at(i)) && !isLowered(at(i - 1)) ? "\\textsubscript{" : "";
        result += *macroFor(letters[i]);
        result += isLowered(at(i)) && !isLowered(at(i + 1)) ? "}" : "";
        result += wouldJoin(at(i), at(i + 1)) ? "{}" : "";
    }
    return result;
}

std::string TexText::symbolic(std::string_view text) {
    std::string result;
    const std::u32string letters = decodeUtf8(text);
    for (std::size_t i = 0; i < letters.size(); ++i) {
        const char32_t c = letters[i];
        const auto spacedByTex = [&](std::size_t at) {
            return at < letters.size() &&
                   std::u32string_view(U"⊢:=∧∨⅋").find(letters[at]) != std::u32string_view::npos;
        };
        graphicx_ = graphicx_ || c == U'⅋';
        amssymb_ = amssymb_ || std::u32string_view(U"⊸↺◇□").find(c) != std::u32string_view::npos;
        if (isLatinLetter(c)) {
            result += i > 0 && isLatinLetter(letters[i - 1]) ? "" : "\\mathrm{";
            result += static_cast<char>(c);
            result += i + 1 < letters.size() && isLatinLetter(letters[i + 1]) ? "" : "}";
        } else if (c == ' ') {
            result += spacedByTex(i - 1) || spacedByTex(i + 1) ? " " : "\\;";
        } else if ((c == ':' || c == '+') && letters.size() == 1) {
            result += std::string{'{', static_cast<char>(c), '}'};
        } else if (mathMacros.contains(c)) {
            result += mathMacros.at(c);
        } else {
            result += c == U'–' ? "\\mbox{--}" : encodeUtf8({&c, 1});
        }
    }
    return result;
}

std::string TexText::math(const Text& text) {
    std::string result;
    for (const Run& run : text) {
        const bool plain =
            std::ranges::all_of(run.text, [](char c) { return isLatinLetter(c) || (c >= '0' && c <= '9'); });
        if (run.face == Face::Symbol)
            result += run.text.empty() ? "{}" : symbolic(run.text);
        else if (run.face == Face::Prose)
            result += "\\mbox{" + escaped(run.text) + "}";
        else if (plain)
            result += run.text.size() == 1 && isLatinLetter(run.text[0]) ? run.text : "\\mathit{" + run.text + "}";
        else
            result += "\\textit{" + escaped(run.text) + "}";
        result += run.sub.empty() ? "" : "_{" + run.sub + "}";
        const std::string raised = run.sup == "⊥"             ? "\\bot"
                                   : run.sup.starts_with("−") ? "-" + run.sup.substr(std::string_view("−").size())
                                                              : run.sup;
        result += raised.empty() ? "" : "^{" + raised + "}";
    }
    return result;
}

std::string TexText::inText(const Text& text) {
    if (!std::ranges::all_of(
            text, [](const Run& run) { return run.face == Face::Prose && run.sub.empty() && run.sup.empty(); }))
        return "$" + math(text) + "$";
    std::string result;
    for (const Run& run : text)
        result += escaped(run.text);
    return result;
}

} // namespace lambent
