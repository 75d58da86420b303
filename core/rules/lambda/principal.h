#pragma once

#include "core/rules/lambda/long_form.h"
#include "core/support/tuples.h"

#include <map>

namespace lambent::acg {

/// The principal typing of the most compact almost linear term that has a given normal form (Kanazawa, section 3).
/// Subterms of atomic type that are the same up to bound variables count as one, and each has an atomic type of its
/// own. These are numbered from 0.
class Principal {
public:
    /// The form must outlive it. Throws Stopped.
    Principal(const LongForm& form, Budget& budget);

    /// Why no almost linear term has this form, or empty. The other functions need it to be empty.
    const std::string& fault() const { return fault_; }
    int atoms() const { return subterms_.size(); }
    /// The nodes where constants are used, and the node where a variable is.
    const std::vector<int>& constants() const { return constants_; }
    int useOf(int variable) const { return uses_[variable]; }

    /// The types of a node's head and of the term itself, without its first binders.
    Type typeOfHead(int node) const;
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
