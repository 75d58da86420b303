#include "core/rules/lambda/acg_text.h"
#include "core/rules/lambda/reduction.h"
#include "core/rules/lambda/showing.h"
#include "core/rules/lambda/task.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/stack.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <optional>

namespace lambent::acg {
namespace {

/// A question's derivations, with all that they need.
class Search {
public:
    Search(std::shared_ptr<const Grammars> grammars, const Question& question)
        : task(*grammars, question), grammars_(std::move(grammars)) {}

    void run(const Question& question, const RuleIndex& index, Results& results, Budget& budget) {
        const Reduction& reduction =
            reduction_.emplace(*task.grammar, *task.source, index, task.input, task.goal, budget);
        results.why = reduction.whyNoTerm;
        if (results.why.empty()) {
            evaluator_.emplace(datalog::stagesOf(reduction.program, task.magic, budget).back().program, true);
            evaluator_->run(reduction.database, reduction.scanned && task.magic, question.decide, budget);
        }
        if (!evaluator_ || evaluator_->answers().empty()) {
            results.verdict = Verdict::Underivable;
            results.count = 0;
            results.why = evaluator_ ? whyNot(budget) : results.why;
            return;
        }
        results.verdict = Verdict::Derivable;
        if (!question.decide) {
            results.count = forest_.emplace(*evaluator_, budget).count();
            results.infinite = !results.count;
        }
        const std::uint64_t all = question.decide    ? 1
                                  : results.infinite ? limits::resultsOfInfinitelyMany
                                                     : results.count->atMost(question.limit);
        for (std::size_t bytes = 0; results.items.size() < std::min(all, question.limit);) {
            results.items.push_back(itemAt(results.items.size(), budget));
            bytes += 1000 + 40 * results.items.back().plain.size();
            budget.hold(bytes);
        }
    }

    std::vector<Tree> treesAt(std::size_t index, Budget& budget) {
        const Shown shown = shownAt(index, budget);
        std::vector trees{shown.datalogTree(reduction_->program), shown.grammarTree()};
        for (const Side& side : task.grammar->sides)
            if (side.shape == Side::Shape::Trees)
                trees.push_back(treeOf(shown.valueOn(side, budget), side));
        return trees;
    }

    const Task task;

private:
    Shown shownAt(std::size_t index, Budget& budget) {
        return {*task.grammar,
                forest_ ? forest_->at(index, budget)
                        : datalog::Derivations::first(*evaluator_, evaluator_->answers()[0], budget),
                &reduction_->chosen};
    }

    Results::Item itemAt(std::size_t index, Budget& budget) {
        const Shown shown = shownAt(index, budget);
        const std::string abstract = toString(shown.abstractTerm()).value_or("…");
        const std::string brackets = shown.brackets();
        const std::string own = task.grammar->abstract ? abstract : brackets;
        Results::Item item =
            task.target != nullptr
                ? itemOf(shown.valueOn(*task.target, budget), *task.target, task.target->isString(task.goal))
                : Results::Item{sentenceText(own), own, {{"term", abstract}, {"text", own}}};
        item.fields.emplace_back("tree", brackets);
        if (task.direction == "generate")
            item.fields.clear();
        return item;
    }

