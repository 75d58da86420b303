#include "core/prover/wording.h"

#include "core/logic/print.h"
#include "core/net/mentions.h"
#include "core/support/text.h"

#include <algorithm>
#include <ranges>

namespace lambent {
namespace {

/// The arguments that an implication takes before it yields an atom or a product.
int arityOf(const Frame& frame, NodeId node) {
    int arity = 0;
    for (; frame[node].isImplication(); node = frame[node].result)
        ++arity;
    return arity;
}

bool isModifierType(const Frame& frame, NodeId node) {
    const Frame::Node& own = frame[node];
    return own.isImplication() && frame[own.argument].atoms.size() == frame[own.result].atoms.size() &&
           toString(frame.sequent(), own.argument) == toString(frame.sequent(), own.result);
}

bool hasLetters(const std::string& word) {
    return std::ranges::any_of(decodeUtf8(word), isLetterOrDigit);
}

} // namespace

LinkWording::LinkWording(const Frame& frame, Calculus calculus, const Links& links)
    : frame_(&frame), planar_(isPlanar(calculus)), words_(wordCountOf(frame)),
      atoms_(static_cast<std::size_t>(frame.atomCount()) + 1), arguments_(static_cast<std::size_t>(words_) + 2),
      spellings_(1) {
    for (const Link link : links) {
        atoms_[link.low].partners.push_back(link.high);
        atoms_[link.high].partners.push_back(link.low);
    }
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom) {
        std::ranges::sort(atoms_[atom].partners);
        atoms_[atom].word = wordOfAtom(frame, atom);
    }
    const auto setPart = [&](NodeId formula, Part part) {
        if (const Frame::Node& head = frame[frame.head(formula)]; head.isAtom())
            atoms_[head.atoms.first].part = part;
    };
    for (const NodeId binder : frame.binders())
        setPart(frame[binder].argument, Part::Gap);
    setPart(frame.goal(), frame.isClassical() ? Part::Other : Part::Goal);
    for (int word = 1; word <= words_; ++word) {
        setPart(frame.roots()[word - 1], Part::Result);
        addWord(word);
    }
    for (const NodeId binder : frame.binders()) {
        const Frame::Node& gap = frame[frame.head(frame[binder].argument)];
        if (const Frame::Node& result = frame[frame.head(binder)]; gap.isAtom() && result.isAtom())
            atoms_[gap.atoms.first].passedOn = partOf(result.atoms.first) == Part::Modified;
    }
    // The reach of an argument follows from those of the words beyond it.
    for (int word = 1; word <= words_; ++word)
        for (const bool onRight : {false, true})
            for (const AtomId argument : arguments_[onRight ? words_ + 1 - word : word])
                if (atoms_[argument].onRight == onRight)
                    findReach(argument);
    std::map<std::string_view, int> known;
    for (const std::string& word : frame.sequent().words)
        spellings_.push_back(known.try_emplace(word, static_cast<int>(known.size()) + 1).first->second);
}

void LinkWording::addWord(int word) {
    const Frame& frame = *frame_;
    for (NodeId node = frame.roots()[word - 1]; frame[node].next() >= 0; node = frame[node].next()) {
        if (frame[node].isUnary())
            continue;
        const NodeId argument = frame[node].argument;
        if (!frame[frame.head(argument)].isAtom())
            return;
        const AtomId head = frame[frame.head(argument)].atoms.first;
        AtomFacts& facts = atoms_[head];
        facts.wantsModifier = isModifierType(frame, argument);
        facts.part = modifiedIndex(word) < 0 && isModifierType(frame, node) ? Part::Modified : Part::Argument;
        facts.index = static_cast<int>(arguments_[word].size());
        facts.arity = arityOf(frame, argument);
        facts.onRight = frame[node].connective == Connective::Over;
        facts.reach = {word};
        arguments_[word].push_back(head);
    }
}

