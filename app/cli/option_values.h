#pragma once

#include "app/cli/options.h"

/// Reading the values of options. Each function throws InputError with a message that names the option.
namespace lambent::cli {

Link linkIn(const std::string& option, const std::string& text);
Span stretchIn(const std::string& option, const std::string& text);
/// A word, and the number of one of its entries.
std::pair<int, int> entryIn(const std::string& option, const std::string& text);
/// The option as a clause that follows a sequent.
std::string clauseIn(const std::string& option, const std::string& text);
std::uint64_t limitIn(const std::string& text);
double secondsIn(const std::string& text);
Count proofIn(const std::string& text);
std::size_t stepIn(const std::string& text);
double dpiIn(const std::string& text);
int placeIn(const std::string& text);

/// Refuses options that do not go together, and fills in those that follow from others.
void settle(Options& options);

} // namespace lambent::cli
