#include "core/rules/acsg/excerpts.h"

#include "core/support/error.h"
#include "core/support/limits.h"

#include <algorithm>

namespace lambent {
namespace {

std::vector<std::string> namesOfSymbols(const Acsg& grammar, const std::vector<int>& symbols) {
    std::vector<std::string> names;
    names.reserve(symbols.size());
    for (const int symbol : symbols)
        names.push_back(grammar.symbols[symbol]);
    return names;
}

} // namespace

AcsgExcerpts::AcsgExcerpts(std::shared_ptr<const Acsg> grammar)
    : grammar_(std::move(grammar)), terminals_(grammar_->terminals()),
      words_(namesOfSymbols(*grammar_, terminals_)) {
    for (int index = 0; const Acsg::Rule& rule : grammar_->rules) {
        int word = -1;
        for (const Acsg::Rule::Member member : rule.right)
            word = std::ranges::binary_search(terminals_, member.symbol) ? std::max(word, member.symbol) : word;
        rules_.emplace(word, index++);
    }
}

AcsgExcerpts::Excerpt AcsgExcerpts::of(const std::string& sentence) const {
    constexpr std::size_t mostWords = 2000;
    std::vector<int> words = words_.placesOf(sentence);
    if (words.size() > mostWords)
        throw InputError("The sentence has more than 2,000 words, which is the limit.");
    for (int& word : words)
        word = terminals_[word];
    if (grammar_->rules.size() <= limits::rulesWithoutExcerpt)
        return {grammar_, std::move(words)};

    std::set<int> keys(words.begin(), words.end());
    keys.insert(-1);
    std::set<int> chosen;
    for (const int key : keys)
        for (auto [each, end] = rules_.equal_range(key); each != end; ++each)
            chosen.insert(each->second);

    const auto part = std::make_shared<Acsg>();
    std::map<int, int> numbers;
    const auto renumber = [&](int& symbol) {
        const auto [entry, fresh] = numbers.try_emplace(symbol, static_cast<int>(numbers.size()));
        if (fresh)
            part->symbols.push_back(grammar_->symbols[symbol]);
        symbol = entry->second;
    };
    part->start = grammar_->start;
    renumber(part->start);
    for (const int index : chosen) {
        Acsg::Rule& rule = part->rules.emplace_back(grammar_->rules[index]);
        for (auto* side : {&rule.left, &rule.right})
            for (Acsg::Rule::Member& member : *side)
                renumber(member.symbol);
    }
    std::ranges::for_each(words, renumber);
    return {part, std::move(words)};
}

} // namespace lambent
