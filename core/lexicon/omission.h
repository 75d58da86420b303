#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lambent {

/// A part of another tool's grammar that was lost when it was imported as a lexicon. A sentence that the omission
/// concerns gets no count of readings, and no verdict that the missing part could change.
struct Omission {
    enum class Scope {
        None,  ///< concerns no sentence: it is only a note
        Word,  ///< sentences with one of the words in `names`
        Modes, ///< sentences whose types have all the modes in `names`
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
/// Reads an omission from `rest`, the text after @note, @omitted or @ignored. Throws InputError.
Omission readOmission(std::string_view directive, std::string_view rest);
/// The omission as a line of a .tlg file.
std::string toString(const Omission& omission);

} // namespace lambent
