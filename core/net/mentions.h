#pragma once

#include "core/net/frame.h"

/// How a message names the parts of a net: by the sentence's words where there are words, and by number too, so
/// that they can be found in a figure. Words count from 1, and the goal counts as one more word.
namespace lambent {

inline bool hasWords(const Frame& frame) {
    return !frame.sequent().words.empty();
}
/// The antecedent formulas, whether they have words or not. A classical sequent has none.
inline int wordCountOf(const Frame& frame) {
    return frame.isClassical() ? 0 : static_cast<int>(frame.sequent().antecedent.size());
}
int wordOfAtom(const Frame& frame, AtomId atom);
Span atomsOfWords(const Frame& frame, Span words);

/// The words between spaces, with an ellipsis for the middle of more than `most`. Requires that there are words.
std::string wordsText(const std::vector<std::string>& words, Span span, int most = 7);
std::string inQuotes(std::string_view text);
/// “the old man”, or without words "formulas 1 to 3".
std::string mentionOfWords(const Frame& frame, Span words);

/// np₃ of “saw”, or without words np₃.
std::string mentionOf(const Frame& frame, NodeId node);
std::string mentionOfAtom(const Frame& frame, AtomId atom);
/// “Ada”–“saw” (1–2), or without words 1–2.
std::string mentionOfLink(const Frame& frame, Link link);
/// 3 to 8 (“saw the man”), or without words 3 to 8.
std::string mentionOfAtoms(const Frame& frame, Span atoms);

} // namespace lambent
