#include "app/workbench/choices/choices_panel.h"

#include "core/support/error.h"
#include "core/support/limits.h"
#include "views/paint/fonts.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>

namespace lambent {

ChoicesPanel::ChoicesPanel(OpenDocument& document, Analyser& analyser, ReadingFinder& finder, Settler& settler,
                           const Actions& actions)
    : document_(&document), analyser_(&analyser), finder_(&finder), settler_(&settler), actions_(&actions),
      open_(new ChoiceList(tr("Choices"))), given_(new ChoiceList(tr("Your answers"))),
      givenTitle_(plainLabel(Tone::Muted, tr("Your answers"))) {
    givenTitle_->setContentsMargins(10, 3, 10, 3);
    open_->setMinimumSize(160, 50);
    QBoxLayout* column = newColumn(this);
    column->addWidget(open_, 1);
    column->addWidget(givenTitle_);
    column->addWidget(given_);
    setFocusProxy(open_);
    followFont(*this, [this] { presentGiven(); });

    connect(&document, &OpenDocument::changed, this, [this] {
        current_ = false;
        job_.drop();
        presentGiven();
        follow();
    });
    connect(&analyser, &Analyser::changed, this, &ChoicesPanel::follow);
    connect(&finder, &ReadingFinder::changed, this, &ChoicesPanel::follow);
    connect(&finder, &ReadingFinder::changed, this, &ChoicesPanel::presentGiven); // it names the words
    connect(&job_, &BackgroundJob::failed, this, [this](const std::string& why) {
        open_->setRows({{.text = tr("The search for choices was stopped: %1.").arg(qString(why))}}, -1);
        openTargets_.assign(1, {});
    });
    connect(open_, &ChoiceList::chosen, this, &ChoicesPanel::choose);
    connect(open_, &ChoiceList::rejected, this, &ChoicesPanel::reject);
    connect(open_, &ChoiceList::pointed, this,
            [this](int row) { point(row < 0 ? nullptr : &openTargets_.at(row)); });
    connect(given_, &ChoiceList::pointed, this,
            [this](int row) { point(row < 0 ? nullptr : &givenTargets_.at(row)); });
    connect(given_, &ChoiceList::chosen, this, &ChoicesPanel::takeBack);
    connect(given_, &ChoiceList::rejected, this, &ChoicesPanel::takeBack);
    for (const ChoiceList* list : {open_, given_})
        connect(list, &ChoiceList::backedOut, this, [this] { takeBack(given_->count() - 1); });
}

/// Until then the rows on show are of an earlier document, and must not be acted on.
bool ChoicesPanel::isCurrent() const {
    return current_ && !settler_->job().busy();
}

/// The questions are worked out after the analysis, whose counts they use, so the net is never kept waiting.
void ChoicesPanel::follow() {
    const Analysis& analysis = analyser_->analysis();
    const bool hasSentence = !document_->content().sentence.empty();
    if (!isVisible() || !analyser_->current())
        return;
    if ((analysis.net() && !analysis.finished) || (hasSentence && !finder_->current())) {
        current_ = false;
        job_.drop();
        if (analysis.cells) { // the work is taking a while
            open_->setRows({{.text = tr("Counting the proofs…")}}, -1);
            openTargets_.assign(1, {});
        }
        return;
    }
    job_.start([this, analysis, held = document_->base(),
                readings = hasSentence ? finder_->readings() : nullptr](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsOfJob);
        run.post([this, facts = std::make_shared<ChoiceFacts>(factsOf(analysis, held, readings.get(), budget))] {
            facts_ = std::move(*facts);
            current_ = true;
            present(0);
        });
    });
}

void ChoicesPanel::present(int opened) {
    ChoiceRows rows = openRowsOf(facts_, *document_, opened, (*actions_)["list.next"]->isEnabled());
    openTargets_ = std::move(rows.targets);
    open_->setRows(std::move(rows.rows), rows.current);
    point(open_->hasFocus() && rows.current >= 0 ? &openTargets_[rows.current] : nullptr);
}

void ChoicesPanel::presentGiven() {
    constexpr int mostShown = 4;
    ChoiceRows rows = givenRowsOf(*document_, finder_->readings().get());
    const auto count = static_cast<int>(rows.rows.size());
    if (count == 0 && given_->hasFocus())
        open_->setFocus();
    givenTargets_ = std::move(rows.targets);
    given_->setRows(std::move(rows.rows), count - 1);
    given_->setFixedHeight(std::min(count, mostShown) * (fontMetrics().height() + 6) + 2);
    given_->setVisible(count > 0);
    givenTitle_->setVisible(count > 0);
}

void ChoicesPanel::point(const ChoiceTarget* target) {
    if (!current_ || !analyser_->current() || !isVisible())
        return;
    std::vector<WordBand> bands = facts_.bands;
    if (target != nullptr)
        bands.insert(bands.end(), target->bands.begin(), target->bands.end());
    emit pointed(target != nullptr ? target->links : Links(), bands);
}

void ChoicesPanel::choose(int row) {
    const ChoiceTarget target = openTargets_.at(row);
    if (!isCurrent())
        return;
    if (target.repair)
        mend(*target.repair);
    else if (target.pin)
        document_->edit(withPin(document_->content(), *target.pin), tr("Choice of Entry"));
    else if (target.option >= 0)
        settler_->answer(facts_.open->choices.at(target.question - facts_.entries.size()), target.option);
    else if (target.question >= 0)
        present(target.question);
}

void ChoicesPanel::mend(const Diagnosis::Repair& repair) {
    try {
        document_->edit(withRepair(document_->session(), repair), tr("Repair"));
    } catch (const InputError& error) {
        emit said({error.what(), Tone::Blame});
    }
}

void ChoicesPanel::reject(int row) {
    const ChoiceTarget& target = openTargets_.at(row);
    if (isCurrent() && target.pin)
        emit said({"An entry cannot be ruled out by itself. Choose another one.", Tone::Plain});
    else if (isCurrent() && !target.constraint.empty())
        settler_->constrain(document_->content().constraints.with(target.constraint),
                            tr("Ruling Out of an Option"));
}

void ChoicesPanel::takeBack(int row) {
    if (row < 0 || settler_->job().busy())
        return;
    const ChoiceTarget target = givenTargets_.at(row);
    if (target.pin)
        document_->edit(withPin(document_->content(), {target.pin->from, target.pin->to}), tr("Choice of Entry"));
    else if (target.constraint.empty())
        settler_->takeBack(target.option);
    else
        settler_->constrain(document_->content().constraints.without(target.constraint),
                            tr("Lifting of a Constraint"));
}

} // namespace lambent
