#pragma once

#include "core/lexicon/grammar.h"
#include "core/lexicon/word_list.h"
#include "core/rules/lambda/types.h"

#include <functional>
#include <optional>

namespace lambent::acg {

/// Concatenation and the empty string, as constants of a side whose strings are trees (Kanazawa, section 6).
inline const std::string joining = "⌢";
inline const std::string emptiness = "ε";

/// One context-free λ-term grammar over the rules of a Synchronous.
struct Side {
    enum class Shape {
        Terms,    ///< terms; those of type o → o are strings
        Meanings, ///< terms that are never strings
        Yields,   ///< binary trees, which stand for their leaves
        Trees     ///< derived trees, which are drawn
    };
    std::string name;
    Shape shape = Shape::Terms;
    Signature signature;
    std::vector<Type> types; ///< by nonterminal
    std::vector<Term> terms; ///< by rule: closed, and with a first argument for each nonterminal of the body
    /// Reads an input as a term. Empty on a side that takes only words. Throws InputError.
    std::function<Term(const std::string&)> read;
    /// The side's constants that are strings. If null, they are collected anew for each sentence.
    std::shared_ptr<const WordList> words;

    bool isString(int nonterminal) const {
        return shape == Shape::Yields ? types[nonterminal].isAtom()
                                      : shape == Shape::Terms && types[nonterminal].isString();
    }
};

/// Context-free rules with any number of sides. A derivation is found on one side and shown on another.
struct Synchronous {
    struct Rule {
        std::string name;
        int head = 0;
        std::vector<int> body;
        std::string text; ///< as it was written
        /// Set if a tree shows the rule as a phrase, labelled with its nonterminal rather than its name. Holds the
        /// right side: its words, with "" in the place of each nonterminal of `body`.
        std::optional<std::vector<std::string>> phrase;
    };

    /// The number of a nonterminal, which is added if it is new.
    int nonterminal(const std::string& name);
    Type typeOf(const Side& side, const Rule& rule) const;

    std::vector<std::string> nonterminals;
    int start = 0;
    std::vector<Rule> rules;
    std::vector<Side> sides;
    /// The abstract signature of an .acg file, whose constants are the rules and whose atoms are the nonterminals.
    std::optional<Side> abstract;
    /// Set, with the reason, if the abstract signature is not of second order. The rules' heads and bodies must
    /// then not be used.
    std::string whyNoParsing;
    std::map<std::string, int> numbers; ///< the number of each nonterminal, as far as nonterminal() has seen them
};

std::shared_ptr<const Rulebook> rulebookOf(std::vector<Synchronous> grammars);

Grammar readCfg(const std::string& text);
Grammar readTag(const std::string& text);
Grammar readMcfg(const std::string& text);
Grammar readAcg(const std::string& text);

} // namespace lambent::acg
