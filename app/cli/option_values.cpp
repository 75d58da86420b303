#include "app/cli/option_values.h"

#include "core/logic/postulates.h"
#include "core/support/error.h"
#include "core/support/names.h"

#include <limits>

namespace lambent::cli {
namespace {

void settleExport(Options& options) {
    if (options.output == "-" && !options.format)
        throw InputError("-o - needs --format, as in --format svg.");
    if (options.output == "-" && options.json)
        throw InputError("-o - and --json would both write to standard output. Give one of them.");
    options.exporting.format = options.format ? *options.format : formatOfPath(options.output);
    const ExportOptions& figure = options.exporting;
    if (figure.stride != Stride::Attempt && (!figure.overlays || !has(figure.figure, FigureTrait::OfRun)))
        throw InputError("--stride is for the --overlays of the figures " + figuresWith(FigureTrait::OfRun) + ".");
    if (figure.ambiguity && (!has(figure.figure, FigureTrait::Ambiguity) || figure.format == Format::Dot))
        throw InputError("--ambiguity is for the figures " + figuresWith(FigureTrait::Ambiguity) +
                         ", and not for DOT.");
    if (!figure.walk.switches.empty() && figure.figure != FigureKind::Switching &&
        figure.figure != FigureKind::Trip)
        throw InputError("--switches is for the figures switching and trip.");
    if (options.compare &&
        (options.exporting.format == Format::Dot || !has(options.exporting.figure, FigureTrait::LinkMarks)))
        throw InputError("--compare is for the figures " + figuresWith(FigureTrait::LinkMarks) +
                         ", and not for DOT.");
}

} // namespace

Link linkIn(const std::string& option, const std::string& text) {
    if (const auto ends = spanIn(text); ends && !numberIn<int>(text))
        return {ends->first, ends->last};
    throw InputError(option + " takes two atom numbers, as in 3-4, not \"" + text + "\".");
}

Span stretchIn(const std::string& option, const std::string& text) {
    if (const auto words = spanIn(text))
        return *words;
    throw InputError(option + " takes the numbers of two words, as in 3-7, not \"" + text + "\".");
}

std::pair<int, int> entryIn(const std::string& option, const std::string& text) {
    const std::size_t sign = std::min(text.find('='), text.size());
    const auto word = numberIn<int>(text.substr(0, sign));
    if (const auto entry = numberIn<int>(text.substr(std::min(sign + 1, text.size()))); word && entry)
        return {*word, *entry};
    throw InputError(option + " takes the numbers of a word and of one of its entries, as in 3=2, not \"" + text +
                     "\".");
}

std::uint64_t limitIn(const std::string& text) {
    const auto limit = text == "all" ? std::numeric_limits<std::uint64_t>::max() : numberIn<std::uint64_t>(text);
    if (!limit)
        throw InputError(R"(--limit takes a whole number or "all", not ")" + text + "\".");
    return *limit;
}

double secondsIn(const std::string& text) {
    if (const auto seconds = numberIn<double>(text); seconds && *seconds > 0)
        return *seconds;
    throw InputError("--timeout takes a number of seconds above 0, not \"" + text + "\".");
}

Count proofIn(const std::string& text) {
    if (const auto number = Count::parse(text); number && !number->isZero())
        return *number;
    throw InputError("--proof and --compare take a number from 1, not \"" + text + "\".");
}

std::size_t stepIn(const std::string& text) {
    if (const auto step = numberIn<std::size_t>(text))
        return *step;
    throw InputError("--step takes a number from 0, not \"" + text + "\".");
}

double dpiIn(const std::string& text) {
    if (const auto dpi = numberIn<double>(text); dpi && *dpi >= 10 && *dpi <= 2400)
        return *dpi;
    throw InputError("--dpi takes a number from 10 to 2400, not \"" + text + "\".");
}

int placeIn(const std::string& text) {
    if (const auto number = numberIn<int>(text); number && *number > 0)
        return *number;
    throw InputError("--at takes a number from 1, not \"" + text + "\".");
}

std::string clauseIn(const std::string& option, const std::string& text) {
    try {
        if (Sequent scratch; option != "--off")
            readClause(option.substr(2), text, scratch);
    } catch (const InputError& error) {
        throw InputError("In " + option + " " + quotedText(shortened(text, 60)) + ": " + error.what());
    }
    return option.substr(2) + " " + trimmed(text);
}

void settle(Options& options) {
    if (options.command == Options::Command::Cut && !options.output.empty() &&
        !options.output.ends_with(documentEnding))
        throw InputError("The name after -o must end in .lambent. For a figure, export that document.");
    if (options.command == Options::Command::Export)
        settleExport(options);
    else if (!options.grammar)
        options.engine(); // a wrong name is refused once, and not for each line of a file
}

} // namespace lambent::cli
