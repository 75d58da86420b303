#include "app/workbench/modal/rewriting_panel.h"

#include "core/figure/structure_figure.h"
#include "core/net/tree_text.h"
#include "core/support/text.h"
#include "views/figure_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QSplitter>

namespace lambent {
namespace {

/// Beyond this many nodes a tree cannot be taken in, and finding its moves would hold up the window.
constexpr int mostNodesByHand = 1000;

} // namespace

RewritingPanel::RewritingPanel(Analyser& analyser, Linker& linker, const Actions& actions)
    : analyser_(&analyser), linker_(&linker), splitter_(new QSplitter),
      view_(new FigureView(tr("Tree of structures"))), offered_(new QListWidget),
      strip_(new MessageStrip(tr("State of the rewriting"))) {
    view_->setFitRange(0.6, 1);
    offered_->setAccessibleName(tr("Steps that fit"));
    offered_->setFrameShape(QFrame::NoFrame);
    offered_->setWordWrap(true);
    offered_->setMouseTracking(true);
    offered_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    offered_->setSpacing(2);
    splitter_->setHandleWidth(1);
    splitter_->addWidget(view_);
    splitter_->addWidget(offered_);
    splitter_->setSizes({7000, 3000});
    addButtonStrip(*newTitleRow(), actions, {"rewriting.back", "rewriting.restart"});
    QBoxLayout* column = newColumn(this);
    column->addWidget(splitter_, 1);
    column->addWidget(strip_);

    connect(&analyser, &Analyser::changed, this, &RewritingPanel::follow);
    connect(&linker, &Linker::changed, this, &RewritingPanel::follow);
    connect(offered_, &QListWidget::itemEntered, offered_,
            [this](QListWidgetItem* item) { offered_->setCurrentItem(item); });
    connect(offered_, &QListWidget::currentRowChanged, this, &RewritingPanel::draw);
    // Queued, since making a step empties the list that is reporting it.
    const auto chosen = [this] {
        QTimer::singleShot(0, this, [this, steps = trees_.size(), row = offered_->currentRow()] {
            if (steps == trees_.size())
                make(row);
        });
    };
    connect(offered_, &QListWidget::itemClicked, this, chosen);
    connect(offered_, &QListWidget::itemActivated, this, chosen);
    connect(view_, &FigureView::activated, this, [this](Tag tag) {
        if (tag.kind == Tag::Kind::Item)
            choosePlace(tag.first);
    });
    for (const bool all : {false, true}) {
        const auto takeBack = [this, all] {
            trees_.resize(all ? 1 : trees_.size() - 1);
            latest_.clear();
            present();
        };
        handlers_.add(all ? "rewriting.restart" : "rewriting.back", takeBack, [this] { return trees_.size() > 1; });
    }
}

void RewritingPanel::resizeEvent(QResizeEvent* /*event*/) {
    splitter_->setOrientation(width() > height() ? Qt::Horizontal : Qt::Vertical);
    QTimer::singleShot(0, this, &RewritingPanel::draw); // once the view has its new size
}

void RewritingPanel::follow() {
    if (!isVisible())
        return;
    const Analysis& analysis = analyser_->analysis();
    const bool modal = analysis.net() && hasPostulates(analysis.net()->calculus);
    const std::shared_ptr<const Frame> frame = modal ? analysis.net()->frame : nullptr;
    const bool whole = modal && analysis.net()->isComplete(analysis.links());
    std::optional<Reason> refusal = modal && !whole ? linker_->highlight().net.blame : std::nullopt;
    if (refusal && refusal->tree.size() == 0)
        refusal.reset();
    const bool same = frame == frame_ && analysis.links() == links_;
    if (same && frame && refusal.has_value() == refusal_.has_value() &&
        (!refusal || refusal->tree == refusal_->tree))
        return;
    refusal_ = std::move(refusal);
    if (!same) {
        frame_ = frame;
        links_ = analysis.links();
        latest_.clear();
        trees_.clear();
        if (whole && frame->nodeCount() <= mostNodesByHand) {
            rules_ = rewriteRulesOf(*frame);
            trees_ = {treeOfNode(*frame, partnersOf(links_, frame->atomCount()), frame->goal())};
        }
    }
    present();
}

void RewritingPanel::present() {
    const bool finished = !trees_.empty() && !faultOfTree(*frame_, trees_.back());
    const bool hadFocus = offered_->hasFocus();
    {
        const QSignalBlocker quietly(offered_);
        offered_->clear();
        moves_ = trees_.empty() || finished ? std::vector<Move>() : movesOn(trees_.back(), rules_);
        for (const Move move : moves_)
            offered_->addItem(qString(describe(*frame_, rules_, move, trees_.back())));
        offered_->setCurrentRow(hadFocus ? 0 : -1);
    }
    if (hadFocus && moves_.empty())
        view_->setFocus();
    offered_->setVisible(!moves_.empty());
    setFocusProxy(moves_.empty() ? static_cast<QWidget*>(view_) : offered_);
    strip_->setMessage(verdict());
    draw();
    emit changed();
}

Message RewritingPanel::verdict() const {
    if (refusal_)
        return {refusal_->text, Tone::Blame};
    if (trees_.empty())
        return {!frame_ ? ""
                : 2 * std::ssize(links_) < frame_->atomCount()
                    ? "Each link joins two of these trees. When the net is whole, you can rewrite its tree."
                    : "The tree is too large to rewrite by hand."};
    if (!faultOfTree(*frame_, trees_.back()))
        return {"This is a tree over the antecedent" +
                    (trees_.size() > 1 ? ", after " + counted(trees_.size() - 1, "step") : "") + ".",
                Tone::Accent};
    if (moves_.empty())
        return {"No step fits. " + faultOfTree(*frame_, trees_.back())->text, Tone::Blame};
    return latest_.empty() ? Message{"Choose a step, or click the place where it applies. Every par link (dotted) "
                                     "must contract."}
                           : Message{latest_, Tone::Plain};
}

void RewritingPanel::draw() {
    constexpr double smallest = 0.6;
    const double width = (view_->width() - 50) / smallest;
    const int row = offered_->currentRow();
    std::vector<Tree> parts;
    const StructureMarks marks{row >= 0 && row < std::ssize(moves_) ? moves_[row].place : -1,
                               refusal_ ? faultOfTree(*frame_, refusal_->tree).value_or(TreeFault{-1}).place : -1};
    if (refusal_ || !trees_.empty())
        parts = {drawnStructure(*frame_, refusal_ ? refusal_->tree : trees_.back(), marks)};
    else if (frame_ && frame_->nodeCount() <= mostNodesByHand)
        parts = drawnStructures(*frame_, links_);
    view_->setPlaceholder(frame_ ? tr("The net is too large to draw as a tree.")
                                 : tr("A net of the modal calculus is drawn here as a tree."));
    view_->setFigure(structuresFigure(parts, std::max(width, 300.0), measureText));
    if (marks.lit >= 0 || marks.blamed >= 0)
        view_->reveal(view_->figure().boundsOf(Tag::item(std::max(marks.lit, marks.blamed))).grown(60, 90));
}

void RewritingPanel::make(int row) {
    if (row < 0 || row >= std::ssize(moves_))
        return;
    ModalTree next = trees_.back();
    latest_ = describe(*frame_, rules_, moves_[row], next);
    play(moves_[row], rules_, next);
    trees_.push_back(std::move(next));
    present();
}

/// Makes the only step that fits at a place, or else points at the first.
void RewritingPanel::choosePlace(int place) {
    const auto row = static_cast<int>(std::ranges::find(moves_, place, &Move::place) - moves_.begin());
    const std::ptrdiff_t fitting = std::ranges::count(moves_, place, &Move::place);
    if (fitting == 1) {
        make(row);
    } else if (fitting > 1) {
        offered_->setCurrentRow(row);
        offered_->setFocus();
        strip_->setMessage({"Several steps fit there. Choose one from the list."});
    } else if (!moves_.empty()) {
        strip_->setMessage({"No step fits there."});
    }
}

void RewritingPanel::describeTo(ExportOptions& options) const {
    options.figure = FigureKind::Structure;
    options.structure = refusal_ ? refusal_->tree : trees_.size() > 1 ? trees_.back() : ModalTree();
}

} // namespace lambent
