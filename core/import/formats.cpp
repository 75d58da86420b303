#include "core/import/formats.h"

#include "core/net/frame.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

void fillItem(Item& item, std::vector<TaggedWord> words, Category goal,
              const std::vector<std::pair<int, int>>& links, const ListOptions& options) {
    Document& document = item.document;
    std::multimap<int, AtomId> atoms;
    const auto written = [&](Category& category, bool positive) {
        if (category.eraseFeatures())
            item.erased.insert("features");
        category.visit(positive, [&](const Category& part, bool) {
            if (part.isAtom())
                atoms.emplace(part.index, static_cast<AtomId>(atoms.size()) + 1);
        });
        return toString(category, document.notation);
    };
    std::vector<std::string> types;
    for (TaggedWord& word : words) {
        checkPrintable(word.text);
        types.push_back(written(word.category, false));
        document.words.push_back(word.text);
    }
    document.sequent = joined(types, ", ") + " => " + written(goal, true);
    try {
        item.readSequent(options);
    } catch (const InputError& error) {
        throw InputError(error.what()); // drop the column, which refers to generated text and not to the file
    }

    const auto atomOf = [&](int index) {
        if (atoms.count(index) != 1)
            throw InputError("A link names the index " + std::to_string(index) + ", which " +
                             (atoms.contains(index) ? "several atoms have." : "no atom has."));
        return atoms.find(index)->second;
    };
    for (const auto& [first, second] : links)
        document.links.push_back({atomOf(first), atomOf(second)});
    if (!links.empty())
        document.links = validated(Frame(*item.sequent), document.links);
}

} // namespace lambent
