#pragma once

#include "core/import/grail_data.h"

namespace lambent {

/// The arguments of Grail's atoms as features of ours. They unify only where a clause of custom_first_order/4
/// passes them on. Ours are flat, so an argument that is anywhere a compound with a variable, such as inf(_), is
/// spread over several features: its functor, and its own arguments.
class GrailFeatures {
public:
    /// The data must have all its clauses, and outlive this object.
    explicit GrailFeatures(const GrailData& data);

    /// The features of the term within a lit/1 of an expanded formula, or nothing unless they unify. Throws
    /// InputError.
    std::optional<std::vector<std::string>> argumentsOf(prolog::Id atom) const;

private:
    void measure(prolog::Id term);
    std::string constantOf(prolog::Id term) const;

    const GrailData* data_;
    std::map<std::string, std::vector<int>>
        widths_; // by atom and argument: the most arguments that it is spread over
};

/// Gives short names to the variables of a category. One that stands only once is a bare question mark.
void nameFeatureVariables(Category& category);

} // namespace lambent
