#include "core/draw/tree_fit.h"
#include "core/rules/acsg/excerpts.h"
#include "core/rules/acsg/reducer.h"
#include "core/rules/rulebook.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/stack.h"
#include "core/support/text.h"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

namespace lambent {
namespace {

/// A reducer together with its grammar, which it keeps alive.
struct Reduction {
    Reduction(std::shared_ptr<const Acsg> rules, const std::vector<int>& words)
        : grammar(std::move(rules)), reducer(*grammar, words) {}

    std::shared_ptr<const Acsg> grammar;
    Reducer reducer;
};

/// A run of the reducer in the stepper. Each step shows the trees that have been built over the words so far.
class ReductionReplay : public Replay {
public:
    ReductionReplay(std::shared_ptr<const Acsg> grammar, const std::vector<int>& words, Budget& budget)
        : run_(std::move(grammar), words) {
        trace_ = Trace(limits::stepsOfRulesReplay);
        trace_.start([this](const Step& step) { return narrate(step); });
        opening_ = "The words are reduced from the left, each time by the right side of a rule, until the start "
                   "symbol is left.";
        try {
            found_ = run_.reducer.recognise(budget, &trace_);
            closing_ = found_ ? "The words are a " + run_.grammar->symbols[run_.grammar->start] + "."
                              : "No sequence of reductions leads to the start symbol.";
        } catch (const Stopped& stop) {
            closing_ = closingOfSearch(0, stop.what());
        }
    }

    Figure state(const Scene& scene, const Measure& measure) const override {
        const Step* step = stepOf(scene);
        Tree tree = run_.reducer.forestAfter(reductionsTo(step));
        if (step != nullptr && scene.position != end()) {
            tree.nodes.back().lit = step->outcome != Step::Outcome::Failed;
            tree.nodes.back().ink = tree.nodes.back().lit ? Ink::Main : Ink::Blame;
        }
        return treesWithin({tree}, scene.width, measure);
    }

    Box extent(const Scene& scene, const Measure& measure) const override {
        return state({.position = end(), .width = scene.width}, measure)
            .bounds()
            .united(state(scene, measure).bounds());
    }

    Links links(const Scene& /*scene*/) const override { return {}; }

private:
    const Step* stepOf(const Scene& scene) const {
        const bool shown = scene.position == end() && found_ && !trace_.truncated();
        return stepAt(shown ? trace_.size() : scene.position);
    }

    std::vector<std::pair<int, int>> reductionsTo(const Step* step) const {
        std::vector<std::pair<int, int>> reductions;
        for (; step != nullptr; step = step->inputs[0] < 0 ? nullptr : &trace_[step->inputs[0]])
            reductions.emplace_back(step->span.first - 1, step->inputs[1]);
        std::ranges::reverse(reductions);
        return reductions;
    }

    std::string narrate(const Step& step) const {
        const std::string rule = run_.grammar->describe(run_.grammar->rules[step.inputs[1]]);
        const std::string use = rule + " at symbol " + std::to_string(step.span.first);
        if (step.action == Step::Action::Backtrack)
            return "Dead end: " + use + " is taken back.";
        return "Reduce by " + use +
               (step.outcome == Step::Outcome::Proved   ? ". Only the start symbol is left."
                : step.outcome == Step::Outcome::Merged ? ". That string has been tried, and leads nowhere."
                                                        : ".");
    }

    Reduction run_;
    bool found_ = false;
};

class AcsgRulebook : public Rulebook {
public:
    explicit AcsgRulebook(Acsg grammar)
        : grammar_(std::make_shared<Acsg>(std::move(grammar))), excerpts_(grammar_) {}

    void check(const Question& question) const override { excerptFor(question); }

