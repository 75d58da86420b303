#pragma once

#include "core/support/tuples.h"

#include <functional>
#include <span>
#include <string>
#include <unordered_map>

namespace lambent::prolog {

using Id = int;

/// The limit on the depth of a term. A list is as deep as it is long, so this limits lists too.
inline constexpr int mostDepth = 50'000;

/// Runs `work` with room to recurse along any term.
void withTermStack(const std::function<void()>& work);

/// Prolog terms, each stored once, so equal terms have equal ids. Variables are numbers, so two terms whose
/// variables are numbered by first occurrence are variants exactly if they have the same id.
class Terms {
public:
    /// A decimal fraction is a constant with no arithmetic.
    enum class Kind { Compound, Variable, Integer, String, Decimal };

    Id variable(int number) { return leaf(Kind::Variable, number, 0); }
    Id integer(std::int64_t value);
    Id text(Kind kind, const std::string& letters) { return leaf(kind, symbol(letters), 0); }
    /// A compound term; an atom is a compound without arguments. Throws Stopped if the term is deeper than
    /// mostDepth.
    Id make(int functor, std::span<const Id> arguments);
    Id make(const std::string& name, const std::vector<Id>& arguments = {}) {
        return make(symbol(name), arguments);
    }
    Id list(std::span<const Id> members, Id tail);
    /// The list of the character codes of `letters`.
    Id codes(std::string_view letters);
    int symbol(const std::string& name);

    Kind kind(Id term) const { return static_cast<Kind>(std::max(0, -cells_[term][0])); }
    bool isVariable(Id term) const { return facts_[term].variables > 0 && facts_[term].depth == 0; }
    bool isCompound(Id term) const { return kind(term) == Kind::Compound; }
    bool isGround(Id term) const { return facts_[term].variables == 0; }
    /// One more than the highest number of a variable in the term; 0 if it is ground.
    int variables(Id term) const { return facts_[term].variables; }
    int number(Id variable) const { return facts_[variable].variables - 1; }
    std::int64_t value(Id integer) const;
    /// The symbol of a compound's name; negative for any other kind of term.
    int functor(Id term) const { return cells_[term][0]; }
    /// The name of a compound, or the text of a string or a decimal. Not for other kinds of term.
    const std::string& name(Id term) const { return names_[cells_[term][isCompound(term) ? 0 : 1]]; }
    int arity(Id term) const { return isCompound(term) ? static_cast<int>(cells_[term].size()) - 1 : 0; }
    Id argument(Id term, int index) const { return cells_[term][index + 1]; }
    std::vector<Id> argumentsOf(Id term) const {
        return {cells_[term].begin() + 1, cells_[term].begin() + 1 + arity(term)};
    }
    bool is(Id term, std::string_view named, int arguments) const {
        return isCompound(term) && arity(term) == arguments && name(term) == named;
    }
    /// The name and the arity, as in "path/2".
    std::string indicator(Id term) const { return name(term) + "/" + std::to_string(arity(term)); }
    /// Appends the number of each variable of the term to `numbers`, unless it is there already.
    void collect(Id term, std::vector<int>& numbers) const;
    std::size_t bytes() const { return cells_.bytes() + sizeof(Fact) * facts_.capacity(); }

private:
    struct Fact {
        int variables = 0;
        int depth = 0;
    };
    Id leaf(Kind kind, int first, int second);

    Tuples cells_;
    std::vector<Fact> facts_;
    std::vector<std::string> names_;
    std::unordered_map<std::string, int> symbols_;
    std::vector<int> scratch_;
};

} // namespace lambent::prolog
