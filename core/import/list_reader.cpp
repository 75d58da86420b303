#include "core/import/list_reader.h"

#include "core/import/conversion.h"
#include "core/import/formats.h"
#include "core/import/lcgbank.h"
#include "core/lexicon/lattice.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace lambent {
namespace {

bool isFault(const Record& record) {
    return std::holds_alternative<InputError>(record.content);
}

/// The line without its leading spaces, tabs and no-break spaces.
std::string_view visiblePart(std::string_view line) {
    constexpr std::string_view noBreak = "\u00A0";
    while (line.starts_with(' ') || line.starts_with('\t') || line.starts_with(noBreak))
        line.remove_prefix(line.starts_with(noBreak) ? noBreak.size() : 1);
    return line;
}

/// A comment begins with "#", except that "#|" is a supertagger's tagging of the word "#".
bool isComment(std::string_view line) {
    return visiblePart(line).starts_with('#') && !visiblePart(line).starts_with("#|");
}

/// Whether the line could be a row of a table, as in "s1<tab>a => a", where s1 may be an id or a formula.
bool mayBeRow(const std::string& line) {
    const std::string first = trimmed(line.substr(0, line.find('\t')));
    return line.find('\t') != std::string::npos && !first.empty() && !hasSequentArrow(first) &&
           first.find_first_of(",/\\#") == std::string::npos;
}

std::optional<ListFormat> formatShownBy(const std::string& line) {
    const std::string_view text = visiblePart(line);
    if ((text.starts_with("ID=") && !hasSequentArrow(text)) || text.starts_with("(<T") || text.starts_with("(<L"))
        return ListFormat::CcgBank;
    if (text.starts_with("<?") || text.starts_with("<!") || (text.starts_with('<') && !hasSequentArrow(text)))
        return ListFormat::LcgBank;
    if ((text.starts_with("fof") && visiblePart(text.substr(3)).starts_with('(')) || text.starts_with("include("))
        return ListFormat::Lltp;
    return !text.starts_with('%') && isSupertagged(line) ? std::optional(ListFormat::Supertags) : std::nullopt;
}

} // namespace

std::string_view describe(ListFormat format) {
    constexpr std::array names{"a list of sequents",  "a table",       "a supertagger's output",
                               "CCGbank derivations", "LCGbank's XML", "an LLTP problem"};
    return names.at(static_cast<std::size_t>(format));
}

ListReader::ListReader(std::istream& stream, ListOptions options, bool plain)
    : lines_(stream), options_(std::move(options)) {
    if (!plain)
        recognise();
}

/// Detects the format. Reads no further than the first line that settles it, so that another program can send its
/// questions one at a time.
void ListReader::recognise() {
    constexpr std::size_t mostAhead = 500;
    std::vector<std::size_t> places;
    std::size_t bytes = 0;
    while (ahead_.size() < mostAhead && bytes < maxLineBytes) {
        auto record = readLine();
        if (!record)
            break;
        const std::string& line = ahead_.emplace_back(std::move(*record)).text;
        bytes += line.size();
        if (isBlank(line) || isComment(line))
            continue;
        if (const auto shown = formatShownBy(line)) {
            format_ = *shown;
            return;
        }
        places.push_back(ahead_.size() - 1);
        if (hasSequentArrow(line) && !visiblePart(line).starts_with('%'))
            break;
    }
    recogniseTable(std::move(places));
}

/// Decides whether the input is a table. `places` are the indices in `ahead_` of the lines with content.
void ListReader::recogniseTable(std::vector<std::size_t> places) {
    const auto heads = [&](std::size_t above) {
        return TableLayout::heads(ahead_[above].text,
                                  ahead_[places.empty() ? ahead_.size() - 1 : places.back()].text, options_);
    };
    const bool headed = std::ranges::any_of(places, heads);
    for (std::size_t above = places.empty() ? ahead_.size() : places[0]; !headed && above-- > 0;) {
        if (heads(above)) {
            places.insert(places.begin(), above);
            break;
        }
    }
    std::vector<std::string> content(places.size());
    std::ranges::transform(places, content.begin(), [this](std::size_t place) { return ahead_[place].text; });
    if (const auto origin = originOf(joined(content, "\n")))
        throw InputError("This is " + std::string(describe(*origin)) + ", and not a list. Use parse.");
    if (const auto table = TableLayout::of(content, options_)) {
        format_ = ListFormat::Table;
        table_ = *table;
        table_.headings = table->columns > 0 ? content[table->firstRow - 1] : "";
        const std::size_t skipped = table->firstRow == 0 ? 0 : places[table->firstRow - 1] + 1;
        ahead_.erase(ahead_.begin(), ahead_.begin() + static_cast<std::ptrdiff_t>(skipped));
    } else if (!content.empty() && mayBeRow(content.back())) {
        doubt_ = "Tabs were read as spaces. If this is a table, head the column of its sequents \"sequent\".";
    }
}

std::string ListReader::note() const {
    return lines_.note() + (lines_.note().empty() || doubt_.empty() ? "" : " ") + doubt_;
}

std::optional<Record> ListReader::readLine() {
    try {
        auto line = lines_.next();
        return line ? std::optional(Record{lines_.number(), std::move(*line)}) : std::nullopt;
    } catch (const InputError& error) {
        return Record{.line = lines_.number(), .content = error};
    }
}

std::optional<Record> ListReader::nextLine() {
    if (ahead_.empty())
        return readLine();
    Record record = std::move(ahead_.front());
    ahead_.pop_front();
    return record;
}

