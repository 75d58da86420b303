#pragma once

#include "core/logic/link.h"
#include "core/logic/sequent.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace lambent {

/// A category read from another tool's notation, before it is written in ours.
struct Category {
    static constexpr int mostAtoms = 1000;

    Connective connective = Connective::Atom;
    std::vector<Category>
        parts;        ///< the result and the argument; the two members of a product; or the one of ◇ or □
    std::string name; ///< an atom's name, or a connective's mode or restrictions
    std::vector<std::string> features;
    int index = 0; ///< identifies an atom, in formats that give links as pairs of indices
    int atoms = 1;
    bool unifies = false; ///< its features are arguments, and may be variables

    /// Builds a compound category. Throws InputError if it would have more than `mostAtoms` atoms.
    static Category of(Connective connective, Category first, Category second, std::string mode = {});

    static Category unary(Connective connective, Category operand, std::string mode);

    bool isUnary() const { return parts.size() == 1; }
    bool isAtom() const { return connective == Connective::Atom; }
    const Category& result() const { return parts[0]; }
    const Category& argument() const { return parts[1]; }
    /// Whether the categories are equal apart from features, modes and indices.
    bool isLike(const Category& other) const;
    bool isPunctuation() const;

    /// Calls `visitor` on each subcategory with its polarity. Atoms are visited in the order in which a Frame
    /// numbers them.
    void visit(bool positive, const std::function<void(Category&, bool positive)>& visitor);
    /// Both return whether there was anything to erase.
    bool eraseFeatures();
    bool eraseModes();
};

/// Reads a category as CCGbank, LCGbank and NLTK write it: S[dcl]\NP_2, or S\.,NP[pl,nom]. Throws InputError.
Category parseCcg(std::string_view text);

/// Writes features in square brackets. `modeOf` renames the modes; without it, modes are left out.
std::string toString(const Category& category, Notation notation,
                     const std::function<std::string(const std::string&)>& modeOf = {});

} // namespace lambent