/// Takes the nearest word that may head the argument. Where links may cross, a phrase need not be a stretch of
/// words, and only its head is named.
void LinkWording::findReach(AtomId argument) {
    AtomFacts& own = atoms_[argument];
    const auto isHead = [&](AtomId other) {
        return partOf(other) == Part::Result && atoms_[other].word != own.word && (other > argument) == own.onRight;
    };
    AtomId nearest = 0;
    for (const AtomId other : own.partners)
        nearest = isHead(other) && (nearest == 0 || !own.onRight) ? other : nearest;
    const bool mayBeGap =
        std::ranges::any_of(own.partners, [this](AtomId other) { return partOf(other) == Part::Gap; });
    if (nearest == 0 || mayBeGap || !planar_)
        return;
    const Extent extent = extentOf(atoms_[nearest].word, argumentsTaken(nearest, argument));
    own.reach = own.onRight ? extent.last : extent.first;
    own.reach.sure = own.reach.sure && own.partners.size() == 1;
}

/// How many of its arguments the word of `head` has taken when it fills `argument`. A modifier has taken what it
/// modifies, unless a modifier is what is wanted.
int LinkWording::argumentsTaken(AtomId head, AtomId argument) const {
    const int word = atoms_[head].word;
    return std::max(atoms_[argument].wantsModifier ? 0 : modifiedIndex(word) + 1,
                    static_cast<int>(arguments_[word].size()) - atoms_[argument].arity);
}

/// The phrase of a word with its first so many arguments.
LinkWording::Extent LinkWording::extentOf(int word, int arguments) const {
    Extent extent{{word}, {word}};
    for (const AtomId argument : arguments_[word] | std::views::take(arguments)) {
        const Reach reach = atoms_[argument].reach;
        if (reach.word > extent.last.word)
            extent.last = reach;
        else if (reach.word < extent.first.word)
            extent.first = reach;
    }
    return extent;
}

/// Which of its arguments a word modifies, or -1.
int LinkWording::modifiedIndex(int word) const {
    const auto found =
        std::ranges::find(arguments_[word], Part::Modified, [this](AtomId atom) { return partOf(atom); });
    return found == arguments_[word].end() ? -1 : atoms_[*found].index;
}

/// The words that take an argument: its word, with the arguments that come before it.
Span LinkWording::functorOf(AtomId argument) const {
    return extentOf(atoms_[argument].word, atoms_[argument].index).words();
}

/// A word with the plain arguments that follow it, as far as they come before any other.
Span LinkWording::coreOf(int word) const {
    const auto stop = std::ranges::find_if(
        arguments_[word], [this](AtomId each) { return partOf(each) == Part::Modified || !atoms_[each].onRight; });
    return extentOf(word, static_cast<int>(stop - arguments_[word].begin())).words();
}

std::string LinkWording::sideOf(AtomId argument) const {
    return !planar_ ? "" : atoms_[argument].onRight ? " on its right" : " on its left";
}

/// Nothing if no other stretch of the sentence begins with the same words. Otherwise what tells this one from them.
/// A comma alone says little, so it always gets a neighbour.
const std::string& LinkWording::placeOf(Span words) {
    constexpr int compared = 4;
    constexpr int mostBefore = 3;
    words.last = std::min(words.last, words.first + compared - 1);
    const auto [known, fresh] = places_.try_emplace(words);
    const auto isClear = [&](int before) {
        const auto own = spellings_.begin() + words.first - before;
        for (int start = 1; start + before + words.size() - 1 <= words_; ++start)
            if (start != words.first - before &&
                std::equal(own, own + before + words.size(), spellings_.begin() + start))
                return false;
        const auto all = frame_->sequent().words.begin();
        return std::any_of(all + words.first - before - 1, all + words.last, hasLetters);
    };
    if (!fresh || isClear(0))
        return known->second;
    for (int before = 1; before <= std::min(mostBefore, words.first - 1); ++before)
        if (isClear(before))
            return known->second =
                       " (after " + mentionOfWords(*frame_, {words.first - before, words.first - 1}) + ")";
    const std::string place = words.first == 1 ? "at the start" : "word " + std::to_string(words.first);
    const Span next{words.last + 1, std::min(words.last + 2, words_)};
    return known->second =
               " (" + place +
               (words.size() == 1 && next.size() > 0 ? ", before " + mentionOfWords(*frame_, next) : "") + ")";
}

