#pragma once

#include "core/lexicon/grammar.h"
#include "core/support/error.h"

namespace lambent {

/// The text of a grammar file whose statements may span lines, for a reader that goes by offsets. Compare
/// GrammarSource.
class WholeSource {
public:
    static constexpr std::size_t mostFaults = 200;

    /// A line that is not UTF-8 is a fault, and counts as empty.
    explicit WholeSource(const std::string& text);

    /// The whole text in NFC. Every line ends in a line feed.
    const std::u32string& letters() const { return letters_; }
    /// The number, from 1, of the line that holds this offset of letters().
    std::size_t lineAt(std::size_t offset) const;
    /// Records a fault, unless there are mostFaults already; does not throw. The error's column must be an offset
    /// in letters(), counted from 1.
    void refuse(const InputError& error);
    /// Hands over the grammar, with its faults sorted by line.
    Grammar finish();

    Grammar grammar;

private:
    std::u32string letters_;
    std::vector<std::size_t> starts_;
};

} // namespace lambent
