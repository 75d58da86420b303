#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lambent {

/// Something of another tool's grammar that a lexicon made from it lacks. A sentence that it concerns gets no
/// count, and no verdict that it could change.
struct Omission {
    enum class Scope {
        None,  ///< it is only a note
        Word,  ///< sentences with one of these words
        Modes, ///< sentences whose types have all these modes
        All,
        Crossing ///< sentences that CCG derives only with crossed composition or substitution
    };

    Scope scope = Scope::None;
    std::vector<std::string> names;
    std::string reason;
    bool lax = false; ///< the lexicon has more readings than the original, rather than fewer
    std::size_t line = 0;
};

bool namesOmission(std::string_view directive);
/// From what follows its directive. Throws InputError.
Omission readOmission(std::string_view directive, std::string_view rest);
/// Its line in a .tlg file.
std::string toString(const Omission& omission);

} // namespace lambent
