#pragma once

#include "core/session/readings.h"

namespace lambent {

/// A question about the entry of one word. Its options divide the sentence's readings among them.
struct EntryChoice {
    struct Option {
        std::string text;
        Pin pin;
        int number = 0; ///< among all the entries for the word, from 1; see pinNumbered()
        Count readings;
    };

    std::string text;
    int word = 0; ///< from 1, among the words of the sentence
    std::vector<Option> options;
};

/// The most telling first. None unless the readings were counted by edge.
std::vector<EntryChoice> entryChoicesOf(const Readings& readings);
/// The pin for one of the entries of a word. Both count from 1. Throws InputError.
Pin pinNumbered(const Lattice& all, int word, int number);

} // namespace lambent
