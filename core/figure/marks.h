#pragma once

#include "core/logic/link.h"

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// What an author adds to a net so that a figure makes its point.
namespace lambent {

/// How much of a word's part of the net is drawn, richest first.
enum class Detail {
    Trees,   ///< its whole formula tree
    Compact, ///< only its atoms, its category and the word
    Folded   ///< nothing of its own, if it is in a phrase whose links are made
};
inline constexpr std::array allDetails{Detail::Trees, Detail::Compact, Detail::Folded};

enum class MarkColour { Blue, Red, Green, Orange, Purple };
inline constexpr std::array allMarkColours{MarkColour::Blue, MarkColour::Red, MarkColour::Green, MarkColour::Orange,
                                           MarkColour::Purple};

struct Mark {
    enum class On {
        Link,
        Word,
        Subnet, ///< a stretch of words, with the links between them
        Refused ///< a link that cannot be made, which is drawn with its reason
    };

    On on = On::Link;
    Span at; ///< the two atoms of a link, or the first and the last word; both count from 1
    bool bold = false;
    bool dashed = false;
    std::optional<MarkColour> colour;
    std::string label;
    std::optional<Detail> detail; ///< of words only

    bool isOnWords() const { return on == On::Word || on == On::Subnet; }
    Link link() const { return {at.first, at.last}; }
    /// Whether it does more than choose a level of detail.
    bool isStyled() const { return bold || dashed || colour || !label.empty(); }
    bool operator==(const Mark&) const = default;
};
inline constexpr std::array allMarkTargets{Mark::On::Link, Mark::On::Word, Mark::On::Subnet, Mark::On::Refused};

using Marks = std::vector<Mark>;

std::string_view nameOf(Detail detail);
std::string_view nameOf(MarkColour colour);
std::string_view nameOf(Mark::On target);

/// Reads "3-7", or "3" for 3-3. The numbers may come in either order.
std::optional<Span> spanIn(std::string_view text);
/// Reads a mark such as "link 3-4 red dashed: subject". Throws InputError.
Mark markIn(std::string_view text);
/// What the mark is on, as in "link 3–4".
std::string targetText(const Mark& mark);
/// Throws InputError if the mark's label is too long or unprintable, or if its fields do not go together.
void checkStyle(const Mark& mark);

/// The mark that has the same target as `like`, or else an unstyled mark on that target.
Mark markOn(const Marks& marks, const Mark& like);
/// Puts `mark` in place of any mark on the same target. A mark without style or detail only removes the old one. A
/// refusal replaces any earlier refusal, so there is one at most.
void setMark(Marks& marks, const Mark& mark);

} // namespace lambent
