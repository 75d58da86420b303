#pragma once

#include "app/cli/options.h"

namespace lambent::cli {

/// The text of a lexicon, with the postulates, external modes and switches of the command line. It also gets
/// --calculus modal, which changes how types are read. Its own lines keep their numbers. Throws InputError if an
/// option does not fit the lexicon.
std::string withDirectives(std::string grammar, Formalism formalism, const Options& options);

} // namespace lambent::cli
