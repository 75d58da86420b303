#pragma once

#include "core/lexicon/type_table.h"
#include "core/support/budget.h"

#include <set>

namespace lambent {

/// Reduces NLTK's matching of features to matching by name. In NLTK an argument accepts a type that has, at each
/// atom, at least the argument's features. Here a type becomes several variants, whose atoms must match exactly.
/// Two atoms that may be linked get the same name in just one way, so no reading is counted twice.
///
/// An atom that is wanted as an argument has a variant with the name of each atom that it accepts. A hypothesis
/// accepts too: `(s\np)/(s\np)` takes `s\np[mass]`. In that case both `np` atoms get the primed name `np[mass']`.
class Subsumption {
public:
    using Id = TypeTable::Id;

    /// `entries` are the types of all the entries of a sentence. The goal must be matched exactly.
    Subsumption(TypeTable& types, const std::vector<Id>& entries, Id goal);

    /// The variants of an entry's type, with `value` for the variable. The first argument that has the variable
    /// must match that value exactly. Throws Stopped.
    std::vector<Id> variantsOf(Id type, Id value, Budget& budget);

private:
    using Features = std::set<std::string>;
    /// How an atom occurs, as bits: in a result, in an argument, or in an argument of an argument.
    enum Use { Yielded = 1, Wanted = 2, Hypothesis = 4 };
    struct Known {
        Features features;
        unsigned uses = 0;
    };
    struct Filling {
        Id value = -1;
        bool bound = false;
    };

    static Use useOfArgument(Use use) { return use == Wanted ? Hypothesis : Wanted; }
    void note(Id type, Use use);
    std::vector<Id> variants(Id type, Use use, bool exact, Filling& filling, Budget& budget);
    std::vector<Id> namesOf(Id atom, Use use, bool exact);

    TypeTable* types_;
    std::map<Id, std::map<Id, Known>> atoms_; // by the atom without features
    bool general_ = false;
};

} // namespace lambent
