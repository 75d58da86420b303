#pragma once

#include <QIcon>
#include <string_view>

namespace lambent {

/// One of our own line icons, which is drawn at any size in the colours of the theme. Requires a name that
/// icons.cpp has.
QIcon iconNamed(std::string_view name);

} // namespace lambent
