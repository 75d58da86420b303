#include "core/import/grail_tags.h"

#include "core/import/conversion.h"
#include "core/import/grail_postulates.h"
#include "core/import/grail_source.h"
#include "core/import/grail_structure.h"
#include "core/rules/prolog/reader.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

#include <mutex>

namespace lambent {

struct GrailTags::State {
    using Id = prolog::Id;

    std::mutex mutex;
    GrailData data;
    std::multimap<std::size_t, Omission> omissions;
    std::map<std::string, std::vector<Id>> entries; // the instances of lex/3, by word

    /// Runs `work` alone, with room on the stack and a time limit of its own.
    void guarded(const std::function<void()>& work) {
        const std::scoped_lock lock(mutex);
        data.renew();
        try {
            prolog::withTermStack(work);
        } catch (const Stopped& stop) {
            throw InputError(std::string("The grammar is beyond the limits: ") + stop.what() + ".");
        }
    }

    Id formulaOf(const std::string& tag) {
        const prolog::Operators operators;
        try {
            if (const auto sentence = prolog::Reader(decodeUtf8(tag), data.terms, operators).next(false))
                return sentence->term;
        } catch (const InputError& error) {
            throw InputError("The category " + shortened(tag, 60) + " cannot be read. " + error.what());
        }
        throw InputError("A category is missing.");
    }

    /// TreeTagger's part of the tag, as the grammars write it: ver:pres.
    Id partOfSpeechIn(const std::string& tag) {
        const std::string own = folded(tag.substr(tag.find('-') + 1));
        const std::size_t colon = own.find(':');
        const Id first = data.terms.make(own.substr(0, colon));
        return colon == std::string::npos ? first
                                          : data.terms.make(":", {first, data.terms.make(own.substr(colon + 1))});
    }

    /// The last argument of the first clause that fits, or "". A clause that cannot be run gives no meaning.
    std::string meaningBy(const std::string& predicate, std::vector<Id> arguments) {
        arguments.push_back(data.terms.variable(data.terms.variables(arguments.back())));
        try {
            const auto answer = data.answerTo(data.terms.make(predicate, arguments));
            return answer ? data.meaningOf(data.terms.argumentsOf(*answer).back()) : "";
        } catch (const InputError&) {
            return {};
        }
    }

    std::string lexicalMeaning(const std::string& word, Id formula) {
        prolog::Terms& terms = data.terms;
        for (const Id lex : entries[word]) {
            try {
                Budget budget;
                prolog::Bindings bindings(terms, budget);
                if (bindings.unify(bindings.fresh(formula),
                                   bindings.fresh(data.thawed(data.expanded(terms.argument(lex, 1))))))
                    return data.meaningOf(terms.argument(lex, 2));
            } catch (const InputError&) {
                continue;
            }
        }
        return {};
    }
};

GrailTags::GrailTags(const std::string& path) : state_(std::make_unique<State>()) {
    const std::string text = readTextFile(path);
    if (originOf(text) != GrammarOrigin::Grail)
        throw InputError(path + " is no Grail grammar.");
    State& state = *state_;
    state.guarded([&] {
        readGrailClauses(withLoadedFiles(text, path), state.data, state.omissions);
        std::multimap<std::size_t, Omission> ofEntries; // a word without an entry has a default meaning
        forEachInstance(state.data, "lex/3", ofEntries, [&](prolog::Id lex, std::size_t) {
            state.entries[state.data.textOf(state.data.terms.argument(lex, 0))].push_back(lex);
        });
    });
}

GrailTags::~GrailTags() = default;

GrailTags::Entry GrailTags::entryOf(const std::string& word, const std::string& partOfSpeech,
                                    const std::string& tag) const {
    Entry entry;
    State& state = *state_;
    state.guarded([&] {
        const prolog::Id written = state.formulaOf(tag);
        entry.category = state.data.categoryOf(written);
        const prolog::Id formula = state.data.thawed(state.data.expanded(written));
        const bool name = folded(partOfSpeech).ends_with("nam");
        const prolog::Id lemma = state.data.terms.make(name ? word : folded(word));
        for (const std::string& spelling : {word, folded(word)})
            entry.meaning = entry.meaning.empty() ? state.lexicalMeaning(spelling, formula) : entry.meaning;
        if (entry.meaning.empty())
            entry.meaning =
                state.meaningBy("default_semantics", {lemma, state.partOfSpeechIn(partOfSpeech), formula});
        if (entry.meaning.empty())
            entry.meaning = state.meaningBy("default_semantics", {lemma, formula});
    });
    return entry;
}

GrailTags::Written GrailTags::written(const std::vector<Category>& categories) const {
    Written result;
    state_->guarded([&] {
        GrailStructure structure(state_->data);
        for (const Category& category : categories)
            structure.note(category);
        std::multimap<std::size_t, Omission> omissions = state_->omissions;
        structure.settle(true, omissions);
        result.directives = joined(structure.directives(), "\n") + "\n";
        for (const auto& [line, omission] : omissions)
            result.directives += toString(omission) + "\n";
        for (const Category& category : categories)
            result.types.push_back(structure.written(category));
    });
    return result;
}

} // namespace lambent
