#include "views/partner_chips.h"

#include "views/paint/fonts.h"

namespace lambent {
namespace {

enum class Edge { Left, Right, Top, Bottom };

constexpr double chipPitch = 27;

Label chipLabel(const Text& text, Edge edge, Tag tag) {
    const Text arrow = symbols(std::array{"← ", " →", "↑ ", "↓ "}.at(static_cast<std::size_t>(edge)));
    Label chip = labelAt(edge == Edge::Right ? text + arrow : arrow + text, Role::Note, {}, measureText);
    chip.plate = {Box::around({}, chip.width + 16, 23), 11, Ink::Paper, Ink::Accent, tag};
    return inked(std::move(chip), Ink::Accent);
}

/// Adds chips for `hidden`, nearest first, along one edge. If they do not all fit, the last chip counts the rest.
void addChips(Figure& chips, const std::vector<const PartnerChip*>& hidden, Edge edge, Point size, double floor) {
    const bool side = edge == Edge::Left || edge == Edge::Right;
    const double room = side ? std::max(chipPitch, floor - 30 - chipPitch) : size.x - 220;
    double used = 0;
    for (std::size_t i = 0; i < hidden.size(); ++i) {
        const bool rest = used >= room && i + 1 < hidden.size();
        const Label chip = rest ? chipLabel(prose(std::to_string(hidden.size() - i) + " more"), edge, {})
                                : chipLabel(hidden[i]->text, edge, Tag::atom(hidden[i]->atom));
        const double half = chip.box().width() / 2 + 6;
        chips.labels.push_back(moved(chip, side ? Point{edge == Edge::Left ? half : size.x - half, 18 + used}
                                                : Point{used + half, edge == Edge::Top ? 15 : size.y - 15}));
        used += side ? chipPitch : 2 * half - 6;
        if (rest)
            break;
    }
}

} // namespace

Figure partnerChips(const std::vector<PartnerChip>& partners, Point viewSize, double floor) {
    std::array<std::vector<const PartnerChip*>, 4> hidden;
    for (const PartnerChip& partner : partners) {
        const Point past = partner.at - viewSize;
        const std::array beyond{(partner.at.x < 0), (past.x > 0), (partner.at.y < 0), (past.y > 0)};
        if (const auto* edge = std::ranges::find(beyond, true); edge != beyond.end())
            hidden.at(edge - beyond.begin()).push_back(&partner);
    }
    Figure chips;
    for (const Edge edge : {Edge::Left, Edge::Right, Edge::Top, Edge::Bottom}) {
        std::vector<const PartnerChip*>& waiting = hidden.at(static_cast<std::size_t>(edge));
        if (edge == Edge::Left || edge == Edge::Top)
            std::ranges::reverse(waiting);
        addChips(chips, waiting, edge, viewSize, floor);
    }
    return chips;
}

} // namespace lambent
