#pragma once

#include "core/import/grail_data.h"
#include "core/lexicon/omission.h"

namespace lambent {

/// Reads the clauses of a Grail grammar into `data`. What cannot be read goes to `omissions`, by line. Throws
/// InputError if that is too much.
void readGrailClauses(const std::string& text, GrailData& data, std::multimap<std::size_t, Omission>& omissions);

/// The text of the grammar at `path`, with that of each file which a line `:- ensure_loaded(name).` asks for put at
/// its end. Only a file name.pl in the grammar's own folder is loaded; any other such line is left as it is.
std::string withLoadedFiles(const std::string& text, const std::string& path);

} // namespace lambent
