// A stretch of words derives something if it derives one of the results within its own entries' types. Of the
// quadratically many stretches, only those whose atoms pair up with such a result go to the prover, and charges
// find them at once. The same count says which category could mend which word. Every fragment and every repair has
// been proved.

#include "core/lexicon/diagnosis.h"

#include "core/lexicon/gap_advice.h"
#include "core/lexicon/parser.h"
#include "core/logic/parse.h"
#include "core/logic/postulates.h"
#include "core/net/balance.h"
#include "core/net/mentions.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <ranges>
#include <set>

namespace lambent {
namespace {

struct KnownCategory {
    std::string type;
    std::uint64_t charge = 0;
    int atoms = 0;
    Span words;           // of a result: the words of its entry
    std::size_t uses = 0; // of a candidate for a repair: how many entries have it
    int depth = 0;        // of a result: how many arguments its entry takes first
};

Lattice::Edge edgeOfWord(int word, const std::string& text, const std::string& type) {
    return {.from = word - 1, .to = word, .entry = {.type = type}, .typed = text, .places = {word - 1}};
}

std::string asOperand(const std::string& type) {
    return type.find_first_of("/\\* ") == std::string::npos ? type : "(" + type + ")";
}

class Diagnoser {
public:
    Diagnoser(const Lattice& lattice, Calculus calculus, Budget& budget)
        : lattice_(&lattice), calculus_(calculus), budget_(&budget), words_(lattice.words()),
          length_(lattice.length), featuresAside_(lattice.hasFeatures()) {
        std::vector<std::uint64_t> charges;
        for (int edge = 0; edge < std::ssize(lattice.edges); ++edge) {
            const Frame frame(lattice.typesOf(edge));
            const Span words{lattice.edges[edge].from + 1, lattice.edges[edge].to};
            charges.push_back(charge(frame, frame.roots().front()));
            int depth = 0;
            for (NodeId node = frame.roots().front(); node >= 0; node = frame[node].result)
                results_.push_back({toString(frame.sequent(), node), charge(frame, node), frame[node].atoms.size(),
                                    words, 0, depth++});
        }
        std::ranges::stable_sort(results_, {}, &KnownCategory::atoms);
        std::size_t kept = 0;
        for (int from = 0; from <= length_; ++from) {
            auto& sums = sums_.emplace_back(static_cast<std::size_t>(length_) + 1);
            sums[from] = {0};
            for (std::size_t edge = 0; edge < charges.size(); ++edge) {
                for (const std::uint64_t sum : sums[lattice.edges[edge].from])
                    kept += sums[lattice.edges[edge].to].insert(sum + charges[edge]).second ? 1 : 0;
                budget.spend(10 + 100 * sums[lattice.edges[edge].from].size());
            }
            budget.hold(50 * (kept + sums_.size() * sums.size()));
        }
    }

    std::optional<Diagnosis> run(const std::map<std::string, std::size_t>& known) {
        if (derives(*lattice_))
            return std::nullopt;
        Diagnosis diagnosis{cover({1, length_})};
        diagnosis.repairs = repairsAmong(known, diagnosis.fragments);
        if (diagnosis.repairs.empty())
            diagnosis.repairs = repairsOfValency(diagnosis.fragments);
        if (diagnosis.repairs.empty())
            diagnosis.repairs = madeRepair();
        diagnosis.advice = adviceOnGap(*lattice_, calculus_, *budget_);
        const auto& fragments = diagnosis.fragments;
        diagnosis.word = !diagnosis.repairs.empty() ? diagnosis.repairs.front().word
                                                    : std::min(fragments.front().words.last + 1, length_);
        const Span around{std::max(1, diagnosis.word - 2), diagnosis.word - 1};
        diagnosis.breaking = "It breaks at " + inQuotes(words_[diagnosis.word - 1]) +
                             (around.size() > 0 ? ", after " + inQuotes(wordsText(words_, around)) : "") + ".";
        return diagnosis;
    }

private:
    std::uint64_t charge(const Frame& frame, NodeId formula) const {
        return chargeOf(frame, formula, featuresAside_);
    }

