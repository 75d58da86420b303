#pragma once

#include <QString>
#include <string_view>

namespace lambent {

/// Replaces a file in one step, so that a failure leaves the old one whole. Throws InputError with the path and
/// the cause.
void saveBytes(const QString& path, std::string_view bytes);

} // namespace lambent
