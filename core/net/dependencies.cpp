#include "core/net/dependencies.h"

#include <algorithm>

namespace lambent {
namespace {

/// Pairs up the corresponding atoms of two equal formulas. Empty if the formulas differ.
std::vector<std::pair<AtomId, AtomId>> twinAtoms(const Frame& frame, NodeId one, NodeId other) {
    const auto& formulas = frame.sequent().formulas;
    std::vector<std::pair<AtomId, AtomId>> twins;
    for (std::vector<std::pair<NodeId, NodeId>> pending{{one, other}}; !pending.empty();) {
        const auto [a, b] = pending.back();
        pending.pop_back();
        if (formulas[a].connective != formulas[b].connective || formulas[a].name != formulas[b].name)
            return {};
        if (frame[a].isAtom())
            twins.emplace_back(frame[a].atoms.first, frame[b].atoms.first);
        for (int side = 0; side < std::ssize(frame.premisesOf(a)); ++side)
            pending.emplace_back(formulas[a].operands[side], formulas[b].operands[side]);
    }
    return twins;
}

class DependencyFinder {
public:
    DependencyFinder(const Frame& frame, const Links& links)
        : frame_(&frame), partners_(partnersOf(links, frame.atomCount())), wordOf_(wordsOfAtoms(frame)),
          twins_(partners_.size()), arguments_(partners_.size()), isBound_(partners_.size(), true) {
        addHeads(frame.goal());
        for (const NodeId word : frame.sequent().antecedent)
            addWord(word);
    }

    std::vector<Dependency> run() const {
        std::vector<Dependency> all;
        const int goal = static_cast<int>(frame_->sequent().antecedent.size()) + 1;
        for (AtomId atom = 1; atom <= frame_->atomCount(); ++atom) {
            if (!isHead(atom))
                continue;
            Dependency dependency{wordOf_[atom] == goal ? 0 : wordOf_[atom]};
            const AtomId source = follow(atom, dependency.links);
            dependency.to = wordOf_[source];
            dependency.gap = isBound_[source];
            if (source != 0 && dependency.to != goal && dependency.to != dependency.from)
                all.push_back(std::move(dependency));
        }
        return all;
    }

private:
    bool isHead(AtomId atom) const { return arguments_[atom].first > 0; }

    /// Records the head atom of a positive formula in `arguments_`. A product has one head for each factor.
    void addHeads(NodeId argument) {
        for (std::vector<NodeId> pending{argument}; !pending.empty();) {
            const Frame::Node& head = (*frame_)[frame_->head(pending.back())];
            pending.pop_back();
            if (head.isAtom())
                arguments_[head.atoms.first] = (*frame_)[argument].atoms;
            else
                pending.insert(pending.end(), head.premises.begin(), head.premises.end());
        }
    }

    void addWord(NodeId word) {
        for (std::vector<NodeId> pending{word}; !pending.empty();) {
            const Frame::Node& node = (*frame_)[pending.back()];
            pending.pop_back();
            if (node.isAtom()) {
                isBound_[node.atoms.first] = false;
            } else if (node.isUnary()) {
                pending.push_back(node.next());
            } else if (node.isProduct()) {
                pending.insert(pending.end(), node.premises.begin(), node.premises.end());
            } else {
                addHeads(node.argument);
                const auto twins = twinAtoms(*frame_, node.result, node.argument);
                for (const auto& [a, b] : twins) {
                    twins_[a] = b;
                    twins_[b] = a;
                }
                if (twins.empty())
                    pending.push_back(node.result);
                else
                    isBound_[(*frame_)[frame_->head(node.result)].atoms.first] = false;
            }
        }
    }

    /// The negative atom that supplies the positive atom `start`, found by following links through modifiers; or 0.
    /// Where the argument is itself a modifier, as in "is old", the links lead back into the argument, and the head
    /// is then the modifier that applies directly to a hypothesis. `own` receives the links for Dependency::links.
    AtomId follow(AtomId start, Links& own) const {
        AtomId atom = start;
        AtomId latest = 0;
        AtomId innermost = 0;
        for (int passed = 0; partners_[atom] != 0 && passed < frame_->atomCount();
             ++passed) { // wrong links may loop
            const AtomId source = partners_[atom];
            if (atom == start || !isHead(atom))
                own.push_back(Link::between(atom, source));
            innermost = innermost == 0 && isBound_[source] ? latest : innermost;
            if (arguments_[start].contains(source))
                return innermost;
            if (twins_[source] == 0)
                return source;
            latest = isBound_[source] ? latest : source;
            atom = twins_[source];
        }
        return 0;
    }

    const Frame* frame_;
    Partners partners_;
    std::vector<int> wordOf_;
    std::vector<AtomId> twins_;   // by atom of a modifier X/X or X\X: the corresponding atom of the other X
    std::vector<Span> arguments_; // by head atom of an argument or of the goal: all the atoms of that formula
    std::vector<bool> isBound_;   // by negative atom: whether it belongs to a hypothesis
};

} // namespace

std::vector<Dependency> dependenciesOf(const Frame& frame, const Links& links) {
    return DependencyFinder(frame, links).run();
}

std::vector<int> wordsOfAtoms(const ProofStructure& structure) {
    std::vector<int> wordOf(static_cast<std::size_t>(structure.atomCount()) + 1,
                            static_cast<int>(structure.roots().size()));
    for (int word = 1; const NodeId root : structure.roots()) {
        std::fill_n(wordOf.begin() + structure[root].atoms.first, structure[root].atoms.size(), word);
        ++word;
    }
    return wordOf;
}

} // namespace lambent
