#pragma once

#include "core/import/item.h"
#include "core/import/table_layout.h"
#include "core/support/error.h"
#include "core/support/text_file.h"

#include <deque>
#include <memory>
#include <optional>
#include <variant>

namespace lambent {

class LcgBankParser;
struct LcgSentence;

enum class ListFormat { Lines, Table, Supertags, CcgBank, LcgBank, Lltp };

/// The format's name for messages, such as "a table".
std::string_view describe(ListFormat format);

/// The part of a file that holds one item, not yet parsed.
struct Record {
    std::size_t line = 0;
    std::string text; ///< the column of an error refers to this text
    std::string id;
    /// Set if next() could not leave the parsing to read(): a fault, or an item that had to be parsed to find its
    /// end.
    std::variant<std::monostate, InputError, std::shared_ptr<const LcgSentence>, std::shared_ptr<const Item>>
        content;
};

/// Streams the items of a file in any ListFormat, which it detects from the content.
class ListReader {
public:
    /// With `plain`, every line is a record. The stream must outlive the reader. Throws InputError.
    explicit ListReader(std::istream& stream, ListOptions options = {}, bool plain = false);

    ListFormat format() const { return format_; }
    std::size_t bytesRead() const { return lines_.bytesRead(); }
    /// A warning for the user if the encoding or the format had to be guessed; otherwise empty.
    std::string note() const;

    /// The next record, or nothing at the end. A fault in the file is returned as a record too.
    std::optional<Record> next();
    /// Parses a record. May be called from any thread, even while next() runs. Throws InputError.
    Item read(const Record& record) const;

private:
    std::optional<Record> readLine();
    std::optional<Record> nextLine();
    std::optional<Record> nextContent();
    void recognise();
    void recogniseTable(std::vector<std::size_t> places);
    bool completeRow(Record& record);
    std::optional<Record> nextRow();
    std::optional<Record> nextDerivation();
    std::optional<Record> nextOfXml();
    std::optional<Record> wholeProblem();

    LineReader lines_;
    ListOptions options_;
    ListFormat format_ = ListFormat::Lines;
    std::deque<Record> ahead_;
    TableLayout table_;
    std::string doubt_;
    std::shared_ptr<LcgBankParser> xml_;
    std::optional<Record> xmlFault_;
    bool begun_ = false;
    bool ended_ = false;
};

} // namespace lambent
