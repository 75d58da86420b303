#include "core/export/options.h"

#include "core/support/names.h"

#include <charconv>

namespace lambent {

std::string_view nameOf(Format format) {
    constexpr std::array endings{"tex", "tikz", "svg", "pdf", "png", "dot"};
    return endings.at(static_cast<std::size_t>(format));
}

Format formatNamed(std::string_view name) {
    return choiceNamed(name, allFormats, "format");
}

const NamedWidth* widthNamed(std::string_view name) {
    const auto* found = std::ranges::find(namedWidths, name, &NamedWidth::name);
    return found == namedWidths.end() ? nullptr : found;
}

Format formatOfPath(std::string_view path) {
    const std::size_t dot = path.find_last_of("./");
    const bool hasEnding = dot != std::string_view::npos && path[dot] == '.';
    return choiceNamed(hasEnding ? path.substr(dot + 1) : "", allFormats, "format with the ending");
}

double lengthIn(std::string_view text) {
    constexpr double inch = 72.27;
    constexpr double least = 10;
    constexpr double most = 14'000;
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789."));
    const double number = numberIn<double>(digits).value_or(0);
    std::string unit(text.substr(digits.size()));
    std::erase(unit, ' ');
    for (const auto& [name, points] :
         {std::pair{"pt", 1.0}, {"mm", inch / 25.4}, {"cm", inch / 2.54}, {"in", inch}})
        if (unit == name && number * points >= least && number * points <= most)
            return number * points;
    throw InputError("A length is a number with pt, mm, cm or in, from 4mm to 490cm, as in 12.5cm; not \"" +
                     shortened(text, 40) + "\".");
}

double typeSizeIn(std::string_view text) {
    const auto size = numberIn<double>(trimmed(text.ends_with("pt") ? text.substr(0, text.size() - 2) : text));
    if (size && *size >= 4 && *size <= 72)
        return *size;
    throw InputError("A size of type is a number of points from 4 to 72, as in 9pt; not \"" + shortened(text, 40) +
                     "\".");
}

void ExportOptions::setWidth(std::string_view text) {
    if (const NamedWidth* named = widthNamed(text)) {
        width = named->width;
        height = height ? height : named->height;
        return;
    }
    try {
        width = lengthIn(text);
    } catch (const InputError& error) {
        std::vector<std::string> names;
        names.reserve(namedWidths.size());
        for (const NamedWidth& each : namedWidths)
            names.emplace_back(each.name);
        throw InputError(error.what() + (" A width may also be a name: " + joined(names, ", ") + "."));
    }
}

std::optional<std::string> ExportOptions::conflict() const {
    if (format == Format::Dot && !has(figure, FigureTrait::Dot))
        return "DOT is for graphs, and this figure is none.";
    if (overlays && !isLatex(format) && format != Format::Pdf)
        return "Overlays need LaTeX (.tex or .tikz), or PDF for a page each.";
    if (overlays && !has(figure, FigureTrait::Overlays))
        return "Overlays are for the steps of a linking or of an engine.";
    if (stretch && (!has(figure, FigureTrait::Stretch) || format == Format::Dot))
        return "A stretch of words is for the figures " + figuresWith(FigureTrait::Stretch) + ", and not for DOT.";
    if (lettering.classical && (!has(figure, FigureTrait::AsClassical) || format == Format::Dot))
        return "The classical view is for the figures " + figuresWith(FigureTrait::AsClassical) +
               ", and not for DOT.";
    return std::nullopt;
}

} // namespace lambent
