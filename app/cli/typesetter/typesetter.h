#pragma once

#include "core/export/composed_figure.h"

namespace lambent::cli {

/// What the command line needs of Qt. It is in a library of its own, which is loaded only for a figure, since Qt
/// takes ten times as long to load as a sentence takes to prove. Main thread only.
class Typesetter {
public:
    Typesetter() = default;
    Typesetter(const Typesetter&) = delete;
    Typesetter& operator=(const Typesetter&) = delete;
    virtual ~Typesetter() = default;

    virtual Measure measure() const = 0;
    /// The contents of a file. Nothing if the figure cannot be written so, and `refusal` then says why.
    virtual std::optional<std::string> bytesOf(const ComposedFigure& composed, const ExportOptions& options,
                                               std::string& refusal) const = 0;
};

} // namespace lambent::cli

/// All that the library exports. The caller owns the result.
extern "C" [[gnu::visibility("default")]] lambent::cli::Typesetter* lambentTypesetter();