    Results ask(const Question& question, Budget& budget) const override {
        const AcsgExcerpts::Excerpt excerpt = excerptFor(question);
        const auto run = std::make_shared<Reduction>(excerpt.grammar, excerpt.words);
        Results results{.engine = "acsg"};
        try {
            if (!run->reducer.recognise(budget))
                return {.verdict = Verdict::Underivable,
                        .count = 0,
                        .engine = "acsg",
                        .why = whyNot(run->reducer, excerpt)};
            results.verdict = Verdict::Derivable;
            run->reducer.findTrees(question.decide ? 1 : std::numeric_limits<std::uint64_t>::max(), budget);
            results.count = question.decide ? std::nullopt : std::optional<Count>(run->reducer.treeCount());
        } catch (...) {
            results.stopped = whyStopped();
        }
        Overtime overtime(budget, limits::resultsAlwaysWritten);
        for (std::size_t index = 0; index < std::min<std::uint64_t>(run->reducer.treeCount(), question.limit);
             ++index) {
            if (!overtime.allows()) {
                results.stopped = results.stopped.empty() ? overtime.reason() : results.stopped;
                break;
            }
            const std::string text = bracketsOf(run->reducer.tree(index));
            results.items.push_back({prose(text), text, {{"tree", text}}});
        }
        results.trees = [run](std::size_t index, Budget&) { return std::vector{run->reducer.tree(index)}; };
        return results;
    }

    std::shared_ptr<const Replay> replay(const Question& question, Budget& budget) const override {
        const auto [grammar, words] = excerptFor(question);
        return std::make_shared<ReductionReplay>(grammar, words, budget);
    }

    std::vector<Compiled> compiled(const Question& /*question*/, Budget& /*budget*/) const override {
        requireRules();
        const std::vector<int> weights = weightsOf(*grammar_);
        std::vector<std::vector<std::string>> rows{{"symbol", "weight"}};
        for (std::size_t symbol = 0; symbol < weights.size(); ++symbol)
            rows.push_back({grammar_->symbols[symbol], std::to_string(weights[symbol])});
        std::vector<std::vector<std::string>> rules{{"rule", "left", "right"}};
        for (const Acsg::Rule& rule : grammar_->rules) {
            rules.push_back({grammar_->describe(rule)});
            for (const auto* side : {&rule.left, &rule.right}) {
                long long sum = 0;
                for (const Acsg::Rule::Member member : *side)
                    sum += weights[member.symbol];
                rules.back().push_back(std::to_string(sum));
            }
        }
        return {{"weights", "Weights", inColumns(rows) + "\n" + inColumns(rules)},
                {"growing", "Growing grammar", growingGrammarOf(*grammar_)}};
    }

private:
    void requireRules() const {
        if (grammar_->rules.empty())
            throw InputError("The grammar has no rules.");
    }

    AcsgExcerpts::Excerpt excerptFor(const Question& question) const {
        requireRules();
        return excerpts_.of(question.input);
    }

    /// Why the sentence has no parse. An impossible pair of neighbours is blamed only if the reducer had the whole
    /// grammar, since rules that an excerpt lacks might allow the pair.
    std::string whyNot(const Reducer& reducer, const AcsgExcerpts::Excerpt& excerpt) const {
        const std::vector<int>& words = excerpt.words;
        const auto place = excerpt.grammar == grammar_ ? reducer.impossiblePlace() : std::nullopt;
        const auto word = [&](std::size_t at) { return "\"" + grammar_->symbols[words[at]] + "\""; };
        if (!place)
            return "No sequence of reductions leads to " + grammar_->symbols[grammar_->start] + ".";
        return "No sentence of the grammar " +
               (*place == 0              ? "begins with " + word(0)
                : *place == words.size() ? "ends with " + word(*place - 1)
                                         : "has " + word(*place - 1) + " just before " + word(*place)) +
               ".";
    }

    std::shared_ptr<const Acsg> grammar_;
    AcsgExcerpts excerpts_;
};

} // namespace

std::shared_ptr<const Rulebook> rulebookOf(Acsg grammar) {
    return std::make_shared<AcsgRulebook>(std::move(grammar));
}

} // namespace lambent
