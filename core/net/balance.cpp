#include "core/net/balance.h"

#include <map>
#include <tuple>

namespace lambent {

std::vector<Imbalance> imbalances(const Frame& frame, Span span) {
    std::vector<int> excess(frame.sequent().names.size());
    for (AtomId atom = span.first; atom <= span.last; ++atom)
        excess[frame.nameId(atom)] += frame.isPositive(atom) ? 1 : -1;
    std::map<NameId, Imbalance> byName;
    for (AtomId atom = span.first; atom <= span.last; ++atom) {
        if (excess[frame.nameId(atom)] != 0) {
            Imbalance& entry = byName[frame.nameId(atom)];
            entry.name = frame.nameId(atom);
            (frame.isPositive(atom) ? entry.positive : entry.negative).push_back(atom);
        }
    }
    std::vector<Imbalance> result;
    result.reserve(byName.size());
    for (auto& [name, entry] : byName)
        result.push_back(std::move(entry));
    return result;
}

std::vector<AtomId> uncancelled(const Frame& frame, Span span) {
    std::vector<AtomId> left;
    for (AtomId atom = span.first; atom <= span.last; ++atom) {
        if (!left.empty() && frame.match(left.back(), atom))
            left.pop_back();
        else
            left.push_back(atom);
    }
    return left;
}

std::vector<int> cancelledPrefixes(const Frame& frame) {
    std::map<std::tuple<int, NameId, bool>, int> extensions;
    std::vector<int> prefixes{0};
    std::vector<AtomId> left;
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom) {
        if (!left.empty() && frame.match(left.back(), atom)) {
            prefixes.push_back(prefixes[left.back() - 1]);
            left.pop_back();
        } else {
            const std::tuple key{prefixes.back(), frame.nameId(atom), frame.isPositive(atom)};
            prefixes.push_back(extensions.try_emplace(key, atom).first->second);
            left.push_back(atom);
        }
    }
    return prefixes;
}

std::optional<NodeId> emptyAntecedentAround(const Frame& frame, const Partners& partners, Link link) {
    for (NodeId node = frame.nodeOf(link.low); node >= 0; node = frame[node].parent) {
        const Span span = frame[node].atoms;
        if (!frame[node].positive || !span.contains(link.high))
            continue;
        AtomId atom = span.first;
        while (atom <= span.last && span.contains(partners[atom]))
            ++atom;
        if (atom > span.last)
            return node;
        if (partners[atom] == 0)
            break; // every enclosing formula contains this free atom too
    }
    return std::nullopt;
}

std::uint64_t chargeOf(const Frame& frame, NodeId formula, bool featuresAside) {
    std::uint64_t sum = 0;
    for (AtomId atom = frame[formula].atoms.first; atom <= frame[formula].atoms.last; ++atom) {
        const std::string_view name = frame.name(atom);
        const std::uint64_t number =
            std::hash<std::string_view>()(featuresAside ? name.substr(0, name.find('[')) : name) | 1U;
        sum += frame.isPositive(atom) ? number : -number;
    }
    return sum;
}

} // namespace lambent
