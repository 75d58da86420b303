#pragma once

#include "core/import/item.h"

#include <array>

/// Writing the items of a list with their links, in forms that ListReader reads back.
namespace lambent {

struct WrittenList {
    std::string text;
    std::string loss; ///< a sentence or two on what the text lacks; empty if it has everything
};

/// The headings under which the window writes what it has worked out. Their cells are not read back.
inline constexpr std::array assessedHeadings{"verdict", "proofs", "length", "milliseconds", "remark", "state"};

/// A table with tabs, or with commas for a file whose name ends in .csv. It holds all of each item's document, and
/// after that the item's other cells.
class TableWriter {
public:
    /// `headings` are of further columns, such as a verdict, which stand after the words.
    explicit TableWriter(const std::vector<std::string>& headings = {}, std::string_view path = {});

    /// An item that could not be read has an empty document.
    void add(std::size_t number, const Item& item, const std::vector<std::string>& cells = {});
    WrittenList finish() &&;
    /// The first line of the table, without the headings of the items' other cells.
    std::string headings() const;

private:
    std::string lineOf(std::vector<std::string> cells) const;

    bool commas_;
    std::vector<std::string> headings_;
    std::vector<std::string> otherHeadings_;
    std::vector<std::vector<std::string>> rows_;
    std::size_t faulty_ = 0;
};

/// LCGbank's XML. It holds the words, their categories and the links.
class LcgBankWriter {
public:
    void add(const Item& item);
    WrittenList finish() &&;

private:
    std::string text_;
    std::size_t omitted_ = 0;
    std::size_t reduced_ = 0;
    std::set<std::string> otherHeadings_;
};

/// The item with another document, such as the user has made of it. Throws InputError.
Item withDocument(Item item, Document document);

} // namespace lambent
