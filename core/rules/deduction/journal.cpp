#include "core/rules/deduction/journal.h"

#include "core/draw/table.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <algorithm>
#include <functional>
#include <set>

namespace lambent {
namespace {

/// The text with a space after each comma, so that a long term can be wrapped. From the first quote on, the text is
/// left as it is.
std::string breakable(std::string text) {
    for (std::size_t at = text.find_first_of(",'\""); at != std::string::npos && text[at] == ',';
         at = text.find_first_of(",'\"", at + 1))
        if (text[at + 1] != ' ')
            text.insert(at + 1, " ");
    return text;
}

class AgendaReplay : public Replay {
public:
    explicit AgendaReplay(const AgendaRun& run) : textOf_(run.textOf) {
        opening_ = run.opening;
        trace_.start([this](const Step& step) { return narrate(step); });
        try {
            closing_ = run.run(journal_);
        } catch (const Stopped& stop) {
            closing_ = closingOfSearch(0, stop.what());
        }
    }

    /// Draws the latest rows of the table, and above them any older parents of the item in focus.
    Figure state(const Scene& scene, const Measure& measure) const override {
        constexpr std::ptrdiff_t mostRows = 60;
        const auto last = std::ranges::upper_bound(journal_.taken, scene.position, {},
                                                   [this](int item) { return journal_.entries[item].taken; });
        const std::span shown(last - std::min(mostRows, last - journal_.taken.begin()), last);
        const std::vector<int> parents = parentsIn(scene);
        Table table{{{.cells = {{}, prose("Table")}, .ink = Ink::Muted}}};
        for (const int parent : std::set(parents.begin(), parents.end()))
            if (std::ranges::count(shown, parent) == 0)
                table.rows.push_back(rowOf(parent, scene));
        if (last - journal_.taken.begin() > mostRows)
            table.rows.push_back({{{}, symbols("…")}});
        for (const int item : shown)
            table.rows.push_back(rowOf(item, scene));
        return figureOf(std::move(table), scene, measure);
    }

    Figure detail(const Scene& scene, const Measure& measure) const override {
        constexpr std::size_t mostRows = 12;
        std::vector<int> waiting;
        for (int item = 0, made = itemsAt(scene.position); item < made; ++item)
            if (journal_.entries[item].taken > scene.position)
                waiting.push_back(item);
        Table table{
            {{.cells = {{}, prose(waiting.empty() ? "The agenda is empty" : "Agenda")}, .ink = Ink::Muted}}};
        for (std::size_t at = 0; at < waiting.size(); ++at) {
            if (waiting.size() <= mostRows + 1 || at < mostRows / 2 || at + mostRows / 2 >= waiting.size())
                table.rows.push_back(rowOf(waiting[at], scene));
            else if (at == mostRows / 2)
                table.rows.push_back(
                    {.cells = {{}, prose(withCommas(waiting.size() - mostRows) + " more")}, .ink = Ink::Muted});
        }
        return figureOf(std::move(table), scene, measure);
    }

    Box extent(const Scene& scene, const Measure& measure) const override { return state(scene, measure).bounds(); }
    Links links(const Scene& /*scene*/) const override { return {}; }
    bool hasDetail() const override { return true; }
    bool isListing() const override { return true; }
    int itemsAt(std::size_t position) const override {
        return static_cast<int>(std::ranges::upper_bound(journal_.entries, position, {}, &Journal::Entry::made) -
                                journal_.entries.begin());
    }
    std::string describe(int item) const override { return named(item) + ": " + originOf(item) + "."; }

private:
    static Figure figureOf(Table table, const Scene& scene, const Measure& measure) {
        if (table.rows.size() > 1)
            table.rows[1].ruled = true;
        if (scene.width)
            table.fit(*scene.width, Role::Word, measure);
        else
            table.wrap(340, Role::Word, measure);
        return tableFigure(table, Role::Word, measure);
    }

    std::string named(int item) const {
        return "Item " + std::to_string(item + 1) + ", " + shortened(textOf_(item), 160);
    }

    std::string originOf(int item) const {
        const Journal::Entry& entry = journal_.entries[item];
        std::vector<std::string> numbers;
        numbers.reserve(entry.parents.size());
        for (const int parent : entry.parents)
            numbers.push_back(std::to_string(parent + 1));
        return numbers.empty() ? (entry.action == Step::Action::Scan ? "scanned" : "given")
                               : std::string(nameOf(entry.action)) + " " + joined(numbers, ", ");
    }

    int focusOf(const Scene& scene) const {
        const Step* step = stepAt(scene.position);
        return scene.selected >= 0 && scene.selected < itemsAt(scene.position) ? scene.selected
               : step != nullptr                                               ? step->result
                                                                               : -1;
    }

    std::vector<int> parentsIn(const Scene& scene) const {
        return focusOf(scene) < 0 ? std::vector<int>() : journal_.entries[focusOf(scene)].parents;
    }

    Table::Row rowOf(int item, const Scene& scene) const {
        return {.cells = {symbols(std::to_string(item + 1) + "."),
                          sentenceText(breakable(shortened(textOf_(item), 300))), prose(originOf(item))},
                .wash = item == focusOf(scene)                           ? Ink::AccentWash
                        : std::ranges::count(parentsIn(scene), item) > 0 ? Ink::Wash
                                                                         : Ink::None,
                .tag = Tag::item(item)};
    }

    std::string narrate(const Step& step) const {
        if (step.action == Step::Action::Take)
            return named(step.result) + ", goes from the agenda to the table.";
        if (step.outcome == Step::Outcome::Failed)
            return named(step.result) + ", ends here: its first goal does not hold.";
        if (step.outcome == Step::Outcome::Merged)
            return named(step.result) + ", is found again, and is not added.";
        return named(step.result) + ", joins the agenda (" + originOf(step.result) + ")." +
               (step.outcome == Step::Outcome::Proved ? " It answers the query." : "");
    }

    Journal journal_{trace_};
    std::function<std::string(int)> textOf_;
};

} // namespace

void Journal::add(const Step& step) {
    if (trace_->size() == limits::stepsOfRulesReplay)
        throw Stopped("the stepper holds " + withCommas(limits::stepsOfRulesReplay) + " steps");
    trace_->add(step);
}

void Journal::take(int item) {
    if (entries[item].taken < trace_->size() + 1)
        return;
    add({.action = Step::Action::Take, .result = item});
    entries[item].taken = trace_->size();
    taken.push_back(item);
}

void Journal::derive(Step::Action action, int item, std::span<const int> parents, bool answer) {
    const bool fresh = item == std::ssize(entries);
    add({.action = action,
         .outcome = !fresh   ? Step::Outcome::Merged
                    : answer ? Step::Outcome::Proved
                             : Step::Outcome::Added,
         .inputs = {parents.empty() ? -1 : parents.front(), parents.size() < 2 ? -1 : parents.back()},
         .result = item});
    if (fresh)
        entries.push_back({action, {parents.begin(), parents.end()}, trace_->size()});
}

void Journal::fail(int item) {
    add({.action = Step::Action::Test, .outcome = Step::Outcome::Failed, .result = item});
}

std::shared_ptr<const Replay> agendaReplay(const AgendaRun& run) {
    return std::make_shared<AgendaReplay>(run);
}

} // namespace lambent
