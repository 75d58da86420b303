#include "core/import/lcgbank.h"

#include "core/import/formats.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

#include <expat.h>

#include <utility>

namespace lambent {

Item LcgSentence::read(const ListOptions& options) const {
    if (goal.empty())
        throw InputError("The sentence has no <sentential> with a \"cat\".");
    Item item{.document = {.notation = Notation::Ccg}, .id = id};
    std::vector<TaggedWord> tagged;
    for (const auto& [word, category] : words) {
        item.text += (item.text.empty() ? "" : " ") + word;
        if (category.empty())
            item.erased.insert("words without a category");
        else
            tagged.push_back({word, parseCcg(category)});
    }
    std::vector<std::pair<int, int>> links;
    for (const auto& [first, second] : matches) {
        if (!numberIn<int>(first) || !numberIn<int>(second))
            throw InputError(R"(A <match> has two numbers, "first" and "second" or "positive" and "negative".)");
        links.emplace_back(*numberIn<int>(first), *numberIn<int>(second));
    }
    ListOptions own = options;
    if (!own.calculus && !calculus.empty())
        own.calculus = calculusNamed(calculus);
    fillItem(item, std::move(tagged), parseCcg(goal), links, own);
    if (wordless) {
        item.text.clear();
        item.document.words.clear();
    }
    return item;
}

LcgBankParser::LcgBankParser() : parser_(XML_ParserCreate("UTF-8"), &XML_ParserFree) {
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const char* name, const char** attributes) {
            static_cast<LcgBankParser*>(self)->open(name, attributes);
        },
        [](void* data, const char* name) {
            auto& self = *static_cast<LcgBankParser*>(data);
            --self.depth_;
            if (std::string_view(name) == "sentence" && self.sentence_ && self.refusal_.empty())
                self.finished.push_back(*std::exchange(self.sentence_, std::nullopt));
        });
    XML_SetEntityDeclHandler(parser_.get(), [](void* self, const char*, int, const char*, int, const char*,
                                               const char*, const char*, const char*) {
        static_cast<LcgBankParser*>(self)->stop("The XML declares entities, which are not read.");
    });
}

/// Stops the parser and leaves `why` for feed() to throw, since no exception may pass through Expat.
void LcgBankParser::stop(std::string why) {
    refusal_ = std::move(why);
    XML_StopParser(parser_.get(), XML_FALSE);
}

void LcgBankParser::open(std::string_view element, const char** attributes) {
    constexpr int deepest = 100;
    const auto value = [&](std::string_view name, std::string_view other = {}) {
        for (const char** each = attributes; *each != nullptr; each += 2)
            if (*each == name || *each == other)
                return trimmed(each[1]);
        return std::string();
    };
    if (++depth_ > deepest ||
        (sentence_ && sentence_->words.size() + sentence_->matches.size() > 20 * mostWordsOfItem)) {
        stop("The XML is nested more than 100 deep, or has more than 20,000 elements in a sentence.");
    } else if (element == "sentence" && sentence_) {
        stop("A <sentence> begins inside another.");
    } else if (element == "word" && !sentence_) {
        stop("A <word> stands outside any <sentence>.");
    } else if (element == "sentential" && sentence_ && !sentence_->goal.empty()) {
        stop("A <sentence> has two <sentential> categories.");
    } else if (element == "sentence") {
        sentence_ = {XML_GetCurrentLineNumber(parser_.get()), value("id")};
        sentence_->calculus = value("calculus");
        sentence_->wordless = value("words") == "none";
        ++sentences_;
    } else if (sentence_ && element == "sentential") {
        sentence_->goal = value("cat");
    } else if (sentence_ && element == "word") {
        sentence_->words.emplace_back(value("text"), value("cat"));
    } else if (sentence_ && element == "match") {
        sentence_->matches.emplace_back(value("first", "positive"), value("second", "negative"));
    }
}

void LcgBankParser::feed(std::string_view text, bool last) {
    // Expat rereads an unfinished token with each piece, so after a long one we buffer as much text again first.
    constexpr XML_Index shortToken = 4096;
    const XML_Index unfinished =
        static_cast<XML_Index>(fed_) - std::max<XML_Index>(XML_GetCurrentByteIndex(parser_.get()), 0);
    waiting_ += text;
    if (unfinished > static_cast<XML_Index>(maxLineBytes))
        throw InputError("A tag or a comment of the XML is longer than 16 MB, which is the limit.");
    if (!last && unfinished > shortToken && std::ssize(waiting_) < unfinished)
        return;
    const std::string piece = std::exchange(waiting_, {});
    fed_ += piece.size();
    if (XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), last ? 1 : 0) == XML_STATUS_ERROR)
        throw InputError(refusal_.empty() ? "The XML is damaged: " +
                                                std::string(XML_ErrorString(XML_GetErrorCode(parser_.get()))) + "."
                                          : refusal_);
    if (last && sentences_ == 0)
        throw InputError("This XML has no <sentence>, so it is not LCGbank's.");
}

} // namespace lambent
