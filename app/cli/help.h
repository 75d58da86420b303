#pragma once

#include <string>

namespace lambent::cli {

/// What --help ends in: examples of one command, or without a name the first of each of the main ones.
std::string helpFooter(const std::string& command);

} // namespace lambent::cli
