#include "core/import/formats.h"
#include "core/logic/parse.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace lambent {
namespace {

constexpr std::array otherConnectives{std::pair{"!", "! (of course)"},
                                      std::pair{"?", "? (why not)"},
                                      std::pair{"&", "& (with)"},
                                      std::pair{"+", "+ (plus)"},
                                      std::pair{"0", "0 (zero)"},
                                      std::pair{"top", "top (the unit of &)"},
                                      std::pair{"=>", "=> (intuitionistic implication)"}};

constexpr auto classicalConnectives = std::to_array<std::string_view>({"|", "^", "~", "1", "bot"});

bool isLltpLetter(char c) {
    return c == '_' || c == '\'' || static_cast<unsigned char>(c) >= 0x80 ||
           isLetterOrDigit(static_cast<char32_t>(c));
}

class LltpReader {
public:
    /// Comments become spaces, so that offsets stay true.
    explicit LltpReader(std::string text) : text_(std::move(text)) {
        for (std::size_t at = 0; at < text_.size(); ++at) {
            if (text_[at] != '%' && text_.compare(at, 2, "/*") != 0)
                continue;
            const std::size_t close = text_[at] == '%' ? text_.find('\n', at) : text_.find("*/", at + 2);
            const std::size_t end = close == std::string::npos ? text_.size() : close + (text_[at] == '%' ? 0 : 2);
            text_.replace(at, end - at, end - at, ' ');
        }
    }

    Item run(const ListOptions& options) {
        Item item;
        std::vector<std::string> axioms;
        std::optional<std::string> goal;
        while (skipSpaces()) {
            const std::size_t start = at_;
            if (upTo('(') != "fof")
                throw InputError("A statement is fof(name, role, formula). No other kind is read.", start + 1);
            upTo(','); // skip the statement's name
            const std::string role = upTo(',');
            if (role != "conjecture" && role != "axiom" && role != "hypothesis")
                throw InputError("The role is axiom or conjecture, and not \"" + shortened(role, 20) + "\".",
                                 start + 1);
            if (role == "conjecture" && goal)
                throw InputError("A problem has only one conjecture.", start + 1);
            (role == "conjecture" ? goal.emplace() : axioms.emplace_back()) = formula();
        }
        if (!goal)
            throw InputError("The problem has no conjecture.");
        item.document.sequent = joined(axioms, ", ") + (axioms.empty() ? "=> " : " => ") + *goal;
        const Calculus calculus = options.calculus.value_or(classical_ ? Calculus::MLL : Calculus::LP);
        if (classical_ && !isClassical(calculus))
            throw InputError("The problem has par, negation or a unit, which " + std::string(nameOf(calculus)) +
                             " lacks. It needs MLL, MLL+mix or CyMLL.");
        try {
            item.readSequent({.calculus = calculus});
        } catch (const InputError& error) {
            throw InputError(error.what());
        }
        return item;
    }

private:
    bool skipSpaces() {
        at_ = std::min(text_.find_first_not_of(" \t\n", at_), text_.size());
        return at_ < text_.size();
    }

    std::string upTo(char mark) {
        const std::size_t end = text_.find(mark, at_);
        if (end == std::string::npos)
            throw InputError(std::string("The statement lacks a \"") + mark + "\".", at_ + 1);
        const std::size_t begin = std::exchange(at_, end + 1);
        return trimmed(std::string_view(text_).substr(begin, end - begin));
    }

    /// Notes the classical connectives, and refuses those that are not multiplicative.
    void surveyConnectives(std::size_t begin, std::size_t end) {
        std::vector<std::string> found;
        std::size_t first = 0;
        for (std::size_t at = begin, next = 0; at < end; at = next) {
            next = at + (text_.compare(at, 2, "=>") == 0 ? 2 : 1);
            while (isLltpLetter(text_[at]) && next < end && isLltpLetter(text_[next]))
                ++next;
            classical_ = classical_ || std::ranges::count(classicalConnectives, text_.substr(at, next - at)) > 0;
            for (const auto& [sign, name] : otherConnectives) {
                if (text_.compare(at, next - at, sign) == 0 && std::ranges::count(found, name) == 0) {
                    first = found.empty() ? at : first;
                    found.emplace_back(name);
                }
            }
        }
        if (!found.empty())
            throw InputError(
                "The problem uses " + listed(found) + ". Only the multiplicative connectives are read.", first + 1);
    }

    std::string formula() {
        skipSpaces();
        const std::size_t begin = at_;
        const std::string rest = upTo('.');
        if (!rest.ends_with(')'))
            throw InputError("A statement ends in \").\".", at_);
        const std::size_t end = text_.rfind(')', at_ - 1);
        surveyConnectives(begin, end);
        const std::string text = text_.substr(begin, end - begin);
        try {
            parseSequent("=>" + text, Notation::Lambek, classical_ ? Dialect::Classical : Dialect::Plain);
        } catch (const InputError& error) {
            throw InputError(error.what(), begin + std::clamp<std::size_t>(error.column(), 3, text.size() + 3) - 2);
        }
        return joined(splitAtSpaces(text), " ");
    }

    std::string text_;
    std::size_t at_ = 0;
    bool classical_ = false;
};

} // namespace

Item readLltp(const std::string& text, const ListOptions& options) {
    return LltpReader(text).run(options);
}

} // namespace lambent
