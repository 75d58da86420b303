#pragma once

#include "core/draw/tree.h"
#include "core/engines/replay.h"
#include "core/lexicon/grammar.h"
#include "core/logic/verdict.h"

#include <functional>
#include <map>
#include <optional>

namespace lambent {

/// An input, with the user's choices by their keys. A choice that is missing is the default.
struct Question {
    std::string input;
    std::map<std::string, std::string> settings;
    std::uint64_t limit = 10; ///< how many results to list
    bool decide = false;      ///< any one will do
};

/// A choice that a rulebook offers. On the command line its key is an option.
struct Setting {
    struct Choice {
        std::string value;
        std::string whyNot; ///< if it does not apply
    };

    std::string key;
    std::string title;
    std::vector<Choice> choices; ///< the default is the first that applies

    /// Throws InputError if the question has a value that is none of these, or that does not apply.
    const std::string& valueIn(const Question& question) const;
};

struct Results {
    struct Item {
        Text text;
        std::string plain;
        /// For JSON. An item without any is written as a string.
        std::vector<std::pair<std::string, std::string>> fields;
    };

    Verdict verdict = Verdict::Undecided;
    std::optional<Count> count;
    bool infinite = false; ///< and then there is no count
    std::string noun = "reading";
    std::string engine;
    std::string stopped;
    std::string why; ///< there are none
    std::vector<Item> items;
    /// The trees of an item, which stand side by side. It owns what it needs, and may be called from one thread at
    /// a time. Throws Stopped and InputError.
    std::function<std::vector<Tree>(std::size_t item, Budget&)> trees;

    /// The key and the value of the setting under which an item is itself an input, if there is one: sentences that
    /// were generated can be parsed.
    std::pair<std::string, std::string> inverse;

    /// "2 readings", or what is known in place of that.
    std::string summary() const;
};

/// One form of a grammar or a program, as text.
struct Compiled {
    std::string name; ///< for the command line
    std::string title;
    std::string text;
    std::string ending = ".txt";
};

/// A grammar or a program whose results are trees rather than nets. It does not change, so any thread may ask it.
/// Its functions throw InputError for a question that it cannot read.
class Rulebook {
public:
    Rulebook() = default;
    Rulebook(const Rulebook&) = delete;
    Rulebook& operator=(const Rulebook&) = delete;
    virtual ~Rulebook() = default;

    /// What to type, as in "A sentence".
    virtual std::string prompt(const Question& /*question*/) const { return "A sentence"; }
    virtual std::vector<Setting> settings() const { return {}; }
    /// Only reads the input.
    virtual void check(const Question& question) const = 0;
    virtual Results ask(const Question& question, Budget& budget) const = 0;
    virtual std::shared_ptr<const Replay> replay(const Question& question, Budget& budget) const = 0;
    /// The input may be empty. Throws Stopped too.
    virtual std::vector<Compiled> compiled(const Question& question, Budget& budget) const = 0;
};

} // namespace lambent
