#include "tests/support/readers.h"

#include "core/document/embedded.h"
#include "core/import/assessment.h"
#include "core/import/conversion.h"
#include "core/import/formalisms.h"
#include "core/import/list_reader.h"
#include "core/logic/normalise.h"
#include "core/logic/parse.h"
#include "core/logic/parse_term.h"
#include "core/rules/examples.h"
#include "core/support/text.h"

#include <optional>
#include <ranges>
#include <sstream>

namespace lambent::test {
namespace {

Budget briefly() {
    return Budget().withSteps(300'000);
}

void require(bool holds, const std::string& what) {
    if (!holds)
        throw std::logic_error(what);
}

template <class Work>
void refusing(const Work& work) {
    try {
        work();
    } catch (const InputError& error) {
        require(*error.what() != '\0', "a refusal has no message");
    }
}

std::string textOf(const std::string& bytes) {
    std::istringstream stream(bytes);
    LineReader lines(stream);
    return readLines(lines);
}

void useText(const std::string& bytes) {
    refusing([&] { require(isUtf8(textOf(bytes)), "the text is not UTF-8"); });
}

/// Whatever can be opened can be saved, and opened again.
void useList(const std::string& bytes) {
    std::istringstream stream(bytes);
    refusing([&] {
        ListReader reader(stream);
        for (int count = 0; const auto record = count < 8 ? reader.next() : std::nullopt; ++count) {
            std::optional<Document> opened;
            refusing([&] {
                const Item item = reader.read(*record);
                opened = item.opened();
                Budget budget = briefly();
                faultOfGold(item, budget);
                assess(item, budget);
            });
            try {
                require(!opened || readDocument(writeDocument(*opened)).links == opened->links, "links were lost");
            } catch (const InputError& error) {
                require(false, error.what());
            }
        }
    });
}

void useExamples(const Grammar& grammar) {
    for (const Example& example : grammar.examples | std::views::take(3)) {
        Budget budget = briefly();
        tryExample(grammar, grammar.calculus, example, budget);
    }
}

template <Formalism Kind>
void useGrammar(const std::string& bytes) {
    useExamples(readGrammar(bytes, Kind));
}

template <GrammarOrigin Origin>
void useForeignGrammar(const std::string& bytes) {
    refusing([&] {
        const std::string text = textOf(bytes);
        originOf(text);
        const Grammar grammar = readGrammar(convertedGrammar(text, Origin));
        require(grammar.faults.empty(), "a converted grammar has faults");
        useExamples(grammar);
    });
}

void useDocument(const std::string& bytes) {
    refusing([&] { writeDocument(readDocumentOrExport(bytes).document); });
}

void useTerm(const std::string& bytes) {
    refusing([&] { normalised(parseTerm(bytes)); });
}

} // namespace

const std::vector<Reader>& allReaders() {
    using enum Formalism;
    static const std::vector<Reader> readers{
        {"text", useText, {"samples/formats/sequents.txt"}},
        {"sequents", useList, {"samples/formats/sequents.txt"}},
        {"table", useList, {"samples/formats/table.csv"}},
        {"supertags",
         useList,
         {"samples/formats/supertags.txt", "samples/formats/deepgrail.txt", "tests/data/outside/list.txt"}},
        {"ccgbank", useList, {"samples/formats/derivations.auto"}},
        {"lcgbank", useList, {"samples/formats/bank.xml"}},
        {"lltp", useList, {"samples/formats/problem.p"}},
        {"grail", useForeignGrammar<GrammarOrigin::Grail>, {"samples/grail.pl", "samples/formats/small_french.pl"}},
        {"nltk", useForeignGrammar<GrammarOrigin::Nltk>, {"samples/formats/lexicon.lex"}},
        {"document",
         useDocument,
         {"tests/data/format-1.lambent", "tests/data/format-1-sentence.lambent", "tests/data/format-2.lambent",
          "tests/data/format-2-settled.lambent", "tests/data/format-2-modal.lambent",
          "tests/data/format-2-cuts.lambent", "samples/16-units.lambent"}},
        {"term", useTerm, {"tests/data/term.txt"}},
        {"tlg",
         useGrammar<Lexicon>,
         {"samples/dutch-verbs.tlg", "samples/english.tlg", "samples/verb-clusters.tlg", "samples/agreement.tlg",
          "samples/donkey.tlg"}},
        {"acsg", useGrammar<Acsg>, {"samples/wake-up.acsg", "samples/doubling.acsg"}},
        {"prolog", useGrammar<Prolog>, {"samples/reachability.pl", "samples/left-recursion.pl", "samples/nl.pl"}},
        {"cfg",
         useGrammar<Cfg>,
         {"samples/unicorn.cfg", "tests/data/outside/continued.cfg", "tests/data/outside/weights.cfg"}},
        {"tag", useGrammar<Tag>, {"samples/abcd.tag"}},
        {"mcfg", useGrammar<Mcfg>, {"samples/powers-of-two.mcfg"}},
        {"acg", useGrammar<Acg>, {"tests/data/small.acg"}}};
    return readers;
}

} // namespace lambent::test
