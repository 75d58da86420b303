#include "core/session/entry_choices.h"

#include "core/net/mentions.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <cmath>

namespace lambent {
namespace {

bool coversWord(const Lattice::Edge& edge, int word) {
    return std::ranges::count(edge.places, word - 1) > 0;
}

std::vector<Pin> pinsFor(const Lattice& all, int word) {
    std::vector<Pin> pins;
    for (const Lattice::Edge& edge : all.edges)
        if (coversWord(edge, word) && std::ranges::count(pins, edge.pin()) == 0)
            pins.push_back(edge.pin());
    return pins;
}

/// No options if the word lies in a later part of a discontinuous entry, which no pin on this word can choose.
EntryChoice choiceAt(const Readings& readings, const std::vector<std::string>& words, int word) {
    EntryChoice choice{"Which entry does " + inQuotes(words[word - 1]), word};
    if (std::ranges::count(words, words[word - 1]) > 1)
        choice.text += word == 1 ? " (at the start)"
                                 : " (word " + std::to_string(word) + ", after " + inQuotes(words[word - 2]) + ")";
    choice.text += " have?";
    const std::vector<Lattice::Edge>& edges = readings.lattice().edges;
    for (int number = 1; const Pin& pin : pinsFor(readings.all, word)) {
        EntryChoice::Option option{.pin = pin, .number = number++};
        for (std::size_t edge = 0; edge < edges.size(); ++edge) {
            if (!coversWord(edges[edge], word) || edges[edge].pin() != pin)
                continue;
            option.text = edges[edge].typed + " : " + shortened(edges[edge].entry.written, 50);
            option.readings += readings.parse.byEdge[edge];
        }
        if (!option.readings.isZero() && pin.to < word)
            return {};
        if (!option.readings.isZero())
            choice.options.push_back(std::move(option));
    }
    std::map<std::string, int> uses;
    for (const EntryChoice::Option& option : choice.options)
        ++uses[option.text];
    for (EntryChoice::Option& option : choice.options)
        option.text += uses[option.text] > 1 ? " = " + shortened(option.pin.meaning, 60) : "";
    return choice;
}

} // namespace

std::vector<EntryChoice> entryChoicesOf(const Readings& readings) {
    const Parse& parse = readings.parse;
    if (!parse.count || parse.byEdge.empty())
        return {};
    const std::vector<std::string> words = readings.all.words();
    std::vector<EntryChoice> choices;
    for (int word = 1; word <= std::ssize(words); ++word) {
        EntryChoice choice = choiceAt(readings, words, word);
        const bool asked =
            !choices.empty() && std::ranges::equal(choices.back().options, choice.options, {},
                                                   &EntryChoice::Option::pin, &EntryChoice::Option::pin);
        if (choice.options.size() > 1 && !asked)
            choices.push_back(std::move(choice));
    }
    std::ranges::stable_sort(choices, {}, [&](const EntryChoice& choice) {
        double negentropy = 0;
        for (const EntryChoice::Option& option : choice.options)
            if (const double share = option.readings.shareOf(*parse.count); share > 0)
                negentropy += share * std::log2(share);
        return negentropy;
    });
    return choices;
}

Pin pinNumbered(const Lattice& all, int word, int number) {
    const std::vector<Pin> pins = pinsFor(all, word);
    if (pins.empty())
        throw InputError("The sentence has no word " + std::to_string(word) + ".");
    if (number < 1 || number > std::ssize(pins))
        throw InputError("Word " + std::to_string(word) + " has no entry " + std::to_string(number) +
                         ", but only " + withCommas(pins.size()) + ".");
    return pins[number - 1];
}

} // namespace lambent
