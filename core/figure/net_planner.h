#pragma once

#include "core/figure/marks.h"
#include "core/figure/net_labels.h"
#include "core/figure/phrases.h"

namespace lambent {

/// How a net is to be laid out.
struct NetStyle {
    std::optional<double> width; ///< without a width, a single line
    Detail detail = Detail::Trees;
    double phraseWidth = 420;    ///< the widest that a folded phrase's words may be, unless a mark folds it
    bool essential = false;      ///< leave room for the essential net's arrows
    std::optional<Span> stretch; ///< only these words, from 1
    Marks marks;
    /// The links that decide which phrases can be folded. If they cover every atom, line breaks also avoid them.
    Links links;
    Links kept;               ///< links whose atoms are never folded away
    double wordRoom = 0;      ///< left free beside each word
    std::vector<NodeId> cuts; ///< roots that are cuts, and so have no formula and no word
};

/// The widths of phrases that are tried in turn, when a net is folded until it fits.
inline constexpr std::array phraseWidths{110.0, 170.0, 260.0, 400.0, 600.0, 900.0};

/// Measures a frame once, and then lays it out in any number of styles. The frame must outlive the planner.
class NetPlanner {
public:
    NetPlanner(const Frame& frame, Calculus calculus, Lettering lettering, Measure measure);

    NetLayout layOut(const NetStyle& style) const;

private:
    std::vector<Phrase> phrasesIn(const NetStyle& style, Span shown) const;
    ShapePart partOf(int word, Detail detail, double wordRoom) const;
    ShapePart partOf(const Phrase& phrase, double width) const;
    ShapeSetting settingOf(const NetStyle& style, const std::vector<int>& partOfWord) const;

    const Frame* frame_;
    Calculus calculus_;
    Lettering lettering_;
    Measure measure_;
    FrameShape shape_;
    std::vector<Label> words_;
    std::vector<double> wordEnds_; // where each word ends in running text, after a first entry of 0
    std::vector<int> wordOf_;      // by atom
};

/// For each word from 1, how many links pass the gap after it. These are `links` if they cover every atom;
/// otherwise the number is the least for any linking that joins no two atoms of one word.
std::vector<int> crossingsAfterWords(const Frame& frame, const Links& links);

} // namespace lambent
