#include "app/workbench/choices/choice_rows.h"

#include "core/net/mentions.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"

namespace lambent {
namespace {

using Kind = ChoiceList::Row::Kind;

void addRow(ChoiceRows& rows, Kind kind, const std::string& text, const std::string& aside = {},
            ChoiceTarget target = {}) {
    rows.rows.push_back({kind, qString(text), qString(aside)});
    rows.targets.push_back(std::move(target));
}

void addDiagnosis(ChoiceRows& rows, const ChoiceFacts& facts, bool ofGrammar) {
    const Diagnosis& diagnosis = *facts.diagnosis;
    const auto on = [&](Span words) { return ChoiceTarget{.bands = {{facts.inNet(words), WordBand::Kind::Lit}}}; };
    addRow(rows, Kind::Question, diagnosis.breaking, {}, on({diagnosis.word, diagnosis.word}));
    if (!diagnosis.advice.empty())
        addRow(rows, Kind::Note, diagnosis.advice);
    if (!diagnosis.repairs.empty())
        addRow(rows, Kind::Note,
               std::string(diagnosis.repairs.size() == 1 ? "This category" : "Any one of these categories") +
                   " would mend it. Click to " +
                   (ofGrammar ? "add it to the grammar, as yet without a meaning:" : "give it to the word:"));
    for (const Diagnosis::Repair& repair : diagnosis.repairs) {
        addRow(rows, Kind::Option, repair.text, shortened(repair.category, 40), on({repair.word, repair.word}));
        rows.current = rows.current < 0 ? static_cast<int>(rows.rows.size()) - 1 : rows.current; // for the digits
        rows.rows.back().refusable = false;
        rows.targets.back().repair = repair;
    }
    addRow(rows, Kind::Note, "The largest stretches that derive something:");
    for (const Diagnosis::Fragment& fragment : diagnosis.fragments)
        addRow(rows, Kind::Finding, fragment.text, shortened(fragment.category, 30), on(fragment.words));
}

/// The answer, after the words that the question was about if it quotes any.
std::string summaryOf(const Decision& decision) {
    constexpr std::string_view closing = "”";
    const std::size_t first = decision.question.find("“");
    const std::size_t last = decision.question.find(closing, first);
    return (last == std::string::npos ? ""
                                      : decision.question.substr(first, last + closing.size() - first) + ":  ") +
           decision.answer;
}

std::string whyNoQuestions(const ChoiceFacts& facts, const OpenDocument& document, bool inList) {
    if (!document.session().net())
        return "Where a sentence has several proofs, the questions that tell them apart stand here.";
    if (!facts.open)
        return "There are no questions until the proofs have been counted.";
    if (facts.open->proofs.isZero())
        return "No proof is left. The reason stands under the net.";
    const bool narrowed = !document.base().empty() || !document.content().constraints.empty();
    return (narrowed ? "Settled: one proof is left." : "There is just one proof, so nothing is left to choose.") +
           std::string(inList ? " F8 goes on to the next unsettled row." : "");
}

} // namespace

Span ChoiceFacts::inNet(Span words) const {
    if (netWords.empty())
        return words;
    return {netWords.at(words.first), netWords.at(words.last)};
}

ChoiceFacts factsOf(const Analysis& analysis, const Links& held, const Readings* readings, Budget& budget) {
    ChoiceFacts facts;
    if (!analysis.net())
        return facts;
    if (analysis.count)
        facts.open = choicesOf(analysis.net()->pruner, held,
                               held == analysis.links() ? analysis.exact.get() : nullptr, budget);
    else if (analysis.verdict == Verdict::Underivable)
        facts.open = OpenChoices();
    if (!facts.open && analysis.proof) // the proofs of the held links are not packed, so they are counted by search
        if (const Pruned exact = analysis.net()->pruner.prune(held, Pruning::Exact, budget); exact.count)
            facts.open = choicesOf(analysis.net()->pruner, held, &exact, budget);
    if (readings != nullptr) {
        facts.entries = entryChoicesOf(*readings);
        facts.diagnosis = readings->diagnosis;
        facts.netWords.resize(readings->all.words().size() + 1);
        for (int word = 1;
             const int edge : readings->all.pathOf(analysis.session.document()).value_or(Lattice::Path())) {
            for (const int place : readings->all.edges[edge].places)
                facts.netWords[place + 1] = word;
            ++word;
        }
    } else if (analysis.verdict == Verdict::Underivable) {
        facts.diagnosis = diagnose(analysis.frame(), analysis.net()->calculus, budget);
    }
    if (facts.diagnosis) {
        for (const Diagnosis::Fragment& fragment : facts.diagnosis->fragments)
            facts.bands.push_back({facts.inNet(fragment.words), WordBand::Kind::Fragment});
        facts.bands.push_back(
            {facts.inNet({facts.diagnosis->word, facts.diagnosis->word}), WordBand::Kind::Blamed});
    }
    return facts;
}

ChoiceRows openRowsOf(const ChoiceFacts& facts, const OpenDocument& document, int opened, bool inList) {
    constexpr std::size_t mostOptions = 16;
    ChoiceRows rows;
    if (facts.diagnosis) {
        addDiagnosis(rows, facts, !document.content().sentence.empty());
        return rows;
    }
    int question = -1;
    std::size_t listed = 0;
    const auto opens = [&](const std::string& text, std::size_t options, WordBand asking) {
        listed += ++question >= opened ? options : 0;
        const bool open = question == opened || (question > opened && listed <= mostOptions);
        rows.current = question == opened ? static_cast<int>(rows.rows.size()) : rows.current;
        addRow(rows, Kind::Question, text, open ? "" : "▸", {.question = question, .bands = {asking}});
        return open;
    };
    for (const EntryChoice& choice : facts.entries) {
        const WordBand asking{facts.inNet({choice.word, choice.word}), WordBand::Kind::Asking};
        if (opens(choice.text, choice.options.size(), asking))
            for (const EntryChoice::Option& option : choice.options)
                addRow(rows, Kind::Option, option.text, counted(option.readings, "reading"),
                       {.question = question, .pin = option.pin, .bands = {asking}});
    }
    for (const OpenChoice& choice : facts.open ? std::span(facts.open->choices) : std::span<const OpenChoice>()) {
        const WordBand asking{choice.words, WordBand::Kind::Asking};
        if (!opens(choice.text, choice.options.size(), asking))
            continue;
        for (int index = 0; const OpenChoice::Option& option : choice.options) {
            addRow(rows, Kind::Option, option.text, abridged(option.proofs),
                   {question,
                    index++,
                    {},
                    {.forbidden = {option.link}},
                    option.links,
                    {{option.words, WordBand::Kind::Lit}, asking}});
            rows.rows.back().checked = std::ranges::binary_search(document.links(), option.link);
        }
    }
    if (rows.rows.empty())
        addRow(rows, Kind::Note, whyNoQuestions(facts, document, inList));
    return rows;
}

ChoiceRows givenRowsOf(const OpenDocument& document, const Readings* readings) {
    const Document& content = document.content();
    ChoiceRows rows;
    const auto sentence =
        readings != nullptr && !content.pins.empty() ? readings->all.words() : std::vector<std::string>();
    for (const Pin& pin : content.pins) {
        const std::string words =
            pin.to <= std::ssize(sentence) ? inQuotes(wordsText(sentence, {pin.from + 1, pin.to}))
            : pin.to - pin.from == 1       ? "word " + std::to_string(pin.to)
                                     : "words " + std::to_string(pin.from + 1) + " to " + std::to_string(pin.to);
        addRow(rows, Kind::Given, "The entry of " + words + ":  " + pin.type, {}, {.pin = pin});
    }
    for (const Constraints& single : content.constraints.singles()) {
        ChoiceTarget target{.constraint = single, .links = single.forbidden};
        if (single.forbidden.empty())
            target.bands = {
                {single.phrases.empty() ? single.nonPhrases[0] : single.phrases[0], WordBand::Kind::Lit}};
        addRow(rows, Kind::Given, describe(document.session().frame(), single), {}, std::move(target));
    }
    for (int index = 0; const Decision& decision : content.decisions)
        addRow(rows, Kind::Given, summaryOf(decision), decision.question,
               {.option = index++, .links = {decision.link}});
    return rows;
}

} // namespace lambent
