#include "core/figure/caption_text.h"

#include <algorithm>
#include <array>

namespace lambent {
namespace {

constexpr std::string_view lettersOfNames = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

bool touchesConnective(std::string_view before, std::string_view after) {
    constexpr std::array<std::string_view, 8> connectives{" ⊗ ", " ⅋ ", " ⊸ ", "•", "/", "\\", "◇", "□"};
    before = before.substr(0, before.find_last_not_of('(') + 1);
    after.remove_prefix(std::min(after.find_first_not_of(')'), after.size()));
    return std::ranges::any_of(connectives,
                               [&](auto sign) { return before.ends_with(sign) || after.starts_with(sign); });
}

} // namespace

Text captionText(std::string_view sentence) {
    Text text;
    std::size_t done = 0;
    for (std::size_t at = 0; at < sentence.size();) {
        if (sentence.substr(at).starts_with("“")) {
            at = sentence.find("”", at);
            continue;
        }
        const std::size_t end = std::min(sentence.find_first_not_of(lettersOfNames, at), sentence.size());
        Run atom{Face::Italic, std::string(sentence.substr(at, end - at))};
        std::string_view rest = sentence.substr(end);
        takeScripts(rest, atom);
        const bool isName = end > at && sentence[at] > '9';
        if (isName && (!atom.sub.empty() || !atom.sup.empty() || touchesConnective(sentence.substr(0, at), rest))) {
            text += sentenceText(sentence.substr(done, at - done)) + Text{std::move(atom)};
            done = sentence.size() - rest.size();
        }
        at = std::max({at + 1, end, done});
    }
    text += sentenceText(sentence.substr(done));
    std::erase_if(text, [](const Run& run) { return run.text.empty() && run.sup.empty(); });
    return text;
}

} // namespace lambent
