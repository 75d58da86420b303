#pragma once

#include "core/figure/net_layout.h"

namespace lambent {

/// Some adjacent words of a net that stand out together. Words count from 1.
struct WordBand {
    enum class Kind {
        // A plate behind the words.
        Lit,
        Asking, ///< the words that a question is about
        Blamed,
        // A bracket under them.
        Demanded,
        Banned,
        Fragment ///< a stretch of an underivable sentence that derives something
    };

    Span words;
    Kind kind = Kind::Lit;
    bool operator==(const WordBand&) const = default;
};

/// Adds the bands to the lines of a layout. A bracket that goes on in another line is open at that end.
void drawBands(const std::vector<WordBand>& bands, const ProofStructure& structure, const NetLayout& layout,
               std::vector<FigureLine>& lines);

} // namespace lambent