LinkWording::Named LinkWording::plain(Span words) {
    return {wordsText(frame_->sequent().words, words) + placeOf(words), words};
}

std::string LinkWording::quoted(Span words, int most) {
    return inQuotes(wordsText(frame_->sequent().words, words, most)) + placeOf(words);
}

LinkWording::Named LinkWording::question(AtomId atom) {
    const AtomFacts& own = atoms_[atom];
    if (!hasWords(*frame_) || (own.word > words_ && own.part != Part::Goal) || own.part == Part::Other)
        return {"Where does " + mentionOfAtom(*frame_, atom) + " link to?",
                own.word > words_ ? Span() : Span{own.word, own.word}};
    if (own.part == Part::Goal)
        return {"What heads the sentence, or has the widest scope?"};
    if (own.part == Part::Gap)
        return {"Where is the " + frame_->name(atom) + " that " + quoted({own.word, own.word}) + " binds?",
                {own.word, own.word}};
    if (own.part == Part::Result) {
        const Span words = coreOf(own.word);
        return {(modifiedIndex(own.word) >= 0 ? "What applies next, after " : "What applies first to ") +
                    quoted(words) + "?",
                words};
    }
    const Span words = functorOf(atom);
    if (own.part == Part::Modified)
        return {"What does " + quoted(words) + (own.onRight && own.arity > 0 ? " apply to?" : " modify?"), words};
    NodeId argument = frame_->nodeOf(atom);
    for (int lacking = 0; lacking < own.arity; ++lacking)
        argument = (*frame_)[argument].parent;
    return {"Which " + shortened(toString(frame_->sequent(), argument, Alphabet::Unicode), 30) + " does " +
                quoted(words) + " take" + sideOf(atom) + "?",
            words};
}

/// The phrase that the word of `partner` heads, where it fills an argument. If that word is a modifier,
/// brackets show which part of the phrase comes last.
LinkWording::Named LinkWording::filler(AtomId argument, AtomId partner) {
    constexpr int mostOfPart = 5;
    const AtomFacts& own = atoms_[argument];
    const int head = atoms_[partner].word;
    const int taken = argumentsTaken(partner, argument);
    Extent extent = extentOf(head, taken);
    if (planar_ && (head > own.word) == own.onRight) {
        const Extent functor = extentOf(own.word, own.index);
        if (own.onRight && functor.last.sure && functor.last.word < head)
            extent.first = {functor.last.word + 1};
        else if (!own.onRight && functor.first.sure && functor.first.word > head)
            extent.last = {functor.first.word - 1};
    }
    const Span words = extent.words();
    const auto text = [&](int first, int last, int most) {
        return (first == words.first && first > 1 && !extent.first.sure ? "…" : "") +
               wordsText(frame_->sequent().words, {first, last}, most) +
               (last == words.last && last < words_ && !extent.last.sure ? "…" : "");
    };
    const int modified = modifiedIndex(head);
    const bool hasModified = modified >= 0 && modified < taken;
    if (!planar_ && hasModified) // its other words are not known
        return {"the phrase modified by " + quoted({head, head}), words};
    int split = 0; // the first word in brackets
    if (hasModified)
        split = atoms_[arguments_[head][modified]].onRight ? functorOf(arguments_[head][modified]).last + 1 : head;
    if (split > words.first && split <= words.last && (words.size() > 2 || !extent.last.sure))
        return {text(words.first, split - 1, mostOfPart) + " [" + text(split, words.last, mostOfPart) + "]" +
                    placeOf(words),
                words};
    return {text(words.first, words.last, mostOfPart + 2) + placeOf(words), words};
}

