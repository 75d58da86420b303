#include "core/lexicon/nl_compiler.h"

#include "core/engines/aarts/nl_chart.h"
#include "core/logic/parse.h"
#include "core/logic/print.h"
#include "core/prover/engines.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <map>
#include <set>

namespace lambent {

std::string contextFreeGrammarOf(const Grammar& grammar, Budget& budget) {
    if (dialectOf(grammar.calculus) != Dialect::Plain)
        throw InputError("Only a lexicon without modes and labels has a context-free grammar here.");
    std::set<std::string> types;
    std::string lexical;
    for (const LexicalEntry& entry : grammar.entries) {
        types.insert(entry.type);
        lexical += "<" + entry.type + "> -> " + quotedText(joined(entry.words, " ")) + "\n";
    }
    const Frame frame(
        parseSequent(joined({types.begin(), types.end()}, ", ") + " => " + grammar.goal, grammar.notation));
    if (const auto why = whyNotApplicable(Engine::Nl, frame, Calculus::NL))
        throw InputError(*why);

    Arrows arrows(frame);
    std::map<std::string, NodeId> results;
    for (NodeId node : frame.sequent().antecedent)
        for (; node >= 0; node = frame[node].result)
            results.emplace("<" + toString(frame.sequent(), node) + ">", node);

    std::string text =
        "# Made by Lambent: the sentences of a lexicon in NL. A type w rewrites to w/y and x, or to x and\n"
        "# y\\w, wherever x → y.\n@start S\n\n";
    for (const auto& [name, node] : results)
        text += arrows.holds({node, frame.goal()}) ? "S -> " + name + "\n" : "";
    for (const auto& [functor, node] : results) {
        if (frame[node].isAtom())
            continue;
        budget.spend(100 * results.size());
        budget.hold(text.size());
        const std::string left = "<" + toString(frame.sequent(), frame[node].result) + "> -> ";
        const bool over = frame[node].connective == Connective::Over;
        for (const auto& [argument, other] : results)
            if (arrows.holds({other, frame[node].argument}))
                text.append(left)
                    .append(over ? functor : argument)
                    .append(" ")
                    .append(over ? argument : functor)
                    .append("\n");
    }
    return text + "\n" + lexical;
}

} // namespace lambent
