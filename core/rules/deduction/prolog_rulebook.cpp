#include "core/rules/deduction/prolog_rulebook.h"

#include "core/lexicon/whole_source.h"
#include "core/rules/deduction/modes.h"
#include "core/rules/deduction/seminaive.h"
#include "core/rules/deduction/to_datalog.h"
#include "core/rules/rulebook.h"
#include "core/support/limits.h"
#include "core/support/stack.h"
#include "core/support/text.h"

#include <mutex>
#include <optional>

namespace lambent {
namespace prolog {
namespace {

const std::vector<Setting>& programSettings() {
    static const std::vector<Setting> all{{"engine", "Engine", {{"auto"}, {"earley"}, {"seminaive"}, {"magic"}}},
                                          {"order", "Earley's agenda", {{"breadth-first"}, {"depth-first"}}},
                                          {"solutions", "Solutions", {{"all"}, {"one"}}}};
    return all;
}

/// One query, with its own copy of the program and the engine that answers it.
class Consultation {
public:
    Consultation(const Program& source, const Question& question)
        : program(std::make_shared<Program>(source)), engine(programSettings()[0].valueIn(question)),
          depthFirst(programSettings()[1].valueIn(question) == "depth-first"),
          one(programSettings()[2].valueIn(question) == "one" || question.decide) {
        program->ask(question.input);
    }

    /// Resolves the engine "auto", and for a bottom-up engine rewrites the program as Datalog. Throws Stopped, and
    /// InputError if such an engine was named for a program that is not Datalog.
    void prepare(Budget& budget) {
        if (engine == "earley")
            return;
        try {
            AsDatalog translated(program);
            const bool magic = engine == "magic" || (engine == "auto" && translated.hasConstants);
            rewritten = std::move(datalog::stagesOf(translated.program, magic, budget).back().program);
            database = std::move(translated.database);
            engine = magic ? "magic" : "seminaive";
        } catch (const InputError& error) {
            if (engine != "auto")
                throw InputError("This is not Datalog. " + std::string(error.what()) +
                                 " The engine earley takes it.");
            engine = "earley";
        }
    }

    void run(Journal* journal, Budget& budget) {
        prepare(budget);
        if (rewritten)
            evaluator.emplace(*rewritten, false).run(database, false, one, budget);
        else
            earley.emplace(*program, depthFirst, journal).solve(program->query, one, budget);
    }

    /// Whether the query reaches a negation, so that more clauses could take an answer away.
    bool negates() const {
        return std::ranges::any_of(program->reachable(), [this](int called) {
            return std::ranges::any_of(program->predicates[called].clauses, [this](int clause) {
                return std::ranges::count(program->clauses[clause].body, Literal::Kind::Not, &Literal::kind) > 0;
            });
        });
    }

    std::vector<int> answers() const {
        return evaluator ? evaluator->answers() : earley ? earley->answers() : std::vector<int>();
    }

    /// The query atom with the values of an answer.
    Id instanceOf(int answer) const {
        if (earley)
            return earley->solutionOf(answer);
        std::vector<Id> values = evaluator.value().program().unfolded(evaluator.value().fact(answer));
        for (Id& value : values)
            value = value < 0 ? program->terms.variable(~value) : value;
        return program->terms.make(program->terms.functor(program->query), values);
    }

    std::string textOf(int answer) const {
        Budget budget;
        Bindings bindings(program->terms, budget);
        const Ref goal = bindings.fresh(program->goal);
        bindings.unify({program->query, goal.frame}, bindings.fresh(instanceOf(answer)));
        return program->text(bindings.copy(goal));
    }

    /// A fact that was found bottom-up is proved again from the top, which checks one engine by the other.
    Tree proofOf(int answer, Budget& budget) const {
        if (earley)
            return earley->proofOf(answer, budget);
        Earley again(*program, false);
        if (!again.solve(instanceOf(answer), true, budget))
            throw std::logic_error("An answer has no proof.");
        return again.proofOf(again.answers().front(), budget);
    }

    std::shared_ptr<Program> program;
    std::string engine;
    bool depthFirst;
    bool one;
    std::optional<datalog::Program> rewritten;
    std::vector<datalog::Atom> database;
    std::optional<datalog::Evaluator> evaluator;
    std::optional<Earley> earley;
};

class PrologRulebook : public Rulebook {
public:
    explicit PrologRulebook(Program program) : program_(std::move(program)) {}

    std::string prompt(const Question& /*question*/) const override { return "A goal, as in path(a, X)"; }
    std::vector<Setting> settings() const override { return programSettings(); }
    void check(const Question& question) const override {
        withTermStack([&] { Consultation(program_, question); });
    }

