#pragma once

#include "core/figure/net_figure.h"
#include "views/figure_view.h"

#include <QElapsedTimer>
#include <memory>

namespace lambent {

class Overview;

/// The drawn net. It changes nothing itself: it says what the user points at, clicks or drags.
class NetView : public FigureView {
    Q_OBJECT

public:
    struct Content {
        std::shared_ptr<const Frame> frame; ///< none in an empty document
        std::shared_ptr<const NetLayout> layout;
        Links links;
        bool essential = false;
    };

    explicit NetView(QWidget* parent = nullptr);

    void setContent(Content content);
    void setMarks(NetMarks marks);
    const NetMarks& marks() const { return marks_; }
    void revealAtoms(Span atoms);
    /// The words that have a chooser, each with whether the user has used it.
    void setChoices(const std::map<int, bool>& choices);
    /// The word of the atom which was pointed at last.
    int wordInHand() const;
    /// The place on the screen below a word, which it brings into view.
    QPoint placeBelowWord(int word);

signals:
    /// A drag has begun on this atom. Its end on another is reported as activating that one.
    void picked(lambent::AtomId atom);

protected:
    std::optional<Figure> draw() override;
    Figure overlay() override;
    bool beginDrag(Tag from) override;
    void dragTo(Point point) override;
    void endDrag(Tag onto) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    const Box& boxOf(AtomId atom) const;
    void showAtomLine();
    void updateOverview();
    AtomId atomFor(const QKeyEvent& event);
    void addChips(Figure& chips, bool leftSide) const;

    Content content_;
    NetMarks marks_;
    std::map<int, bool> choices_;
    Overview* overview_;
    std::optional<Point> dragEnd_;
    AtomId lastAtom_ = 0; // where the keyboard goes on from
    int typed_ = 0;
    QElapsedTimer typing_;
};

} // namespace lambent
