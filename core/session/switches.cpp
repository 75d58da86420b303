#include "core/session/switches.h"

#include "core/lexicon/parser.h"
#include "core/logic/postulates.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

/// Takes a name out of each piece of the text that begins with `keyword`, and drops a piece that has no other.
std::string withoutName(const std::string& text, char separator, const std::string& keyword,
                        const std::string& name) {
    std::vector<std::string> pieces;
    for (std::size_t at = 0, end = 0; at <= text.size(); at = end + 1) {
        end = std::min(text.find(separator, at), text.size());
        const std::string piece = text.substr(at, end - at);
        const std::size_t comment = std::min(piece.find(" #"), piece.size());
        std::string content = piece.substr(0, comment);
        std::ranges::replace(content, ',', ' ');
        std::vector<std::string> words = splitAtSpaces(content);
        if (words.empty() || words.front() != keyword || std::erase(words, name) == 0)
            pieces.push_back(piece);
        else if (words.size() > 1 || comment < piece.size())
            pieces.push_back((separator == ';' ? " " : "") + (words.size() > 1 ? joined(words, " ") : "") +
                             piece.substr(comment));
    }
    return joined(pieces, std::string(1, separator));
}

/// In a grammar the clause follows the last directive of its kind, so that it is easy to find.
std::string textWithClause(const Session& session, const std::string& clause) {
    if (!usesPostulatesOfGrammar(session))
        return trimmed(session.document().sequent) + "; " + clause;
    std::string text = session.grammar()->text();
    const std::size_t last = ("\n" + text).rfind("\n@postulate");
    const std::size_t end = last == std::string::npos ? last : text.find('\n', last);
    return end != std::string::npos ? text.insert(end, "\n@" + clause)
                                    : text + (text.empty() || text.ends_with('\n') ? "@" : "\n@") + clause + "\n";
}

/// An example with a word that has no entry has no reading. Throws Stopped unless the count is known.
Count countOfExample(const LoadedGrammar& grammar, const Example& example, Budget& budget) {
    try {
        const Parse parse =
            parseLattice(latticeOf(grammar.index(), example.sentence), Calculus::Modal, {.limit = 0}, budget);
        if (!parse.count)
            throw Stopped(parse.stopped);
        return *parse.count;
    } catch (const InputError&) {
        return 0;
    }
}

} // namespace

bool usesPostulatesOfGrammar(const Session& session) {
    return session.grammar() && !session.rules() && (!session.net() || !session.document().sentence.empty());
}

Sequent postulatesOf(const Session& session) {
    if (!usesPostulatesOfGrammar(session))
        return session.net() ? session.frame().sequent() : Sequent();
    Sequent sequent;
    readClauses(session.grammar()->grammar().clauses, 0, sequent);
    return sequent;
}

std::string textWithSwitch(const Session& session, const std::string& name, bool on) {
    if (!on)
        return textWithClause(session, "off " + name);
    return usesPostulatesOfGrammar(session) ? withoutName(session.grammar()->text(), '\n', "@off", name)
                                            : withoutName(session.document().sequent, ';', "off", name);
}

std::string textWithPostulate(const Session& session, const std::string& postulate) {
    Sequent tried = postulatesOf(session);
    readClause("postulate", postulate, tried);
    checkFits(tried, Calculus::Modal);
    return textWithClause(session, "postulate " + trimmed(postulate));
}

std::vector<std::string> examplesNeeding(const Session& session, const std::string& name, Budget& budget) {
    const LoadedGrammar& without = *session.grammar();
    const LoadedGrammar with(textWithSwitch(session, name, true), Formalism::Lexicon);
    std::vector<std::string> needing;
    for (const Example& example : without.grammar().examples) {
        if (countOfExample(without, example, budget) != countOfExample(with, example, budget))
            needing.push_back(example.sentence);
    }
    return needing;
}

} // namespace lambent
