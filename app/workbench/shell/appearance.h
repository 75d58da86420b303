#pragma once

#include "app/workbench/actions/handlers.h"
#include "views/theme.h"

namespace lambent {

/// The theme and the size of text, which are kept in the settings.
class Appearance {
public:
    /// Restyles the application as the user last had it.
    Appearance();

    /// It must outlive the handlers.
    void addHandlersTo(Handlers& handlers);

private:
    void change(Theme theme, int percent);

    Theme theme_ = Theme::System;
    int percent_;
};

} // namespace lambent
