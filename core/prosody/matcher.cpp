// One-way matching modulo an algebra (Morrill, section 7.3): find all the ways to put normal forms for the
// variables of a pattern so that the pattern evaluates to a given ground label. The value of a pattern f(p, q) can
// arise in two ways. Either no equation applies at the top, and decompose() splits the label between p and q,
// allowing for associativity and identities. Or an equation with the left side f(l, r) applies, and narrow()
// matches the label against the equation's right side, and p and q against the resulting values of l and r.
// Labels::apply() has no other cases, so matching is complete. It ends because an equation is tried again only
// after a variable that is not ε has taken a part of the label. The search backtracks through continuations: each
// function calls `next` once for every match, and leaves the bindings as it found them.

#include "core/prosody/matcher.h"

#include <algorithm>
#include <set>

namespace lambent {

std::vector<Matcher::Unifier> Matcher::unifiers(LabelId pattern, LabelId ground,
                                                const std::vector<LabelId>& variables, bool weighed,
                                                Budget& budget) {
    if (budget_ != nullptr) // the previous call ended in Stopped, and left bindings behind
        bindings_.clear();
    budget_ = &budget;
    bindings_.resize(static_cast<std::size_t>(labels_->leafCount()), Labels::none);
    slots_.resize(bindings_.size());
    for (const LabelId variable : variables)
        slots_[(*labels_)[variable].index] = {labels_->algebra().emptyInhabits, weighed};

    std::vector<Unifier> found;
    std::set<Unifier> seen;
    match(pattern, ground, [&] {
        Unifier unifier;
        for (const LabelId variable : variables)
            unifier.push_back(bindings_[(*labels_)[variable].index]);
        if (seen.insert(unifier).second)
            found.push_back(std::move(unifier));
        budget.hold(labels_->bytes() + 200 * found.size());
    });
    budget_ = nullptr;
    return found;
}

void Matcher::match(LabelId pattern, LabelId ground, const Next& next) {
    budget_->spend(40);
    const Labels::Node& node = (*labels_)[pattern];
    if (node.kind == Labels::Kind::Variable) {
        bind(node, ground, next);
    } else if (node.ground && (node.parts.empty() || !(*labels_)[ground].loose)) {
        if (labels_->evaluate(pattern) == ground)
            next();
    } else {
        decompose(node, ground, next);
        for (const Narrowing& narrowing : narrowingsOf(pattern))
            narrow(narrowing, 0, ground, next);
    }
}

void Matcher::bind(const Labels::Node& variable, LabelId ground, const Next& next) {
    const Slot slot = slots_[variable.index];
    if (bindings_[variable.index] != Labels::none) {
        if (bindings_[variable.index] == ground)
            next();
    } else if ((slot.mayBeEmpty || ground != Labels::empty) &&
               (!slot.weighed || (*labels_)[ground].weight == variable.weight)) {
        bindings_[variable.index] = ground;
        next();
        bindings_[variable.index] = Labels::none;
    }
}

/// Matches without a rewrite rule at the top: splits `ground` among the pattern's parts, allowing for associativity
/// and identities.
void Matcher::decompose(const Labels::Node& pattern, LabelId ground, const Next& next) {
    const Labels::Node& node = (*labels_)[ground];
    const bool alike = node.kind == pattern.kind && node.index == pattern.index;
    if (pattern.kind != Labels::Kind::Adjunction) {
        if (alike)
            match(pattern.parts[0], node.parts[0], next);
        return;
    }
    const Algebra::Adjunction& adjunction = labels_->algebra().adjunctions[pattern.index];
    if (adjunction.associative || node.kind == Labels::Kind::Row) {
        Sequence sequence{pattern.index, adjunction.unital};
        for (const LabelId part : alike ? node.parts : std::vector{ground}) {
            if ((*labels_)[part].kind == Labels::Kind::Row)
                for (const LabelId member : (*labels_)[part].parts)
                    sequence.items.push_back({member, part});
            else if (part != Labels::empty)
                sequence.items.push_back({part, Labels::none});
        }
        spread(pattern.parts, sequence, 0, next);
        return;
    }
    const auto both = [&](LabelId left, LabelId right) {
        // Test first whether the right part can be ε, or the left could recurse for ever on a label that never
        // shrinks.
        const Labels::Node& second = (*labels_)[pattern.parts[1]];
        if (right != Labels::empty || second.kind != Labels::Kind::Variable || slots_[second.index].mayBeEmpty)
            match(pattern.parts[0], left, [&] { match(pattern.parts[1], right, next); });
    };
    if (alike)
        both(node.parts[0], node.parts[1]);
    if (adjunction.unital)
        both(Labels::empty, ground);
    if (adjunction.unital && ground != Labels::empty)
        both(ground, Labels::empty);
}

/// Matches the patterns in turn against consecutive stretches of the items, starting at `from`, in every way.
void Matcher::spread(std::span<const LabelId> patterns, const Sequence& sequence, std::size_t from,
                     const Next& next) {
    const std::size_t size = sequence.items.size();
    if (patterns.empty()) {
        if (from == size)
            next();
        return;
    }
    const auto isWord = [&](LabelId label) { return (*labels_)[label].kind == Labels::Kind::Word; };
    const auto wanted = weightOf(patterns[0]);
    const std::size_t last = isWord(patterns[0]) ? std::min(from + 1, size) : size;
    budget_->spend(4 * (last - from));
    std::uint64_t weight = 0;
    for (std::size_t to = from; to <= last; ++to) {
        weight += to > from ? (*labels_)[sequence.items[to - 1].label].weight : 0;
        const bool restMayFit =
            patterns.size() == 1 ? to == size
                                 : !isWord(patterns[1]) || (to < size && sequence.items[to].label == patterns[1]);
        if ((to > from || sequence.unital) && restMayFit && wanted.value_or(weight) == weight)
            match(patterns[0], stretchOf(sequence, from, to),
                  [&] { spread(patterns.subspan(1), sequence, to, next); });
    }
}

LabelId Matcher::stretchOf(const Sequence& sequence, std::size_t from, std::size_t to) {
    budget_->spend(100 + 10 * (to - from));
    budget_->hold(labels_->bytes());
    std::vector<LabelId> parts;
    while (from < to) {
        const Sequence::Item first = sequence.items[from];
        std::vector<LabelId> members;
        for (; from < to && first.row != Labels::none && sequence.items[from].row == first.row; ++from)
            members.push_back(sequence.items[from].label);
        from += members.empty() ? 1 : 0;
        parts.push_back(members.empty() ? first.label : labels_->make(Labels::Kind::Row, 0, std::move(members)));
    }
    return labels_->make(Labels::Kind::Adjunction, sequence.adjunction, std::move(parts));
}

/// The weight of any label that the pattern can match, if the weights of all its variables are known.
std::optional<std::uint64_t> Matcher::weightOf(LabelId pattern) const {
    const Labels::Node& node = (*labels_)[pattern];
    if (node.kind == Labels::Kind::Variable && bindings_[node.index] != Labels::none)
        return (*labels_)[bindings_[node.index]].weight;
    if (node.ground || node.kind == Labels::Kind::Variable)
        return node.ground || slots_[node.index].weighed ? std::optional(node.weight) : std::nullopt;
    std::uint64_t sum = 0;
    for (const LabelId part : node.parts) {
        const auto weight = weightOf(part);
        if (!weight)
            return std::nullopt;
        sum += *weight;
    }
    return sum;
}

/// Gives each variable of `side`, a part of a rule's left side, a fresh copy in `renaming`. A copy directly under
/// an adjunction with an identity may not be ε, since the parts of a redex are normal forms.
void Matcher::renameVariables(LabelId side, bool mayBeEmpty, Labels::Bindings& renaming) {
    const Labels::Node& node = (*labels_)[side];
    if (node.kind == Labels::Kind::Variable) {
        renaming[node.index] = labels_->addLeaf(node.kind, labels_->written(side));
        bindings_.push_back(Labels::none);
        slots_.push_back({mayBeEmpty});
    }
    for (const LabelId part : node.parts)
        renameVariables(part,
                        node.kind != Labels::Kind::Adjunction || !labels_->algebra().adjunctions[node.index].unital,
                        renaming);
}

/// The rules whose left side has the pattern's top operator, prepared once for each pattern. Where the left side
/// has a bare variable, the pattern's own part goes into the right side and guides the match.
const std::vector<Matcher::Narrowing>& Matcher::narrowingsOf(LabelId pattern) {
    const auto [entry, fresh] = narrowings_.try_emplace(pattern);
    const Labels::Node& node = (*labels_)[pattern];
    for (const Labels::Rule& rule : fresh ? std::span(labels_->rules()) : std::span<const Labels::Rule>()) {
        const Labels::Node& left = (*labels_)[rule.left];
        if (left.kind != node.kind || left.index != node.index)
            continue;
        Narrowing& narrowing = entry->second.emplace_back();
        Labels::Bindings renaming(bindings_.size(), Labels::none);
        for (std::size_t i = 0; i < left.parts.size(); ++i) {
            if (const Labels::Node& side = (*labels_)[left.parts[i]]; side.kind == Labels::Kind::Variable) {
                renaming[side.index] = node.parts[i];
                continue;
            }
            renameVariables(left.parts[i], true, renaming);
            const LabelId side = labels_->substitute(left.parts[i], renaming);
            if ((*labels_)[node.parts[i]].ground)
                narrowing.known.emplace_back(side, labels_->evaluate(node.parts[i]));
            else
                narrowing.pending.emplace_back(side, node.parts[i]);
        }
        narrowing.right = labels_->substitute(rule.right, renaming);
    }
    return entry->second;
}

/// Matches through one rule, in stages: each known part, then the right side against `ground`, then each pending
/// part. An instance of a part of the left side must itself be normal, or the rule would not have been the one to
/// apply.
void Matcher::narrow(const Narrowing& narrowing, std::size_t stage, LabelId ground, const Next& next) {
    const Next onward = [&] { narrow(narrowing, stage + 1, ground, next); };
    const std::size_t known = narrowing.known.size();
    if (stage < known) {
        const auto [side, label] = narrowing.known[stage];
        match(side, label, [&] {
            if (labels_->substitute(side, bindings_) == label)
                onward();
        });
    } else if (stage == known) {
        match(narrowing.right, ground, onward);
    } else if (stage - known <= narrowing.pending.size()) {
        const auto [side, pattern] = narrowing.pending[stage - known - 1];
        if (const LabelId value = labels_->evaluate(side, bindings_); value == labels_->substitute(side, bindings_))
            match(pattern, value, onward);
    } else {
        next();
    }
}

} // namespace lambent
