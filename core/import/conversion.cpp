#include "core/import/conversion.h"

#include "core/logic/parse_term.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

#include <algorithm>
#include <map>
#include <utility>

namespace lambent {
namespace {

std::string omissionLine(std::size_t source, Omission omission) {
    omission.reason =
        (source == 0 ? "" : "line " + std::to_string(source) + ": ") + shortened(omission.reason, 300);
    return toString(omission);
}

Omission omissionOfWord(const std::string& word, const std::string& reason) {
    return {Omission::Scope::Word, splitAtSpaces(word),
            "An entry of \"" + shortened(word, 40) + "\" is left out. " + reason};
}

} // namespace

std::string_view describe(GrammarOrigin origin) {
    return origin == GrammarOrigin::Grail ? "a Grail grammar" : "an NLTK CCG lexicon";
}

/// A Prolog program may define lex/3 too, so a Grail grammar must also use one of Grail's connectives.
std::optional<GrammarOrigin> originOf(const std::string& text) {
    bool entries = false;
    bool formulas = false;
    bool first = true;
    for (const std::string& each : splitLines(text)) {
        const std::string line = trimmed(each.substr(0, each.find('%')));
        const std::string content = trimmed(line.substr(0, line.find('#')));
        if (!content.empty() && std::exchange(first, false) && content.starts_with(":-") &&
            content.find_first_of(".(/") == std::string::npos && text.find('>') != std::string::npos &&
            content.find("dynamic") == std::string::npos)
            return GrammarOrigin::Nltk;
        entries = entries || line.starts_with("lex(") || line.find(". lex(") != std::string::npos;
        formulas = formulas || std::ranges::any_of(std::array{"dl(", "dr(", "lit("}, [&](const char* functor) {
                       const std::size_t at = line.find(functor);
                       return at != std::string::npos && (at == 0 || line[at - 1] < 'A');
                   });
        if (entries && formulas)
            return GrammarOrigin::Grail;
    }
    return std::nullopt;
}

std::string convertedGrammar(const std::string& text, GrammarOrigin origin) {
    return origin == GrammarOrigin::Grail ? convertedGrail(text) : convertedNltk(text);
}

std::string convertedConstant(const std::string& name) {
    static const std::map<char32_t, std::string> signs{
        {'$', "dollar"}, {'%', "percent"}, {'+', "plus"}, {'*', "times"}, {'/', "slash"},
        {':', "colon"},  {'?', "query"},   {'@', "at"},   {'#', "hash"},  {'<', "lt"},
        {'>', "gt"},     {U'£', "pound"},  {U'€', "euro"}};
    std::string spelt;
    for (const char32_t c : decodeUtf8(name)) {
        const auto sign = signs.find(c);
        spelt += isTermLetter(c) ? encodeUtf8({&c, 1})
                                 : " " + (sign != signs.end() ? sign->second : "u" + std::to_string(c)) + " ";
    }
    return constantFor(spelt);
}

void LexiconWriter::add(std::string line) {
    bytes_ += line.size();
    labelled_ = labelled_ || line == "@calculus multimodal";
    if (lines_.size() >= mostLines || bytes_ > maxFileBytes / 2)
        throw InputError("The lexicon would have more than 200,000 lines or 16 MB, which is the limit.");
    std::ranges::replace_if(line, isControl, ' ');
    lines_.push_back({std::move(line)});
}

void LexiconWriter::addEntry(std::size_t source, const std::string& word, const std::string& type,
                             const std::string& meaning) {
    constexpr std::size_t width = 12;
    const bool misread = word.starts_with('#') || word.starts_with('@') || word.find(" :") != std::string::npos ||
                         word.find(" #") != std::string::npos;
    if (misread || (labelled_ && word.find_first_of("+:") != std::string::npos)) {
        omitWord(source, word,
                 misread ? "A word cannot begin with #, @ or a colon."
                         : "Among modes, a word cannot hold + or a colon.");
        return;
    }
    const std::string padding(width - std::min(width, decodeUtf8(word).size()), ' ');
    add(word + padding + " : " + type + (meaning.empty() || meaning == constantFor(word) ? "" : " = " + meaning));
    lines_.back().source = source;
    lines_.back().word = word;
}

void LexiconWriter::omit(std::size_t source, Omission omission) {
    add(omissionLine(source, std::move(omission)));
    lines_.back().source = source;
}

void LexiconWriter::omitWord(std::size_t source, const std::string& word, const std::string& reason) {
    omit(source, omissionOfWord(word, reason));
}

std::string LexiconWriter::text() const {
    std::string whole;
    for (const Line& line : lines_)
        whole.append(line.text).push_back('\n');
    return whole;
}

/// Replaces the lines that readGrammar() refuses: an entry by an omission of its word, an example or abbreviation
/// by a comment, and any other line by an omission that concerns all sentences.
std::string LexiconWriter::finish() {
    for (int round = 0; round < 3; ++round) {
        const Grammar grammar = readGrammar(text());
        if (grammar.faults.empty())
            return text();
        for (const GrammarFault& fault : grammar.faults) {
            Line& line = lines_.at(fault.line - 1);
            if (!line.word.empty())
                line.text = omissionLine(line.source, omissionOfWord(std::exchange(line.word, {}), fault.message));
            else if (line.text.starts_with("@example") || line.text.starts_with("@type"))
                line.text = "# " + line.text;
            else
                line.text = omissionLine(line.source, {Omission::Scope::All, {}, fault.message});
        }
    }
    throw InputError("The grammar cannot be written as a lexicon.");
}

} // namespace lambent
