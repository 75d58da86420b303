#include "app/workbench/workspaces/layouts.h"

namespace lambent {
namespace {

constexpr auto atLeft = Qt::LeftDockWidgetArea;
constexpr auto atRight = Qt::RightDockWidgetArea;
constexpr auto atBottom = Qt::BottomDockWidgetArea;

constexpr auto linkingPlaces = std::to_array<PanelPlace>({
    {"grammar.editor", atLeft, 0, false},
    {"panel.choices", atRight, 0, true},
    {"panel.matrices", atRight, 1, true},
    {"panel.proofs", atRight, 1, true},
    {"panel.list", atBottom, 0, true},
    {"panel.results", atBottom, 0, true},
    {"panel.rewriting", atLeft, 0, true},
    {"panel.postulates", atBottom, 0, false},
    {"panel.steps", atBottom, 0, false},
    {"panel.derivation", atBottom, 0, false},
    {"panel.criteria", atBottom, 0, false},
    {"panel.cuts", atBottom, 0, true},
    {"panel.load", atBottom, 0, false},
    {"panel.compiled", atBottom, 0, false},
});

constexpr auto steppingPlaces = std::to_array<PanelPlace>({
    {"grammar.editor", atLeft, 0, false},
    {"panel.choices", atRight, 0, false},
    {"panel.matrices", atRight, 0, false},
    {"panel.proofs", atRight, 0, false},
    {"panel.steps", atBottom, 0, true},
    {"panel.derivation", atBottom, 0, true},
    {"panel.rewriting", atRight, 0, false},
    {"panel.postulates", atBottom, 0, false},
    {"panel.results", atBottom, 0, true},
    {"panel.list", atBottom, 0, true},
    {"panel.criteria", atBottom, 0, false},
    {"panel.cuts", atBottom, 0, true},
    {"panel.load", atBottom, 0, false},
    {"panel.compiled", atBottom, 0, false},
});

constexpr auto grammarPlaces = std::to_array<PanelPlace>({
    {"grammar.editor", atLeft, 0, true},
    {"panel.results", atBottom, 0, true},
    {"panel.proofs", atBottom, 0, true},
    {"panel.list", atBottom, 0, true},
    {"panel.compiled", atBottom, 0, true},
    {"panel.postulates", atBottom, 0, true},
    {"panel.rewriting", atRight, 0, false},
    {"panel.steps", atBottom, 0, false},
    {"panel.derivation", atBottom, 0, false},
    {"panel.criteria", atBottom, 0, false},
    {"panel.cuts", atBottom, 0, true},
    {"panel.load", atBottom, 0, false},
    {"panel.choices", atBottom, 1, true},
    {"panel.matrices", atBottom, 1, true},
});

} // namespace

std::string_view nameOf(Layout layout) {
    constexpr std::array names{"linking", "stepping", "grammar"};
    return names.at(static_cast<std::size_t>(layout));
}

std::span<const PanelPlace> placesOf(Layout layout) {
    return layout == Layout::Linking ? linkingPlaces : layout == Layout::Stepping ? steppingPlaces : grammarPlaces;
}

} // namespace lambent
