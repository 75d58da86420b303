#include "core/grammar/lattice.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace lambent {
namespace {

struct Word {
    std::string text;
    std::size_t column = 0;
};

/// Insertions, deletions, changes and swaps of neighbours.
std::size_t editDistance(const std::u32string& a, const std::u32string& b) {
    std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    std::iota(cost[0].begin(), cost[0].end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        cost[i][0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            cost[i][j] = std::min(
                {cost[i - 1][j] + 1, cost[i][j - 1] + 1, cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost.back().back();
}

class LatticeBuilder {
public:
    explicit LatticeBuilder(const Grammar& grammar) : grammar_(&grammar) {
        for (const LexicalEntry& entry : grammar.entries) {
            byFirstWord_.emplace(folded(entry.words.front()), &entry);
            for (const std::string& word : entry.words)
                known_.insert(folded(word));
        }
    }

    Lattice run(const std::u32string& sentence, std::string goal) {
        split(sentence);
        Lattice lattice{static_cast<int>(words_.size()), {}, std::move(goal), grammar_->notation};
        std::vector<bool> covered(words_.size());
        for (int from = 0; from < lattice.length; ++from) {
            for (Lattice::Edge& edge : edgesFrom(from)) {
                std::fill(covered.begin() + from, covered.begin() + edge.to, true);
                lattice.edges.push_back(std::move(edge));
            }
            if (!covered[from])
                refuse(words_[from]);
        }
        lattice = lattice.pinned({});
        if (lattice.edges.empty())
            throw InputError("The entries of several words overlap, so that they cannot cover the sentence.");
        return lattice;
    }

private:
    bool knows(const std::u32string& word) const { return known_.contains(folded(toNfc(encodeUtf8(word)))); }

    /// Punctuation comes off a word that is unknown with it. It counts if it has an entry, or is not final.
    void split(const std::u32string& sentence) {
        const auto isFinal = [](char32_t c) {
            return std::u32string_view(U".!?…。").find(c) != std::u32string_view::npos;
        };
        for (std::size_t begin = 0, end = 0; begin < sentence.size(); begin = end + 1) {
            for (end = begin; end < sentence.size() && !isSpace(sentence[end]);)
                ++end;
            std::size_t stem = end;
            while (stem > begin && !knows(sentence.substr(begin, stem - begin)) &&
                   (isFinal(sentence[stem - 1]) || sentence[stem - 1] == ',' || sentence[stem - 1] == ';'))
                --stem;
            if (stem > begin)
                words_.push_back({toNfc(encodeUtf8(sentence.substr(begin, stem - begin))), begin + 1});
            for (; stem < end; ++stem)
                words_.push_back({encodeUtf8(sentence.substr(stem, 1)), stem + 1});
        }
        const auto isDropped = [&](const std::u32string& word) {
            return word.size() == 1 && isFinal(word[0]) && !knows(word);
        };
        while (!words_.empty() && isDropped(decodeUtf8(words_.back().text)))
            words_.pop_back();
        if (words_.empty())
            throw InputError("The sentence has no words.", 1);
    }

    /// Where some entries match the words exactly, those that differ in case do not count.
    std::vector<Lattice::Edge> edgesFrom(int from) const {
        std::vector<Lattice::Edge> edges;
        std::set<int> exactTo;
        const auto [begin, end] = byFirstWord_.equal_range(folded(words_[from].text));
        for (auto each = begin; each != end; ++each) {
            const LexicalEntry& entry = *each->second;
            const int to = from + static_cast<int>(entry.words.size());
            std::vector<std::string> typed;
            for (int at = from; at < std::min(to, static_cast<int>(words_.size())); ++at)
                typed.push_back(words_[at].text);
            if (!std::ranges::equal(typed, entry.words, {}, folded, folded))
                continue;
            if (typed == entry.words)
                exactTo.insert(to);
            edges.push_back({from, to, entry, joined(typed, " ")});
        }
        std::erase_if(edges, [&](const Lattice::Edge& edge) {
            return exactTo.contains(edge.to) && edge.typed != joined(edge.entry.words, " ");
        });
        std::ranges::stable_sort(edges, {}, &Lattice::Edge::to);
        return edges;
    }

    [[noreturn]] void refuse(const Word& word) const {
        constexpr std::size_t mostOffered = 3;
        constexpr std::size_t longestCompared = 60;
        const std::u32string typed = decodeUtf8(folded(word.text)).substr(0, longestCompared);
        std::set<std::pair<std::size_t, std::string>> nearest;
        for (const LexicalEntry& entry : grammar_->entries)
            for (const std::string& other : entry.words)
                nearest.emplace(editDistance(typed, decodeUtf8(folded(other))), joined(entry.words, " "));
        std::vector<std::string> offers;
        for (const auto& [distance, spelling] : nearest)
            if (offers.size() < mostOffered && distance <= std::max<std::size_t>(2, nearest.begin()->first) &&
                distance < typed.size())
                offers.push_back("\"" + spelling + "\"");
        throw InputError("The grammar has no entry for \"" + shortened(word.text, 40) + "\"." +
                             (offers.empty() ? ""
                                             : (offers.size() == 1 ? " The nearest is " : " The nearest are ") +
                                                   listed(offers) + "."),
                         word.column);
    }

    const Grammar* grammar_;
    std::multimap<std::string, const LexicalEntry*> byFirstWord_;
    std::set<std::string> known_;
    std::vector<Word> words_;
};

} // namespace

Lattice Lattice::pinned(const std::vector<Pin>& pins) const {
    Lattice result = *this;
    for (const Pin& pin : pins)
        if (std::ranges::find(result.edges, pin, &Edge::pin) != result.edges.end())
            std::erase_if(result.edges, [&](const Edge& edge) {
                return edge.from < pin.to && pin.from < edge.to && edge.pin() != pin;
            });
    std::vector<bool> reached(static_cast<std::size_t>(length) + 1);
    std::vector<bool> finishes(reached.size());
    reached.front() = finishes.back() = true;
    for (std::size_t i = 0; i < result.edges.size(); ++i) {
        const Edge& forward = result.edges[i];
        const Edge& backward = result.edges[result.edges.size() - 1 - i];
        reached[forward.to] = reached[forward.to] || reached[forward.from];
        finishes[backward.from] = finishes[backward.from] || finishes[backward.to];
    }
    std::erase_if(result.edges, [&](const Edge& edge) { return !reached[edge.from] || !finishes[edge.to]; });
    return result;
}

Count Lattice::paths() const {
    std::vector<Count> ways(static_cast<std::size_t>(length) + 1);
    ways.front() = 1;
    for (const Edge& edge : edges)
        ways[edge.to] += ways[edge.from];
    return ways.back();
}

void Lattice::describe(const Path& path, Document& document) const {
    std::vector<std::string> types;
    document.words.clear();
    document.meanings.clear();
    for (const int index : path) {
        types.push_back(edges[index].entry.type);
        document.words.push_back(edges[index].typed);
        document.meanings.push_back(edges[index].entry.meaning);
    }
    document.sequent = joined(types, ", ") + " => " + goal;
    document.notation = notation;
}

Sequent Lattice::sequentOf(const Path& path) const {
    Document document;
    describe(path, document);
    return lambent::sequentOf(document);
}

std::optional<Lattice::Path> Lattice::pathOf(const Document& document) const {
    Path path;
    std::string_view types = document.sequent;
    for (std::size_t word = 0; word < document.meanings.size(); ++word) {
        const std::string_view type = types.substr(0, std::min(types.find(", "), types.find(" => ")));
        const int from = path.empty() ? 0 : edges[path.back()].to;
        const auto edge = std::ranges::find_if(edges, [&](const Edge& each) {
            return each.from == from && each.entry.type == type && each.typed == document.words.at(word) &&
                   each.entry.meaning == document.meanings[word];
        });
        if (edge == edges.end())
            return std::nullopt;
        path.push_back(static_cast<int>(edge - edges.begin()));
        types.remove_prefix(std::min(type.size() + 2, types.size()));
    }
    Document same = document;
    describe(path, same);
    return !path.empty() && edges[path.back()].to == length && same == document ? std::optional(path)
                                                                                : std::nullopt;
}

Lattice latticeOf(const Grammar& grammar, const std::string& sentence) {
    const std::u32string letters = decodeUtf8(sentence);
    const std::size_t colon = letters.rfind(U':');
    const auto ownsColon = [&](const std::string& word) { // as the word 3:30 does
        const std::size_t within = decodeUtf8(word).rfind(U':');
        return within <= colon && letters.substr(colon - within).starts_with(decodeUtf8(word));
    };
    const bool hasGoal =
        colon != std::u32string::npos && std::ranges::none_of(grammar.entries, [&](const LexicalEntry& entry) {
            return std::ranges::any_of(entry.words, ownsColon);
        });
    std::string goal = grammar.goal;
    try {
        goal = hasGoal ? grammar.expand(encodeUtf8(letters.substr(colon + 1))) : goal;
    } catch (const InputError& error) {
        throw InputError("In the goal: " + std::string(error.what()), colon + 1 + error.column());
    }
    return LatticeBuilder(grammar).run(hasGoal ? letters.substr(0, colon) : letters, std::move(goal));
}

bool hasSequentArrow(std::string_view input) {
    constexpr std::array arrows{"=>", "|-", "->", "⊢", "⇒", "→", "\\vdash", "\\Rightarrow", "\\rightarrow"};
    return std::ranges::any_of(arrows,
                               [&](const char* arrow) { return input.find(arrow) != std::string_view::npos; });
}

} // namespace lambent
