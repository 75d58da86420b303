#include "core/lexicon/placing.h"

#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <set>

namespace lambent {
namespace {

[[noreturn]] void refusePlacings() {
    throw InputError("The words of the discontinuous entries can be paired in too many ways.");
}

/// Collects in `bound` the parts of a form that follow a word with only + between them. No equation can separate
/// such a pair.
void findBound(const Prosody& form, std::set<const Prosody*>& bound) {
    const bool plain =
        form.kind == Prosody::Kind::Row || (form.kind == Prosody::Kind::Adjunction && form.text.empty());
    for (std::size_t i = 0; i < form.parts.size(); ++i) {
        if (plain && i > 0 && form.parts[i - 1].kind == Prosody::Kind::Word)
            bound.insert(&form.parts[i]);
        findBound(form.parts[i], bound);
    }
}

class Placer {
public:
    Placer(const LexicalEntry& entry, const Prosody& sentence)
        : entry_(&entry), form_(entry.form.value()), wanted_(form_.words()), words_(sentence.words()) {
        findBound(form_, bound_);
        // Only the modes wrap and h move words. Without them, a term has its words in the order of its normal form.
        inOrder_ = !sentence.hasMode(modes::wrap) && !sentence.hasMode("h") && !form_.hasMode(modes::wrap) &&
                   !form_.hasMode("h");
    }

    std::vector<Lattice::Edge> run() {
        place();
        return std::move(edges_);
    }

private:
    void place() {
        if (++tries_ > 50 * limits::placings || edges_.size() > limits::placings)
            refusePlacings();
        if (places_.size() == wanted_.size()) {
            add();
            return;
        }
        const std::size_t index = places_.size();
        const int first = inOrder_ && index > 0 ? places_.back() + 1 : 0;
        const int size = static_cast<int>(words_.size());
        const int end = inOrder_ && bound_.contains(wanted_[index]) ? std::min(first + 1, size) : size;
        const std::string word = folded(entry_->words[index]);
        for (int at = first; at < end; ++at) {
            if (folded(words_[at]->text) == word && std::ranges::count(places_, at) == 0) {
                *wanted_[index] = *words_[at];
                places_.push_back(at);
                place();
                places_.pop_back();
            }
        }
    }

    void add() {
        Lattice::Edge edge{.entry = *entry_, .places = places_, .label = toString(form_)};
        std::ranges::sort(edge.places);
        Prosody plain = form_;
        for (Prosody* word : plain.words())
            word->occurrence = 0;
        edge.typed = describe(plain);
        edge.exact = std::ranges::equal(wanted_, entry_->words, {}, &Prosody::text);
        edges_.push_back(std::move(edge));
    }

    const LexicalEntry* entry_;
    Prosody form_; // the entry's form, in which each word placed so far is replaced by the sentence's
    std::vector<Prosody*> wanted_;
    std::vector<const Prosody*> words_;
    std::set<const Prosody*> bound_;
    bool inOrder_ = true;
    std::vector<int> places_;
    std::vector<Lattice::Edge> edges_;
    std::size_t tries_ = 0;
};

} // namespace

std::vector<Lattice::Edge> placingsOf(const LexicalEntry& entry, const Prosody& sentence) {
    return Placer(entry, sentence).run();
}

void joinPlacings(std::vector<Lattice::Edge> edges, int words, Lattice& lattice) {
    using State = std::pair<int, std::set<int>>;
    std::ranges::stable_sort(edges, {}, &Lattice::Edge::places);
    std::map<State, int> states{{{0, {}}, 0}, {{words, {}}, 0}};
    std::vector<const int*> targets;
    // The map grows during the loop. An edge always leads to a later state, so the loop still visits every state.
    for (int number = 0; auto& [state, id] : states) {
        id = number++;
        for (const Lattice::Edge& edge : std::ranges::equal_range(
                 edges, state.first, {}, [](const Lattice::Edge& each) { return each.places.front(); })) {
            State next = state;
            if (!std::ranges::all_of(edge.places, [&](int place) { return next.second.insert(place).second; }))
                continue;
            while (next.second.erase(next.first) > 0)
                ++next.first;
            targets.push_back(&states[next]);
            lattice.edges.push_back(edge);
            lattice.edges.back().from = id;
        }
        if (lattice.edges.size() > 5 * limits::placings)
            refusePlacings();
    }
    for (std::size_t i = 0; i < targets.size(); ++i)
        lattice.edges[i].to = *targets[i];
    lattice.length = static_cast<int>(states.size()) - 1;
}

} // namespace lambent
