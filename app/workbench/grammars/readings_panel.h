#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/grammars/reading_finder.h"

class QLabel;
class QTreeWidget;

namespace lambent {

/// Lists the readings of the sentence, best first. Readings with the same meaning are grouped under one row.
class ReadingsPanel : public Panel {
    Q_OBJECT

public:
    ReadingsPanel(OpenDocument& document, ReadingFinder& finder, const Actions& actions);

    std::vector<BackgroundJob*> jobs() override { return {&finder_->job()}; }

    MeaningStyle meaningStyle() const { return style_; }
    /// Pops up a menu of the entries for a word of the net, each with the number of readings that choosing it
    /// leaves.
    void chooseEntry(int word, QPoint place);
    /// For each word of the net that has several entries, whether the user has pinned the entry that is shown.
    std::map<int, bool> choices() const;
    /// The listed readings that have the entries on show, each with its number from 1.
    std::map<Links, Count> numbersOfProofs() const;
    /// Shows the reading with this number, from 1. False if none is listed.
    bool showReading(const Count& number);

private:
    void addHandlers();
    void fill();
    void markCurrent();
    std::vector<int> rivalsOf(const Lattice::Edge& edge) const;
    std::optional<Lattice::Path> shownPath() const;

    OpenDocument* document_;
    ReadingFinder* finder_;
    std::shared_ptr<const Readings> readings_;
    MeaningStyle style_ = MeaningStyle::Logic;
    std::vector<Text> texts_; // by reading
    QTreeWidget* rows_;
    QLabel* remark_;
};

} // namespace lambent
