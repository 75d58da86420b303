#include "app/workbench/appearance.h"

#include "views/theme.h"

#include <QSettings>
#include <algorithm>
#include <array>

namespace lambent {
namespace {

constexpr std::array themeNames{"system", "light", "dark"};
constexpr int leastPercent = 70;
constexpr int mostPercent = 200;

} // namespace

Appearance::Appearance()
    : percent_(std::clamp(QSettings().value("textSize", 100).toInt(), leastPercent, mostPercent)) {
    const QString name = QSettings().value("theme").toString();
    for (const Command theme : {Command::ThemeLight, Command::ThemeDark})
        theme_ = name == themeNames.at(choiceOf<int>(theme, Command::ThemeSystem)) ? theme : theme_;
    apply();
}

void Appearance::apply() const {
    applyTheme(choiceOf<Theme>(theme_, Command::ThemeSystem), percent_ / 100.0);
}

bool Appearance::can(Command command) const {
    return (command != Command::LargerText || percent_ < mostPercent) &&
           (command != Command::SmallerText || percent_ > leastPercent);
}

void Appearance::perform(Command command) {
    constexpr int step = 10;
    if (command <= Command::ThemeDark)
        theme_ = command;
    else
        percent_ = command == Command::UsualText ? 100 : percent_ + (command == Command::LargerText ? step : -step);
    QSettings().setValue("theme", themeNames.at(choiceOf<int>(theme_, Command::ThemeSystem)));
    QSettings().setValue("textSize", percent_);
    apply();
}

} // namespace lambent
