#include "core/rules/prolog/operators.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <set>

namespace lambent::prolog {

Operators::Operators() {
    const auto add = [this](int priority, const char* type, const char* names) {
        for (const std::string& name : splitAtSpaces(names))
            declare(priority, type, name);
    };
    add(1200, "xfx", ":- --> =>");
    add(1200, "fx", ":- ?-");
    add(1150, "fx",
        "dynamic discontiguous initialization meta_predicate module_transparent multifile public table "
        "thread_initialization thread_local volatile mode");
    add(1105, "xfy", "|");
    add(1100, "xfy", ";");
    add(1050, "xfy", "-> *->");
    add(1000, "xfy", ",");
    add(900, "fy", "\\+");
    add(800, "xfx", ":=");
    add(700, "xfx", R"(= \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >= as =@= \=@= >:< :<)");
    add(600, "xfy", ":");
    add(500, "yfx", R"(+ - /\ \/)");
    add(400, "yfx", "* / // mod rem div rdiv xor << >>");
    add(200, "xfx", "**");
    add(200, "xfy", "^");
    add(200, "fy", "- + \\");
}

void Operators::declare(int priority, const std::string& type, const std::string& name) {
    static const std::set<std::string> types{"xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"};
    if (!types.contains(type) || priority < 0 || priority > 1200)
        throw InputError("op/3 takes a priority from 0 to 1200, and one of xfx, xfy, yfx, fy, fx, xf and yf.");
    const Fix fix = type.size() == 3 ? Fix::Infix : type[0] == 'f' ? Fix::Prefix : Fix::Postfix;
    if (name == "," && has(name))
        throw InputError("The comma cannot be declared anew.");
    const auto most = [priority](char side) { return side == 'y' ? priority : priority - 1; };
    if (priority == 0)
        table_.erase({name, fix});
    else
        table_[{name, fix}] = {priority, most(type.front()), most(type.back())};
}

const Operators::Operator* Operators::find(const std::string& name, Fix fix) const {
    const auto found = table_.find({name, fix});
    return found == table_.end() ? nullptr : &found->second;
}

bool Operators::has(const std::string& name) const {
    const auto found = table_.lower_bound({name, Fix::Prefix});
    return found != table_.end() && found->first.first == name;
}

} // namespace lambent::prolog
