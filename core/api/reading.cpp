#include "core/api/lambent/reading.h"

#include "core/import/item.h"
#include "core/session/files.h"

namespace lambent {

Session sessionOfSequent(const std::string& sequent, std::optional<Calculus> calculus, Notation notation) {
    Item item{.document = {.sequent = sequent, .notation = notation}};
    item.readSequent({notation, calculus});
    return {std::move(item.document), std::move(*item.sequent)};
}

SharedGrammar grammarInText(std::string text, Formalism formalism) {
    auto loaded = std::make_shared<const LoadedGrammar>(std::move(text), formalism);
    if (const auto& faults = loaded->grammar().faults; !faults.empty())
        throw InputError("Line " + std::to_string(faults.front().line) + ": " + faults.front().message,
                         faults.front().column);
    return loaded;
}

SharedGrammar grammarInFile(const std::string& path) {
    GrammarFile file = readGrammarFile(path);
    try {
        return grammarInText(std::move(file.text), file.formalism);
    } catch (const InputError& error) {
        throw InputError(path + ": " + error.what(), error.column());
    }
}

Session sessionOfSentence(const SharedGrammar& grammar, const std::string& sentence) {
    return {{.calculus = grammar->grammar().calculus, .sentence = sentence, .formalism = grammar->formalism()},
            grammar};
}

Session sessionOfFile(const std::string& path, std::string* note) {
    OpenedFile file = openFile(path);
    if (file.list)
        throw InputError(path + " has several items, and a session holds one.");
    if (note != nullptr)
        *note = file.note;
    return Session(std::move(file.document));
}

} // namespace lambent
