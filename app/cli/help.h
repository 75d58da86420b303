#pragma once

#include <string>

namespace lambent::cli {

/// The examples and exit statuses that end --help for `command`. An empty name gives examples of the main commands.
std::string helpFooter(const std::string& command);

} // namespace lambent::cli