    /// A word that no rule instance uses is in no derivation. All the rules take part, so that the word to blame is
    /// not one that merely goes before a word that is missing. A large grammar therefore names none.
    std::string whyNot(Budget& budget) const {
        const std::string whole = "No derivation of " + task.grammar->nonterminals[task.goal] + " gives ";
        std::optional<datalog::Evaluator> again;
        try {
            Budget brief = budget.withSteps(limits::stepsToBlameWord);
            if (reduction_->scanned && task.grammar->rules.size() <= limits::rulesToBlameWord) {
                Reduction all(*task.grammar, *task.source, brief);
                all.read(task.input, task.goal, brief);
                again.emplace(datalog::stagesOf(all.program, true, brief).back().program, true)
                    .run(all.database, true, false, brief);
            }
        } catch (const Stopped&) {
            again.reset();
        }
        if (!again)
            return whole + (task.source->isString(task.goal) ? "these words." : "exactly this term.");
        const datalog::Evaluator& run = *again;
        std::vector<bool> used(run.size());
        for (int fact = 0; fact < run.size(); ++fact) {
            for (int at = run.firstInstance(fact); at >= 0 && run.instance(at).rule >= 0;
                 at = run.instance(at).next)
                for (std::size_t place = 0; place < run.program().rules[run.instance(at).rule].body.size(); ++place)
                    used[run.parent(run.instance(at), place)] = true;
        }
        for (int fact = 0; fact < run.size(); ++fact) {
            const datalog::Atom atom = run.fact(fact);
            if (!used[fact] && run.instance(run.firstInstance(fact)).rule < 0 && atom.arguments.size() == 2)
                return whole + "these words: no rule finds a use for \"" +
                       run.program().predicates[atom.predicate].name + "\" as word " +
                       std::to_string(atom.arguments[1]) + ".";
        }
        return whole + "these words.";
    }

    std::shared_ptr<const Grammars> grammars_;
    std::optional<Reduction> reduction_;
    std::optional<datalog::Evaluator> evaluator_;
    std::optional<datalog::Derivations> forest_;
};

/// An abstract term, and its type.
std::pair<Term, Type> abstractTermOf(const Task& task, const std::string& input) {
    const Term term = task.source->read(input);
    Inference inference;
    const int type = inference.of(term, task.source->signature);
    if (!task.type.empty())
        inference.require(type, inference.of(AcgText::typeIn(task.type)), "The term");
    return {term, inference.resolved(type, task.grammar->nonterminals[task.goal])};
}

void interpret(const Task& task, const std::string& input, Results& results, Budget& budget) {
    const Synchronous& grammar = *task.grammar;
    const auto [term, type] = abstractTermOf(task, input);
    const LongForm abstract(term, type, task.source->signature, budget);
    std::vector<std::vector<Tree>> trees;
    for (const Side& side : grammar.sides) {
        if (task.target != nullptr && task.target != &side)
            continue;
        const Term image = withConstants(abstract.term(), [&](const Term& constant) {
            return side.terms[std::ranges::find(grammar.rules, constant.name(), &Synchronous::Rule::name) -
                              grammar.rules.begin()];
        });
        const LongForm value(
            image,
            withAtoms(
                type,
                [&](const std::string& atom) {
                    return side.types[std::ranges::find(grammar.nonterminals, atom) - grammar.nonterminals.begin()];
                }),
            side.signature, budget);
        Results::Item item = itemOf(value, side, true);
        item.fields.emplace_back("lexicon", side.name);
        results.items.push_back({prose(side.name + ": ") + item.text, side.name + ": " + item.plain, item.fields});
        trees.push_back({treeOf(abstract, *task.source), treeOf(value, side)});
    }
    results.trees = [trees](std::size_t index, Budget&) { return trees.at(index); };
    results.verdict = Verdict::Derivable;
    results.count = results.items.size();
}

class LambdaRulebook : public Rulebook {
public:
    explicit LambdaRulebook(Grammars grammars) : grammars_(std::make_shared<Grammars>(std::move(grammars))) {}

    std::vector<Setting> settings() const override { return settingsOf(*grammars_); }

    std::string prompt(const Question& question) const override {
        try {
            const Task task(*grammars_, question);
            return task.direction == "interpret" ? "A term of " + task.source->name
                   : task.source->isString(task.goal)
                       ? "A sentence"
                       : "A term of the type " + task.source->types[task.goal].text();
        } catch (const InputError&) {
            return "A sentence";
        }
    }

    void check(const Question& question) const override {
        withLambdaStack([&] {
            const Task task(*grammars_, question);
            if (task.direction == "interpret")
                abstractTermOf(task, task.input);
            else if (task.source->isString(task.goal))
                wordsOf(*task.source, task.input);
            else
                termOf(*task.source, task.goal, task.input);
        });
    }

