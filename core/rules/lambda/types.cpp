#include "core/rules/lambda/types.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace lambent::acg {

Type::Type(const Type& from, const Type& to)
    : parts_(std::make_shared<const std::pair<Type, Type>>(from, to)), atoms_(from.atoms_ + to.atoms_) {
    if (atoms_ > 1000)
        throw InputError("A type may have at most 1,000 atoms.");
}

Type Type::taking(const std::vector<Type>& arguments, Type result) {
    for (const Type& argument : std::views::reverse(arguments))
        result = {argument, result};
    return result;
}

std::string Type::text() const {
    return isAtom() ? atom_ : (from().isAtom() ? from().text() : "(" + from().text() + ")") + " → " + to().text();
}

int Inference::unknown() {
    nodes_.emplace_back();
    return static_cast<int>(nodes_.size()) - 1;
}

int Inference::arrow(int from, int to) {
    nodes_.push_back({"", from, to});
    return static_cast<int>(nodes_.size()) - 1;
}

int Inference::of(const Type& type) {
    if (!type.isAtom())
        return arrow(of(type.from()), of(type.to()));
    nodes_.push_back({type.atom()});
    return static_cast<int>(nodes_.size()) - 1;
}

int Inference::find(int type) {
    if (++steps_ > 20'000'000)
        throw InputError("The types grow too large to be inferred.");
    int root = type;
    while (nodes_[root].same >= 0)
        root = nodes_[root].same;
    while (type != root)
        type = std::exchange(nodes_[type].same, root);
    return root;
}

bool Inference::occurs(int unknown, int type) {
    type = find(type);
    return type == unknown ||
           (nodes_[type].from >= 0 && (occurs(unknown, nodes_[type].from) || occurs(unknown, nodes_[type].to)));
}

bool Inference::unify(int a, int b) {
    const auto isOpen = [this](int type) { return nodes_[type].from < 0 && nodes_[type].atom.empty(); };
    a = find(a);
    b = find(b);
    if (isOpen(b))
        std::swap(a, b);
    if (isOpen(a) && !occurs(a, b)) {
        nodes_[a].same = b;
        return true;
    }
    if (a == b || nodes_[a].from < 0 || nodes_[b].from < 0)
        return a == b || (!isOpen(a) && nodes_[a].atom == nodes_[b].atom);
    return unify(nodes_[a].from, nodes_[b].from) && unify(nodes_[a].to, nodes_[b].to);
}

Type Inference::resolved(int type, const std::string& open) {
    const Node node = nodes_[find(type)];
    return node.from >= 0 ? Type(resolved(node.from, open), resolved(node.to, open))
                          : Type(node.atom.empty() ? open : node.atom);
}

void Inference::require(int actual, int expected, const std::string& what) {
    if (!unify(actual, expected))
        throw InputError(what + " has the type " + resolved(actual, "?").text() + ", where " +
                         resolved(expected, "?").text() + " is needed.");
}

int Inference::of(const Term& term, const Constants& constants) {
    const auto quote = [](const Term& part) { return "\"" + shortened(toString(part).value_or("…"), 50) + "\""; };
    switch (term.kind()) {
    case Term::Kind::Constant: return constants(term.name());
    case Term::Kind::Variable:
        return std::ranges::find(std::views::reverse(scope_), term.name(), &std::pair<std::string, int>::first)
            ->second;
    case Term::Kind::Abstraction: {
        const int from = scope_.emplace_back(term.name(), unknown()).second;
        const int to = of(term.part(0), constants);
        scope_.pop_back();
        return arrow(from, to);
    }
    case Term::Kind::Application: {
        const int function = of(term.part(0), constants);
        const int argument = of(term.part(1), constants);
        const int from = unknown();
        const int to = unknown();
        if (!unify(function, arrow(from, to)))
            throw InputError(quote(term.part(0)) + " has the type " + resolved(function, "?").text() +
                             ", and takes no argument.");
        if (!unify(argument, from))
            require(argument, from, "In " + quote(term) + ", the last argument");
        return to;
    }
    default: throw InputError("A term of this kind of grammar has no pairs.");
    }
}

int Inference::of(const Term& term, const Signature& signature) {
    return of(term, [&](const std::string& name) {
        if (const auto found = signature.constants.find(name); found != signature.constants.end())
            return of(found->second);
        const auto near = std::ranges::find_if(signature.constants, [&](const auto& each) {
            return editDistance(decodeUtf8(folded(each.first)), decodeUtf8(folded(name))) <=
                   std::min<std::size_t>(1, name.size() / 3);
        });
        throw InputError("There is no constant \"" + shortened(name, 40) + "\"." +
                         (near == signature.constants.end() ? "" : " There is \"" + near->first + "\"."));
    });
}

Type withAtoms(const Type& type, const std::function<Type(const std::string&)>& replace) {
    return type.isAtom() ? replace(type.atom())
                         : Type(withAtoms(type.from(), replace), withAtoms(type.to(), replace));
}

Term applied(Term function, const std::vector<Term>& arguments) {
    for (const Term& argument : arguments)
        function = Term::application(function, argument);
    return function;
}

Term abstracted(const std::vector<std::string>& variables, Term body) {
    for (const std::string& variable : std::views::reverse(variables))
        body = Term::abstraction(variable, body);
    return body;
}

Term withConstants(const Term& term, const std::function<Term(const Term&)>& replace) {
    switch (term.kind()) {
    case Term::Kind::Constant: return replace(term);
    case Term::Kind::Abstraction: return Term::abstraction(term.name(), withConstants(term.part(0), replace));
    case Term::Kind::Application:
        return Term::application(withConstants(term.part(0), replace), withConstants(term.part(1), replace));
    default: return term;
    }
}

} // namespace lambent::acg
