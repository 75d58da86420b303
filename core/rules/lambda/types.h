#pragma once

#include "core/logic/term.h"

#include <functional>
#include <map>
#include <vector>

/// Grammars on simply typed λ-terms (Kanazawa 2007), as in docs/lambda-grammars.md.
namespace lambent::acg {

/// An immutable simple type. Copies share their structure.
class Type {
public:
    explicit Type(std::string atom = "o") : atom_(std::move(atom)) {}
    /// Throws InputError beyond 1,000 atoms.
    Type(const Type& from, const Type& to);
    /// The type of strings, o → o.
    static Type string() { return {Type(), Type()}; }
    static Type taking(const std::vector<Type>& arguments, Type result);

    bool isAtom() const { return parts_ == nullptr; }
    /// Whether this is the type of functions from some atomic type to itself.
    bool isString() const { return atoms_ == 2 && from().atom() == to().atom(); }
    const std::string& atom() const { return atom_; }
    const Type& from() const { return parts_->first; }
    const Type& to() const { return parts_->second; }
    int atoms() const { return atoms_; }
    std::string text() const;

private:
    std::string atom_;
    std::shared_ptr<const std::pair<Type, Type>> parts_;
    int atoms_ = 1;
};

/// `type` with each atom replaced by `replace(atom)`.
Type withAtoms(const Type& type, const std::function<Type(const std::string&)>& replace);

struct Signature {
    std::map<std::string, Type> constants;
    std::map<std::string, Term> definitions; ///< the terms of the defined constants, which use only earlier ones
};

/// Type inference by unification. Each int is a handle for a type that may have unknowns. Its functions throw
/// InputError.
class Inference {
public:
    using Constants = std::function<int(const std::string&)>;

    int unknown();
    int of(const Type& type);
    int arrow(int from, int to);
    /// Sets the types of the free variables for the later calls of of().
    void setScope(std::vector<std::pair<std::string, int>> scope) { scope_ = std::move(scope); }
    int of(const Term& term, const Constants& constants);
    /// Infers the type of a term, and refuses a constant that the signature lacks.
    int of(const Term& term, const Signature& signature);
    /// Unifies the two types, or throws an error whose message begins with `what`, as in "The term".
    void require(int actual, int expected, const std::string& what);
    /// The Type that a handle stands for, with the atom `open` for each remaining unknown.
    Type resolved(int type, const std::string& open = "o");

private:
    struct Node {
        std::string atom;
        int from = -1;
        int to = -1;
        int same = -1;
    };
    int find(int type);
    bool occurs(int unknown, int type);
    bool unify(int a, int b);

    std::vector<Node> nodes_;
    std::vector<std::pair<std::string, int>> scope_;
    std::size_t steps_ = 0;
};

/// f a b …
Term applied(Term function, const std::vector<Term>& arguments);
/// λx y …. body
Term abstracted(const std::vector<std::string>& variables, Term body);
/// `term` with each constant replaced by `replace(constant)`. The replacements are not searched in turn.
Term withConstants(const Term& term, const std::function<Term(const Term&)>& replace);

} // namespace lambent::acg
