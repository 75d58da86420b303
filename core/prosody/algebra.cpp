#include "core/prosody/algebra.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

Algebra::Equation equationOf(std::string_view left, std::string_view right) {
    return {parseProsody(left), parseProsody(right)};
}

/// The algebra without declared modes. As in Morrill's program, the two discontinuous calculi share the headed
/// modes. The numbers are those of the equations in the paper.
Algebra builtInAlgebra(Calculus calculus) {
    Algebra algebra;
    const CalculusRow& row = rowOf(calculus);
    algebra.emptyInhabits = row.emptyAntecedents && !row.labelled;
    algebra.adjunctions = {{"", row.associative, row.headAdjunction || algebra.emptyInhabits}};
    algebra.looseRows = row.looseRows;
    if (row.labelled) {
        algebra.adjunctions.push_back({std::string(modes::pair)});
        algebra.equations = {equationOf("[[x]⁻¹]", "x"), equationOf("[[x]]⁻¹", "x")}; // (26)
    }
    if (row.headAdjunction) {
        algebra.adjunctions.insert(algebra.adjunctions.end(), {{"l", false, true}, {"r", false, true}, {"h"}});
        algebra.equations.insert(algebra.equations.end(), {equationOf("(x +r y) +h z", "x +r (y +h z)"), // (30)
                                                           equationOf("(x +l y) +h z", "(x +h z) +l y"),
                                                           equationOf("[x] +h y", "[y +l x]")}); // (31)
    }
    if (row.wrapping) {
        algebra.adjunctions.push_back({std::string(modes::wrap)});
        algebra.equations.push_back(equationOf("(x, z) +W y", "x + y + z")); // (23)
    }
    algebra.arrows = row.headAdjunction && !row.wrapping ? "h" : modes::wrap;
    return algebra;
}

[[noreturn]] void refuseWrap(std::size_t column) {
    throw InputError("Wrapping (↑, ↓ and +W) needs the calculus discontinuity or headed.", column);
}

} // namespace

int Algebra::find(std::string_view mode) const {
    const auto found = std::ranges::find(adjunctions, mode == modes::wrap ? arrows : mode, &Adjunction::mode);
    return found == adjunctions.end() ? -1 : static_cast<int>(found - adjunctions.begin());
}

bool Algebra::hasIdentity() const {
    return std::ranges::any_of(adjunctions, &Adjunction::unital);
}

Algebra algebraOf(Calculus calculus, const std::vector<Algebra::Adjunction>& declared) {
    Algebra algebra = builtInAlgebra(calculus);
    const std::size_t most = algebra.adjunctions.size() + 200;
    for (const Algebra::Adjunction& each : declared) {
        if (each.mode != modes::wrap && algebra.find(each.mode) < 0)
            algebra.adjunctions.push_back(each);
        if (algebra.adjunctions.size() > most)
            throw InputError("There are more than 200 modes, which is the limit.");
    }
    return algebra;
}

Algebra algebraOf(const Sequent& sequent, Calculus calculus) {
    std::vector<Algebra::Adjunction> used;
    used.reserve(sequent.associative.size());
    for (const std::string& mode : sequent.associative)
        used.push_back({mode, true});
    for (const std::string& mode : sequent.modes)
        used.push_back({mode});
    const auto note = [&](const Prosody& part) {
        if (part.kind == Prosody::Kind::Adjunction)
            used.push_back({part.text});
        return false;
    };
    for (const Prosody& form : sequent.forms)
        form.any(note);
    if (sequent.label)
        sequent.label->any(note);
    return algebraOf(calculus, used);
}

void checkFits(const Prosody& term, const Algebra& algebra) {
    if (term.kind == Prosody::Kind::Empty && !algebra.hasIdentity())
        throw InputError("The empty string needs the calculus discontinuity or headed.", term.column);
    if (term.kind == Prosody::Kind::Adjunction) {
        const int index = algebra.find(term.text);
        if (index < 0 && term.text == modes::wrap)
            refuseWrap(term.column);
        if (index < 0)
            throw InputError("There is no mode " + shortened(term.text, 40) + ". Declare it with @mode.",
                             term.column);
        if (term.parts.size() > 2 && !algebra.adjunctions[index].associative)
            throw InputError("This is ambiguous, since +" + shortened(term.text, 40) +
                                 " is not associative. Put in brackets.",
                             term.column);
    }
    for (const Prosody& part : term.parts)
        checkFits(part, algebra);
}

void checkFits(const Sequent& sequent, Calculus calculus) {
    const std::string name(nameOf(calculus));
    if (sequent.classical != isClassical(calculus))
        throw InputError(sequent.classical
                             ? "A classical sequent needs the calculus MLL, MLL+mix or CyMLL, and not " + name + "."
                             : "The sequent was not read as a classical one, as " + name + " needs.");
    if (!rowOf(calculus).products &&
        std::ranges::count(sequent.formulas, Connective::Product, &Formula::connective) > 0)
        throw InputError("The calculus " + name + " has implications only, and no product.");
    if (sequent.modal && !hasPostulates(calculus))
        throw InputError(name + " has no ◇, □, products with modes, or postulates. This needs the calculus " +
                         std::string(nameOf(Calculus::Modal)) + ".");
    if (hasPostulates(calculus)) {
        if (sequent.label || !sequent.associative.empty() || sequent.usesMode(modes::wrap) ||
            sequent.usesMode(modes::pair) ||
            std::ranges::any_of(sequent.formulas, [](const Formula& formula) { return formula.brackets != 0; }))
            throw InputError("The calculus " + name +
                             " has no prosodic labels, no bracket operators, none of ↑ ↓ < >, and no mode W. Its "
                             "modes are made associative by postulates.");
        return;
    }
    if (!isLabelled(calculus)) {
        if (sequent.needsLabels())
            throw InputError(name + " has no modes, bracket operators or labels. This needs the calculus " +
                             std::string(nameOf(sequent.defaultCalculus())) + ".");
        return;
    }
    const Algebra algebra = algebraOf(sequent, calculus);
    if (sequent.usesMode(modes::wrap) && algebra.find(modes::wrap) < 0)
        refuseWrap(0);
    for (const std::string& mode : sequent.associative)
        if (algebra.find(mode) < 0 || !algebra.adjunctions[algebra.find(mode)].associative)
            throw InputError(
                joined({"The mode", mode, "is built into the calculus", name + ", and is not associative."}, " "));
    for (const Prosody& form : sequent.forms)
        checkFits(form, algebra);
    if (sequent.label)
        checkFits(*sequent.label, algebra);
}

} // namespace lambent
