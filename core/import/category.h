#pragma once

#include "core/logic/link.h"
#include "core/logic/sequent.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace lambent {

/// A type as other tools have it, on its way to our notation.
struct Category {
    static constexpr int mostAtoms = 1000;

    Connective connective = Connective::Atom;
    std::vector<Category> parts; ///< the result and the argument; or the two members of a product
    std::string name;            ///< of an atom; or the mode or the restrictions of a connective
    std::vector<std::string> features;
    int index = 0; ///< of an atom, where links are given by these
    int atoms = 1;

    /// Throws InputError if it grows too large.
    static Category of(Connective connective, Category first, Category second, std::string mode = {});

    bool isAtom() const { return connective == Connective::Atom; }
    const Category& result() const { return parts[0]; }
    const Category& argument() const { return parts[1]; }
    /// But for features, modes and indices.
    bool isLike(const Category& other) const;
    bool isPunctuation() const;

    /// Each part with its polarity, and the atoms in the order of the frame.
    void visit(bool positive, const std::function<void(Category&, bool positive)>& visitor);
    /// Whether there were any.
    bool eraseFeatures();
    bool eraseModes();
};

/// As CCGbank, LCGbank and NLTK write it: S[dcl]\NP_2, or S\.,NP[pl,nom]. Throws InputError.
Category parseCcg(std::string_view text);

/// With its features in square brackets. `modeOf` renames the modes; without it they are left out.
std::string toString(const Category& category, Notation notation,
                     const std::function<std::string(const std::string&)>& modeOf = {});

} // namespace lambent
