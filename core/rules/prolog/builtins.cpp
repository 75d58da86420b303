#include "core/rules/prolog/builtins.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <limits>
#include <map>
#include <optional>

namespace lambent::prolog {
namespace {

using Integer = std::int64_t;

std::optional<Integer> operate(const std::string& name, Integer a, Integer b) {
    Integer result = 0;
    const bool divides = name == "//" || name == "mod" || name == "rem";
    if (divides && b == 0)
        throw InputError("The program divides by zero.");
    if ((name == "+" && __builtin_add_overflow(a, b, &result)) ||
        (name == "-" && __builtin_sub_overflow(a, b, &result)) ||
        (name == "*" && __builtin_mul_overflow(a, b, &result)) ||
        (name == "//" && b == -1 && a == std::numeric_limits<Integer>::min()))
        throw Stopped("an integer does not fit in 64 bits");
    if (name == "+" || name == "-" || name == "*")
        return result;
    if (divides && name != "//" && b == -1)
        return 0;
    if (divides)
        return name == "//" ? a / b : name == "mod" && a % b != 0 && (a < 0) != (b < 0) ? a % b + b : a % b;
    if (name == "min" || name == "max")
        return name == "min" ? std::min(a, b) : std::max(a, b);
    return std::nullopt;
}

Integer evaluate(const Bindings& bindings, Ref ref, int depth = 0) {
    const Terms& terms = bindings.terms();
    bindings.descend(depth);
    if (terms.kind(ref.term) == Terms::Kind::Integer)
        return terms.value(ref.term);
    if (terms.isVariable(ref.term))
        throw InputError("The program does arithmetic with a variable that has no value yet.");
    const auto part = [&](int index) { return evaluate(bindings, bindings.argument(ref, index), depth + 1); };
    std::optional<Integer> value;
    if (terms.arity(ref.term) == 2) {
        value = operate(terms.name(ref.term), part(0), part(1));
    } else if (terms.is(ref.term, "-", 1) || terms.is(ref.term, "abs", 1)) {
        value = part(0);
        value = terms.name(ref.term) == "-" || *value < 0 ? operate("-", 0, *value) : value;
    }
    if (!value)
        throw InputError("Arithmetic has integers, + - * // mod rem min max and abs, but not " +
                         quotedText(terms.name(ref.term)) + ".");
    return *value;
}

template <class Holds>
Builtin comparison(Holds holds) {
    return {"++", [holds](Bindings& in, Ref goal) {
                return holds(evaluate(in, in.argument(goal, 0)), evaluate(in, in.argument(goal, 1)));
            }};
}

Builtin typeTest(bool (*holds)(const Terms&, Id)) {
    return {"+", [holds](Bindings& in, Ref goal) { return holds(in.terms(), in.argument(goal, 0).term); }};
}

bool areIdentical(Bindings& in, Ref goal) {
    const Id both = in.copy(goal);
    return in.terms().argument(both, 0) == in.terms().argument(both, 1);
}

bool areUnifiable(Bindings& in, Ref goal) {
    return in.unify(in.argument(goal, 0), in.argument(goal, 1));
}

} // namespace

const Builtin* builtinNamed(const std::string& indicator) {
    using Kind = Terms::Kind;
    static const std::map<std::string, Builtin> all{
        {"true/0", {"", [](Bindings&, Ref) { return true; }}},
        {"fail/0", {"", [](Bindings&, Ref) { return false; }}},
        {"false/0", {"", [](Bindings&, Ref) { return false; }}},
        {"=/2", {"??", areUnifiable}},
        {"unify_with_occurs_check/2", {"??", areUnifiable}},
        {"\\=/2", {"++", [](Bindings& in, Ref goal) { return !areUnifiable(in, in.fresh(in.copy(goal))); }}},
        {"==/2", {"++", areIdentical}},
        {"\\==/2", {"++", std::not_fn(areIdentical)}},
        {"is/2",
         {"-+",
          [](Bindings& in, Ref goal) {
              return in.unify(in.argument(goal, 0), {in.terms().integer(evaluate(in, in.argument(goal, 1)))});
          }}},
        {"</2", comparison(std::less())},
        {">/2", comparison(std::greater())},
        {"=</2", comparison(std::less_equal())},
        {">=/2", comparison(std::greater_equal())},
        {"=:=/2", comparison(std::equal_to())},
        {"=\\=/2", comparison(std::not_equal_to())},
        {"atom/1", typeTest([](const Terms& t, Id id) {
             return t.isCompound(id) && t.arity(id) == 0 && t.name(id) != "[]";
         })},
        {"atomic/1", typeTest([](const Terms& t, Id id) { return !t.isVariable(id) && t.arity(id) == 0; })},
        {"compound/1", typeTest([](const Terms& t, Id id) { return t.arity(id) > 0; })},
        {"integer/1", typeTest([](const Terms& t, Id id) { return t.kind(id) == Kind::Integer; })},
        {"number/1", typeTest([](const Terms& t, Id id) {
             return t.kind(id) == Kind::Integer || t.kind(id) == Kind::Decimal;
         })}};
    const auto found = all.find(indicator);
    return found == all.end() ? nullptr : &found->second;
}

bool isUnsupported(const std::string& indicator) {
    static const std::vector<std::string> all = splitAtSpaces(
        "!/0 ->/2 *->/2 =../2 @</2 @>/2 @=</2 @>=/2 ^/2 :/2 abolish/1 arg/3 assert/1 asserta/1 assertz/1 "
        "atom_chars/2 "
        "atom_codes/2 atom_concat/3 atom_length/2 bagof/3 call/2 call/3 call/4 catch/3 clause/2 close/1 compare/3 "
        "consult/1 copy_term/2 findall/3 findall/4 forall/2 format/1 format/2 format/3 functor/3 get_char/1 "
        "ground/1 "
        "halt/0 halt/1 keysort/2 length/2 msort/2 name/2 nl/0 nl/1 nonvar/1 number_codes/2 op/3 open/3 open/4 "
        "print/1 "
        "read/1 read_term/2 repeat/0 retract/1 retractall/1 see/1 setof/3 shell/1 shell/2 sort/2 sub_atom/5 tab/1 "
        "tell/1 throw/1 var/1 write/1 write/2 writeln/1 writeq/1");
    return std::ranges::count(all, indicator) > 0;
}

} // namespace lambent::prolog