    Results ask(const Question& question, Budget& budget) const override {
        return resultOn(withTermStack, [&] {
            const auto run = std::make_shared<Consultation>(program_, question);
            Results results{.noun = "answer"};
            try {
                run->run(nullptr, budget);
            } catch (const Stopped& stop) {
                results.stopped = stop.what();
            }
            std::vector<int> answers = run->answers();
            results.engine = run->engine;
            if (results.stopped.empty())
                results.verdict = answers.empty() ? Verdict::Underivable : Verdict::Derivable;
            if (results.stopped.empty() && (!run->one || answers.empty()))
                results.count = answers.size();
            if (const Program::Skipped* doubt = run->program->doubt();
                doubt != nullptr && results.stopped.empty()) {
                results.verdict = answers.empty() || run->negates() ? Verdict::Undecided : results.verdict;
                results.count.reset();
                results.stopped = "Prolog may have other answers, since " + doubt->reason;
            }
            answers.resize(
                std::min<std::uint64_t>({answers.size(), question.limit, run->one ? 1 : answers.size()}));
            Overtime overtime(budget, limits::resultsAlwaysWritten);
            for (std::size_t bytes = 0; const int answer : answers) {
                if (!overtime.allows()) {
                    results.stopped = results.stopped.empty() ? overtime.reason() : results.stopped;
                    break;
                }
                const std::string text = run->textOf(answer);
                results.items.push_back({sentenceText(shortened(text, 400)), text});
                bytes += text.size();
                if (!results.stopped.empty() && bytes > limits::bytesOfStoppedAnswers)
                    break;
            }
            results.trees = [run, answers](std::size_t index, Budget& own) {
                return resultOn(withTermStack, [&] { return std::vector{run->proofOf(answers.at(index), own)}; });
            };
            return results;
        });
    }

    std::shared_ptr<const Replay> replay(const Question& question, Budget& budget) const override {
        return resultOn(withTermStack, [&] {
            const auto run = std::make_shared<Consultation>(program_, question);
            run->prepare(budget);
            if (run->rewritten)
                return datalog::replayOfEvaluation(*run->rewritten, run->database, false, budget);
            return agendaReplay(
                {"An item that leaves the agenda predicts the clauses for its first goal, unless a "
                 "variant has been called, "
                 "and is completed with that call's solutions.",
                 [&](Journal& journal) {
                     run->run(&journal, budget);
                     return (run->earley.value().isExhausted() ? "The agenda is empty. The query has "
                                                               : "The search ends with ") +
                            counted(run->answers().size(), "answer") + ".";
                 },
                 // Writing an item makes terms, and any thread may read a replay.
                 [run, lock = std::make_shared<std::mutex>()](int item) {
                     const std::scoped_lock held(*lock);
                     return resultOn(withTermStack, [&] { return run->earley.value().textOf(item); });
                 }});
        });
    }

    std::vector<Compiled> compiled(const Question& question, Budget& budget) const override {
        return resultOn(withTermStack, [&] {
            if (isBlank(question.input))
                return std::vector<Compiled>{{"modes", "Modes and cost", modeReport(program_, nullptr)}};
            const Consultation asked(program_, question);
            Earley earley(*asked.program, asked.depthFirst);
            std::string note;
            try {
                Budget share = budget.withShare(limits::shareOfEarleyItems);
                earley.solve(asked.program->query, asked.one, share);
            } catch (const Stopped& stop) {
                note = "\nThe items are those of a search that was stopped: " + std::string(stop.what()) + ".\n";
            }
            std::vector<Compiled> forms{{"modes", "Modes and cost", modeReport(*asked.program, &earley) + note}};
            try {
                for (const datalog::Stage& stage :
                     datalog::stagesOf(AsDatalog(asked.program).program, true, budget))
                    forms.push_back({stage.name, stage.title, stage.program.text(), ".pl"});
            } catch (const InputError& error) {
                forms.push_back(
                    {"datalog", "Datalog", "% This is not Datalog. " + std::string(error.what()) + "\n", ".pl"});
            }
            return forms;
        });
    }

private:
    Program program_;
};

} // namespace
} // namespace prolog

Grammar readProlog(const std::string& text) {
    WholeSource source(text);
    prolog::withTermStack([&] {
        std::vector<InputError> faults;
        prolog::Program program(source.letters(), faults);
        for (const InputError& fault : faults)
            source.refuse(fault);
        for (const prolog::Program::Query& query : program.examples)
            source.grammar.examples.push_back({.sentence = query.text, .line = source.lineAt(query.offset)});
        for (const auto& [reason, offset, bearing] : program.skipped)
            source.grammar.omissions.push_back(
                {.reason = "line " + std::to_string(source.lineAt(offset)) + ": " + reason + ".",
                 .line = source.lineAt(offset)});
        source.grammar.rules = std::make_shared<prolog::PrologRulebook>(std::move(program));
    });
    return source.finish();
}

} // namespace lambent
