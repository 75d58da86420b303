#pragma once

#include "core/logic/print.h"

#include <cstddef>
#include <memory>
#include <optional>
#include <string>

namespace lambent {

/// An immutable λ-term with pairs. Copies share their structure.
class Term {
public:
    enum class Kind { Constant, Variable, Application, Abstraction, Pair, First, Second };

    static Term constant(std::string name);
    static Term variable(std::string name);
    static Term application(Term function, Term argument);
    static Term abstraction(std::string variable, Term body);
    static Term pair(Term first, Term second);
    static Term first(Term pair);
    static Term second(Term pair);

    Kind kind() const;
    /// The name of a constant, of a variable, or of the variable that an abstraction binds.
    const std::string& name() const;
    /// Part 0 is the function, the body, the first member or the projected pair; part 1 the argument or the second.
    Term part(int index) const;
    /// The number of nodes when the term is written out. Projections repeat their pair, so the number can be
    /// exponential; it saturates instead of overflowing.
    std::size_t size() const;
    std::size_t depth() const;

private:
    struct Node;
    using Pointer = std::shared_ptr<const Node>;
    explicit Term(Pointer node) : node_(std::move(node)) {}
    static Term make(Kind kind, std::string name, Pointer first = {}, Pointer second = {});

    Pointer node_;
};

/// The name of variable number `index`, from 0: x, y, z, u, v, x1 and so on.
std::string variableName(std::size_t index);
/// Replaces a free variable. Nothing is renamed, so `by` must have no variable free that `term` binds. A term too
/// large to print comes back as it is.
Term substitute(const Term& term, const std::string& variable, const Term& by);

inline constexpr std::size_t maxPrintedTermSize = 1'000'000;

/// Requires a term no larger than maxPrintedTermSize.
void print(const Term& term, Alphabet alphabet, const PieceSink& sink);
/// Nothing if the term is larger than maxPrintedTermSize.
std::optional<std::string> toString(const Term& term, Alphabet alphabet = Alphabet::Ascii);

} // namespace lambent
