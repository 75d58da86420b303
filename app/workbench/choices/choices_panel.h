#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/choices/choice_rows.h"
#include "app/workbench/grammars/reading_finder.h"
#include "app/workbench/nets/analyser.h"
#include "app/workbench/nets/settler.h"

namespace lambent {

/// The questions that tell the remaining proofs apart, above the answers and constraints that have been given. For
/// an underivable sentence it shows where that breaks instead.
class ChoicesPanel : public Panel {
    Q_OBJECT

public:
    ChoicesPanel(OpenDocument& document, Analyser& analyser, ReadingFinder& finder, Settler& settler,
                 const Actions& actions);

    std::vector<BackgroundJob*> jobs() override { return {&job_}; }

signals:
    /// Asks to show on the net what is pointed at, and the diagnosis if there is one.
    void pointed(const lambent::Links& links, const std::vector<lambent::WordBand>& bands);

protected:
    void showEvent(QShowEvent* /*event*/) override { follow(); }
    void hideEvent(QHideEvent* /*event*/) override { emit pointed({}, {}); }

private:
    bool isCurrent() const;
    void follow();
    void present(int opened);
    void presentGiven();
    void point(const ChoiceTarget* target);
    void choose(int row);
    void mend(const Diagnosis::Repair& repair);
    void reject(int row);
    void takeBack(int row);

    OpenDocument* document_;
    Analyser* analyser_;
    ReadingFinder* finder_;
    Settler* settler_;
    const Actions* actions_;
    ChoiceList* open_;
    ChoiceList* given_;
    QLabel* givenTitle_;
    ChoiceFacts facts_;
    bool current_ = false;                  // whether `facts_` are of the document as it stands
    std::vector<ChoiceTarget> openTargets_; // by row, as is `givenTargets_`
    std::vector<ChoiceTarget> givenTargets_;
    BackgroundJob job_;
};

} // namespace lambent
