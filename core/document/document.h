#pragma once

#include "core/document/formalism.h"
#include "core/figure/marks.h"
#include "core/logic/sequent.h"
#include "core/net/pruned.h"
#include "core/prover/exercise.h"

#include <map>
#include <string>

namespace lambent {

/// An entry that the user has chosen for the words between two positions of a sentence.
struct Pin {
    int from = 0;
    int to = 0;
    std::string type;
    std::string meaning;
    bool meets(const Pin& other) const { return from < other.to && other.from < to; }
    bool operator==(const Pin&) const = default;
};

/// What the user chose, and nothing that can be derived from it. See docs/documents.md.
struct Document {
    std::string sequent; ///< as typed; empty in a new document
    Notation notation = Notation::Lambek;
    Calculus calculus = Calculus::L;
    Pruning pruning = Pruning::Exact;
    Links links;
    std::string title;
    std::string note;
    std::vector<std::string> words; ///< none, or one for each antecedent formula

    std::vector<std::string> meanings; ///< likewise: their lexical terms

    std::string sentence; ///< as typed, if the sequent is that of a sentence
    std::vector<Pin> pins;
    std::optional<std::string> grammar;          ///< its whole text, so that the document does not depend on a file
    std::string grammarFile;                     ///< where that was last read or saved
    Formalism formalism = Formalism::Lexicon;    ///< any other has no sequent, and its input is the `sentence`
    std::map<std::string, std::string> settings; ///< of such a grammar

    std::optional<Exercise> exercise; ///< it then has a sequent, and pruning is off

    Marks marks;
    Links compared; ///< another proof, which is drawn with the document's own links; or none

    /// What stands in the input line.
    const std::string& input() const { return sentence.empty() ? sequent : sentence; }
    bool operator==(const Document&) const = default;
};

/// The latest. A document is written in the earliest version that holds all of it.
inline constexpr int documentVersion = 2;
inline constexpr std::string_view documentEnding = ".lambent";

/// With its words. Throws InputError.
Sequent sequentOf(const Document& document);
/// Words on lines of their own, or on one line between spaces. Throws InputError unless there are `count` or none.
std::vector<std::string> wordsIn(const std::string& text, std::size_t count);

/// Throws InputError unless the marks are on atoms and words that the frame has.
void checkMarks(const Marks& marks, const Frame& frame);

std::string writeDocument(const Document& document);
/// Checks the sequent and the links again. Throws InputError for a damaged or a newer document.
Document readDocument(const std::string& json);
/// `note` receives a sentence on the fields that were not read, if there are any.
Document readDocument(const std::string& json, std::string& note);

} // namespace lambent
