#include "core/figure/net_planner.h"

#include "core/figure/logic_text.h"
#include "core/figure/mark_style.h"
#include "core/net/bindings.h"

#include <memory>
#include <numeric>

namespace lambent {
namespace {

/// The detail that the marks set for each word, indexed from 1. A word's own mark overrides a subnet's.
std::vector<std::optional<Detail>> markedDetails(const Marks& marks, int words) {
    std::vector<std::optional<Detail>> details(static_cast<std::size_t>(words) + 2);
    for (const Mark::On target : {Mark::On::Subnet, Mark::On::Word})
        for (const Mark& mark : marks)
            if (mark.on == target && mark.detail)
                std::fill_n(details.begin() + mark.at.first, mark.at.size(), mark.detail);
    return details;
}

bool isFoldedBy(const Mark& mark, const Phrase& phrase) {
    if (mark.detail != Detail::Folded)
        return false;
    return mark.on == Mark::On::Word ? mark.at.first == phrase.head
                                     : mark.at.contains(phrase.words.first) && mark.at.contains(phrase.words.last);
}

/// Whether folding the phrase would hide the mark.
bool isHiddenBy(const Mark& mark, const Phrase& phrase) {
    const bool meets = mark.at.first <= phrase.words.last && phrase.words.first <= mark.at.last;
    return mark.isOnWords() && meets && !isFoldedBy(mark, phrase) &&
           (mark.isStyled() || mark.detail != Detail::Folded);
}

Label shrunk(Label formula, const Measure& measure) {
    Label small = labelAt(std::move(formula.text), Role::Word, {}, measure);
    small.name = std::move(formula.name);
    small.plate.tag = formula.plate.tag;
    return small;
}

} // namespace

/// The number of links that pass over the gap after each word, indexed from 1. For an incomplete net it is
/// estimated from the atoms' names and polarities.
std::vector<int> crossingsAfterWords(const Frame& frame, const Links& links) {
    const bool complete = 2 * std::ssize(links) == frame.atomCount();
    const Partners partners = partnersOf(links, frame.atomCount());
    std::vector<std::array<int, 2>> waiting(frame.sequent().names.size()); // by name and polarity
    std::vector<int> crossings{0};
    for (const NodeId word : frame.sequent().antecedent) {
        std::vector<AtomId> opened;
        for (AtomId atom = frame[word].atoms.first; atom <= frame[word].atoms.last; ++atom) {
            int& earlier = waiting[frame.nameId(atom)].at(frame.isPositive(atom) ? 0 : 1);
            if (complete ? partners[atom] > atom : earlier == 0)
                opened.push_back(atom);
            else
                --earlier;
        }
        for (const AtomId atom : opened)
            ++waiting[frame.nameId(atom)].at(frame.isPositive(atom) ? 1 : 0);
        crossings.push_back(crossings.back() + 2 * static_cast<int>(opened.size()) - frame[word].atoms.size());
    }
    return crossings;
}

NetPlanner::NetPlanner(const Frame& frame, Calculus calculus, Lettering lettering, Measure measure)
    : frame_(&frame), calculus_(calculus), lettering_(lettering), measure_(std::move(measure)),
      shape_(shapeOfFrame(frame, calculus, lettering, measure_)), wordEnds_{0}, wordOf_(wordsOfAtoms(frame)) {
    const double space = typeset(prose(" "), sizeOf(Role::Word), measure_);
    for (std::size_t word = 0; word < frame.sequent().antecedent.size(); ++word) {
        words_.push_back(wordLabel(frame.sequent(), word, measure_));
        wordEnds_.push_back(wordEnds_.back() + words_.back().width + space);
    }
}

std::vector<Phrase> NetPlanner::phrasesIn(const NetStyle& style, Span shown) const {
    const bool marked = std::ranges::count(style.marks, std::optional(Detail::Folded), &Mark::detail) > 0;
    if ((style.detail != Detail::Folded && !marked) || frame_->isClassical())
        return {};
    Links kept = style.kept;
    for (const Mark& mark : style.marks)
        if (!mark.isOnWords())
            kept.push_back(mark.link());
    const double widest = std::min(style.phraseWidth, style.width.value_or(Box::far) - 3 * stubMargin);
    const auto isShort = [&](Span words) { return wordEnds_[words.last] - wordEnds_[words.first - 1] <= widest; };
    const auto fits = [&](Span words) {
        return shown.contains(words.first) && shown.contains(words.last) && (marked || isShort(words));
    };
    const auto wanted = [&](const Phrase& phrase) {
        const auto hides = [&](AtomId atom) {
            return phrase.words.contains(wordOf_[atom]) && !(*frame_)[phrase.category].atoms.contains(atom);
        };
        if (std::ranges::any_of(kept, [&](Link link) { return hides(link.low) || hides(link.high); }) ||
            std::ranges::any_of(style.marks, [&](const Mark& mark) { return isHiddenBy(mark, phrase); }))
            return false;
        return std::ranges::any_of(style.marks, [&](const Mark& mark) { return isFoldedBy(mark, phrase); }) ||
               (style.detail == Detail::Folded && isShort(phrase.words) && phrase.words != shown);
    };
    return phrasesOf(*frame_, partnersOf(style.links, frame_->atomCount()), fits, wanted);
}

/// The part that draws a word, counted from 1. The number after the last word stands for the goal.
ShapePart NetPlanner::partOf(int word, Detail detail, double wordRoom) const {
    const bool goal = word > std::ssize(words_);
    const bool tree = detail == Detail::Trees;
    const Label& formula = shape_.formulas[word - 1];
    const bool wordless = goal || !lettering_.words || (frame_->isClassical() && frame_->sequent().words.empty());
    ShapePart part{.root = goal ? frame_->goal() : frame_->sequent().antecedent[word - 1],
                   .tree = tree,
                   .formula = tree ? formula : shrunk(formula, measure_),
                   .word = wordless ? std::nullopt : std::optional(words_[word - 1]),
                   .turnstile = frame_->isClassical() || lettering_.classical ? word == 1 : goal};
    if (part.word)
        part.word->plate.box = part.word->box().grown(wordRoom / 2, 0);
    return part;
}

ShapePart NetPlanner::partOf(const Phrase& phrase, double width) const {
    const Sequent& sequent = frame_->sequent();
    ShapePart part{.root = phrase.category,
                   .tree = false,
                   .formula = labelAt(formulaText(sequent, phrase.category), Role::Word, {}, measure_)};
    part.formula.name = "f" + std::to_string(phrase.category + 1);
    Text text;
    for (int word = phrase.words.first; word <= phrase.words.last; ++word) {
        part.folded.push_back(sequent.antecedent[word - 1]);
        text += (text.empty() ? Text() : prose(" ")) + words_[word - 1].text;
    }
    Label label = labelAt(elided(text, sizeOf(Role::Word), width, measure_), Role::Word, {}, measure_);
    label.name = words_[phrase.words.first - 1].name;
    label.plate = {label.box().grown(4, 0),
                   5,
                   Ink::Wash,
                   Ink::None,
                   {Tag::Kind::Phrase, phrase.words.first, phrase.words.last}};
    part.word = std::move(label);
    return part;
}

ShapeSetting NetPlanner::settingOf(const NetStyle& style, const std::vector<int>& partOfWord) const {
    ShapeSetting setting{style.width, style.essential, style.stretch.has_value(),
                         bracesOf(style.marks, partOfWord)};
    for (const Group group : isAssociative(calculus_) ? std::vector<Group>() : frame_->sequent().groups)
        if (const Span parts{partOfWord[group.begin], partOfWord[group.end - 1]};
            parts.first >= 0 && parts.first < parts.last)
            setting.braces.push_back({parts.first, parts.last});
    for (const Mark& mark : style.marks)
        if (mark.on == Mark::On::Link && !mark.label.empty())
            setting.labels.push_back({frame_->nodeOf(mark.at.first), frame_->nodeOf(mark.at.last), mark.label});
    return setting;
}

NetLayout NetPlanner::layOut(const NetStyle& style) const {
    const int count = static_cast<int>(words_.size());
    const Span shown = style.stretch.value_or(Span{1, count});
    const std::vector<std::optional<Detail>> details = markedDetails(style.marks, count);
    const std::vector<int> crossings = crossingsAfterWords(*frame_, style.links);
    const std::vector<Phrase> phrases = phrasesIn(style, shown);
    std::vector<ShapePart> parts;
    std::vector<int> partOfWord(words_.size(), -1);
    auto phrase = phrases.begin();
    for (int word = shown.first; word <= shown.last;) {
        const bool folded = phrase != phrases.end() && phrase->words.first == word;
        const int last = folded ? phrase->words.last : word;
        std::fill(partOfWord.begin() + word - 1, partOfWord.begin() + last, static_cast<int>(parts.size()));
        parts.push_back(folded ? partOf(*phrase++, style.width.value_or(Box::far) - 3 * stubMargin)
                               : partOf(word, details[word].value_or(style.detail), style.wordRoom));
        parts.back().crossing = crossings[last];
        word = last + 1;
    }
    if (!style.stretch)
        parts.push_back(partOf(count + 1, style.detail, 0));
    for (ShapePart& part : parts) {
        // A classical sequent is often one long formula, whose tree says what the middle of its text leaves out.
        if (const double room = style.width.value_or(Box::far) - 4 * stubMargin;
            frame_->isClassical() && part.formula.width > room) {
            part.formula.text = elided(part.formula.text, sizeOf(part.formula.role), room, measure_);
            part.formula.width = typeset(part.formula.text, sizeOf(part.formula.role), measure_);
            part.formula.plate.box = Box::around({}, part.formula.width, part.formula.box().height());
        }
        if (std::ranges::count(style.cuts, part.root) > 0) {
            part.formula = labelAt({}, Role::Formula, {}, measure_);
            part.word.reset();
        }
    }

    NetLayout layout = layOutShape(shape_.nodes, parts, settingOf(style, partOfWord), measure_);
    if (frame_->hasFeatures() && !(isLabelled(calculus_) && lettering_.labels))
        layout.bindings = [frame = std::make_shared<Frame>(*frame_)](const Links& links) {
            return bindingTexts(*frame, links);
        };
    layout.detail = style.detail == Detail::Folded && phrases.empty() ? Detail::Compact : style.detail;
    for (NodeId node = 0; style.stretch && node < frame_->nodeCount(); ++node)
        if (wordOf_[(*frame_)[node].atoms.first] > shown.last)
            layout.places[node].line = static_cast<int>(layout.lines.size());
    return layout;
}

} // namespace lambent
