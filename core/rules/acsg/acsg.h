#pragma once

#include "core/lexicon/grammar.h"

namespace lambent {

/// An acyclic context-sensitive grammar (Aarts, definitions 4.1.7 and 4.1.8). A rule rewrites one symbol, and may
/// name context, which it keeps and may move.
struct Acsg {
    struct Rule {
        struct Member {
            int symbol = 0;
            int label = 0; ///< 0 if not context; otherwise pairs the member with its copy on the other side
        };

        std::vector<Member> left;
        std::vector<Member> right;
        std::size_t line = 0;

        /// The symbol that the rule rewrites: the only one on the left without a label.
        int head() const;
        /// The symbols that head() becomes: the right side without its context. The two make the rule's
        /// context-free backbone.
        std::vector<int> body() const;
    };

    std::vector<std::string> symbols;
    std::vector<Rule> rules;
    int start = 0;

    /// The symbols that no rule rewrites, in ascending order.
    std::vector<int> terminals() const;
    std::string describe(const Rule& rule) const;
};

/// Reads the .acsg files of docs/acsg.md. If `rules` is given, it receives the rules that were read without a
/// fault.
Grammar readAcsg(const std::string& text, Acsg* rules = nullptr);

/// A weight for each symbol, such that every rule makes a string heavier (lemma 4.3.3).
std::vector<int> weightsOf(const Acsg& grammar);
/// The growing grammar of lemma 4.3.4, whose words are padded to their weights, as text.
std::string growingGrammarOf(const Acsg& grammar);

std::shared_ptr<const Rulebook> rulebookOf(Acsg grammar);

} // namespace lambent
