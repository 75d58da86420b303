#pragma once

#include "core/import/category.h"
#include "core/import/item.h"

#include <map>

namespace lambent {

/// The readers of single items, for the list reader. They throw InputError.

inline constexpr std::size_t mostWordsOfItem = 1000;

/// Whether the line looks like a supertagger's output: most of its words have fields between bars.
bool isSupertagged(const std::string& line);
/// Reads a line of word|POS|category, or of DeepGrail's word|POS|n|category|probability|….
Item readSupertags(const std::string& line, const ListOptions& options);

/// Reads a derivation on one line, as in CCGbank's .auto files.
Item readCcgDerivation(const std::string& line, const ListOptions& options);

/// Reads the whole text of one LLTP problem. The column of an error is its offset in bytes, from 1.
Item readLltp(const std::string& text, const ListOptions& options);

struct TaggedWord {
    std::string text;
    Category category;
};

/// Gives the item the sequent made of these words and the goal, with features erased. Each pair in `links` names
/// two atoms by their Category::index.
void fillItem(Item& item, std::vector<TaggedWord> words, Category goal,
              const std::vector<std::pair<int, int>>& links, const ListOptions& options);

} // namespace lambent
