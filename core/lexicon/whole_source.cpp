#include "core/lexicon/whole_source.h"

#include "core/support/text.h"
#include "core/support/text_file.h"

#include <algorithm>

namespace lambent {

WholeSource::WholeSource(const std::string& text) {
    for (const std::string& line : splitLines(text)) {
        starts_.push_back(letters_.size());
        try {
            letters_ += decodeUtf8(toNfc(line));
        } catch (const InputError& error) {
            grammar.faults.push_back({starts_.size(), error.column(), error.what(), line});
        }
        letters_ += '\n';
    }
    if (starts_.empty()) {
        starts_.push_back(0);
        letters_ += '\n';
    }
}

std::size_t WholeSource::lineAt(std::size_t offset) const {
    return std::ranges::upper_bound(starts_, offset) - starts_.begin();
}

void WholeSource::refuse(const InputError& error) {

    if (grammar.faults.size() >= mostFaults)
        return;
    const std::size_t offset = std::clamp<std::size_t>(error.column(), 1, letters_.size()) - 1;
    const std::size_t start = starts_[lineAt(offset) - 1];
    grammar.faults.push_back({lineAt(offset), offset - start + 1, error.what(),
                              encodeUtf8(letters_.substr(start, letters_.find('\n', start) - start))});
}

Grammar WholeSource::finish() {
    std::ranges::stable_sort(grammar.faults, {}, &GrammarFault::line);
    return std::move(grammar);
}

} // namespace lambent
