#pragma once

#include "core/lexicon/grammar.h"
#include "core/support/error.h"

namespace lambent {

/// The text of a grammar whose statements run over lines, for its reader.
class WholeSource {
public:
    static constexpr std::size_t mostFaults = 200;

    /// A line that is not UTF-8 is a fault, and counts as empty.
    explicit WholeSource(const std::string& text);

    /// Its lines end in line feeds.
    const std::u32string& letters() const { return letters_; }
    /// Counted from 1.
    std::size_t lineAt(std::size_t offset) const;
    /// The column of the error is its offset in the letters, from 1.
    void refuse(const InputError& error);
    /// With its faults in order.
    Grammar finish();

    Grammar grammar;

private:
    std::u32string letters_;
    std::vector<std::size_t> starts_;
};

} // namespace lambent
