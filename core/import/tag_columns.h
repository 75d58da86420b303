#pragma once

#include <string>
#include <vector>

namespace lambent {

/// A word of a supertagger's line, and then what stands between its bars.
using TagFields = std::vector<std::string>;

TagFields tagFieldsOf(const std::string& piece);
/// Whether they are DeepGrail's word|POS|n|category|probability….
bool hasWeightedTags(const TagFields& fields);

/// Where the words of a line have their categories, and how those are written.
struct TagColumn {
    std::size_t fromEnd = 0; ///< 0 is the last field
    bool ofGrail = false;

    /// Taggers add lemmas, chunks and entities on either side, so it is the column with the most slashes. Throws
    /// InputError if none has categories.
    static TagColumn of(const std::vector<TagFields>& words);
};

} // namespace lambent
