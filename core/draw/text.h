#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

/// Mathematical text: runs on one baseline, each with its scripts.
namespace lambent {

enum class Face {
    Italic, ///< names of atoms and variables
    Symbol, ///< connectives, brackets and digits
    Prose   ///< words
};

struct Run {
    Face face = Face::Symbol;
    std::string text;
    std::string sub; ///< `sub` and `sup` are set as symbols, one above the other
    std::string sup;
    bool operator==(const Run&) const = default;
};

using Text = std::vector<Run>;

Text& operator+=(Text& a, const Text& b);
Text operator+(Text a, const Text& b);
Text prose(std::string words);
Text symbols(std::string text);
/// A variable's name in italics, with the digits of "x1" as a subscript.
Text variableText(std::string_view name);
/// Takes a ^⊥ and any lowered digits from the start of `rest`, and makes them the scripts of `run`.
void takeScripts(std::string_view& rest, Run& run);
/// Prose that can be wrapped at its spaces.
Text sentenceText(std::string_view sentence);
/// One line of Unicode, with the scripts raised and lowered.
std::string toString(const Text& text);

/// The width of some text at size 1. It may be called from any thread.
using Measure = std::function<double(Face, std::string_view)>;

/// A piece of text in one face and size. (x, y) is the start of its baseline, relative to the start of the whole
/// text's baseline.
struct Glyphs {
    Face face;
    std::string_view text;
    double x;
    double y;
    int size;
};

/// Returns the width of the text, and passes its positioned pieces to `sink` if there is one.
double typeset(const Text& text, int size, const Measure& measure,
               const std::function<void(const Glyphs&)>& sink = {});

/// Lines no wider than `width`, broken at spaces where there are any, and otherwise between runs or letters.
std::vector<Text> wrapped(const Text& text, int size, double width, const Measure& measure);
/// The text with its middle runs replaced by an ellipsis, if it is wider than `width` and has four runs or more.
Text elided(const Text& text, int size, double width, const Measure& measure);

} // namespace lambent
