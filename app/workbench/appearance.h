#pragma once

#include "app/workbench/commands.h"

namespace lambent {

/// The theme and the size of text, which are kept in the settings.
class Appearance {
public:
    /// Restyles the application as the user last had it.
    Appearance();

    static bool owns(Command command) { return command >= Command::ThemeSystem && command <= Command::UsualText; }
    bool can(Command command) const;
    bool isOn(Command command) const { return command == theme_; }
    void perform(Command command);

private:
    void apply() const;

    Command theme_ = Command::ThemeSystem;
    int percent_;
};

} // namespace lambent
