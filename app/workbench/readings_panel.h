#pragma once

#include "app/workbench/panel.h"
#include "app/workbench/sentence_reader.h"

class QLabel;
class QTreeWidget;

namespace lambent {

/// The readings of the sentence, best first, with those that mean the same under one line.
class ReadingsPanel : public Panel {
    Q_OBJECT

public:
    ReadingsPanel(OpenDocument& document, SentenceReader& reader, const Commands& commands);

    bool owns(Command command) const override {
        return command >= Command::AsLogic && command <= Command::MoreReadings;
    }
    bool can(Command command) const override;
    bool isOn(Command command) const override;
    void perform(Command command) override;
    std::vector<Lane*> lanes() override { return {&reader_->lane()}; }

    MeaningStyle style() const { return style_; }
    /// Offers the entries for a word of the net, each with the readings that it leaves.
    void chooseEntry(int word, QPoint place);
    /// For each word of the net that has other entries, whether the user has chosen its own.
    std::map<int, bool> choices() const;

private:
    void fill();
    void markCurrent();
    std::vector<int> rivalsOf(const Lattice::Edge& edge) const;
    std::optional<Lattice::Path> shownPath() const;

    OpenDocument* document_;
    SentenceReader* reader_;
    std::shared_ptr<const Readings> readings_;
    MeaningStyle style_ = MeaningStyle::Logic;
    std::vector<Text> texts_; // by reading
    QTreeWidget* rows_;
    QLabel* remark_;
};

} // namespace lambent
