#include "core/import/list_writers.h"

#include "core/import/table_layout.h"
#include "core/logic/print.h"
#include "core/net/mentions.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

#include <algorithm>

namespace lambent {
namespace {

/// Whether a table's columns for words, calculus, sequent and links say all that the document does.
bool fitsColumns(const Item& item) {
    const Document& document = item.document;
    return !needsVersion2(document) && !document.grammar && document.meanings.empty() && !document.exercise &&
           (document.words.empty() || splitAtSpaces(item.text) == document.words);
}

std::string documentOnOneLine(Document document) {
    document.title = document.note = "";
    std::vector<std::string> lines = splitLines(writeDocument(document));
    for (std::string& line : lines)
        line.erase(0, line.find_first_not_of(' '));
    return joined(lines, "");
}

std::string xmlAttribute(const std::string& name, std::string_view value) {
    std::string text = " " + name + "=\"";
    for (const char c : value)
        text += c == '&'   ? "&amp;"
                : c == '<' ? "&lt;"
                : c == '"' ? "&quot;"
                           : std::string(1, isControl(c) ? ' ' : c);
    return text + "\"";
}

bool fitsLcgBank(const Sequent& sequent) {
    const auto isName = [](const std::string& name) {
        return std::ranges::all_of(decodeUtf8(name), isLetterOrDigit);
    };
    return !sequent.needsLabels() && !sequent.modal && sequent.featured.empty() && sequent.groups.empty() &&
           std::ranges::all_of(sequent.names, isName) &&
           std::ranges::count(sequent.formulas, Connective::Product, &Formula::connective) == 0;
}

/// In CCG's notation, with the number of each atom as its index.
std::string indexedCategory(const Frame& frame, NodeId node, bool operand = false) {
    if (frame[node].isAtom())
        return frame.name(frame[node].atoms.first) + "_" + std::to_string(frame[node].atoms.first);
    const std::string text = indexedCategory(frame, frame[node].result, true) +
                             (frame[node].connective == Connective::Over ? "/" : "\\") +
                             indexedCategory(frame, frame[node].argument, true);
    return operand ? "(" + text + ")" : text;
}

} // namespace

Item withDocument(Item item, Document document) {
    item.sequent =
        document.sentence.empty() && !document.sequent.empty() ? std::optional(sequentOf(document)) : std::nullopt;
    if (item.text.empty())
        item.text = joined(document.words, " ");
    item.document = std::move(document);
    return item;
}

TableWriter::TableWriter(const std::vector<std::string>& headings, std::string_view path)
    : commas_(path.ends_with(".csv") || path.ends_with(".CSV")),
      headings_{"number", "id", "words", "calculus", "sequent", "links", "document"} {
    headings_.insert(headings_.begin() + 3, headings.begin(), headings.end());
}

std::string TableWriter::headings() const {
    return lineOf(headings_);
}

std::string TableWriter::lineOf(std::vector<std::string> cells) const {
    for (std::string& cell : cells)
        cell = tableCell(cell, commas_ && cell.find_first_of(",\"") != std::string::npos);
    return joined(cells, commas_ ? "," : "\t");
}

void TableWriter::add(std::size_t number, const Item& item, const std::vector<std::string>& cells) {
    const Document& document = item.document;
    std::optional<Sequent> sequent = item.sequent || document.sequent.empty() ? item.sequent : sequentOf(document);
    if (sequent)
        sequent->notation = Notation::Lambek;
    faulty_ += document.input().empty() ? 1 : 0;
    Item written = item;
    if (!document.words.empty() && splitAtSpaces(item.text) != document.words && document.sentence.empty())
        written.text = joined(document.words, " "); // without the words that have no category
    std::vector<std::string> links;
    for (const Link link : document.links)
        links.push_back(std::to_string(link.low) + "-" + std::to_string(link.high));
    std::vector<std::string> row{std::to_string(number), item.id, written.text};
    row.insert(row.end(), cells.begin(), cells.end());
    row.insert(row.end(), {std::string(document.input().empty() ? "" : nameOf(document.calculus)),
                           sequent ? toString(*sequent) : "", joined(links, " "),
                           fitsColumns(written) ? "" : documentOnOneLine(document)});
    // The items of one file have the same other columns, though a row may lack the last few.
    for (std::size_t column = 0; const auto& [heading, cell] : item.otherCells) {
        if (column++ == otherHeadings_.size())
            otherHeadings_.push_back(heading);
        row.push_back(cell);
    }
    rows_.push_back(std::move(row));
}

WrittenList TableWriter::finish() && {
    for (std::string& heading : otherHeadings_) {
        while (std::ranges::count(headings_, heading) > 0)
            heading += "_";
        headings_.push_back(std::move(heading));
    }
    std::string text = lineOf(headings_) + "\n";
    for (std::vector<std::string>& row : rows_) {
        row.resize(headings_.size());
        text += lineOf(std::move(row)) + "\n";
    }
    return {std::move(text),
            faulty_ == 0 ? ""
                         : "The sequent is left empty in " + counted(faulty_, "row") + " that could not be read."};
}

void LcgBankWriter::add(const Item& item) {
    const Document& document = item.document;
    const std::optional<Sequent> sequent =
        document.sequent.empty() ? std::nullopt : std::optional(sequentOf(item.opened()));
    if (!sequent || !fitsLcgBank(*sequent)) {
        ++omitted_;
        return;
    }
    reduced_ += needsVersion2(document) || document.grammar ? 1 : 0;
    for (const auto& [heading, cell] : item.otherCells)
        if (!isBlank(cell))
            otherHeadings_.insert(inQuotes(heading));
    const Frame frame(*sequent);
    text_ += "  <sentence" + (item.id.empty() ? "" : xmlAttribute("id", item.id)) +
             (sequent->words.empty() ? xmlAttribute("words", "none") : "") +
             (document.calculus == Calculus::L ? "" : xmlAttribute("calculus", nameOf(document.calculus))) +
             ">\n    <sentential" + xmlAttribute("cat", indexedCategory(frame, frame.goal())) + "/>\n    <words>\n";
    for (std::size_t word = 0; word < sequent->antecedent.size(); ++word)
        text_ +=
            "      <word" +
            xmlAttribute("text", sequent->words.empty() ? "w" + std::to_string(word + 1) : sequent->words[word]) +
            xmlAttribute("cat", indexedCategory(frame, sequent->antecedent[word])) + "/>\n";
    text_ += "    </words>\n    <matching>\n";
    for (const Link link : document.links)
        text_ += "      <match" + xmlAttribute("first", std::to_string(link.low)) +
                 xmlAttribute("second", std::to_string(link.high)) + "/>\n";
    text_ += "    </matching>\n  </sentence>\n";
}

WrittenList LcgBankWriter::finish() && {
    std::vector<std::string> losses;
    if (omitted_ > 0)
        losses.push_back(
            "It leaves out " + counted(omitted_, "item") +
            ", since LCGbank has no products, brackets, labels, signs in names or undecided categories.");
    if (reduced_ > 0)
        losses.push_back(
            "Of " + counted(reduced_, "item") +
            " it has the links, but not the answers, constraints, marks or lexicon, which a table would keep.");
    if (!otherHeadings_.empty())
        losses.push_back("It lacks the cells under " + listed({otherHeadings_.begin(), otherHeadings_.end()}) +
                         ", which a table would keep.");
    return {"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<corpus>\n" + text_ + "</corpus>\n", joined(losses, " ")};
}

} // namespace lambent
