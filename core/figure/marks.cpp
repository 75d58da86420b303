#include "core/figure/marks.h"

#include "core/support/names.h"

namespace lambent {
namespace {

constexpr std::size_t longestMarkLabel = 60;

bool isOnTheSame(const Mark& a, const Mark& b) {
    return a.on == b.on && a.at == b.at;
}

void addStyle(Mark& mark, const std::string& style) {
    const auto isNamed = [&](auto choice) { return nameOf(choice) == style; };
    if (style == "bold")
        mark.bold = true;
    else if (style == "dashed")
        mark.dashed = true;
    else if (const auto* colour = std::ranges::find_if(allMarkColours, isNamed); colour != allMarkColours.end())
        mark.colour = *colour;
    else if (const auto* detail = std::ranges::find_if(allDetails, isNamed); detail != allDetails.end())
        mark.detail = *detail;
    else
        throw InputError("A mark has no style \"" + shortened(style, 40) +
                         "\". The styles are bold, dashed, blue, red, green, orange, purple, trees, compact and "
                         "folded. A label follows a colon.");
}

} // namespace

std::string_view nameOf(Detail detail) {
    return std::array{"trees", "compact", "folded"}.at(static_cast<std::size_t>(detail));
}

std::string_view nameOf(MarkColour colour) {
    return std::array{"blue", "red", "green", "orange", "purple"}.at(static_cast<std::size_t>(colour));
}

std::string_view nameOf(Mark::On target) {
    return std::array{"link", "word", "subnet", "refused"}.at(static_cast<std::size_t>(target));
}

std::optional<Span> spanIn(std::string_view text) {
    std::optional<int> first = numberIn<int>(text);
    std::optional<int> last = first;
    for (const std::string_view dash : {"-", "–"}) {
        if (const auto at = text.find(dash); at != std::string_view::npos) {
            first = numberIn<int>(text.substr(0, at));
            last = numberIn<int>(text.substr(at + dash.size()));
        }
    }
    if (!first || !last)
        return std::nullopt;
    return Span{std::min(*first, *last), std::max(*first, *last)};
}

Mark markIn(std::string_view text) {
    const std::size_t colon = text.find(':');
    std::string head = folded(text.substr(0, colon));
    std::ranges::replace(head, ',', ' ');
    const std::vector<std::string> parts = splitAtSpaces(head);
    const auto at = parts.size() < 2 ? std::nullopt : spanIn(parts[1]);
    if (!at)
        throw InputError(R"(A mark is written like "link 3-4 red: subject", "word 2 bold", "subnet 3-7 dashed" or )"
                         R"("refused 5-8"; not ")" +
                         shortened(text, 40) + "\".");
    Mark mark{choiceNamed(parts[0], allMarkTargets, "mark on a"), *at};
    for (std::size_t i = 2; i < parts.size(); ++i)
        addStyle(mark, parts[i]);
    if (colon != std::string_view::npos)
        mark.label = toNfc(trimmed(text.substr(colon + 1)));
    mark.bold = mark.bold || (!mark.isStyled() && !mark.detail && mark.on != Mark::On::Refused);
    checkStyle(mark);
    return mark;
}

std::string targetText(const Mark& mark) {
    return std::string(mark.on == Mark::On::Refused ? "refused link" : nameOf(mark.on)) + " " +
           (mark.at.first == mark.at.last ? std::to_string(mark.at.first) : toString(mark.link()));
}

void checkStyle(const Mark& mark) {
    if (mark.on == Mark::On::Word && mark.at.first != mark.at.last)
        throw InputError("A mark on a word takes one number. Several words are a subnet.");
    if (mark.detail && !mark.isOnWords())
        throw InputError("A level of detail is for a word or a subnet, not for a link.");
    if (mark.on == Mark::On::Refused && mark.isStyled())
        throw InputError("A refused link is drawn with its reason, and takes no style or label.");
    if (decodeUtf8(mark.label).size() > longestMarkLabel)
        throw InputError("The label of a mark has at most " + counted(longestMarkLabel, "character") + ".");
    if (!mark.label.empty())
        checkPrintable(mark.label);
}

Mark markOn(const Marks& marks, const Mark& like) {
    const auto found = std::ranges::find_if(marks, [&](const Mark& each) { return isOnTheSame(each, like); });
    return found == marks.end() ? Mark{like.on, like.at} : *found;
}

void setMark(Marks& marks, const Mark& mark) {
    const bool refusal = mark.on == Mark::On::Refused;
    const auto old = std::ranges::find_if(
        marks, [&](const Mark& each) { return refusal ? each.on == mark.on : isOnTheSame(each, mark); });
    const auto place = old == marks.end() ? old : marks.erase(old);
    if (refusal || mark.isStyled() || mark.detail)
        marks.insert(place, mark);
}

} // namespace lambent
