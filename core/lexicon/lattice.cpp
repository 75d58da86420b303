#include "core/lexicon/lattice.h"

#include "core/logic/features.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {

Pin Lattice::Edge::pin() const {
    const auto gap = std::ranges::adjacent_find(places, [](int a, int b) { return b > a + 1; });
    return {places.front(), (gap == places.end() ? places.back() : *gap) + 1, entry.type, entry.meaning};
}

bool Lattice::Edge::touches(const Pin& other) const {
    return std::ranges::any_of(places, [&](int place) { return other.meets({place, place + 1}); });
}

bool Lattice::Edge::meets(const Edge& other) const {
    return std::ranges::find_first_of(places, other.places) != places.end();
}

Lattice Lattice::pinned(const std::vector<Pin>& pins) const {
    Lattice result = *this;
    for (const Pin& pin : pins)
        if (std::ranges::find(result.edges, pin, &Edge::pin) != result.edges.end())
            std::erase_if(result.edges, [&](const Edge& edge) { return edge.touches(pin) && edge.pin() != pin; });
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

const Omission* Lattice::doubt(bool lax) const {
    const auto hasMode = [this](const std::string& mode) {
        for (int edge = 0; edge < std::ssize(edges); ++edge)
            if (typesOf(edge).usesMode(mode))
                return true;
        return false;
    };
    const auto found = std::ranges::find_if(omissions, [&](const Omission& each) {
        return each.lax == lax &&
               (each.scope != Omission::Scope::Modes || std::ranges::all_of(each.names, hasMode));
    });
    return found == omissions.end() ? nullptr : &*found;
}

bool Lattice::hasFeatures() const {
    return hasUnifyingFeatures(goal) ||
           std::ranges::any_of(edges, [](const Edge& edge) { return hasUnifyingFeatures(edge.entry.type); });
}

Count Lattice::paths() const {
    std::vector<Count> ways(static_cast<std::size_t>(length) + 1);
    ways.front() = 1;
    for (const Edge& edge : edges)
        ways[edge.to] += ways[edge.from];
    return ways.back();
}

std::vector<std::string> Lattice::words() const {
    std::vector<std::string> all;
    for (const Edge& edge : edges) {
        const std::vector<std::string> parts = splitAtSpaces(edge.typed);
        all.resize(std::max(all.size(), static_cast<std::size_t>(edge.places.back()) + 1));
        for (std::size_t part = 0; part < edge.places.size(); ++part)
            if (std::string& word = all[edge.places[part]]; word.empty() || edge.places.size() == 1)
                word = parts.size() == edge.places.size() ? parts[part] : edge.typed;
    }
    return all;
}

void Lattice::describe(const Path& path, Document& document) const {
    std::vector<std::string> items;
    document.words.clear();
    document.meanings.clear();
    for (const int index : path) {
        items.push_back(edges[index].item());
        document.words.push_back(edges[index].typed);
        document.meanings.push_back(edges[index].entry.meaning);
    }
    document.sequent = joined(items, ", ") + " => " + (label.empty() ? "" : label + " : ") + goal +
                       (associative.empty() ? "" : "; associative " + joined(associative, ", ")) + clauses;
    document.notation = notation;
}

Sequent Lattice::sequentOf(const Path& path) const {
    Document document;
    describe(path, document);
    Sequent sequent = parseSequent(document.sequent, notation, dialect());
    sequent.words = std::move(document.words);
    sequent.meanings = std::move(document.meanings);
    return sequent;
}

Sequent Lattice::typesOf(std::optional<int> edge) const {
    return parseSequent((edge ? edges[*edge].entry.type : "") + " => " + goal, notation, dialect());
}

std::optional<Lattice::Path> Lattice::pathOf(const Document& document) const {
    Path path;
    std::string_view items = document.sequent;
    for (std::size_t word = 0; word < document.meanings.size(); ++word) {
        const int from = path.empty() ? 0 : edges[path.back()].to;
        const char* after = word + 1 < document.meanings.size() ? ", " : " =";
        const auto edge = std::ranges::find_if(edges, [&](const Edge& each) {
            return each.from == from && each.typed == document.words.at(word) &&
                   each.entry.meaning == document.meanings[word] && items.starts_with(each.item() + after);
        });
        if (edge == edges.end())
            return std::nullopt;
        path.push_back(static_cast<int>(edge - edges.begin()));
        items.remove_prefix(edge->item().size() + 2);
    }
    Document same = document;
    describe(path, same);
    return !path.empty() && edges[path.back()].to == length && same == document ? std::optional(path)
                                                                                : std::nullopt;
}

} // namespace lambent