    Results ask(const Question& question, Budget& budget) const override {
        return resultOn(withLambdaStack, [&] {
            const auto search = std::make_shared<Search>(grammars_, question);
            const Task& task = search->task;
            Results results{.noun = task.direction == "generate" ? "sentence" : "reading",
                            .engine = task.direction == "interpret" ? "interpret"
                                      : task.magic                  ? "magic"
                                                                    : "seminaive",
                            .inverse = {"direction", task.direction == "generate" ? "parse" : "generate"}};
            results.trees = [search](std::size_t index, Budget& own) {
                return resultOn(withLambdaStack, [&] { return search->treesAt(index, own); });
            };
            try {
                if (task.direction == "interpret")
                    interpret(task, task.input, results, budget);
                else
                    search->run(question, indexOf(task, budget), results, budget);
            } catch (...) {
                results.stopped = whyStopped();
                results.items.resize(task.direction == "interpret" ? 0 : results.items.size());
            }
            return results;
        });
    }

    std::shared_ptr<const Replay> replay(const Question& question, Budget& budget) const override {
        return resultOn(withLambdaStack, [&] {
            const Task task(*grammars_, question);
            if (task.direction == "interpret")
                throw InputError("An abstract term is interpreted without a search, so there are no steps.");
            Reduction reduction(*task.grammar, *task.source, budget);
            reduction.read(task.input, task.goal, budget);
            if (!reduction.whyNoTerm.empty())
                throw InputError(reduction.whyNoTerm);
            return datalog::replayOfEvaluation(
                datalog::stagesOf(reduction.neededProgram(), task.magic, budget).back().program, reduction.database,
                reduction.scanned && task.magic, budget);
        });
    }

    std::vector<Compiled> compiled(const Question& question, Budget& budget) const override {
        return resultOn(withLambdaStack, [&] {
            const Task task(*grammars_, question);
            if (task.direction == "interpret")
                throw InputError(task.grammar->whyNoParsing.empty()
                                     ? "Only parsing and generation go through Datalog."
                                     : task.grammar->whyNoParsing);
            std::string typings;
            Reduction reduction(*task.grammar, *task.source, budget, &typings);
            std::vector<Compiled> forms{{"typings", "Rules, typings and Datalog", typings}};
            if (isBlank(task.input)) {
                forms.push_back({"datalog", "Datalog", reduction.program.text()});
                return forms;
            }
            reduction.read(task.input, task.goal, budget);
            std::string facts = reduction.whyNoTerm;
            for (const datalog::Atom& fact : reduction.database)
                facts += reduction.program.text(fact) + ".\n";
            forms.push_back(
                {"database", "Database and query",
                 facts + "\n" +
                     (reduction.whyNoTerm.empty() ? reduction.program.text(reduction.program.rules.back()) + "\n"
                                                  : "")});
            for (const datalog::Stage& stage : datalog::stagesOf(reduction.program, true, budget))
                forms.push_back({stage.name, stage.title, stage.program.text()});
            return forms;
        });
    }

private:
    const RuleIndex& indexOf(const Task& task, Budget& budget) const {
        const std::scoped_lock lock(indexing_);
        return indexes_.try_emplace(task.source, *task.grammar, *task.source, budget).first->second;
    }

    std::shared_ptr<const Grammars> grammars_;
    mutable std::mutex indexing_;
    mutable std::map<const Side*, RuleIndex> indexes_;
};

} // namespace

std::shared_ptr<const Rulebook> rulebookOf(std::vector<Synchronous> grammars) {
    for (Synchronous& grammar : grammars)
        for (Side& side : grammar.sides)
            side.words = std::make_shared<const WordList>(wordListOf(side));
    return std::make_shared<LambdaRulebook>(std::move(grammars));
}

} // namespace lambent::acg
