#include "tests/support/sequents.h"

#include "core/support/text.h"

#include <algorithm>

namespace lambent::test {
namespace {

std::string compound(const std::string& left, const std::string& connective, const std::string& right) {
    return "(" + left + connective + right + ")";
}

void extend(const Frame& frame, Links& links, std::vector<Links>& all) {
    const auto partners = partnersOf(links, frame.atomCount());
    const auto first = static_cast<AtomId>(std::find(partners.begin() + 1, partners.end(), 0) - partners.begin());
    if (first > frame.atomCount())
        all.push_back(links);
    for (AtomId other = first + 1; other <= frame.atomCount(); ++other) {
        if (partners[other] == 0 && frame.match(first, other)) {
            links.push_back({first, other});
            extend(frame, links, all);
            links.pop_back();
        }
    }
}

} // namespace

std::string repeated(const std::string& text, int times) {
    std::string result;
    for (int i = 0; i < times; ++i)
        result += text;
    return result;
}

std::string attachmentChain(int phrases) {
    return "np, (np\\s)/np, np" + repeated(", (np\\np)/np, np", phrases) + " => s";
}

std::string quantifiers(int many) {
    std::string verb;
    std::string text;
    for (int index = 0; index < many; ++index) {
        verb += "e" + std::to_string(index) + " -o ";
        text += ", (e" + std::to_string(index) + " -o f) -o f";
    }
    return verb + "f" + text + " => f";
}

std::string fowlerU(int n) {
    const std::string f = repeated("((a/(a/(", n - 1) + "((a/a)\\a)\\a" + repeated(")))\\a)\\a", n - 1);
    return f + ", " + f + " => a\\a";
}

void RandomSequents::applyUnaryRules(Draft& draft) {
    auto& words = draft.antecedent;
    while (!words.empty() && below(words.size() == 1 ? 8 : 3) == 0) {
        const int rule = below(products_ && words.size() > 1 ? 4 : 2);
        if (rule == 0) {
            draft.goal = compound(draft.goal, "/", words.back());
            words.pop_back();
        } else if (rule == 1) {
            draft.goal = compound(words.front(), "\\", draft.goal);
            words.erase(words.begin());
        } else {
            const int at = below(static_cast<int>(words.size()) - 1);
            words[at] = compound(words[at], "*", words[at + 1]);
            words.erase(words.begin() + at + 1);
        }
    }
    if (words.size() > 1 && below(14) == 0) // a step that only LP allows
        std::swap(words.front(), words[below(static_cast<int>(words.size()))]);
}

RandomSequents::Draft RandomSequents::derive(int links, int names) {
    const std::string atom(1, static_cast<char>('a' + below(names)));
    Draft draft{{atom}, atom};
    if (links > 1) {
        const int share = 1 + below(links - 1);
        const Draft side = derive(share, names);
        do {
            draft = derive(links - share, names);
        } while (draft.antecedent.empty());
        auto& words = draft.antecedent;
        const int rule = below(products_ ? 5 : 4);
        int at = below(static_cast<int>(words.size()));
        if (rule == 4) {
            draft.goal = compound(draft.goal, "*", side.goal);
            at = static_cast<int>(words.size());
        } else if (rule < 2) {
            words[at] = compound(words[at], "/", side.goal);
            ++at;
        } else {
            words[at] = compound(side.goal, "\\", words[at]);
        }
        words.insert(words.begin() + at, side.antecedent.begin(), side.antecedent.end());
    }
    applyUnaryRules(draft);
    return draft;
}

std::string RandomSequents::grouped(const std::vector<std::string>& words, int begin, int end) {
    if (end - begin == 1)
        return words[begin];
    const int middle = begin + 1 + below(end - begin - 1);
    const std::string left = grouped(words, begin, middle);
    const std::string both = left + ", " + grouped(words, middle, end);
    return below(3) == 0 ? both : "(" + both + ")";
}

std::string RandomSequents::next(int links) {
    const int names = 1 + below(3);
    const Draft draft = derive(links - below(links / 2 + 1), names);
    const int words = static_cast<int>(draft.antecedent.size());
    return (words > 2 && below(3) == 0 ? grouped(draft.antecedent, 0, words) : joined(draft.antecedent, ", ")) +
           " => " + draft.goal;
}

Links RandomSequents::someLinks(const Frame& frame, int most) {
    Links links;
    const int wanted = below(most + 1);
    for (int attempt = 0; attempt < 10 * most && std::ssize(links) < wanted; ++attempt) {
        const AtomId a = 1 + below(frame.atomCount());
        const AtomId b = 1 + below(frame.atomCount());
        if (frame.match(a, b) && std::ranges::none_of(links, [&](Link l) { return l.touches(a) || l.touches(b); }))
            links.push_back(Link::between(a, b));
    }
    return validated(frame, links);
}

std::vector<Links> allLinkings(const Frame& frame) {
    std::vector<Links> all;
    Links links;
    extend(frame, links, all);
    return all;
}

} // namespace lambent::test
