#include "core/lexicon/instances.h"

#include "core/lexicon/balanced.h"
#include "core/lexicon/subsumption.h"
#include "core/logic/features.h"
#include "core/logic/parse.h"
#include "core/logic/parse_term.h"
#include "core/logic/print.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <algorithm>
#include <utility>

namespace lambent {
namespace {

/// Spells out the variable and the features in the edges of one sentence, for spellOutTypes().
class TypeSpeller {
public:
    TypeSpeller(const Grammar& grammar, Lattice& lattice)
        : grammar_(&grammar), lattice_(&lattice), types_(grammar) {}

    std::vector<Lattice::Edge> run(const std::vector<Lattice::Edge>& edges, int words) {
        const bool general =
            std::ranges::any_of(edges, [this](const auto& edge) { return isGeneral(edge.entry.type); });
        if (general)
            collectParts(edges);
        if (general && grammar_->composesVariable)
            collectComposed(edges, words);
        if (general)
            generaliseFeatures();
        std::vector<Instance> instances;
        for (std::size_t filled = 0; const Lattice::Edge& edge : edges) {
            if (!general || !isGeneral(edge.entry.type)) {
                instances.push_back({&edge, {}, {edge.entry.type}});
                continue;
            }
            filled += values_.size();
            if (filled > limits::valuesOfVariable)
                throw InputError("The variable could be filled in more than " +
                                 withCommas(limits::valuesOfVariable) + " ways, which is the limit.");
            for (const std::string& value : values_)
                instances.push_back({&edge, value, {grammar_->instanceOf(edge.entry.type, value)}});
        }
        if (grammar_->subsumesFeatures)
            spellOutFeatures(instances, words);

        std::vector<Lattice::Edge> spelt;
        for (const Instance& instance : instances) {
            for (const std::string& type : instance.types) {
                LexicalEntry& entry = spelt.emplace_back(*instance.edge).entry;
                entry.written = type == entry.type ? entry.written : type;
                entry.type = type;
            }
        }
        return spelt;
    }

    bool mayNeedCrossing(const std::vector<Lattice::Edge>& edges, int words) {
        const std::vector<TypedStretch> entries = stretchesOf(edges);
        try {
            Budget budget = Budget().withSteps(limits::stepsOfComposition);
            return needsCrossing(entries, words, types_.read(lattice_->goal), types_, budget);
        } catch (const Stopped&) {
            return true;
        }
    }

private:
    struct Instance {
        const Lattice::Edge* edge;
        std::string value; ///< what the variable stands for; empty if the edge's type lacks it
        std::vector<std::string> types;
    };

    Sequent parsed(const std::string& type) const {
        return parseSequent("=> " + type, grammar_->notation, lattice_->dialect());
    }
    bool isGeneral(const std::string& type) const {
        return std::ranges::count(parsed(type).names, grammar_->variable) > 0;
    }
    TypedStretch stretchOf(const Lattice::Edge& edge, const std::string& type) {
        return {edge.places.front(), edge.places.back() + 1, types_.read(type)};
    }
    std::vector<TypedStretch> stretchesOf(const std::vector<Lattice::Edge>& edges) {
        std::vector<TypedStretch> entries;
        entries.reserve(edges.size());
        for (const Lattice::Edge& edge : edges)
            entries.push_back(stretchOf(edge, edge.entry.type));
        return entries;
    }
    void omit(const std::string& reason) {
        if (std::ranges::count(lattice_->omissions, reason, &Omission::reason) == 0)
            lattice_->omissions.push_back({Omission::Scope::All, {}, reason});
    }

    /// Takes as values of the variable the subformulas of the goal and the entries that do not contain it.
    void collectParts(const std::vector<Lattice::Edge>& edges) {
        std::set<std::string> types{lattice_->goal};
        for (const Lattice::Edge& edge : edges)
            types.insert(edge.entry.type);
        for (const std::string& type : types) {
            const Sequent parts = parsed(type);
            for (FormulaId part = 0;
                 part < std::ssize(parts.formulas) && values_.size() <= limits::valuesOfVariable; ++part)
                if (const std::string value = toString(parts, part); !isGeneral(value))
                    values_.insert(value);
        }
    }

    void collectComposed(const std::vector<Lattice::Edge>& edges, int words) {
        const std::vector<TypedStretch> entries = stretchesOf(edges);
        try {
            Budget budget = Budget().withSteps(limits::stepsOfComposition);
            for (const TypeTable::Id value :
                 composedValues(entries, words, types_.read(lattice_->goal), types_, budget))
                values_.insert(types_.text(value));
        } catch (const Stopped&) {
            omit("the words compose to too many types for the variable to be tried with each");
        }
    }

