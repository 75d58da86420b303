// Every proof gives an atom exactly one partner, so the links of an atom divide the proofs, and the forest says how
// many fall to each. The more evenly they fall, by their entropy, the more an answer tells. Atoms whose links
// divide the proofs into the same sets ask one question; signatures tell those sets apart without listing them.

#include "core/prover/choices.h"

#include "core/forest/signatures.h"
#include "core/prover/wording.h"
#include "core/support/limits.h"
#include "core/support/tuples.h"

#include <cmath>
#include <unordered_map>

namespace lambent {
namespace {

/// What is known of the proofs that hold one link.
struct LinkProofs {
    const Count* count;
    double surprise; // its term of the entropy
    std::uint64_t signature;
};

class QuestionPicker {
public:
    /// Without signatures, no two links count as being in the same proofs.
    QuestionPicker(const Count& total, const std::map<Link, Count>& through) {
        proofs_.reserve(through.size());
        for (const auto& [link, count] : through) {
            const double share = count.shareOf(total);
            links_.push_back(link);
            proofs_.push_back({&count, share > 0 ? -share * std::log2(share) : 0, keyOf(link.low, link.high)});
        }
    }

    void sign(const Links& links, const std::vector<std::uint64_t>& signatures) {
        for (std::size_t index = 0; index < links.size(); ++index)
            if (std::ranges::binary_search(links_, links[index]))
                proofsOf(links[index]).signature = signatures[index];
    }

    std::vector<OpenChoice> run(const Frame& frame, Calculus calculus) {
        LinkWording wording(frame, calculus, links_);
        std::unordered_multimap<std::uint64_t, Link> alike;
        for (std::size_t index = 0; index < links_.size(); ++index)
            alike.emplace(proofs_[index].signature, links_[index]);
        std::vector<OpenChoice> choices;
        for (const AtomId atom : bestAtoms(frame, wording)) {
            auto [text, words] = wording.question(atom);
            if (std::ranges::count(choices, text, &OpenChoice::text) > 0)
                text += " (" + frame.label(atom) + ")";
            OpenChoice& choice = choices.emplace_back(OpenChoice{.text = std::move(text), .words = words});
            for (LinkWording::Named& answer : wording.answers(atom)) {
                const Link link = Link::between(atom, wording.partnersOf(atom)[choice.options.size()]);
                const LinkProofs& own = proofsOf(link);
                Links links;
                for (auto [each, end] = alike.equal_range(own.signature); each != end; ++each)
                    if (*proofsOf(each->second).count == *own.count)
                        links.push_back(each->second);
                std::ranges::sort(links);
                choice.options.push_back(
                    {std::move(answer.text), link, std::move(links), *own.count, answer.words});
            }
        }
        return choices;
    }

private:
    LinkProofs& proofsOf(Link link) { return proofs_[std::ranges::lower_bound(links_, link) - links_.begin()]; }

    /// One atom for each way to divide the proofs: that which makes the most natural question.
    std::vector<AtomId> bestAtoms(const Frame& frame, const LinkWording& wording) {
        constexpr double resolution = 1e9; // entropies that differ only by rounding count as equal
        using Rank = std::tuple<long long, LinkWording::Part, AtomId>;
        std::map<std::vector<std::uint64_t>, Rank> divisions;
        for (AtomId atom = 1; atom <= frame.atomCount(); ++atom) {
            if (wording.partnersOf(atom).size() < 2)
                continue;
            std::vector<std::uint64_t> division;
            double entropy = 0;
            for (const AtomId partner : wording.partnersOf(atom)) {
                const LinkProofs& own = proofsOf(Link::between(atom, partner));
                division.push_back(own.signature);
                entropy += own.surprise;
            }
            std::ranges::sort(division);
            const Rank rank{-std::llround(entropy * resolution), wording.partOf(atom), atom};
            Rank& best = divisions.try_emplace(std::move(division), rank).first->second;
            best = std::get<1>(rank) < std::get<1>(best) ? rank : best;
        }
        std::vector<Rank> ranks;
        ranks.reserve(divisions.size());
        for (const auto& [division, rank] : divisions)
            ranks.push_back(rank);
        std::ranges::sort(ranks);
        std::vector<AtomId> atoms(std::min(ranks.size(), limits::choicesOffered));
        for (std::size_t index = 0; index < atoms.size(); ++index)
            atoms[index] = std::get<2>(ranks[index]);
        return atoms;
    }

    Links links_; // ascending
    std::vector<LinkProofs> proofs_;
};

} // namespace

std::optional<OpenChoices> choicesOf(Pruner& pruner, const Links& links, const Pruned* exact, Budget& budget) {
    const bool known = exact != nullptr && exact->count;
    if (known && *exact->count <= 1)
        return OpenChoices{*exact->count};
    const Forest* forest = pruner.forest(budget);
    if (forest == nullptr && !known)
        return std::nullopt;
    Budget unlimited;
    Budget& allowance =
        forest == nullptr || forest->edges().size() > limits::edgesAlwaysTallied ? budget : unlimited;
    OpenChoices result{known ? *exact->count : Count()};
    std::map<Link, Count> through;
    if (!known) {
        const Tally tally(*forest, links, &allowance);
        result.proofs = tally.count();
        through = tally.through();
    }
    if (result.proofs <= 1)
        return result;
    QuestionPicker picker(result.proofs, known ? exact->through : through);
    if (forest != nullptr)
        picker.sign(forest->links(), signaturesOf(*forest, links, allowance));
    result.choices = picker.run(pruner.frame(), pruner.calculus());
    return result;
}

} // namespace lambent
