#include "app/cli/listing.h"

#include "core/figure/logic_text.h"
#include "core/proof/reading.h"
#include "core/support/platform.h"

#include <deque>
#include <future>
#include <optional>

namespace lambent::cli {

void Listing::write(const Proof& proof, std::uint64_t number, std::string& text) const {
    std::optional<std::string> term = writtenTerm(proof);
    const std::string weight = std::to_string(weightOf(*frame_, proof.links()));
    if (asJson_) {
        json::appendLinks(text.append(number > 1 ? R"(,{"links":)" : R"({"links":)"), proof.links());
        text.append(R"(,"term":)")
            .append(json::stringOrNull(term))
            .append(R"(,"weight":)")
            .append(weight)
            .append("}");
        return;
    }
    const std::string place = std::to_string(number);
    const std::vector<std::string>& words = frame_->sequent().words;
    if (term && !words.empty())
        term = toString(termText(termOf(proof), words));
    text.append("  ").append(place).append(". ");
    if (!frame_->isClassical())
        text.append(term.value_or("(the term is too long to print)")).append("\n").append(place.size() + 4, ' ');
    text.append(proof.links().empty() ? "no links" : "links ")
        .append(linksText(proof.links()))
        .append(", weight ")
        .append(weight)
        .append("\n");
}

void Listing::drain(const Budget& budget) {
    constexpr std::size_t plenty = std::size_t{256} << 10;
    if (overflow_ && text_.size() >= plenty) {
        overflow_(text_);
        text_.clear();
    }
    budget.hold(4 * text_.size()); // the text is copied on its way out
}

void Listing::add(const Proof& proof, const Budget& budget) {
    drain(budget);
    write(proof, ++size_, text_);
}

void Listing::addAll(std::uint64_t count, const ProofByNumber& proofAt, Budget& budget) {
    const std::uint64_t atOnce = 1 + 80'000 / static_cast<std::uint64_t>(frame_->nodeCount());
    const auto part = [&](std::uint64_t first, std::uint64_t size) {
        std::string text;
        text.reserve(6 * size * static_cast<std::size_t>(frame_->nodeCount()));
        for (std::uint64_t index = first; index < first + size; ++index)
            write(proofAt(index), index + 1, text);
        return std::pair(std::move(text), size);
    };
    const std::size_t ahead = count > atOnce ? static_cast<std::size_t>(platform::usableCores()) + 1 : 1;
    std::deque<std::future<std::pair<std::string, std::uint64_t>>> parts;
    for (std::uint64_t begun = 0; size_ < count; parts.pop_front()) {
        if (size_ > 0)
            budget.check();
        while (parts.size() < ahead && begun < count) {
            const std::uint64_t size = std::min(atOnce, count - begun);
            parts.push_back(std::async(ahead > 1 ? std::launch::async : std::launch::deferred, part, begun, size));
            begun += size;
        }
        drain(budget);
        auto [text, size] = parts.front().get();
        text_ = text_.empty() ? std::move(text) : text_ + text;
        size_ += size;
    }
}

} // namespace lambent::cli