LinkWording::Named LinkWording::answer(AtomId atom, AtomId partner) {
    const int word = atoms_[partner].word;
    if (!hasWords(*frame_))
        return {frame_->label(partner), word > words_ ? Span() : Span{word, word}};
    if (word > words_) {
        const int own = std::min(atoms_[atom].word, words_);
        return {partOf(partner) == Part::Goal
                    ? "nothing: " + quoted({own, own}) + " heads the sentence"
                    : quoted({own, own}) + " links to " + frame_->label(partner) + " of the goal"};
    }
    if (partOf(partner) == Part::Result && partOf(atom) == Part::Goal)
        return plain(modifiedIndex(word) >= 0 ? coreOf(word) : Span{word, word});
    if (partOf(partner) == Part::Result && isArgument(atom))
        return filler(atom, partner);
    if (atoms_[partner].passedOn)
        return {"the one that the modifier " + quoted({word, word}) + " passes on", {word, word}};
    if (partOf(partner) == Part::Gap)
        return {"the gap that " + quoted({word, word}) + " binds", {word, word}};
    if (!isArgument(partner))
        return {frame_->label(partner) + " of " + quoted({word, word}), {word, word}};
    const Span functor = functorOf(partner);
    if (partOf(atom) == Part::Gap)
        return {(!planar_ ? "with " : atoms_[partner].onRight ? "after " : "before ") + quoted(functor), functor};
    return plain(functor);
}

std::vector<LinkWording::Named> LinkWording::answers(AtomId atom) {
    std::vector<Named> all;
    std::map<std::string, int> uses;
    for (const AtomId partner : partnersOf(atom))
        ++uses[all.emplace_back(answer(atom, partner)).text];
    for (std::size_t index = 0; index < all.size(); ++index)
        if (uses[all[index].text] > 1)
            all[index].text += " (" + frame_->label(partnersOf(atom)[index]) + ")";
    return all;
}

std::string LinkWording::statement(AtomId atom, AtomId partner) {
    constexpr int most = 4;
    const Named named = answer(atom, partner);
    const std::string object = partOf(partner) == Part::Result ? quoted(named.words, most) : named.text;
    if (partOf(atom) == Part::Goal && partOf(partner) == Part::Result)
        return object + " heads the sentence";
    if (partOf(atom) == Part::Goal || atoms_[partner].word > words_)
        return "the link " + mentionOfLink(*frame_, Link::between(atom, partner));
    return quoted(functorOf(atom), most) + (partOf(atom) == Part::Modified ? " modifies " : " takes ") + object;
}

std::string differenceText(const Frame& frame, Calculus calculus, const Links& proof, const Links& other) {
    constexpr std::size_t mostClauses = 3;
    Links own;
    std::ranges::set_difference(proof, other, std::back_inserter(own));
    if (own.empty())
        return {};
    // A moved modifier changes several links, and is the reason for the others; so only the best part is told.
    LinkWording wording(frame, calculus, proof);
    const auto partOfLink = [&](Link link) { return wording.partOf(frame.positiveEnd(link)); };
    const LinkWording::Part best = partOfLink(std::ranges::min(own, {}, partOfLink));
    const bool inWords = hasWords(frame) && best <= LinkWording::Part::Argument;
    if (inWords)
        std::erase_if(own, [&](Link link) { return partOfLink(link) != best; });
    std::vector<std::string> clauses;
    for (const Link link : own | std::views::take(mostClauses))
        clauses.push_back(inWords ? wording.statement(frame.positiveEnd(link), frame.negativeEnd(link))
                                  : mentionOfLink(frame, link));
    if (own.size() > mostClauses)
        clauses.push_back("and " + withCommas(own.size() - mostClauses) + " more");
    return inWords ? joined(clauses, "; ") : "links " + joined(clauses, ", ");
}

} // namespace lambent
