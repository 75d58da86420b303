#include "core/lexicon/source.h"

#include "core/support/text.h"
#include "core/support/text_file.h"

#include <algorithm>

namespace lambent {

GrammarSource::GrammarSource(const std::string& text) : lines_(splitLines(text)) {}

void GrammarSource::forEachLine(const std::function<void()>& read) {
    for (std::size_t line = 0; line < lines_.size(); ++line)
        onLine(line, read);
}

void GrammarSource::onLine(std::size_t line, const std::function<void()>& read) {
    line_ = line;
    try {
        // Text from a web page or a word processor has spaces of other kinds. Columns stay as they were.
        lines_[line] = withPlainSpaces(lines_[line]);
        parts_ = partsOfLine(lines_[line]);
        read();
    } catch (const InputError& error) {
        if (faulty_.insert(line).second)
            grammar.faults.push_back({line + 1, error.column(), error.what(), lines_[line]});
    }
}

Grammar GrammarSource::finish() {
    std::ranges::stable_sort(grammar.faults, {}, &GrammarFault::line);
    return std::move(grammar);
}

std::string_view GrammarSource::between(std::size_t begin, std::size_t end) const {
    return std::string_view(lines_[line_]).substr(begin, std::min(end, parts_.comment) - begin);
}

std::pair<std::string_view, std::size_t> GrammarSource::directive() const {
    const std::string_view line = between(0);
    const std::size_t start = line.find_first_not_of(" \t");
    if (start == nowhere || line[start] != '@')
        return {};
    const std::size_t end = std::min(line.find_first_of(" \t", start), line.size());
    return {line.substr(start, end - start), end};
}

std::vector<std::string_view> GrammarSource::piecesOf(std::string_view part) {
    std::vector<std::string_view> pieces;
    for (std::size_t begin = part.find_first_not_of(" \t"); begin != nowhere;) {
        const std::size_t end = part.find_first_of(" \t", begin);
        pieces.push_back(part.substr(begin, end - begin));
        begin = part.find_first_not_of(" \t", end);
    }
    return pieces;
}

void GrammarSource::refuse(std::string_view part, const std::string& message, std::size_t column) const {
    const std::string_view line = lines_[line_];
    const std::size_t before =
        decodeUtf8(line.substr(0, static_cast<std::size_t>(part.begin() - line.begin()))).size();
    throw InputError(message,
                     before + (column > 0 ? column : 1 + std::min(part.find_first_not_of(" \t"), part.size())));
}

void GrammarSource::once(std::string_view name) {
    if (const auto [earlier, fresh] = settings_.try_emplace(std::string(name), line_); !fresh)
        refuse(name, std::string(name) + " is already given in line " + std::to_string(earlier->second + 1) + ".");
}

void GrammarSource::readExample(std::size_t rest) {
    Example example{.sentence = trimmed(between(rest, parts_.equals)), .line = line_ + 1};
    example.starred = example.sentence.starts_with('*');
    example.sentence = trimmed(std::string_view(example.sentence).substr(example.starred ? 1 : 0));
    if (example.sentence.empty())
        refuse(between(rest), "The example has no sentence.");
    if (parts_.equals != nowhere) {
        example.readings = Count::parse(trimmed(between(parts_.equals + 1)));
        if (!example.readings || (example.starred && !example.readings->isZero()))
            refuse(between(parts_.equals + 1), example.starred ? "An example with a star has no readings."
                                                               : "The number of readings must follow the \"=\".");
    }
    grammar.examples.push_back(std::move(example));
}

} // namespace lambent
