#pragma once

#include "core/net/reason.h"
#include "core/support/bits.h"

namespace lambent {

/// What the user asks of a proof, besides the links that are made. Each list is sorted. Words count from 1.
struct Constraints {
    Links forbidden;
    std::vector<Span> phrases;    ///< stretches of words that must be a phrase
    std::vector<Span> nonPhrases; ///< stretches that must not be one

    std::size_t size() const { return forbidden.size() + phrases.size() + nonPhrases.size(); }
    bool empty() const { return size() == 0; }
    /// Each constraint by itself, in the order of the lists.
    std::vector<Constraints> singles() const;
    /// Adds those of `more`, in place of any that say the opposite.
    Constraints with(const Constraints& more) const;
    Constraints without(const Constraints& some) const;
    bool operator==(const Constraints&) const = default;
};

/// Returns the constraints with their lists sorted. Throws InputError unless the frame has those links and words.
Constraints validated(const Frame& frame, Constraints constraints);
/// What one constraint says, as in: “the man” is a phrase.
std::string describe(const Frame& frame, const Constraints& single);

/// Tells from the links of a proof, read in any order, whether some adjacent words are a phrase of it.
///
/// A phrase is one of its words, the head, applied to some of its arguments. So its category is a result within the
/// head's formula, and the links that leave the words are those of that category's atoms. The only others that may
/// leave them go to gaps: atomic hypotheses that a word outside binds. Words that fill a product, or the goal, are
/// a phrase too, and that formula outside them is then the category. The test keeps the set of the categories that
/// no link has ruled out, and the words are a phrase if one is left at the end.
class PhraseTest {
public:
    /// The frame must outlive the test.
    PhraseTest(const Frame& frame, Span words);

    int categories() const { return static_cast<int>(categories_.size()); }
    /// The categories that a link leaves possible.
    bits::Set allowedBy(Link link) const;
    /// Whether the links leave some category possible. For the links of a proof: whether the words are a phrase.
    bool passes(const Links& links) const;

private:
    bool allows(Span category, Link link) const;
    bool isGap(AtomId atom) const;

    const Frame* frame_;
    Span atoms_;
    std::vector<Span> categories_; // each as its atoms
};

/// A constraint that the links plainly break. This is exact if they cover every atom.
std::optional<Reason> brokenConstraint(const Frame& frame, const Constraints& constraints, const Links& links);
/// The reason for links that some proof holds, but none that meets `blamed`.
Reason unmetConstraint(const Frame& frame, const Constraints& blamed);

} // namespace lambent
