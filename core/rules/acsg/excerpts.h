#pragma once

#include "core/lexicon/word_list.h"
#include "core/rules/acsg/acsg.h"

namespace lambent {

/// Cuts a large grammar down to the rules that a sentence may use, so that the cost of parsing does not grow with
/// the rest of the vocabulary.
class AcsgExcerpts {
public:
    struct Excerpt {
        std::shared_ptr<const Acsg> grammar;
        std::vector<int> words; ///< the sentence, as symbols of `grammar`
    };

    explicit AcsgExcerpts(std::shared_ptr<const Acsg> grammar);

    /// The grammar without the rules for words that the sentence lacks; or the whole grammar, if it is small.
    /// Throws InputError.
    Excerpt of(const std::string& sentence) const;

private:
    std::shared_ptr<const Acsg> grammar_;
    std::vector<int> terminals_;
    WordList words_;
    std::multimap<int, int> rules_; // by the highest terminal on the rule's right side, or -1 if it has none
};

} // namespace lambent
