#pragma once

#include "core/lexicon/grammar.h"

namespace lambent {

/// An acyclic context-sensitive grammar (Aarts, definitions 4.1.7 and 4.1.8). A rule rewrites one symbol, and may
/// name context, which it keeps and may move.
struct Acsg {
    struct Rule {
        struct Member {
            int symbol = 0;
            int label = 0; ///< from 1 for context
        };

        std::vector<Member> left;
        std::vector<Member> right;
        std::size_t line = 0;

        /// The symbol that it rewrites.
        int head() const;
        /// What that becomes: the rule's context-free backbone.
        std::vector<int> body() const;
    };

    std::vector<std::string> symbols;
    std::vector<Rule> rules;
    int start = 0;

    /// Those that no rule rewrites.
    std::vector<int> terminals() const;
    std::string describe(const Rule& rule) const;
};

/// Reads the .acsg files of docs/acsg.md. `rules`, if given, gets those of the lines without a fault.
Grammar readAcsg(const std::string& text, Acsg* rules = nullptr);

/// By symbol, such that every rule makes a string heavier (lemma 4.3.3).
std::vector<int> weightsOf(const Acsg& grammar);
/// The growing grammar of lemma 4.3.4, whose words are padded to their weights, as text.
std::string growingGrammarOf(const Acsg& grammar);

std::shared_ptr<const Rulebook> rulebookOf(Acsg grammar);

} // namespace lambent
