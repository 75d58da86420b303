#pragma once

#include "core/lexicon/type_table.h"
#include "core/support/budget.h"

#include <set>

namespace lambent {

/// Spells out features that match as in NLTK: an argument takes a type that has, at each atom, at least its
/// features. A type becomes several, whose atoms match by name. Two atoms that may be linked get the same name in
/// just one way, so no reading is counted twice.
///
/// An atom that is wanted takes the name of each that it accepts. A hypothesis also accepts: `(s\np)/(s\np)` takes
/// `s\np[mass]`. There both get the name `np[mass']`.
class Subsumption {
public:
    using Id = TypeTable::Id;

    /// Of all the types of a sentence. The goal must be matched exactly.
    Subsumption(TypeTable& types, const std::vector<Id>& entries, Id goal);

    /// Of an entry's type, with `value` for the variable. The first argument that has the variable must be just
    /// that value. Throws Stopped.
    std::vector<Id> variantsOf(Id type, Id value, Budget& budget);

private:
    using Features = std::set<std::string>;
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
