#pragma once

#include "core/document/document.h"

#include <optional>
#include <set>
#include <string>

namespace lambent {

/// What the user may say of a whole list.
struct ListOptions {
    Notation notation = Notation::Lambek; ///< of sequents in our own notation
    std::optional<Calculus> calculus;
    std::string goal;   ///< for a supertagger's lines, which have none
    std::string column; ///< of a table: the heading of the sequents, or their place from 1
};

/// One problem of a list.
struct Item {
    /// A sequent, whose links are the gold linking; or a sentence with a lexicon of its own.
    Document document;
    std::optional<Sequent> sequent; ///< that of the document
    std::string id;
    std::string text; ///< its words, if the file has them
    std::set<std::string> erased;
    std::set<std::string> pushed; ///< the rules that went into the words' categories

    /// Reads the document's sequent, and settles its calculus. Throws InputError.
    void readSequent(const ListOptions& options);
    /// What was erased and pushed, in a sentence or two.
    std::string remark() const;
    /// With its id for a title, and the remark for a note.
    Document opened() const;
};

} // namespace lambent
