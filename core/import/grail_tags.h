#pragma once

#include "core/import/category.h"

#include <memory>

namespace lambent {

/// A Grail grammar that is used for a supertagger's lines: it has the macros that give a tag its features, the
/// postulates, and the meanings of words that are in no lexicon. Any thread may ask.
class GrailTags {
public:
    /// An entry for one tag of one word.
    struct Entry {
        Category category;
        std::string meaning; ///< empty if the grammar has none
    };
    /// Those categories in our notation, and the lines that must stand before them in a lexicon.
    struct Written {
        std::string directives;
        std::vector<std::string> types;
    };

    /// Throws InputError, also if the file is no Grail grammar.
    explicit GrailTags(const std::string& path);
    GrailTags(const GrailTags&) = delete;
    GrailTags& operator=(const GrailTags&) = delete;
    ~GrailTags();

    /// The meaning is that of the first clause that fits: of lex/3, of default_semantics/4, or of
    /// default_semantics/3. A part of speech is DeepGrail's, such as V-VER:pres. Throws InputError.
    Entry entryOf(const std::string& word, const std::string& partOfSpeech, const std::string& tag) const;
    Written written(const std::vector<Category>& categories) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace lambent
