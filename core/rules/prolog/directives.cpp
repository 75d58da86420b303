#include "core/rules/prolog/program.h"
#include "core/support/text.h"

#include <algorithm>
#include <set>

namespace lambent::prolog {
namespace {

bool isPlainAtom(const Terms& terms, Id term) {
    return terms.isCompound(term) && terms.arity(term) == 0;
}

bool isSmallNumber(const Terms& terms, Id term) {
    return terms.kind(term) == Terms::Kind::Integer && terms.value(term) >= 0 && terms.value(term) <= 1200;
}

/// Whether the directive is one that could not change an answer here, even if it were run.
bool isIdleDirective(const Terms& terms, Id directive) {
    static const std::set<std::string> idle{"discontiguous/1",  "style_check/1", "encoding/1",
                                            "meta_predicate/1", "public/1",      "true/0"};
    return idle.contains(terms.indicator(directive)) ||
           ((terms.name(directive) == "use_module" || terms.name(directive) == "ensure_loaded") &&
            terms.arity(directive) > 0 && terms.is(terms.argument(directive, 0), "library", 1));
}

/// Which answers a skipped directive might change. One that loads a file might change all, since the file may
/// replace any predicate.
Program::Skipped::Bearing bearingOf(const std::string& indicator) {
    using enum Program::Skipped::Bearing;
    static const std::set<std::string> loading{"[|]/2", "consult/1", "ensure_loaded/1", "load_files/1",
                                               "load_files/2"};
    return indicator == "set_prolog_flag/2" ? None : loading.contains(indicator) ? All : Dynamic;
}

} // namespace

void Program::declareMode(Id name, const std::vector<Id>& signs) {
    const auto isSign = [&](Id sign) {
        return terms.is(sign, "+", 0) || terms.is(sign, "-", 0) || terms.is(sign, "?", 0);
    };
    if (!terms.isCompound(name) || !std::ranges::all_of(signs, isSign))
        throw InputError("A mode is written as in :- mode append(+, ?, -).");
    std::string& mode = predicates[predicateOf(terms.make(terms.functor(name), signs))].mode;
    std::string given;
    for (const Id sign : signs)
        given += terms.name(sign);
    if (!mode.empty() && mode != given)
        throw InputError(terms.name(name) + " has another mode already. Rename one of its uses.");
    mode = given;
}

void Program::declareOperators(Id declaration) {
    const auto part = [&](int index) { return terms.argument(declaration, index); };
    for (const Id name : membersOf(part(2))) {
        if (!isSmallNumber(terms, part(0)) || !isPlainAtom(terms, part(1)) || !isPlainAtom(terms, name))
            throw InputError("An operator is declared as in :- op(400, yfx, name), with a priority up to 1200.");
        operators.declare(static_cast<int>(terms.value(part(0))), terms.name(part(1)), terms.name(name));
    }
}

void Program::declarePredicates(Id list, bool open, const Sentence& sentence) {
    for (const Id each : membersOf(list)) {
        const bool rule = terms.is(each, "//", 2);
        if (terms.is(each, "as", 2)) {
            declarePredicates(terms.argument(each, 0), open, sentence);
        } else if ((rule || terms.is(each, "/", 2)) && isPlainAtom(terms, terms.argument(each, 0)) &&
                   isSmallNumber(terms, terms.argument(each, 1))) {
            const std::vector<Id> blanks(terms.value(terms.argument(each, 1)) + (rule ? 2 : 0), each);
            Predicate& predicate =
                predicates[predicateOf(terms.make(terms.functor(terms.argument(each, 0)), blanks))];
            predicate.declared = true;
            predicate.open = predicate.open || open;
        } else if (!terms.is(each, ":", 2)) { // Module:Name is ignored, as its clauses are refused
            throw InputError("A predicate is declared by name and arity, not as " + text(each, sentence.names) +
                             ".");
        }
    }
}

void Program::addDirective(Id directive, const Sentence& sentence) {
    const auto part = [&](int index) { return terms.argument(directive, index); };
    if (!terms.isCompound(directive))
        throw InputError(text(directive, sentence.names) + " cannot be a directive.");
    const std::string name = terms.indicator(directive);
    const bool quotes = name == "set_prolog_flag/2" && terms.is(part(0), "double_quotes", 0);
    if (name == "if/1" || name == "include/1" || (quotes && !terms.is(part(1), "string", 0)))
        throw InputError("The directive " + name + " would change what is read, and is not supported.");
    if (name == ",/2") {
        addDirective(part(0), sentence);
        addDirective(part(1), sentence);
    } else if (name == "op/3") {
        declareOperators(directive);
    } else if (name == "module/2") {
        for (const Id exported : membersOf(part(1)))
            if (terms.is(exported, "op", 3))
                declareOperators(exported);
    } else if (name == "mode/2" && terms.is(part(0), "/", 2)) {
        declareMode(terms.argument(part(0), 0), membersOf(part(1)));
    } else if (name == "mode/1") {
        for (const Id pattern : membersOf(part(0)))
            declareMode(pattern, terms.argumentsOf(pattern));
    } else if (name == "dynamic/1" || name == "multifile/1" || name == "thread_local/1" || name == "table/1") {
        declarePredicates(part(0), name != "table/1", sentence);
    } else if (!quotes && !isIdleDirective(terms, directive)) {
        skipped.push_back({"the directive " + shortened(text(directive, sentence.names), 60) + " is not run",
                           sentence.offset, bearingOf(name)});
    }
}

const Program::Skipped* Program::doubt() const {
    const bool open = std::ranges::any_of(reachable(), [this](int called) { return predicates[called].open; });
    const auto found = std::ranges::find_if(skipped, [&](const Skipped& each) {
        return each.bearing == Skipped::Bearing::All || (open && each.bearing == Skipped::Bearing::Dynamic);
    });
    return found == skipped.end() ? nullptr : &*found;
}

} // namespace lambent::prolog
