#pragma once

#include "core/lexicon/grammar.h"

#include <deque>
#include <map>
#include <tuple>

namespace lambent {

/// Types without modes, each kept once, so that equal types have equal numbers.
class TypeTable {
public:
    using Id = int;
    struct Type {
        Connective connective = Connective::Atom;
        Id result = -1; ///< for a product: its first member, and `argument` its second
        Id argument = -1;
        std::string name;
        Id plain = -1;        ///< the same type without features
        bool general = false; ///< it contains the grammar's variable
        int atoms = 1;

        bool isAtom() const { return connective == Connective::Atom; }
        bool isFunctor() const { return connective == Connective::Over || connective == Connective::Under; }
    };

    explicit TypeTable(const Grammar& grammar) : grammar_(&grammar) {}

    Id read(const std::string& type);
    std::string text(Id type) const;
    Id atom(const std::string& name);
    Id of(Connective connective, Id result, Id argument);
    /// `type` with `value` in place of the grammar's variable.
    Id instance(Id type, Id value);

    /// The reference stays valid while the table grows.
    const Type& operator[](Id type) const { return types_[type]; }
    Id size() const { return static_cast<Id>(types_.size()); }

private:
    std::string bracketed(Id type) const;

    const Grammar* grammar_;
    std::deque<Type> types_;
    std::map<std::string, Id> atoms_;
    std::map<std::tuple<Connective, Id, Id>, Id> compounds_;
};

} // namespace lambent
