#pragma once

#include "views/figure_view.h"
#include "views/net_arrangement.h"

#include <QElapsedTimer>

namespace lambent {

class Overview;

/// Shows the net, in as many lines as the width needs. It never edits the net: it only reports what the user points
/// at, clicks or drags.
class NetView : public FigureView {
    Q_OBJECT

public:
    using Content = NetArrangement::Content;

    explicit NetView(QWidget* parent = nullptr);

    void setContent(Content content);
    void setMarks(NetMarks marks);
    const NetMarks& marks() const { return marks_; }
    /// Without a `detail`, the view uses the richest that fits.
    void setDetail(std::optional<Detail> detail);
    std::optional<Detail> detail() const { return detail_; }
    Detail shownDetail() const { return net_.layout().detail; }
    void setOneLine(bool oneLine);
    bool isOneLine() const { return oneLine_; }
    void fit() override;
    void revealAtoms(Span atoms);
    /// Sets the words that have a menu of entries, by index, each with whether the user has chosen from it.
    void setChoices(const std::map<int, bool>& choices);
    /// The index of the word whose atom was pointed at last.
    int wordInHand() const;
    /// Scrolls the word into view, and returns the point below it in screen coordinates.
    QPoint placeBelowWord(int word);

    /// Begins a stretch at the word in hand, for the arrow keys to extend; or ends the one that is begun.
    void selectWords();
    /// Stops showing the stretch that wordsSelected() has reported.
    void dropSelectedWords();

signals:
    /// The user has dragged across these words, counted from 1. `place` is below the last, in screen coordinates.
    void wordsSelected(lambent::Span words, QPoint place);
    /// A drag has begun on this atom. Dropping it on another atom emits activated() for that atom.
    void picked(lambent::AtomId atom);
    /// A right click, or the menu key. `place` is in screen coordinates.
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
    Span selectedWords() const;
    void extendSelection(int word);
    void endSelection();
    bool selectsByKey(const QKeyEvent& event);
    AtomId atomFor(const QKeyEvent& event);

    NetArrangement net_;
    std::optional<Detail> detail_;
    bool oneLine_ = false;
    NetMarks marks_;
    std::map<int, bool> choices_;
    Figure words_; // the box and tag of every word; the figure itself tags only words that have a menu
    Overview* overview_;
    std::optional<Point> dragEnd_;
    /// A stretch of words from one end to the other, in the order in which the user went. They count from 1.
    struct Selection {
        int anchor = 0;
        int end = 0;
        bool open = true; // it is still being extended
    };
    std::optional<Selection> selection_;
    AtomId lastAtom_ = 0; // the atom that the arrow keys move from
    int typed_ = 0;
    QElapsedTimer typing_;
};

} // namespace lambent
