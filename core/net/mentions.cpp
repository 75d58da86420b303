#include "core/net/mentions.h"

#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

constexpr std::size_t mostLettersOfWord = 40;

bool isOfGoal(const Frame& frame, AtomId atom) {
    return frame[frame.goal()].atoms.contains(atom);
}

std::string ownerOfAtom(const Frame& frame, AtomId atom) {
    const int word = wordOfAtom(frame, atom);
    return isOfGoal(frame, atom) ? "the goal" : mentionOfWords(frame, {word, word});
}

} // namespace

int wordOfAtom(const Frame& frame, AtomId atom) {
    const auto root =
        std::ranges::lower_bound(frame.roots(), atom, {}, [&](NodeId each) { return frame[each].atoms.last; });
    return static_cast<int>(root - frame.roots().begin()) + 1;
}

Span atomsOfWords(const Frame& frame, Span words) {
    return {frame[frame.roots()[words.first - 1]].atoms.first, frame[frame.roots()[words.last - 1]].atoms.last};
}

std::string wordsText(const std::vector<std::string>& words, Span span, int most) {
    std::string text;
    for (int word = span.first; word <= span.last; ++word) {
        if (span.size() > most && word == span.first + most / 2) {
            text += " …";
            word = span.last + 1 - (most - 1) / 2;
        }
        const std::string& own = words[word - 1];
        text.append(text.empty() ? "" : " ")
            .append(own.size() > mostLettersOfWord ? shortened(own, mostLettersOfWord) : own);
    }
    return text;
}

std::string inQuotes(std::string_view text) {
    return std::string("“").append(text).append("”");
}

std::string mentionOfWords(const Frame& frame, Span words) {
    if (hasWords(frame))
        return inQuotes(wordsText(frame.sequent().words, words));
    return words.size() == 1 ? "formula " + std::to_string(words.first)
                             : "formulas " + std::to_string(words.first) + " to " + std::to_string(words.last);
}

std::string mentionOf(const Frame& frame, NodeId node) {
    const AtomId atom = frame[node].atoms.first;
    return frame.describe(node) + (hasWords(frame) ? " of " + ownerOfAtom(frame, atom) : "");
}

std::string mentionOfAtom(const Frame& frame, AtomId atom) {
    return mentionOf(frame, frame.nodeOf(atom));
}

std::string mentionOfLink(const Frame& frame, Link link) {
    if (!hasWords(frame))
        return toString(link);
    const auto end = [&](AtomId atom) { return isOfGoal(frame, atom) ? "goal" : ownerOfAtom(frame, atom); };
    return end(link.low) + "–" + end(link.high) + " (" + toString(link) + ")";
}

std::string mentionOfAtoms(const Frame& frame, Span atoms) {
    std::string numbers = std::to_string(atoms.first) + " to " + std::to_string(atoms.last);
    if (!hasWords(frame))
        return numbers;
    if (isOfGoal(frame, atoms.first))
        return numbers + " (in the goal)";
    const int last = std::min(wordOfAtom(frame, atoms.last), static_cast<int>(frame.sequent().words.size()));
    return numbers + " (" + mentionOfWords(frame, {wordOfAtom(frame, atoms.first), last}) +
           (isOfGoal(frame, atoms.last) ? " and the goal)" : ")");
}

} // namespace lambent