    /// Gives each feature of a value a variable of its own, if it is of a kind that has variables. One value then
    /// stands for all that differ only in features, and no reading is found twice.
    void generaliseFeatures() {
        std::set<std::string> shapes;
        for (const std::string& value : values_) // every atom is a value too
            if (value.find('?') != std::string::npos && parsed(value).formulas.size() == 1)
                shapes.insert(shapeOfAtom(value));
        if (shapes.empty())
            return;
        for (const std::string& value : std::exchange(values_, {})) {
            const Sequent type = parsed(value);
            std::string text;
            int variables = 0;
            print(type, type.goal, Alphabet::Ascii, [&](Piece piece, std::string_view part) {
                const std::string shape = piece == Piece::Name ? shapeOfAtom(std::string(part)) : "";
                if (!shapes.contains(shape)) {
                    text += part;
                    return;
                }
                for (const char c : shape)
                    text += c == '?' ? "?" + grammar_->variable + std::to_string(++variables) : std::string(1, c);
            });
            values_.insert(text);
        }
    }

    /// Replaces the type of each instance by its variants under Subsumption. An instance that can be in no proof is
    /// left as it is. So is one with too many variants for the chart, which is noted as an omission.
    void spellOutFeatures(std::vector<Instance>& instances, int words) {
        const TypeTable::Id goal = types_.read(lattice_->goal);
        std::vector<TypedStretch> stretches;
        std::vector<TypeTable::Id> patterns;
        long long atoms = types_[goal].atoms;
        for (const Instance& instance : instances) {
            stretches.push_back(stretchOf(*instance.edge, instance.types[0]));
            patterns.push_back(types_.read(instance.edge->entry.type));
            atoms += types_[stretches.back().type].atoms;
        }
        Subsumption features(types_, patterns, goal);
        const std::vector<bool> useful = mayBalance(stretches, words, goal, types_);
        for (std::size_t at = 0; at < instances.size(); ++at) {
            if (!useful[at])
                continue;
            Instance& instance = instances[at];
            try {
                Budget budget = Budget().withSteps(limits::stepsForVariants);
                const auto variants = features.variantsOf(
                    patterns[at], instance.value.empty() ? -1 : types_.read(instance.value), budget);
                const long long more = (std::ssize(variants) - 1) * types_[stretches[at].type].atoms;
                if (atoms + more > maxAtoms / 2)
                    throw Stopped("too many atoms");
                atoms += more;
                instance.types.clear();
                for (const TypeTable::Id variant : variants)
                    instance.types.push_back(types_.text(variant));
            } catch (const Stopped&) {
                omit("the features can be filled in too many ways for each to be tried");
            }
        }
    }

    const Grammar* grammar_;
    Lattice* lattice_;
    TypeTable types_;
    std::set<std::string> values_;
};

/// The text of a term with each name replaced by `rename(name)`.
template <class Rename>
std::string withNames(const std::string& term, const Rename& rename) {
    const std::u32string letters = decodeUtf8(term);
    std::string result;
    for (auto at = letters.begin(); at != letters.end();) {
        const auto end = std::find_if_not(at, letters.end(), isTermLetter);
        result += at == end ? encodeUtf8({&*at, 1}) : rename(encodeUtf8(std::u32string(at, end)));
        at = std::max(end, at + 1);
    }
    return result;
}

} // namespace

void spellOutTypes(std::vector<Lattice::Edge>& edges, int words, const Grammar& grammar, Lattice& lattice) {
    const auto isCrossing = [](const Omission& each) { return each.scope == Omission::Scope::Crossing; };
    if (lattice.dialect() == Dialect::Plain && std::ranges::any_of(lattice.omissions, isCrossing) &&
        !TypeSpeller(grammar, lattice).mayNeedCrossing(edges, words))
        std::erase_if(lattice.omissions, isCrossing);
    if (!grammar.variable.empty() || grammar.subsumesFeatures)
        edges = TypeSpeller(grammar, lattice).run(edges, words);
}

void nameFreshConstants(std::vector<Lattice::Edge>& edges) {
    if (std::ranges::all_of(edges, [](const Lattice::Edge& edge) { return edge.entry.fresh.empty(); }))
        return;
    std::set<std::string> taken;
    for (const Lattice::Edge& edge : edges)
        withNames(edge.entry.meaning, [&](const std::string& name) { return *taken.insert(name).first; });
    std::map<std::pair<int, std::string>, std::string> given;
    for (Lattice::Edge& edge : edges) {
        const std::vector<std::string> fresh = std::exchange(edge.entry.fresh, {});
        edge.entry.meaning = withNames(edge.entry.meaning, [&](const std::string& name) {
            if (std::ranges::count(fresh, name) == 0)
                return name;
            std::string& own = given[{edge.places.front(), name}];
            for (std::string next = name + "_" + std::to_string(edge.places.front() + 1); own.empty(); next += "'")
                own = taken.insert(next).second ? next : "";
            return own;
        });
    }
}

} // namespace lambent
