#pragma once

#include "core/document/document.h"

#include <memory>
#include <optional>
#include <set>
#include <string>

namespace lambent {

class GrailTags;

/// The user's options that apply to every item of a list.
struct ListOptions {
    Notation notation = Notation::Lambek; ///< for sequents written in one of our own notations
    std::optional<Calculus> calculus;
    std::string goal;                       ///< the goal category for a supertagger's lines, which give none
    std::string column;                     ///< a table's column of sequents: its heading, or its number from 1
    std::string clauses;                    ///< postulates and external modes, to be added to each sequent
    std::shared_ptr<const GrailTags> grail; ///< if set, a supertagger's lines are read with this grammar
};

/// One problem of a list.
struct Item {
    /// A sequent, whose links are the gold linking; or a sentence with a lexicon of its own.
    Document document;
    std::optional<Sequent> sequent; ///< the document's sequent, parsed; nothing for a sentence with a lexicon
    std::string id;
    std::string text; ///< the item's words, if the file has them
    std::set<std::string> erased;
    std::set<std::string> pushed; ///< the rules that the import built into the words' categories
    /// The cells of its row that mean nothing to Lambent, each after its heading. They are kept to be written
    /// again.
    std::vector<std::pair<std::string, std::string>> otherCells;

    /// Reads the document's sequent, and settles its calculus. Throws InputError.
    void readSequent(const ListOptions& options);
    /// Describes `erased` and `pushed` in a sentence or two.
    std::string remark() const;
    /// The document to open for this item, with the id as its title and the remark as its note.
    Document opened() const;
};

} // namespace lambent
