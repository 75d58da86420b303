#pragma once

#include "core/net/frame.h"

#include <map>

namespace lambent {

/// Puts the links that an atom may have into the sentence's own words, as a question and its answers. It knows only
/// which partners each atom may have, and no proofs. So it names the shortest phrase that a partner may stand for,
/// with an ellipsis at an end where the phrase may go on. Words count from 1.
class LinkWording {
public:
    /// What an atom is to its word, the most natural to ask about first.
    enum class Part { Modified, Goal, Argument, Gap, Result, Other };

    struct Named {
        std::string text;
        Span words; ///< {0, 0} if it names the goal
    };

    /// `links` are all those that some proof holds. The frame must outlive this object.
    LinkWording(const Frame& frame, Calculus calculus, const Links& links);

    const std::vector<AtomId>& partnersOf(AtomId atom) const { return atoms_[atom].partners; }
    Part partOf(AtomId atom) const { return atoms_[atom].part; }

    /// As in: What does “with a telescope” modify?
    Named question(AtomId atom);
    /// One for each partner of the atom. No two have the same text.
    std::vector<Named> answers(AtomId atom);
    /// As in: “with a telescope” modifies “man”. Requires words, and an atom that is Modified, Argument or Goal.
    std::string statement(AtomId atom, AtomId partner);

private:
    /// How far a phrase goes on one side.
    struct Reach {
        int word = 0;
        bool sure = true;
    };
    struct Extent {
        Reach first;
        Reach last;

        Span words() const { return {first.word, last.word}; }
    };
    struct AtomFacts {
        std::vector<AtomId> partners; // ascending
        int word = 0;
        Part part = Part::Other;
        bool passedOn = false; // a gap within what its word modifies, such as the subject of an adverb's verb
        // Only for the head of an argument.
        int index = 0; // among its word's arguments
        int arity = 0; // how many arguments it still lacks
        bool onRight = false;
        bool wantsModifier = false;
        Reach reach;
    };

    void addWord(int word);
    void findReach(AtomId argument);
    int argumentsTaken(AtomId head, AtomId argument) const;
    Extent extentOf(int word, int arguments) const;
    int modifiedIndex(int word) const;
    bool isArgument(AtomId atom) const { return partOf(atom) == Part::Modified || partOf(atom) == Part::Argument; }
    std::string sideOf(AtomId argument) const;
    Span functorOf(AtomId argument) const;
    Span coreOf(int word) const;

    Named filler(AtomId argument, AtomId partner);
    Named answer(AtomId atom, AtomId partner);
    Named plain(Span words);
    std::string quoted(Span words, int most = 7);
    const std::string& placeOf(Span words);

    const Frame* frame_;
    bool planar_;
    int words_;
    std::vector<AtomFacts> atoms_;
    std::vector<std::vector<AtomId>> arguments_; // by word: the heads of its arguments, in the order it takes them
    std::vector<int> spellings_;                 // by word: a number that equal words share
    std::map<Span, std::string> places_;
};

/// What a proof does otherwise than `other`, in a clause or two.
std::string differenceText(const Frame& frame, Calculus calculus, const Links& proof, const Links& other);

} // namespace lambent
