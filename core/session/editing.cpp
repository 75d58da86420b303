#include "core/session/editing.h"

#include "core/logic/parse.h"
#include "core/logic/postulates.h"
#include "core/logic/print.h"
#include "core/net/mentions.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <utility>

namespace lambent {
namespace {

/// Marks, constraints and decisions name atoms and words by their numbers, which mean nothing in another net.
void dropAdditionsOf(Document& document) {
    document.marks.clear();
    document.compared.clear();
    document.constraints = {};
    document.decisions.clear();
    document.cuts.reset();
}

void dropNetOf(Document& document) {
    dropAdditionsOf(document);
    document.sequent.clear();
    document.links.clear();
    document.words = document.meanings = {};
}

/// Plain words are taken for a sentence that lacks its grammar.
Sequent parseInput(const std::string& text, Notation notation, Calculus calculus) {
    if (!hasSequentArrow(text) && text.find_first_of("/\\(*,") == std::string::npos)
        throw InputError("A sequent needs an arrow, =>. For a sentence, first open a grammar or begin one, from "
                         "the Grammar menu.");
    return parseSequent(text, notation, dialectFor(text, dialectOf(calculus)));
}

/// What is typed under a classical calculus may need a calculus with modes or labels instead.
Sequent parseInputOfAnyKind(const std::string& text, Notation notation, Calculus calculus) {
    try {
        return parseInput(text, notation, calculus);
    } catch (const InputError& error) {
        if (!isClassical(calculus) || hasClassicalSigns(text))
            throw;
        try {
            if (Sequent other = parseSequent(text, notation); other.defaultCalculus() != Calculus::L)
                return other;
        } catch (const InputError&) {
            throw error;
        }
        throw;
    }
}

/// The document of a sequent with one goal in a classical calculus, or the other way round. Its one-sided form has
/// the same atoms, but those of each side come in reverse order.
Document acrossClassicalBorder(const Session& session, Calculus calculus) {
    Document document = session.document();
    if (!document.sentence.empty())
        checkParsesSentences(calculus);
    document.calculus = calculus;
    const Frame other(sequentOf(document));
    const Frame& classical = isClassical(calculus) ? other : session.frame();
    const Frame& plain = isClassical(calculus) ? session.frame() : other;
    if (plain.atomCount() != classical.atomCount() || plain.roots().size() != classical.roots().size())
        throw InputError("The calculus " + std::string(nameOf(calculus)) + " would not read 1, bot and par as " +
                         std::string(nameOf(session.document().calculus)) + " does.");
    const AtomId left = plain[plain.goal()].atoms.first - 1;
    const auto turned = [&](AtomId atom) { return left + 1 - atom + (atom > left ? plain.atomCount() : 0); };
    for (Link& link : document.links)
        link = Link::between(turned(link.low), turned(link.high));
    dropAdditionsOf(document);
    document.links = validated(other, std::move(document.links));
    return document;
}

/// Whether at least half of the words keep their types. Requires antecedents of one length.
bool isMostlyAlike(const Sequent& first, const Sequent& second) {
    std::size_t alike = 0;
    for (std::size_t word = 0; word < first.antecedent.size(); ++word)
        alike += toString(first, first.antecedent[word]) == toString(second, second.antecedent.at(word)) ? 1 : 0;
    return 2 * alike >= first.antecedent.size();
}

/// The calculus in use if it can take the sequent, and otherwise the sequent's default. Throws InputError if
/// neither can.
Calculus calculusFor(const Sequent& sequent, Calculus inUse) {
    try {
        checkFits(sequent, inUse);
        return inUse;
    } catch (const InputError&) {
        checkFits(sequent, sequent.defaultCalculus());
        return sequent.defaultCalculus();
    }
}

/// Throws InputError unless the calculus can take the sequent as it is read now: `wr`, `in` and `/_l` mean
/// something else in a labelled calculus.
void checkCalculus(const Session& session, Calculus calculus) {
    if (!session.net())
        return;
    const Sequent& sequent = session.frame().sequent();
    const Document& document = session.document();
    checkFits(sequent, calculus);
    if (toString(parseSequent(document.sequent, document.notation, dialectOf(calculus))) != toString(sequent))
        throw InputError("The calculus " + std::string(nameOf(calculus)) +
                         " would read an atom as a connective. Put commas between the formulas.");
}

Document withSentence(const Session& session, const std::string& text) {
    if (!session.rules())
        latticeOf(session.grammar()->index(), text); // only to refuse an unknown word
    else if (!isBlank(text))
        session.rules()->check({text, session.document().settings});
    if (text == session.document().sentence)
        return session.document();
    Document document = withoutNet(session.document());
    document.sentence = isBlank(text) ? "" : text;
    document.pins.clear();
    if (const Calculus own = session.grammar()->grammar().calculus;
        isClassical(document.calculus) ||
        (dialectOf(own) != Dialect::Plain && dialectOf(own) != dialectOf(document.calculus)))
        document.calculus = own;
    return document;
}

} // namespace

Document withInput(const Session& session, const std::string& typed, Notation notation, bool keepsTitle) {
    if (session.rules() || (session.grammar() && !isBlank(typed) && !hasSequentArrow(typed))) {
        Document document = withSentence(session, typed);
        if (!keepsTitle && session.document().sentence.empty() && !session.document().sequent.empty())
            document.title = document.note = ""; // they were of the sequent, and not of the grammar
        return document;
    }
    Document document = session.document();
    const bool inherits = session.grammar() && hasPostulates(document.calculus) && !isBlank(typed) &&
                          beginOfClauses(typed) == typed.size();
    const std::string text = inherits ? typed + session.grammar()->grammar().clauses : typed;
    const auto parsed =
        isBlank(text) ? std::nullopt : std::optional(parseInputOfAnyKind(text, notation, document.calculus));
    const Sequent* before = session.net() && document.sentence.empty() ? &session.frame().sequent() : nullptr;
    if (!parsed || !before || before->notation != notation || toString(*parsed) != toString(*before)) {
        document.links.clear();
        dropAdditionsOf(document);
        if (!parsed || !before || parsed->antecedent.size() != document.words.size() ||
            (!document.title.empty() && !isMostlyAlike(*parsed, *before))) // a sample's words are of its types
            document.words.clear();
        if (!keepsTitle && text != document.sequent)
            document.title = document.note = "";
    }
    document.sequent = isBlank(text) ? "" : text;
    document.notation = notation;
    document.sentence.clear();
    document.meanings.clear();
    document.pins.clear();
    if (parsed && parsed->classical)
        document.words.resize(std::cmp_equal(parsed->moved, document.words.size()) ? document.words.size() : 0);
    if (parsed && parsed->lollipop && (!before || !before->lollipop))
        document.calculus = Calculus::LP;
    if (parsed)
        document.calculus = calculusFor(*parsed, document.calculus);
    return document;
}

Document withExample(const Session& session, const Example& example, bool keepsTitle) {
    if (!session.rules())
        return withInput(session, example.sentence, session.document().notation, keepsTitle);
    Document document = session.document();
    document.sentence = example.sentence;
    document.settings.erase("direction");
    for (const auto& [key, value] : example.settings)
        document.settings[key] = value;
    return document;
}

Document withSetting(const Session& session, const std::string& key, const std::string& value,
                     const Results* results, std::size_t shown) {
    Document document = session.document();
    document.settings[key] = value;
    if (results == nullptr || shown >= results->items.size() || results->items[shown].plain.empty() ||
        results->inverse != std::pair(key, value))
        return document;
    try {
        session.rules()->check({results->items[shown].plain, document.settings});
    } catch (const InputError&) {
        return document; // the input stays, and its fault is reported when it is run
    }
    document.sentence = results->items[shown].plain;
    return document;
}

Document withCalculus(const Session& session, Calculus calculus) {
    if (session.net() && isClassical(calculus) != isClassical(session.document().calculus))
        return acrossClassicalBorder(session, calculus);
    if (!session.document().sentence.empty())
        checkParsesSentences(calculus);
    checkCalculus(session, calculus);
    Document document = session.document();
    document.calculus = calculus;
    if (calculus != session.document().calculus)
        document.cuts.reset();
    return document;
}

Document withGrammar(const Session& session, const LoadedGrammar& grammar, const std::string& file, bool opened) {
    const Calculus wanted = grammar.grammar().calculus;
    const bool sameKind = grammar.formalism() == session.document().formalism;
    Document document =
        sameKind ? session.document() : Document{.calculus = wanted, .formalism = grammar.formalism()};
    document.cuts.reset();
    document.grammar = grammar.text();
    document.grammarFile = file;
    if (!sameKind || (!opened && wanted == session.grammar()->grammar().calculus))
        return document;
    try {
        checkCalculus(session, wanted);
    } catch (const InputError&) {
        if (document.sentence
                .empty()) // a sequent keeps a calculus that can take it, and a sentence is parsed again
            return document;
        dropNetOf(document);
    }
    document.calculus = wanted;
    return document;
}

Document withWords(const Session& session, const std::string& text) {
    if (session.frame().isClassical())
        throw InputError("A classical sequent has no words.");
    Document document = session.document();
    document.words = wordsIn(text, session.frame().sequent().antecedent.size());
    return document;
}

Document withLinks(const Session& session, Links links) {
    Document document = session.document();
    if (document.exercise)
        document.exercise->claimsNoProof = false;
    document.links = validated(session.frame(), std::move(links));
    if (document.links != session.links() && !document.exercise)
        document.cuts.reset();
    return document;
}

Document withMarks(const Session& session, Marks marks, Links compared) {
    checkMarks(marks, session.frame());
    Document document = session.document();
    document.marks = std::move(marks);
    document.compared = validated(session.frame(), std::move(compared));
    return document;
}

Document withReading(Document document, const Lattice& lattice, const Lattice::Path& path, const Links& links) {
    const std::string before = document.sequent;
    lattice.describe(path, document);
    document.links = links;
    if (document.sequent != before)
        dropAdditionsOf(document);
    return document;
}

Document withoutNet(Document document) {
    dropNetOf(document);
    return document;
}

Document withPin(Document document, const Pin& pin) {
    std::erase_if(document.pins, [&](const Pin& other) { return other.meets(pin); });
    if (!pin.type.empty())
        document.pins.push_back(pin);
    return document;
}

Document withRepair(const Session& session, const Diagnosis::Repair& repair) {
    Document document = session.document();
    if (!document.sentence.empty()) {
        const std::string entry = repair.text + " : " + repair.category;
        if (repair.text.starts_with('#') || repair.text.starts_with('@'))
            throw InputError("A line of a grammar cannot begin with " + inQuotes(repair.text) + ".");
        std::string& text = document.grammar.value();
        text += (text.ends_with('\n') ? "" : "\n") + entry + "\n";
        return withPin(withoutNet(std::move(document)), {repair.word - 1, repair.word});
    }
    const Sequent& sequent = session.frame().sequent();
    std::vector<std::string> categories;
    categories.reserve(sequent.antecedent.size());
    for (const FormulaId formula : sequent.antecedent)
        categories.push_back(toString(sequent, formula));
    categories.at(repair.word - 1) = repair.category;
    Document mended =
        withInput(session, joined(categories, ", ") + " => " + toString(sequent, sequent.goal) + clausesOf(sequent),
                  sequent.notation, true);
    mended.words = std::move(document.words);
    return mended;
}

} // namespace lambent
