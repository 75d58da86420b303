#pragma once

#include "core/rules/lambda/long_form.h"
#include "core/support/tuples.h"

#include <map>

namespace lambent::acg {

/// The principal typing of the most compact almost linear term that has a given normal form (Kanazawa, section 3).
/// Subterms of atomic type that are the same up to bound variables count as one, and each distinct subterm has an
/// atomic type of its own. These atomic types are numbered from 0.
class Principal {
public:
    /// The form must outlive this object. Throws Stopped.
    Principal(const LongForm& form, Budget& budget);

    /// Why no almost linear term has this form; empty if one has. The other functions require an empty fault().
    const std::string& fault() const { return fault_; }
    int atoms() const { return subterms_.size(); }
    /// The nodes whose head is a constant, one for each distinct subterm.
    const std::vector<int>& constants() const { return constants_; }
    /// The node whose head is this variable.
    int useOf(int variable) const { return uses_[variable]; }

    /// The type of a node's head.
    Type typeOfHead(int node) const;
    /// The type of the subterm at a node, without its first `skipped` binders.
    Type typeOfTerm(int node, std::size_t skipped = 0) const;
    /// The numbers of a type's atoms, from the last to the first.
    static std::vector<int> reversed(const Type& type);

private:
    void spell(int node, int firstInner, std::vector<int>& key);
    void visit(int node, Budget& budget);

    const LongForm* form_;
    std::string fault_;
    std::map<std::string, int> symbols_;
    Tuples subterms_;
    std::vector<int> numbers_;
    std::vector<int> uses_;
    std::vector<int> constants_;
};

} // namespace lambent::acg
