#include "core/figure/phrases.h"

#include <deque>
#include <optional>

namespace lambent {
namespace {

/// The word's formula, or the result within it, that has exactly these atoms; otherwise -1.
NodeId resultOver(const Frame& frame, NodeId word, Span atoms) {
    while (word >= 0 && frame[word].atoms != atoms)
        word = frame[word].result;
    return word;
}

/// The atoms of a growing stretch that are not linked within it.
class OpenAtoms {
public:
    OpenAtoms(const Partners& partners, AtomId first) : partners_(&partners), stretch_{first, first - 1} {}

    void growTo(AtomId last) {
        while (stretch_.last < last) {
            open_.push_back(++stretch_.last);
            count_ += isOpen(stretch_.last) ? 1 : -1;
        }
        while (!open_.empty() && !isOpen(open_.front()))
            open_.pop_front();
        while (!open_.empty() && !isOpen(open_.back()))
            open_.pop_back();
    }

    /// The span of the open atoms, if there are any and they are consecutive.
    std::optional<Span> run() const {
        if (count_ == 0 || open_.back() - open_.front() + 1 != count_)
            return std::nullopt;
        return Span{open_.front(), open_.back()};
    }

private:
    bool isOpen(AtomId atom) const { return !stretch_.contains((*partners_)[atom]); }

    const Partners* partners_;
    Span stretch_;
    std::deque<AtomId> open_; // the first and last are open; those between may have been closed since
    int count_ = 0;
};

} // namespace

std::vector<Phrase> phrasesOf(const Frame& frame, const Partners& partners, const std::function<bool(Span)>& fits,
                              const std::function<bool(const Phrase&)>& wanted) {
    const auto& words = frame.sequent().antecedent;
    const std::vector<int> wordOf = wordsOfAtoms(frame);
    std::vector<Phrase> phrases;
    for (int first = 1; first < std::ssize(words); ++first) {
        OpenAtoms open(partners, frame[words[first - 1]].atoms.first);
        std::optional<Phrase> longest;
        for (int last = first + 1; last <= std::ssize(words) && fits({first, last}); ++last) {
            open.growTo(frame[words[last - 1]].atoms.last);
            const std::optional<Span> run = open.run();
            if (!run)
                continue;
            const int head = wordOf[run->first];
            if (const Phrase phrase{{first, last}, head, resultOver(frame, words[head - 1], *run)};
                phrase.category >= 0 && wanted(phrase))
                longest = phrase;
        }
        if (longest) {
            phrases.push_back(*longest);
            first = longest->words.last;
        }
    }
    return phrases;
}

} // namespace lambent
