#include "core/lexicon/grammar_index.h"

#include "core/support/text.h"

#include <algorithm>
#include <ranges>

namespace lambent {
namespace {

WordList wordListOf(const Grammar& grammar) {
    std::vector<std::pair<std::string, std::string>> spellings;
    for (const LexicalEntry& entry : grammar.entries) {
        const std::string offer = shortened(entry.form ? describe(*entry.form) : joined(entry.words, " "), 200);
        for (const std::string& word : entry.words)
            spellings.emplace_back(word, offer);
    }
    return WordList(std::move(spellings));
}

template <class Key>
void collectUnder(const std::multimap<Key, std::size_t>& places, const Key& key, std::set<std::size_t>& found) {
    for (auto [each, end] = places.equal_range(key); each != end; ++each)
        found.insert(each->second);
}

template <class Item>
std::vector<Item> itemsAt(const std::vector<Item>& all, const std::set<std::size_t>& places) {
    std::vector<Item> items;
    items.reserve(places.size());
    for (const std::size_t place : places)
        items.push_back(all[place]);
    return items;
}

} // namespace

GrammarIndex::GrammarIndex(const Grammar& grammar) : grammar_(&grammar), words_(wordListOf(grammar)) {
    for (const LexicalEntry& entry : grammar.entries) {
        entries_[folded(entry.words.front())].push_back(&entry);
        for (const std::string& word : entry.words) {
            if (word.find(':') == std::string::npos)
                continue;
            const std::u32string& letters = *withColon_.insert(decodeUtf8(word)).first;
            colonShapes_.emplace(letters.rfind(U':'), letters.size());
        }
    }
    for (std::size_t place = 0; place < grammar.omissions.size(); ++place) {
        const Omission& omission = grammar.omissions[place];
        if (omission.scope == Omission::Scope::Word)
            for (const std::string& word : omission.names)
                omissions_.emplace(folded(word), place);
        else if (omission.scope != Omission::Scope::None)
            omissions_.emplace("", place);
    }
    for (std::size_t place = 0; place < grammar.spellings.size(); ++place) {
        const std::u32string text = decodeUtf8(folded(grammar.spellings[place].first));
        spellings_[text.size()].emplace(text, place);
    }
}

const std::vector<const LexicalEntry*>& GrammarIndex::entriesFrom(const std::string& word) const {
    static const std::vector<const LexicalEntry*> none;
    const auto found = entries_.find(folded(word));
    return found == entries_.end() ? none : found->second;
}

std::vector<Omission> GrammarIndex::omissionsFor(const std::vector<Word>& words) const {
    std::set<std::size_t> found;
    collectUnder(omissions_, std::string(), found);
    for (const Word& word : words)
        collectUnder(omissions_, folded(word.text), found);
    return itemsAt(grammar_->omissions, found);
}

std::vector<std::pair<std::string, std::string>> GrammarIndex::spellingsIn(const std::u32string& sentence) const {
    const std::u32string lower = decodeUtf8(folded(encodeUtf8(sentence)));
    std::set<std::size_t> found;
    for (const auto& [length, texts] : spellings_)
        for (std::size_t at = 0; at + length <= lower.size(); ++at)
            collectUnder(texts, lower.substr(at, length), found);
    return itemsAt(grammar_->spellings, found);
}

bool GrammarIndex::ownsColon(const std::u32string& sentence, std::size_t colon) const {
    return std::ranges::any_of(colonShapes_, [&](const auto& shape) {
        return shape.first <= colon && withColon_.contains(sentence.substr(colon - shape.first, shape.second));
    });
}

} // namespace lambent
