#pragma once

#include <string>
#include <vector>

namespace lambent {

/// One word of a supertagger's line, split at its bars. The first field is the word itself.
using TagFields = std::vector<std::string>;

TagFields tagFieldsOf(const std::string& piece);
/// Whether the fields are DeepGrail's word|POS|n|category|probability….
bool hasWeightedTags(const TagFields& fields);

/// Where the words of a line have their categories, and how those are written.
struct TagColumn {
    std::size_t fromEnd = 0; ///< 0 is the last field
    bool ofGrail = false;

    /// Chooses the column that looks most like categories, since taggers add lemmas, chunks and entities on either
    /// side. Throws InputError if no column has categories.
    static TagColumn of(const std::vector<TagFields>& words);
};

} // namespace lambent
