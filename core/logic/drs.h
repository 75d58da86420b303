#pragma once

#include "core/logic/term.h"

#include <vector>

/// Discourse representation structures. A DRS is the term `drs referents conditions`, with lists of `cons` and
/// `nil`. Its referents are constants, so that β-reduction never renames them, and binding crosses a merge.
namespace lambent {

/// A term as a head and its arguments.
struct Spine {
    Term head;
    std::vector<Term> arguments;

    explicit Spine(Term term);
    bool is(std::string_view constant, std::size_t count) const {
        return head.kind() == Term::Kind::Constant && head.name() == constant && arguments.size() == count;
    }
};
Term applied(Term head, const std::vector<Term>& arguments);

struct Drs {
    std::vector<Term> referents;
    std::vector<Term> conditions;

    Term term() const;
};
std::optional<Drs> drsOf(const Term& term);
bool hasDrs(const Term& term);
/// The constants that are referents of the term's DRSs.
std::vector<std::string> referentsIn(const Term& term);

/// Carries out the merges of a normal term, and lets each presupposition float upwards until one of its referents
/// would come unbound. It is merged there; one that reaches the top stays `presup P D`. Referents are then
/// variables, named by the order in which they stand.
Term withDrssReduced(const Term& term);
/// The translation of a reduced term into first-order logic. Presuppositions are taken to hold.
Term firstOrderOf(const Term& term);

} // namespace lambent
