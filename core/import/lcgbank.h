#pragma once

#include "core/import/item.h"

#include <deque>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

struct XML_ParserStruct;

namespace lambent {

/// A <sentence> of LCGbank's XML, as it is written.
struct LcgSentence {
    std::size_t line = 0;
    std::string id;
    std::string goal;
    std::vector<std::pair<std::string, std::string>> words; ///< each word with its category, which may be empty
    std::vector<std::pair<std::string, std::string>> matches;
    // Attributes of our own.
    std::string calculus;  ///< if it is not L
    bool wordless = false; ///< the words' texts are only placeholders

    /// Throws InputError.
    Item read(const ListOptions& options) const;
};

/// Collects sentences from XML as it arrives.
class LcgBankParser {
public:
    LcgBankParser();
    LcgBankParser(const LcgBankParser&) = delete;
    LcgBankParser& operator=(const LcgBankParser&) = delete;

    /// Parses the next piece of XML as UTF-8, whatever encoding it declares. Throws InputError, after which the
    /// parser cannot be used.
    void feed(std::string_view text, bool last);

    std::deque<LcgSentence> finished;

private:
    void open(std::string_view element, const char** attributes);
    void stop(std::string why);

    std::shared_ptr<XML_ParserStruct> parser_;
    std::optional<LcgSentence> sentence_;
    std::string refusal_;
    std::string waiting_;
    std::size_t fed_ = 0;
    std::size_t sentences_ = 0;
    int depth_ = 0;
};

} // namespace lambent
