#include "core/net/constraints.h"

#include "core/net/mentions.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <utility>

namespace lambent {
namespace {

template <class Value>
void sortOnce(std::vector<Value>& values) {
    std::ranges::sort(values);
    values.erase(std::ranges::unique(values).begin(), values.end());
}

template <class Value>
void addSorted(std::vector<Value>& values, const std::vector<Value>& more) {
    values.insert(values.end(), more.begin(), more.end());
    sortOnce(values);
}

template <class Value>
void removeEach(std::vector<Value>& values, const std::vector<Value>& some) {
    std::erase_if(values, [&](const Value& value) { return std::ranges::count(some, value) > 0; });
}

Reason aboutPhrase(const Frame& frame, Span words, std::string text) {
    return {.kind = Reason::Kind::Constraint, .text = std::move(text), .stretch = atomsOfWords(frame, words)};
}

} // namespace

std::vector<Constraints> Constraints::singles() const {
    std::vector<Constraints> all;
    all.reserve(size());
    for (const Link link : forbidden)
        all.push_back({.forbidden = {link}});
    for (const Span words : phrases)
        all.push_back({.phrases = {words}});
    for (const Span words : nonPhrases)
        all.push_back({.nonPhrases = {words}});
    return all;
}

Constraints Constraints::with(const Constraints& more) const {
    Constraints result = without({.phrases = more.nonPhrases, .nonPhrases = more.phrases});
    addSorted(result.forbidden, more.forbidden);
    addSorted(result.phrases, more.phrases);
    addSorted(result.nonPhrases, more.nonPhrases);
    return result;
}

Constraints Constraints::without(const Constraints& some) const {
    Constraints result = *this;
    removeEach(result.forbidden, some.forbidden);
    removeEach(result.phrases, some.phrases);
    removeEach(result.nonPhrases, some.nonPhrases);
    return result;
}

Constraints validated(const Frame& frame, Constraints constraints) {
    for (Link& link : constraints.forbidden)
        link = validated(frame, Links{link}).front();
    sortOnce(constraints.forbidden);
    if (frame.isClassical() && !(constraints.phrases.empty() && constraints.nonPhrases.empty()))
        throw InputError("A classical sequent has no words, and so no phrases.");
    const std::size_t words = frame.sequent().antecedent.size();
    for (std::vector<Span>* stretches : {&constraints.phrases, &constraints.nonPhrases}) {
        for (const Span span : *stretches)
            if (span.first < 1 || span.first > span.last || std::cmp_greater(span.last, words))
                throw InputError("There are no words " + std::to_string(span.first) + " to " +
                                 std::to_string(span.last) + ". Words count from 1, and the sequent has " +
                                 withCommas(words) + ".");
        sortOnce(*stretches);
    }
    return constraints;
}

std::string describe(const Frame& frame, const Constraints& single) {
    if (!single.forbidden.empty())
        return "The link " + mentionOfLink(frame, single.forbidden.front()) + " is forbidden";
    const bool demanded = !single.phrases.empty();
    return (hasWords(frame) ? "" : "The stretch of ") +
           mentionOfWords(frame, demanded ? single.phrases.front() : single.nonPhrases.at(0)) +
           (demanded ? " is a phrase" : " is no phrase");
}

PhraseTest::PhraseTest(const Frame& frame, Span words) : frame_(&frame), atoms_(atomsOfWords(frame, words)) {
    for (int word = words.first; word <= words.last; ++word)
        for (NodeId node = frame.roots()[word - 1]; node >= 0; node = frame[node].next())
            categories_.push_back(frame[node].atoms);
    for (NodeId node = 0; node < frame.nodeCount(); ++node)
        if ((node == frame.goal() || (frame[node].positive && frame[node].isProduct())) &&
            !atoms_.contains(frame[node].atoms.first))
            categories_.push_back(frame[node].atoms);
}

bool PhraseTest::isGap(AtomId atom) const {
    NodeId node = frame_->nodeOf(atom);
    while ((*frame_)[node].parent >= 0 && (*frame_)[(*frame_)[node].parent].isUnary())
        node = (*frame_)[node].parent;
    const NodeId parent = (*frame_)[node].parent;
    return parent >= 0 && (*frame_)[parent].positive && (*frame_)[parent].argument == node;
}

bool PhraseTest::allows(Span category, Link link) const {
    if (atoms_.contains(link.low) == atoms_.contains(link.high))
        return category.contains(link.low) == category.contains(link.high);
    const AtomId inner = atoms_.contains(link.low) ? link.low : link.high;
    return category.contains(link.low) || category.contains(link.high) || isGap(link.other(inner));
}

bits::Set PhraseTest::allowedBy(Link link) const {
    bits::Set allowed(bits::wordsFor(categories()));
    for (int category = 0; category < categories(); ++category)
        if (allows(categories_[category], link))
            bits::add(allowed, category);
    return allowed;
}

bool PhraseTest::passes(const Links& links) const {
    return std::ranges::any_of(categories_, [&](Span category) {
        return std::ranges::all_of(links, [&](Link link) { return allows(category, link); });
    });
}

std::optional<Reason> brokenConstraint(const Frame& frame, const Constraints& constraints, const Links& links) {
    if (const auto link = std::ranges::find_first_of(links, constraints.forbidden); link != links.end())
        return reasons::forbidden(frame, *link);
    for (const Span words : constraints.phrases)
        if (!PhraseTest(frame, words).passes(links))
            return aboutPhrase(frame, words,
                               "That breaks up " + mentionOfWords(frame, words) + ", which must be a phrase.");
    for (const Span words : constraints.nonPhrases)
        if (2 * std::ssize(links) == frame.atomCount() && PhraseTest(frame, words).passes(links))
            return aboutPhrase(frame, words,
                               "That makes a phrase of " + mentionOfWords(frame, words) + ", which is forbidden.");
    return std::nullopt;
}

Reason unmetConstraint(const Frame& frame, const Constraints& blamed) {
    const std::string start = "Every proof that is left ";
    if (blamed.size() > 1)
        return {Reason::Kind::Constraint, start + "goes against one of the " +
                                              counted(blamed.size(), "constraint") + " on phrases and links."};
    if (!blamed.forbidden.empty())
        return {.kind = Reason::Kind::Constraint,
                .text =
                    start + "needs the link " + mentionOfLink(frame, blamed.forbidden[0]) + ", which is forbidden.",
                .links = blamed.forbidden};
    if (!blamed.phrases.empty())
        return aboutPhrase(frame, blamed.phrases[0],
                           start + "breaks up " + mentionOfWords(frame, blamed.phrases[0]) +
                               ", which must be a phrase.");
    return aboutPhrase(frame, blamed.nonPhrases.at(0),
                       start + "makes a phrase of " + mentionOfWords(frame, blamed.nonPhrases[0]) +
                           ", which is forbidden.");
}

} // namespace lambent