/// The next line that is neither blank nor a comment.
std::optional<Record> ListReader::nextContent() {
    while (auto record = nextLine()) {
        if (isFault(*record) || (!isBlank(record->text) && !isComment(record->text)))
            return record;
    }
    return std::nullopt;
}

/// Appends to the record the following lines that a quoted cell runs on into. If the quote is never closed, returns
/// false and leaves the record and those lines as they were.
bool ListReader::completeRow(Record& record) {
    constexpr std::size_t mostLines = 50;
    std::vector<Record> further;
    std::vector lines{record.text};
    std::string row = record.text;
    for (std::optional<Record> line; table_.continues(row) && further.size() < mostLines && (line = nextLine());)
        row.append(" ").append(lines.emplace_back(further.emplace_back(std::move(*line)).text));
    if (!table_.continues(row) && std::ranges::none_of(further, isFault) && table_.isOneRow(lines)) {
        record.text = row;
        return true;
    }
    ahead_.insert(ahead_.begin(), further.begin(), further.end());
    return false;
}

std::optional<Record> ListReader::nextRow() {
    while (auto record = nextLine()) {
        if (isFault(*record))
            return record;
        const bool open =
            !visiblePart(record->text).starts_with("# ") && table_.continues(record->text) && !completeRow(*record);
        if (table_.isEmpty(record->text))
            continue;
        if (open && table_.delimiter != '\t')
            record->content = InputError("A double quote in this row is never closed.");
        return record;
    }
    return std::nullopt;
}

std::optional<Record> ListReader::nextDerivation() {
    auto record = nextContent();
    if (!record || !visiblePart(record->text).starts_with("ID="))
        return record;
    std::string id = splitAtSpaces(record->text)[0].substr(3);
    id.erase(id.find_last_not_of(',') + 1);
    auto tree = nextContent();
    if (tree && !visiblePart(tree->text).starts_with("ID=")) {
        tree->id = id;
        return tree;
    }
    if (tree)
        ahead_.push_front(std::move(*tree));
    return Record{record->line, record->text, id, InputError("The sentence has no derivation.")};
}

std::optional<Record> ListReader::nextOfXml() {
    if (!xml_)
        xml_ = std::make_shared<LcgBankParser>();
    while (xml_->finished.empty() && !ended_) {
        const auto line = nextLine();
        ended_ = !line || isFault(*line);
        if (line && isFault(*line)) {
            xmlFault_ = line;
        } else if (begun_ || !line || !isBlank(line->text)) { // skip blank lines before the XML declaration
            try {
                xml_->feed(line ? toNfc(withPlainSpaces(std::string(visiblePart(line->text)))) + "\n" : "", !line);
                begun_ = true;
            } catch (const InputError& error) {
                xmlFault_ = {.line = line ? line->line : lines_.number(), .content = error};
                ended_ = true;
            }
        }
    }
    if (xml_->finished.empty())
        return std::exchange(xmlFault_, std::nullopt);
    auto sentence = std::make_shared<const LcgSentence>(std::move(xml_->finished.front()));
    xml_->finished.pop_front();
    return Record{sentence->line, {}, sentence->id, sentence};
}

std::optional<Record> ListReader::wholeProblem() {
    if (std::exchange(ended_, true))
        return std::nullopt;
    std::string text;
    while (auto line = nextLine()) {
        text.append(withPlainSpaces(line->text)).push_back('\n');
        if (text.size() > maxLineBytes)
            line->content = InputError("The problem is larger than 16 MB, which is the limit.");
        if (isFault(*line))
            return line;
    }
    try {
        return Record{.line = 1, .content = std::make_shared<const Item>(readLltp(text, options_))};
    } catch (const InputError& error) {
        if (error.column() == 0)
            return Record{.line = 1, .content = error};
        const std::string before = text.substr(0, std::min(error.column(), text.size()) - 1);
        const std::size_t start = before.rfind('\n') + 1;
        const auto letters = std::ranges::count_if(before.substr(start), [](char c) { return (c & 0xC0) != 0x80; });
        return Record{static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1,
                      text.substr(start, text.find('\n', start) - start),
                      {},
                      InputError(error.what(), static_cast<std::size_t>(letters) + 1)};
    }
}

std::optional<Record> ListReader::next() {
    switch (format_) {
    case ListFormat::Table: return nextRow();
    case ListFormat::Supertags: return nextContent();
    case ListFormat::CcgBank: return nextDerivation();
    case ListFormat::LcgBank: return nextOfXml();
    case ListFormat::Lltp: return wholeProblem();
    case ListFormat::Lines: break;
    }
    while (auto record = nextLine()) {
        record->text.erase(std::min(record->text.find('#'), record->text.size()));
        if (isFault(*record) || !isBlank(record->text))
            return record;
    }
    return std::nullopt;
}

Item ListReader::read(const Record& record) const {
    if (const auto* error = std::get_if<InputError>(&record.content))
        throw InputError(*error);
    if (const auto* item = std::get_if<std::shared_ptr<const Item>>(&record.content))
        return **item;
    if (const auto* sentence = std::get_if<std::shared_ptr<const LcgSentence>>(&record.content))
        return (*sentence)->read(options_);
    if (format_ == ListFormat::Table)
        return table_.read(record.text, options_);
    if (format_ == ListFormat::Supertags)
        return readSupertags(toNfc(record.text), options_);
    if (format_ == ListFormat::CcgBank) {
        Item item = readCcgDerivation(toNfc(record.text), options_);
        item.id = record.id;
        return item;
    }
    Item item{.document = {.sequent = record.text, .notation = options_.notation}};
    item.readSequent(options_);
    return item;
}

} // namespace lambent
