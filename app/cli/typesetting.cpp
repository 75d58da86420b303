#include "app/cli/typesetting.h"

#include "core/support/error.h"
#include "core/support/platform.h"
#include "core/support/saving.h"

namespace lambent::cli {

Typesetting::Typesetting() {
    std::string why;
    void* library = platform::loadLibrary(LAMBENT_TYPESETTER, why);
    void* make = library != nullptr ? platform::symbolIn(library, "lambentTypesetter") : nullptr;
    if (make == nullptr)
        throw InputError("Figures need Qt and Lambent's own " LAMBENT_TYPESETTER ", which could not be loaded: " +
                         why);
    typesetter_.reset(reinterpret_cast<decltype(&lambentTypesetter)>(make)());
    measure_ = typesetter_->measure();
}

std::vector<std::string> Typesetting::save(const ComposedFigure& composed, const ExportOptions& options,
                                           const std::string& path) const {
    const bool binary = options.format == Format::Pdf || options.format == Format::Png;
    if (path == "-" && binary && isTerminal(platform::Stream::Out))
        throw InputError("PDF and PNG cannot be read in a terminal. Send the output to a file or a pipe.");
    std::string refusal;
    std::optional<std::string> bytes = typesetter_->bytesOf(composed, options, refusal);
    if (!bytes)
        throw InputError(refusal);
    std::vector<std::string> warnings = composed.warnings;
    if (path != "-")
        warnings.push_back(saveOutput(path, *bytes));
    else
        write({.out = std::move(*bytes)});
    std::erase(warnings, "");
    return warnings;
}

std::string reportWarnings(const std::vector<std::string>& warnings, Report& report) {
    json::Array array;
    for (const std::string& text : warnings) {
        report.err += warning("lambent-cli", text);
        array.add(json::string(text));
    }
    return array.text();
}

} // namespace lambent::cli
