#pragma once

#include "app/workbench/document/open_document.h"
#include "core/figure/word_bands.h"
#include "core/session/analysis.h"
#include "core/session/entry_choices.h"
#include "views/choice_list.h"

/// What the panel of choices lists.
namespace lambent {

/// All that is left to choose in a document.
struct ChoiceFacts {
    std::vector<EntryChoice> entries;
    std::optional<OpenChoices> open; ///< nothing if the proofs are not counted
    std::optional<Diagnosis> diagnosis;
    /// By word of the sentence, from 1: the word of the net that holds it. They differ where an entry has several.
    std::vector<int> netWords;
    std::vector<WordBand> bands; ///< those that show the diagnosis

    /// Words of the sentence as words of the net.
    Span inNet(Span words) const;
};

/// Requires a finished analysis. `readings` are null unless the document has a sentence. Throws Stopped.
ChoiceFacts factsOf(const Analysis& analysis, const Links& held, const Readings* readings, Budget& budget);

/// What a row stands for.
struct ChoiceTarget {
    int question = -1; ///< those about entries come first
    int option = -1;   ///< of the question; or in a row of an answer, the index of its decision
    std::optional<Pin> pin;
    Constraints constraint; ///< the one that the row shows, or that rules its option out
    Links links;            ///< to show while it is pointed at, with the bands
    std::vector<WordBand> bands;
    std::optional<Diagnosis::Repair> repair;
};

struct ChoiceRows {
    std::vector<ChoiceList::Row> rows;
    std::vector<ChoiceTarget> targets;
    int current = -1; ///< the row for the cursor
};

/// The questions. That with the index `opened` has its options listed, and so have the next as far as they are few.
ChoiceRows openRowsOf(const ChoiceFacts& facts, const OpenDocument& document, int opened, bool inList);
/// The chosen entries, the constraints, and then the answers from the oldest. `readings` may be null.
ChoiceRows givenRowsOf(const OpenDocument& document, const Readings* readings);

} // namespace lambent
