#pragma once

#include "core/lexicon/grammar_index.h"

#include <mutex>
#include <optional>

namespace lambent {

/// The text of a grammar, with the grammar that is read from it and the index of its words. Each is made once, when
/// it is first asked for. Any thread may ask.
class LoadedGrammar {
public:
    LoadedGrammar(std::string text, Formalism formalism) : text_(std::move(text)), formalism_(formalism) {}

    const std::string& text() const { return text_; }
    Formalism formalism() const { return formalism_; }
    const Grammar& grammar() const;
    const GrammarIndex& index() const;

private:
    std::string text_;
    Formalism formalism_;
    mutable std::once_flag read_;
    mutable std::once_flag indexed_;
    mutable Grammar grammar_;
    mutable std::optional<GrammarIndex> index_;
};

using SharedGrammar = std::shared_ptr<const LoadedGrammar>;

} // namespace lambent
