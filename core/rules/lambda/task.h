#pragma once

#include "core/rules/lambda/synchronous.h"
#include "core/rules/rulebook.h"

#include <map>

namespace lambent::acg {

/// An .acg file has one for each abstract signature.
using Grammars = std::vector<Synchronous>;

std::vector<Setting> settingsOf(const Grammars& grammars);

/// What a question asks of which grammar.
struct Task {
    /// The grammars must outlive it. Throws InputError.
    Task(const Grammars& grammars, const Question& question);

    std::string direction;
    bool magic = true;
    const Synchronous* grammar = nullptr;
    const Side* source = nullptr;
    const Side* target = nullptr;
    int goal = 0;
    std::string input; ///< without the type that ACGtk writes after it
    std::string type;  ///< that type, or nothing

private:
    /// Of the sides that fit what was chosen, the last that is of the usual kind for the direction is read.
    void choose(const Grammars& grammars, const std::map<std::string, std::string>& chosen);
};

} // namespace lambent::acg
