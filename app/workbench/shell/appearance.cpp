#include "app/workbench/shell/appearance.h"

#include <QSettings>
#include <algorithm>
#include <array>

namespace lambent {
namespace {

struct ThemeName {
    Theme theme;
    const char* name; // in the settings, and in the name of its action
};

constexpr auto themeNames =
    std::to_array<ThemeName>({{Theme::System, "system"}, {Theme::Light, "light"}, {Theme::Dark, "dark"}});
constexpr int leastPercent = 70;
constexpr int mostPercent = 200;

} // namespace

Appearance::Appearance()
    : percent_(std::clamp(QSettings().value("textSize", 100).toInt(), leastPercent, mostPercent)) {
    for (const auto& [theme, name] : themeNames)
        theme_ = QSettings().value("theme").toString() == name ? theme : theme_;
    applyTheme(theme_, percent_ / 100.0);
}

void Appearance::addHandlersTo(Handlers& handlers) {
    constexpr int step = 10;
    for (const auto& [each, name] : themeNames)
        handlers.add(
            std::string("theme.") + name, [this, theme = each] { change(theme, percent_); }, {},
            [this, theme = each] { return theme_ == theme; });
    handlers.add(
        "text.larger", [this] { change(theme_, percent_ + step); }, [this] { return percent_ < mostPercent; });
    handlers.add(
        "text.smaller", [this] { change(theme_, percent_ - step); }, [this] { return percent_ > leastPercent; });
    handlers.add("text.usual", [this] { change(theme_, 100); });
}

void Appearance::change(Theme theme, int percent) {
    theme_ = theme;
    percent_ = percent;
    QSettings().setValue("theme", std::ranges::find(themeNames, theme, &ThemeName::theme)->name);
    QSettings().setValue("textSize", percent_);
    applyTheme(theme_, percent_ / 100.0);
}

} // namespace lambent
