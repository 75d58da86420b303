#pragma once

#include "core/lexicon/word_list.h"
#include "core/rules/acsg/acsg.h"

namespace lambent {

/// Cuts a large grammar down to a sentence, so that its cost does not grow with the words that it lacks.
class AcsgExcerpts {
public:
    struct Excerpt {
        std::shared_ptr<const Acsg> grammar;
        std::vector<int> words; ///< as its symbols
    };

    explicit AcsgExcerpts(std::shared_ptr<const Acsg> grammar);

    /// Without the rules for other words; or the whole grammar, if that is small. Throws InputError.
    Excerpt of(const std::string& sentence) const;

private:
    std::shared_ptr<const Acsg> grammar_;
    std::vector<int> terminals_;
    WordList words_;
    std::multimap<int, int> rules_; // under the last of their words, or under -1
};

} // namespace lambent
