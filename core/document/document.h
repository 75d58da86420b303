#pragma once

#include "core/document/formalism.h"
#include "core/figure/marks.h"
#include "core/logic/sequent.h"
#include "core/net/constraints.h"
#include "core/net/cut/cuts.h"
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

/// A question about the proofs that the user has answered by making a link.
struct Decision {
    Link link;
    std::string question;
    std::string answer;
    bool operator==(const Decision&) const = default;
};

/// An open file's content: what the user chose, and nothing that can be derived from that. See docs/documents.md.
struct Document {
    std::string sequent; ///< as typed; empty in a new document
    Notation notation = Notation::Lambek;
    Calculus calculus = Calculus::L;
    Pruning pruning = Pruning::Exact;
    Links links;
    std::string title;
    std::string note;
    std::vector<std::string> words; ///< none, or one for each antecedent formula

    std::vector<std::string> meanings; ///< none, or the lexical term of each word

    std::string sentence; ///< as typed, if the sequent is that of a sentence
    std::vector<Pin> pins;
    std::optional<std::string> grammar; ///< the whole text, so that the document needs no other file
    std::string grammarFile;            ///< where the grammar was last read or saved
    /// With any other formalism there is no sequent, and the input is `sentence`.
    Formalism formalism = Formalism::Lexicon;
    std::map<std::string, std::string> settings; ///< the settings of a grammar that is not a lexicon

    std::optional<Exercise> exercise; ///< if set, the document has a sequent and pruning is off

    Marks marks;
    Links compared; ///< another proof, which is drawn with the document's own links; or none

    Constraints constraints;
    std::vector<Decision> decisions; ///< oldest first; each is of one of `links`

    /// If set, the document is a net with cuts. Its `sequent` is their conclusion, and its `links` are what is left
    /// once they are all reduced. In an exercise, those links are what the student has to find.
    std::optional<Cuts> cuts;

    /// What stands in the input line.
    const std::string& input() const { return sentence.empty() ? sequent : sentence; }
    bool operator==(const Document&) const = default;
};

/// The newest version of the format. A document is written in the earliest version that can hold all of it.
inline constexpr int documentVersion = 2;
inline constexpr std::string_view documentFormat = "lambent";
inline constexpr std::string_view documentEnding = ".lambent";

/// Parses the document's sequent, and attaches its words and meanings. Throws InputError.
Sequent sequentOf(const Document& document);
/// Splits `text` into words: one to a line if it has several lines or `count` is 1, and otherwise at spaces. Throws
/// InputError unless there are `count` words or none.
std::vector<std::string> wordsIn(const std::string& text, std::size_t count);

/// Throws InputError unless the marks are on atoms and words that the frame has.
void checkMarks(const Marks& marks, const Frame& frame);

/// Whether the document has anything that version 1 of the format lacks. All of that is about its net.
bool needsVersion2(const Document& document);
std::string writeDocument(const Document& document);
/// Checks the sequent and the links again. Throws InputError for a damaged or a newer document.
Document readDocument(const std::string& json);
/// `note` receives a sentence on the fields that were not read, if there are any.
Document readDocument(const std::string& json, std::string& note);

} // namespace lambent
