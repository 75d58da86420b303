// Semi-naive bottom-up evaluation of a safe Datalog program, one fact at a time, as in the chart algorithm of
// Kanazawa's section 7. Facts are numbered as they are found, and are taken "in hand" in that order: the earlier
// facts are the table, and the later ones the agenda. The fact in hand is tried at each place of each rule body
// that it fits, and the rest of the body is looked up in indexes of the table. With negation, this pass is made
// once for each stratum, from the lowest.
//
// Invariant: each rule instance is met exactly once, when the newest of its facts is in hand. To ensure this, atoms
// to the left of the place being tried match only older facts, while atoms to its right may also match the fact in
// hand. The instances that are kept therefore form a packed forest in which no derivation occurs twice.

#include "core/rules/deduction/seminaive.h"

#include "core/support/stack.h"
#include "core/support/strata.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <utility>

namespace lambent::datalog {

Evaluator::Evaluator(Program program, bool forest, Journal* journal)
    : program_(std::move(program)), forest_(forest), journal_(journal), isGoal_(program_.predicates.size()),
      joins_(program_.predicates.size()), factsOf_(program_.predicates.size()),
      censuses_(program_.predicates.size(), {!forest && journal == nullptr}) {
    std::vector<Strata::Edge> edges;
    for (const Rule& rule : program_.rules) {
        values_.resize(std::max(values_.size(), rule.names.size()));
        used_.resize(std::max(used_.size(), rule.body.size()));
        for (const Atom& atom : rule.body)
            edges.push_back({rule.head.predicate, atom.predicate, atom.kind == Atom::Kind::Negative});
    }
    levels_ = Strata(static_cast<int>(program_.predicates.size()), edges).levels;
    for (const int goal : program_.goals)
        isGoal_[goal] = true;
}

Evaluator::Index& Evaluator::indexFor(int predicate, const std::vector<int>& places) {
    return indexes_.try_emplace({predicate, places}, Index{predicate, places}).first->second;
}

Evaluator::Join Evaluator::plan(int rule, int trigger) {
    const std::vector<Atom>& body = program_.rules[rule].body;
    Join made{rule, trigger};
    std::vector<bool> bound(values_.size());
    std::vector<bool> placed(body.size());
    const auto knownPlaces = [&](const Atom& atom) {
        std::vector<int> places;
        for (int place = 0; place < std::ssize(atom.arguments); ++place)
            if (atom.arguments[place] >= 0 || bound[~atom.arguments[place]])
                places.push_back(place);
        return places;
    };
    // Chooses the next atom. A negation or a test waits for all the atoms before it. Otherwise an atom whose
    // arguments are all known goes first, and then the atom with the most known arguments.
    const auto best = [&] {
        int choice = -1;
        std::size_t most = 0;
        for (int place = 0; place < std::ssize(body); ++place) {
            budget_->spend(10);
            if (placed[place] || (choice >= 0 && body[place].kind != Atom::Kind::Positive))
                continue;
            const std::size_t known = knownPlaces(body[place]).size();
            if (known == body[place].arguments.size())
                return place;
            choice = choice < 0 || known > most ? place : choice;
            most = std::max(most, known);
        }
        return choice;
    };
    for (int place = trigger >= 0 ? trigger : best(); place >= 0; place = best()) {
        const Atom& atom = body[place];
        const std::vector<int> known = knownPlaces(atom);
        Match match{place,
                    {},
                    place == trigger || known.size() == atom.arguments.size() ? nullptr
                                                                              : &indexFor(atom.predicate, known)};
        for (const int argument : atom.arguments) {
            match.binds.push_back(argument < 0 && !bound[~argument] ? 1 : 0);
            if (argument < 0)
                bound[~argument] = true;
        }
        placed[place] = true;
        made.matches.push_back(std::move(match));
    }
    return made;
}

void Evaluator::instantiate(const Atom& atom) {
    tuple_.resize(atom.arguments.size() + 1);
    tuple_[0] = atom.predicate;
    for (std::size_t at = 1; const int argument : atom.arguments)
        tuple_[at++] = argument >= 0 ? argument : values_[~argument];
}

const std::vector<int>* Evaluator::lookUp(Index& index, const Atom& atom) {
    const std::vector<int>& all = factsOf_[index.predicate];
    tuple_.resize(index.places.size());
    for (; index.seen < all.size() && all[index.seen] <= inHand_; ++index.seen) {
        for (std::size_t at = 0; const int place : index.places)
            tuple_[at++] = facts_[all[index.seen]][place + 1];
        const auto [key, fresh] = index.keys.add(tuple_);
        (fresh ? index.facts.emplace_back() : index.facts[key]).push_back(all[index.seen]);
    }
    for (std::size_t at = 0; const int place : index.places)
        tuple_[at++] = atom.arguments[place] >= 0 ? atom.arguments[place] : values_[~atom.arguments[place]];
    const int key = index.keys.find(tuple_);
    return key < 0 ? nullptr : &index.facts[key];
}

bool Evaluator::matches(const Atom& atom, const Match& match, int fact) {
    const Tuples::Tuple values = facts_[fact];
    for (std::size_t place = 0; place < atom.arguments.size(); ++place) {
        const int argument = atom.arguments[place];
        if (match.binds[place] != 0)
            values_[~argument] = values[place + 1];
        else if (values[place + 1] != (argument >= 0 ? argument : values_[~argument]))
            return false;
    }
    used_[match.place] = fact;
    return true;
}

void Evaluator::join(const Join& plan, std::size_t step) {
    const Rule& rule = program_.rules[plan.rule];
    budget_->spend(10);
    if (step == plan.matches.size()) {
        instantiate(rule.head);
        add(plan.rule, Step::Action::Derive);
        return;
    }
    const Match& match = plan.matches[step];
    const Atom& atom = rule.body[match.place];
    const int newest = match.place < plan.trigger ? inHand_ - 1 : inHand_;
    if (match.index != nullptr) {
        if (const std::vector<int>* found = lookUp(*match.index, atom))
            for (std::size_t at = 0; at < found->size() && (*found)[at] <= newest; ++at)
                if (matches(atom, match, (*found)[at]))
                    join(plan, step + 1);
        return;
    }
    instantiate(atom);
    const int found = used_[match.place] = facts_.find(tuple_);
    if (atom.kind == Atom::Kind::Test
            ? program_.predicates[atom.predicate].holds({tuple_.begin() + 1, tuple_.end()})
        : atom.kind == Atom::Kind::Negative ? found < 0
                                            : found >= 0 && found <= newest)
        join(plan, step + 1);
}

/// Rules a census out for the predicates whose facts this join looks up whole.
void Evaluator::forbidCensuses(const Join& plan) {
    for (const Match& match : plan.matches)
        if (match.place != plan.trigger && match.index == nullptr)
            censuses_[program_.rules[plan.rule].body[match.place].predicate].possible = false;
}

std::size_t Evaluator::placeInCensus(Tuples::Tuple fact) const {
    std::size_t place = 0;
    for (const int value : fact.subspan(1))
        place = place * constants_ + static_cast<std::size_t>(value);
    return place;
}

/// Starts the census if its bits would take less room than the hash table does for these facts.
void Evaluator::takeCensus(int predicate) {
    constexpr double bitsOfHashedFact = 128;
    const double possible = std::pow(static_cast<double>(constants_), static_cast<double>(tuple_.size() - 1));
    if (possible > bitsOfHashedFact * static_cast<double>(factsOf_[predicate].size()))
        return;
    std::vector<bool>& bits = censuses_[predicate].bits;
    bits.resize(static_cast<std::size_t>(possible) + 1);
    for (const int fact : factsOf_[predicate])
        bits[placeInCensus(facts_[fact])] = true;
}

/// Adds `tuple_` to the facts. Returns its number, or -1 if it is an old fact of a census, and whether it is new.
std::pair<int, bool> Evaluator::enter() {
    constexpr std::size_t factsBetweenTries = 256;
    Census& census = censuses_[tuple_[0]];
    if (census.possible && census.bits.empty() &&
        factsOf_[tuple_[0]].size() % factsBetweenTries == factsBetweenTries - 1)
        takeCensus(tuple_[0]);
    if (census.bits.empty())
        return facts_.add(tuple_);
    const std::size_t place = placeInCensus(tuple_);
    if (census.bits[place])
        return {-1, false};
    census.bits[place] = true;
    return {facts_.append(tuple_), true};
}

void Evaluator::add(int rule, Step::Action action) {
    const auto [fact, fresh] = enter();
    const std::span<const int> parents(used_.data(), rule < 0 ? 0 : program_.rules[rule].body.size());
    if (fresh) {
        factsOf_[tuple_[0]].push_back(fact);
        done_ = done_ || (one_ && isGoal_[tuple_[0]]);
    }
    if (fresh || forest_)
        budget_->hold(facts_.bytes() * 3 / 2 + sizeof(Instance) * instances_.capacity() + 4 * parents_.capacity());
    // A fact found again gains an instance, unless it is a magic fact, which is in no derivation, or a duplicate in
    // the database.
    if (forest_ && (fresh || (rule >= 0 && program_.rules[rule].origin >= 0))) {
        const int number = static_cast<int>(instances_.size());
        if (fresh)
            firstInstances_.push_back(number);
        const int next = fresh ? -1 : std::exchange(instances_[firstInstances_[fact]].next, number);
        instances_.push_back({rule, static_cast<int>(parents_.size()), next});
        parents_.insert(parents_.end(), parents.begin(), parents.end());
    }
    if (journal_ != nullptr) {
        std::vector<int> facts(parents.begin(), parents.end());
        std::erase(facts, -1);
        journal_->derive(action, fact, facts, isGoal_[tuple_[0]]);
    }
}

void Evaluator::drain(int level) {
    for (; inHand_ < facts_.size() && !done_; ++inHand_) {
        if (journal_ != nullptr)
            journal_->take(inHand_);
        for (const Join& each : joins_[facts_[inHand_][0]]) {
            const Rule& rule = program_.rules[each.rule];
            budget_->spend();
            if (levels_[rule.head.predicate] == level && matches(rule.body[each.trigger], each.matches[0], inHand_))
                join(each, 1);
        }
    }
}

void Evaluator::run(const std::vector<Atom>& database, bool scan, bool one, Budget& budget) {
    budget_ = &budget;
    one_ = one;
    const auto noteConstants = [&](const Atom& atom) {
        for (const int argument : atom.arguments)
            constants_ = std::max(constants_, static_cast<std::size_t>(std::max(argument, 0)) + 1);
    };
    std::ranges::for_each(database, noteConstants);
    std::vector<Join> unprompted;
    for (int rule = 0; rule < std::ssize(program_.rules); ++rule) {
        const std::vector<Atom>& body = program_.rules[rule].body;
        noteConstants(program_.rules[rule].head);
        for (int place = 0; place < std::ssize(body); ++place)
            if (body[place].kind == Atom::Kind::Positive)
                joins_[body[place].predicate].push_back(plan(rule, place));
        if (std::ranges::count(body, Atom::Kind::Positive, &Atom::kind) == 0)
            unprompted.push_back(plan(rule, -1));
    }
    std::ranges::for_each(unprompted, [this](const Join& each) { forbidCensuses(each); });
    for (const std::vector<Join>& joins : joins_)
        std::ranges::for_each(joins, [this](const Join& each) { forbidCensuses(each); });
    const auto give = [&](const Atom& fact) {
        instantiate(fact);
        add(-1, scan ? Step::Action::Scan : Step::Action::Derive);
    };
    withStack(used_.size(), [&] {
        if (!scan)
            std::ranges::for_each(database, give);
        for (int level = 0, top = levels_.empty() ? 0 : std::ranges::max(levels_); level <= top && !done_;
             ++level) {
            inHand_ = 0;
            for (const Join& each : unprompted)
                if (levels_[program_.rules[each.rule].head.predicate] == level)
                    join(each, 0);
            drain(level);
        }
        for (std::size_t at = 0; scan && at < database.size() && !done_; ++at) {
            give(database[at]);
            drain(0);
        }
    });
}

Atom Evaluator::fact(int number) const {
    return {facts_[number][0], {facts_[number].begin() + 1, facts_[number].end()}};
}

std::vector<int> Evaluator::answers() const {
    std::vector<int> all;
    for (const int goal : program_.goals)
        all.insert(all.end(), factsOf_[goal].begin(), factsOf_[goal].end());
    return all;
}

std::shared_ptr<const Replay> replayOfEvaluation(const Program& program, const std::vector<Atom>& database,
                                                 bool scan, Budget& budget) {
    const auto evaluator = std::make_shared<std::optional<Evaluator>>();
    return agendaReplay(
        {std::string(
             "Each fact that leaves the agenda is joined with those in the table, by every rule that it fits.") +
             (scan ? " The next word is scanned only when the agenda is empty." : ""),
         [&](Journal& journal) {
             Evaluator& run = evaluator->emplace(program, false, &journal);
             run.run(database, scan, false, budget);
             return "The agenda is empty. The table has " + counted(run.size(), "fact") + ", with " +
                    counted(run.answers().size(), "answer") + " to the query.";
         },
         [evaluator](int item) { return evaluator->value().program().text(evaluator->value().fact(item)); }});
}

} // namespace lambent::datalog
