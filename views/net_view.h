#pragma once

#include "views/figure_view.h"
#include "views/net_arrangement.h"

#include <QElapsedTimer>

namespace lambent {

class Overview;

/// The drawn net, in as many lines as its width needs. It changes nothing itself: it says what the user points at,
/// clicks or drags.
class NetView : public FigureView {
    Q_OBJECT

public:
    using Content = NetArrangement::Content;

    explicit NetView(QWidget* parent = nullptr);

    void setContent(Content content);
    void setMarks(NetMarks marks);
    const NetMarks& marks() const { return marks_; }
    /// Without one it is the richest that fits.
    void setDetail(std::optional<Detail> detail);
    std::optional<Detail> detail() const { return detail_; }
    Detail shownDetail() const { return net_.layout().detail; }
    void setOneLine(bool oneLine);
    bool isOneLine() const { return oneLine_; }
    void fit() override;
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
    /// A right click, or the menu key. The place is on the screen.
    void menuWanted(lambent::Tag tag, QPoint place);

protected:
    std::optional<Figure> draw() override;
    void rearrange() override;
    Figure overlay() override;
    bool beginDrag(Tag from) override;
    void dragTo(Point point) override;
    void endDrag(Tag onto) override;
    void resizeEvent(QResizeEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    const Frame* frame() const { return net_.content().frame.get(); }
    void showArrangement();
    void showAtomLine();
    void updateOverview();
    AtomId atomFor(const QKeyEvent& event);

    NetArrangement net_;
    std::optional<Detail> detail_;
    bool oneLine_ = false;
    NetMarks marks_;
    std::map<int, bool> choices_;
    Figure words_; // as labels with their tags, which the figure keeps only for words that have a chooser
    Overview* overview_;
    std::optional<Point> dragEnd_;
    AtomId lastAtom_ = 0; // where the keyboard goes on from
    int typed_ = 0;
    QElapsedTimer typing_;
};

} // namespace lambent
