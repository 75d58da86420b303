#include "core/rules/deduction/modes.h"

#include "core/support/text.h"

#include <algorithm>
#include <set>
#include <span>

namespace lambent::prolog {
namespace {

using Variables = std::set<int>;

Variables operator|(Variables a, const Variables& b) {
    a.insert(b.begin(), b.end());
    return a;
}

Variables operator-(Variables a, const Variables& b) {
    std::erase_if(a, [&](int variable) { return b.contains(variable); });
    return a;
}

Variables operator&(const Variables& a, const Variables& b) {
    return a - (a - b);
}

/// The variables of an atom by the mode of their places.
struct Moded {
    Variables in;
    Variables out;
    Variables through;
    bool plainOutput = true; ///< each output is a variable of its own

    Variables all() const { return in | out | through; }
};

Moded modedOf(const Terms& terms, Id atom, const std::string& mode) {
    Moded moded;
    for (int place = 0; place < terms.arity(atom); ++place) {
        const char sign = mode.empty() ? '?' : mode[place];
        const Id argument = terms.argument(atom, place);
        std::vector<int> variables;
        terms.collect(argument, variables);
        if (sign == '-' && (!terms.isVariable(argument) || moded.out.contains(variables[0])))
            moded.plainOutput = false;
        (sign == '+'   ? moded.in
         : sign == '-' ? moded.out
                       : moded.through)
            .insert(variables.begin(), variables.end());
    }
    return moded;
}

class ModedClause {
public:
    ModedClause(const Program& program, const Clause& clause)
        : program_(&program), clause_(&clause),
          head_(modedOf(program.terms, clause.head, program.predicates[clause.predicate].mode)) {
        for (const Literal& literal : clause.body) {
            body_.push_back(modedOf(program.terms, literal.atom,
                                    literal.builtin != nullptr ? literal.builtin->mode
                                                               : program.predicates[literal.predicate].mode));
            if (literal.kind == Literal::Kind::Not)
                body_.back() = {body_.back().in};
        }
    }

    void check(std::vector<std::string>& notWell, std::vector<std::string>& notNice) const {
        const std::string where = "  " + program_->text(*clause_) + "\n    ";
        const auto say = [&](const std::vector<std::string>& words) { return where + joined(words, " ") + "."; };
        Variables known = head_.in;
        Variables used = head_.in | head_.through;
        for (std::size_t place = 0; place < body_.size(); ++place) {
            const Moded& goal = body_[place];
            const std::string name = program_->text(clause_->body[place].source, clause_->names);
            if (const Variables open = goal.in - known; !open.empty())
                notWell.push_back(say({"Nothing before", name, "gives its input", namesOf(open)}));
            if (!goal.plainOutput)
                notNice.push_back(say({"An output of", name, "is not a variable of its own"}));
            else if (const Variables stale = goal.out & used; !stale.empty())
                notNice.push_back(say({"The output", namesOf(stale), "of", name, "is not fresh"}));
            known = known | goal.out | goal.through;
            used = used | goal.all();
        }
        if (const Variables open = head_.all() - known; !open.empty())
            notWell.push_back(where + "Nothing gives a value to " + namesOf(open) + " in the head.");
    }

    std::string bounds(const std::vector<std::uint64_t>* items) const {
        std::vector<std::vector<std::string>> rows{
            {"  j", "next goal", "HVthrough", "HVin", "W", "V", "nc", items != nullptr ? "items" : ""}};
        Variables before;
        for (std::size_t place = 0; place < body_.size(); ++place) {
            const Literal& literal = clause_->body[place];
            Variables later = head_.out | head_.through;
            for (const Moded& goal : std::span(body_).subspan(place))
                later = later | goal.all();
            rows.push_back({"  " + std::to_string(place), program_->text(literal.source, clause_->names),
                            namesOf(head_.through), namesOf(head_.in), namesOf((before - head_.in) & later),
                            namesOf(body_[place].all() - before - head_.in),
                            literal.builtin != nullptr
                                ? "1"
                                : withCommas(program_->predicates[literal.predicate].clauses.size()),
                            items != nullptr ? withCommas((*items)[place]) : ""});
            before = before | body_[place].all();
        }
        if (items != nullptr)
            rows.push_back(
                {"  " + std::to_string(body_.size()), "(solved)", "", "", "", "", "", withCommas(items->back())});
        return "\n" + program_->text(*clause_) + "\n" + inColumns(rows);
    }

private:
    std::string namesOf(const Variables& variables) const {
        std::vector<std::string> names;
        for (const int variable : variables)
            names.push_back(clause_->names[variable]);
        return names.empty() ? "–" : joined(names, ",");
    }

    const Program* program_;
    const Clause* clause_;
    Moded head_;
    std::vector<Moded> body_;
};

} // namespace

std::string modeReport(const Program& program, const Earley* run) {
    std::vector<std::string> notWell;
    std::vector<std::string> notNice;
    std::vector<std::string> unmoded;
    std::string tables;
    const std::vector<int> called = program.query >= 0 ? program.reachable() : std::vector<int>();
    for (int index = 0; index < std::ssize(program.clauses); ++index) {
        const Clause& clause = program.clauses[index];
        const Predicate& predicate = program.predicates[clause.predicate];
        if (clause.offset == std::string::npos && std::ranges::count(called, clause.predicate) == 0)
            continue;
        if (predicate.mode.empty() && !predicate.auxiliary && predicate.clauses[0] == index &&
            program.terms.arity(clause.head) > 0 && predicate.indicator != "mode/2")
            unmoded.push_back(predicate.indicator);
        const ModedClause moded(program, clause);
        moded.check(notWell, notNice);
        if (!clause.body.empty())
            tables += moded.bounds(run != nullptr ? &run->itemsOf(index) : nullptr);
    }
    std::string report = !notWell.empty()   ? "The program is not well moded, and so not nicely moded.\n"
                         : !notNice.empty() ? "The program is well moded, but not nicely moded.\n"
                                            : "The program is well moded and nicely moded.\n";
    for (const auto* faults : {&notWell, &notNice})
        report += faults->empty() ? "" : joined(*faults, "\n") + "\n";
    if (!unmoded.empty())
        report += "No mode is declared for " + listed(unmoded, 12) + ": each argument counts as throughput (?).\n";
    return report +
           "\nIf it is nicely moded, the work at place j of a clause is at most nc times the number of\n"
           "values that HVthrough, HVin, W and V take together.\n" +
           tables;
}

} // namespace lambent::prolog
