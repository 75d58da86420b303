#pragma once

#include "core/rules/lambda/synchronous.h"
#include "core/rules/rulebook.h"

#include <map>

namespace lambent::acg {

/// The grammars of one file. An .acg file has a grammar for each abstract signature; other files have just one.
using Grammars = std::vector<Synchronous>;

std::vector<Setting> settingsOf(const Grammars& grammars);

/// A question with its settings resolved: the grammar, the side to read the input on, the side to show, and the
/// goal.
struct Task {
    /// The grammars must outlive the task. Throws InputError.
    Task(const Grammars& grammars, const Question& question);

    std::string direction;
    bool magic = true;
    const Synchronous* grammar = nullptr;
    const Side* source = nullptr;
    const Side* target = nullptr;
    int goal = 0;
    std::string input; ///< without the type that ACGtk writes after it
    std::string type;  ///< the type written after the input, or empty

private:
    /// Sets the grammar, the sides and the goal. Among the sides that fit the settings, the source is preferably
    /// one of strings for parsing, and of terms for generating. A tie goes to the last side, or in generating to
    /// the first.
    void choose(const Grammars& grammars, const std::map<std::string, std::string>& chosen);
};

} // namespace lambent::acg
