#pragma once

#include "core/import/category.h"
#include "core/import/item.h"

#include <map>

namespace lambent {

/// The readers of single items, for the list reader. They throw InputError.

inline constexpr std::size_t mostWordsOfItem = 1000;

/// Whether each piece of the line has the fields of a supertagger.
bool isSupertagged(const std::string& line);
/// A line of word|POS|category, or of DeepGrail's word|POS|n|category|probability|….
Item readSupertags(const std::string& line, const ListOptions& options);

/// A derivation on one line, as in CCGbank's .auto files.
Item readCcgDerivation(const std::string& line, const ListOptions& options);

/// The whole text of one problem. The column of an error is its offset in bytes, from 1.
Item readLltp(const std::string& text, const ListOptions& options);

struct TaggedWord {
    std::string text;
    Category category;
};

/// Gives an item the sequent of these words, without features. Each pair of indices is a link.
void fillItem(Item& item, std::vector<TaggedWord> words, Category goal,
              const std::vector<std::pair<int, int>>& links, const ListOptions& options);

} // namespace lambent
