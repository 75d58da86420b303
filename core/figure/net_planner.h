#pragma once

#include "core/figure/marks.h"
#include "core/figure/net_labels.h"
#include "core/figure/phrases.h"

namespace lambent {

/// How a net is to be laid out.
struct NetStyle {
    std::optional<double> width; ///< without one, a single line
    Detail detail = Detail::Trees;
    double phraseWidth = 420;    ///< the most that the words of a phrase take, unless a mark folds it
    bool essential = false;      ///< leave room for its arrows
    std::optional<Span> stretch; ///< only these words, from 1
    Marks marks;
    /// Phrases are folded by these. If they cover every atom, the breaks also avoid them.
    Links links;
    Links kept;          ///< no atom of these is folded away
    double wordRoom = 0; ///< left free beside each word
};

/// The widths of phrases that are tried in turn, when a net is folded until it fits.
inline constexpr std::array phraseWidths{110.0, 170.0, 260.0, 400.0, 600.0, 900.0};

/// Measures a frame once, and then lays it out as often as is asked. The frame must outlive it.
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
    std::vector<double> wordEnds_; // as running text, from a first entry of 0
    std::vector<int> wordOf_;      // by atom
};

/// For each word from 1, how many links pass the gap after it: the given ones if they cover every atom, and
/// otherwise the fewest of any linking that joins no two atoms of one word.
std::vector<int> crossingsAfterWords(const Frame& frame, const Links& links);

} // namespace lambent
