#pragma once

#include "core/document/formalism.h"
#include "core/lexicon/omission.h"
#include "core/logic/sequent.h"
#include "core/prosody/algebra.h"
#include "core/support/count.h"

#include <map>
#include <memory>
#include <optional>
#include <string_view>

/// Lexicons, as in docs/grammars.md.
namespace lambent {

/// Weights are integers, in thousandths: a link between neighbouring atoms weighs one weightUnit.
inline constexpr long long weightUnit = 1000;

struct LexicalEntry {
    std::vector<std::string> words;
    std::string type;    ///< with the abbreviations spelt out, in the grammar's notation
    std::string written; ///< the type as it stands in the file
    std::string meaning; ///< a term that parseTerm() reads
    long long weight = 0;
    std::size_t line = 0;
    std::optional<Prosody> form;    ///< in a labelled calculus: how its words stand to each other
    std::vector<std::string> fresh; ///< the constants of its meaning that are new at each use
};

struct Example {
    std::string sentence; ///< with its goal, if it has one
    bool starred = false;
    std::optional<Count> readings;
    std::size_t line = 0;
    std::map<std::string, std::string> settings; ///< passed to a rulebook in its Question
};

struct GrammarFault {
    std::size_t line = 0;
    std::size_t column = 0;
    std::string message;
    std::string text; ///< the whole line that has the fault
};

class Rulebook;

/// A lexicon; or, if `rules` is set, a grammar of another kind or a program. The rules are then in that rulebook,
/// and this struct gives only what reading found: examples, faults and notes.
struct Grammar {
    std::shared_ptr<const Rulebook> rules;
    Calculus calculus = Calculus::L;
    Notation notation = Notation::Lambek;
    std::string goal = "s";
    std::vector<std::pair<std::string, std::string>> abbreviations; ///< each with its type spelt out
    std::vector<Algebra::Adjunction> modes;                         ///< declared with @mode
    std::string variable;          ///< an atom that stands for any one type of the sentence, if there is one
    bool skipsPunctuation = false; ///< punctuation marks separate words, and are not words themselves
    std::vector<std::pair<std::string, std::string>> spellings; ///< texts that are read as other words
    std::vector<Omission> omissions;
    std::vector<LexicalEntry> entries;
    std::vector<Example> examples;
    std::vector<GrammarFault> faults; ///< sorted by line; the lines without a fault are still read
    bool composesVariable = false;    ///< `variable` also stands for what stretches of words compose to
    bool subsumesFeatures = false;    ///< an argument accepts any type that has at least its features
    std::string clauses;              ///< its postulates, external modes and switches, as they follow a sequent

    /// A type with the abbreviations spelt out. Throws InputError with a column.
    std::string expand(std::string_view type) const;
    /// An entry's `type` with `value` in place of the variable. Throws InputError with a column.
    std::string instanceOf(const std::string& type, const std::string& value) const;
    /// Parses a prosodic term, and checks it against the grammar's calculus and modes. Throws InputError with a
    /// column.
    Prosody termOf(std::string_view text) const;
};

/// Reads the text of a .tlg file. A bad line is not thrown, but listed in `faults`.
Grammar readGrammar(const std::string& text);

/// Where the parts of one line of a grammar begin, in bytes; each is npos if the line lacks it.
struct GrammarLine {
    std::size_t colon;
    std::size_t equals;
    std::size_t weight;
    std::size_t comment;
};
GrammarLine partsOfLine(std::string_view line);

} // namespace lambent