    /// Throws Stopped unless that is known.
    bool derives(const Lattice& part) {
        const Lattice whole = part.pinned({});
        if (whole.edges.empty())
            return false;
        budget_->spend(20'000 * whole.edges.size());
        const Parse parse = parseLattice(whole, calculus_, {.limit = 0, .decide = true}, *budget_);
        if (parse.verdict == Verdict::Undecided)
            throw Stopped(parse.stopped);
        return parse.verdict == Verdict::Derivable;
    }

    Lattice partOf(Span words, const std::string& goal) const {
        Lattice part{.length = words.size(),
                     .goal = goal,
                     .notation = lattice_->notation,
                     .modal = lattice_->modal,
                     .clauses = lattice_->clauses};
        for (const Lattice::Edge& edge : lattice_->edges) {
            if (edge.from + 1 < words.first || edge.to > words.last)
                continue;
            Lattice::Edge& moved = part.edges.emplace_back(edge);
            moved.from -= words.first - 1;
            moved.to -= words.first - 1;
        }
        return part;
    }

    /// The smallest result that the words derive, or nothing.
    const std::string& categoryOf(Span words) {
        const auto [found, fresh] = categories_.try_emplace(words);
        budget_->spend(fresh ? 20 * results_.size() : 20);
        std::set<std::string_view> tried;
        for (const KnownCategory& result : results_ | std::views::take(fresh ? results_.size() : 0))
            if (words.contains(result.words.first) && words.contains(result.words.last) &&
                sums_[words.first - 1][words.last].contains(result.charge) && tried.insert(result.type).second &&
                derives(partOf(words, result.type)))
                return found->second = result.type;
        return found->second;
    }

    /// A word that has no entry of its own, being part of a longer one, may be left as a fragment without a
    /// category.
    std::vector<Diagnosis::Fragment> cover(Span words) {
        for (int size = words.size(); size > 0; --size) {
            for (Span part{words.first, words.first + size - 1}; part.last <= words.last;
                 ++part.first, ++part.last) {
                if (categoryOf(part).empty() && size > 1)
                    continue;
                std::vector<Diagnosis::Fragment> all = cover({words.first, part.first - 1});
                all.push_back({part, wordsText(words_, part), categoryOf(part)});
                std::ranges::move(cover({part.last + 1, words.last}), std::back_inserter(all));
                return all;
            }
        }
        return {};
    }

    bool mends(int word, const std::string& type) {
        Lattice mended = partOf({1, length_}, lattice_->goal);
        std::erase_if(mended.edges, [&](const Lattice::Edge& edge) { return edge.from < word && word <= edge.to; });
        mended.edges.insert(std::ranges::lower_bound(mended.edges, word - 1, {}, &Lattice::Edge::from),
                            edgeOfWord(word, words_[word - 1], type));
        return derives(mended);
    }

    std::vector<KnownCategory> commonestOf(const std::map<std::string, std::size_t>& known) const {
        std::vector<KnownCategory> all;
        all.reserve(known.size());
        for (const auto& [type, uses] : known)
            all.push_back({.type = type, .uses = uses});
        std::ranges::stable_sort(all, std::greater(), &KnownCategory::uses);
        all.resize(std::min(all.size(), limits::categoriesToMend));
        for (KnownCategory& category : all) {
            const Frame frame(
                parseSequent(category.type + " => " + lattice_->goal, lattice_->notation, lattice_->dialect()));
            category.charge = charge(frame, frame.roots().front()) + charge(frame, frame.goal());
            category.atoms = frame.atomCount();
        }
        return all;
    }

    /// The words that are left over are suspected first, and then the commoner category is the likelier. `only`
    /// restricts which word may get which category.
    std::vector<Diagnosis::Repair> repairsAmong(const std::map<std::string, std::size_t>& known,
                                                const std::vector<Diagnosis::Fragment>& fragments,
                                                const std::set<std::pair<int, std::string>>* only = nullptr) {
        constexpr std::size_t mostRepairs = 3;
        const std::vector<KnownCategory> categories = commonestOf(known);
        std::vector<std::tuple<bool, long long, int, int, const KnownCategory*>> candidates;
        for (const Diagnosis::Fragment& fragment : fragments) {
            for (int word = fragment.words.first; word <= fragment.words.last; ++word) {
                for (const KnownCategory& category : categories) {
                    budget_->spend(20 * sums_[0][word - 1].size());
                    const auto pairsUp = [&](std::uint64_t before) {
                        return sums_[word][length_].contains(-(before + category.charge));
                    };
                    if (std::ranges::any_of(sums_[0][word - 1], pairsUp) &&
                        (only == nullptr || only->contains({word, category.type})))
                        candidates.emplace_back(fragment.words.size() > 1, -static_cast<long long>(category.uses),
                                                category.atoms, word, &category);
                }
            }
        }
        std::ranges::sort(candidates);
        std::vector<Diagnosis::Repair> repairs;
        for (const auto& [covered, rarity, atoms, word, category] : candidates)
            if (repairs.size() < mostRepairs && std::ranges::count(repairs, word, &Diagnosis::Repair::word) == 0 &&
                mends(word, category->type))
                repairs.push_back({word, words_[word - 1], category->type});
        return repairs;
    }

    std::string taking(const std::string& result, const std::string& argument, bool before) const {
        return before && lattice_->notation == Notation::Lambek
                   ? asOperand(argument) + "\\" + asOperand(result)
                   : asOperand(result) + (before ? "\\" : "/") + asOperand(argument);
    }

    /// Tries each word's own categories with one atom more as their first argument, or without their first. The
    /// words that take arguments already come first.
    std::vector<Diagnosis::Repair> repairsOfValency(const std::vector<Diagnosis::Fragment>& fragments) {
        std::set<std::string> atoms;
        for (const KnownCategory& result : results_)
            if (result.atoms == 1)
                atoms.insert(result.type);
        std::map<std::string, std::size_t> types;
        std::set<std::pair<int, std::string>> offers;
        for (const KnownCategory& own : results_) {
            const auto offer = [&](const std::string& type) {
                types[type] = own.atoms > 1 || own.depth > 0 ? 2 : 1;
                offers.emplace(own.words.first, type);
            };
            if (own.words.size() == 1 && own.depth == 1)
                offer(own.type);
            if (own.words.size() == 1 && own.depth == 0)
                for (const std::string& atom : atoms)
                    for (const bool before : {false, true})
                        offer(taking(own.type, atom, before));
        }
        return repairsAmong(types, fragments, &offers);
    }

    /// A word can take the fragments on either side of it as its arguments. This is the shortest such category.
    std::vector<Diagnosis::Repair> madeRepair() {
        std::optional<Diagnosis::Repair> best;
        for (int word = 1; word <= length_; ++word) {
            std::vector<Diagnosis::Fragment> arguments = cover({1, word - 1});
            std::ranges::reverse_copy(cover({word + 1, length_}), std::back_inserter(arguments));
            if (std::ranges::count(arguments, "", &Diagnosis::Fragment::category) > 0)
                continue;
            std::string type = lattice_->goal;
            for (const Diagnosis::Fragment& argument : arguments)
                type = taking(type, argument.category, argument.words.last < word);
            if (!best || type.size() < best->category.size())
                best = {word, words_[word - 1], type};
        }
        return best && mends(best->word, best->category) ? std::vector{*best} : std::vector<Diagnosis::Repair>();
    }

    const Lattice* lattice_;
    Calculus calculus_;
    Budget* budget_;
    std::vector<std::string> words_;
    int length_;
    bool featuresAside_;
    std::vector<KnownCategory> results_; // the smallest first
    std::vector<std::vector<std::set<std::uint64_t>>>
        sums_; // by two positions: the charges of the paths between them
    std::map<Span, std::string> categories_;
};

} // namespace

std::string Diagnosis::text() const {
    constexpr std::size_t mostFragments = 12;
    std::vector<std::string> parts;
    parts.reserve(fragments.size());
    for (const Fragment& fragment : fragments)
        parts.push_back(inQuotes(fragment.text) + (fragment.category.empty() ? "" : " as " + fragment.category));
    std::string all = (parts.size() == 1 ? "The words derive something else: "
                                         : "The largest stretches that derive something are ") +
                      listed(parts, mostFragments) + ". " + breaking + (advice.empty() ? "" : " " + advice);
    parts.clear();
    for (const Repair& repair : repairs)
        parts.push_back(inQuotes(repair.text) + " as " + repair.category);
    return parts.empty()
               ? all
               : all + (advice.empty() ? " It is derivable with " : " Failing that, it is derivable with ") +
                     joined(parts, ", or with ") + ".";
}

std::optional<Diagnosis> diagnose(const Lattice& lattice, const Grammar& grammar, Calculus calculus,
                                  const Budget& budget) {
    if (isLabelled(calculus) || lattice.length < 2)
        return std::nullopt;
    std::map<std::string, std::size_t> known;
    for (const LexicalEntry& entry : grammar.entries)
        ++known[entry.type];
    if (!grammar.variable.empty()) // a type with the variable is no category
        std::erase_if(known,
                      [&](const auto& each) { return grammar.instanceOf(each.first, lattice.goal) != each.first; });
    for (const Lattice::Edge& edge : lattice.edges)
        ++known[edge.entry.type];
    Budget brief = budget.withShare(limits::shareOfDiagnosis).withSteps(limits::stepsOfDiagnosis);
    try {
        return Diagnoser(lattice, calculus, brief).run(known);
    } catch (const Stopped&) {
        return std::nullopt;
    } catch (const InputError&) {
        return std::nullopt; // a category or a sentence has grown beyond the limits of a sequent
    }
}

std::optional<Diagnosis> diagnose(const Frame& frame, Calculus calculus, const Budget& budget) {
    const Sequent& sequent = frame.sequent();
    Lattice lattice{.length = static_cast<int>(sequent.words.size()),
                    .goal = toString(sequent, sequent.goal),
                    .notation = sequent.notation,
                    .modal = hasPostulates(calculus),
                    .clauses = clausesOf(sequent)};
    for (int word = 1; word <= lattice.length; ++word)
        lattice.edges.push_back(
            edgeOfWord(word, sequent.words[word - 1], toString(sequent, sequent.antecedent[word - 1])));
    // In place of a lexicon: each atom, and its two modifiers.
    Grammar grammar;
    for (const std::string& name : sequent.names)
        for (const std::string& type :
             {name, std::string(name).append("/").append(name), std::string(name).append("\\").append(name)})
            grammar.entries.push_back({.type = type});
    return diagnose(lattice, grammar, calculus, budget);
}

} // namespace lambent
