#include "views/net_view.h"

#include "views/overview.h"
#include "views/paint/fonts.h"
#include "views/partner_chips.h"
#include "views/theme.h"

#include <QKeyEvent>
#include <QScrollBar>
#include <QStyle>

namespace lambent {

NetView::NetView(QWidget* parent) : FigureView(tr("Proof net"), parent), overview_(new Overview(*this)) {
    setMinimumSize(280, 120);
    overview_->hide();

    connect(this, &FigureView::pointed, this,
            [this](Tag tag) { lastAtom_ = tag.kind == Tag::Kind::Atom ? tag.first : lastAtom_; });
    connect(this, &FigureView::moved, this, &NetView::updateOverview, Qt::QueuedConnection);
}

void NetView::setContent(Content content) {
    const bool newFrame = content.frame != net_.content().frame;
    const bool newKind = (content.graph == nullptr) != (net_.content().graph == nullptr);
    if (newFrame) {
        marks_ = {};
        lastAtom_ = 0;
        selection_.reset();
    }
    const bool laidOut = net_.setContent(std::move(content), lastAtom_);
    showArrangement();
    if (newFrame)
        moveCursorTo({});
    if (newFrame || newKind) {
        resumeFitting();
        if (net_.content().graph)
            centreOn(net_.boxOf(1).centre());
        showAtomLine();
    }
    if (const AtomId atom = marks_.selected; laidOut && atom != 0)
        revealAtoms({atom, atom});
}

void NetView::showArrangement() {
    redraw();
    if (net_.inLines())
        setFitRange(net_.scale(), net_.scale());
    else
        setFitRange(0.62, 1.5, 0.82);
    setExtent(net_.extent());
    overview_->setRange(extent().left, extent().right);
}

/// While a switching is shown, the detail is Detail::Trees, since a switching is drawn on the formula trees.
void NetView::rearrange() {
    const Point bar{1.0 * style()->pixelMetric(QStyle::PM_ScrollBarExtent), 0};
    const ScreenRoom room{(roomInPixels() - bar) * (1 / textScale()), marks_.switching ? Detail::Trees : detail_,
                          isFitting() ? std::nullopt : std::optional(scale() / textScale()), oneLine_};
    if (!net_.setRoom(room))
        return;
    showArrangement();
    if (!oneLine_ && lastAtom_ != 0)
        revealAtoms({lastAtom_, lastAtom_});
}

void NetView::setMarks(NetMarks marks) {
    marks_ = std::move(marks);
    rearrange();
    redraw();
    overview_->update();
}

void NetView::setDetail(std::optional<Detail> detail) {
    detail_ = detail;
    resumeFitting();
}

void NetView::setOneLine(bool oneLine) {
    oneLine_ = oneLine;
    resumeFitting();
    showAtomLine();
}

/// Smaller type lets a line hold more, so the scale that fits has to be found by trying.
void NetView::fit() {
    if (!net_.inLines() || oneLine_) {
        FigureView::fit();
        return;
    }
    constexpr int mostTries = 12;
    resumeFitting();
    for (int tries = 0; tries < mostTries && extent().height() * scale() > roomInPixels().y; ++tries)
        zoomBy(std::clamp(std::sqrt(roomInPixels().y / (extent().height() * scale())), 0.3, 0.97));
}

/// Scrolls a net of one line to its atoms. If the net is too tall, the room for links is cut off before the trees.
void NetView::showAtomLine() {
    if (!net_.inLines() || net_.layout().lines.size() > 1)
        return;
    const Box seen = visibleBox();
    const double top = std::min(extent().bottom - seen.height(), -0.35 * seen.height());
    centreOn({seen.centre().x, top + seen.height() / 2});
}

void NetView::revealAtoms(Span atoms) {
    if (atoms.last < 1 || atoms.first > frame()->atomCount()) // a unit has none
        return;
    const Box both = net_.boxOf(atoms.first).united(net_.boxOf(atoms.last)).grown(60, 30);
    const bool apart = net_.layout().lines.size() > 1 && both.height() > visibleBox().height();
    reveal(apart ? net_.boxOf(atoms.first).grown(60, 30) : both);
}

std::optional<Figure> NetView::draw() {
    words_ = {};
    if (frame() == nullptr)
        return Figure();
    NetMarks marks = marks_;
    if (selection_)
        marks.bands.push_back({selectedWords(), WordBand::Kind::Lit});
    Figure figure = net_.figure(marks);
    for (Label& label : figure.labels) {
        const Tag tag = label.plate.tag;
        if (tag.kind != Tag::Kind::Word)
            continue;
        words_.labels.push_back({.plate = label.plate});
        const auto choice = choices_.find(tag.first);
        if (choice != choices_.end())
            label = inked(labelAt(label.text + symbols(choice->second ? " ●" : " ▾"), Role::Word,
                                  label.box().centre(), measureText),
                          label.ink == Ink::Main ? Ink::Accent : label.ink);
        label.plate.tag = choice != choices_.end() ? tag : Tag();
    }
    return figure;
}

void NetView::setChoices(const std::map<int, bool>& choices) {
    if (std::exchange(choices_, choices) != choices)
        redraw();
}

int NetView::wordInHand() const {
    const auto& words = frame()->sequent().antecedent;
    const auto after =
        std::ranges::lower_bound(words, lastAtom_, {}, [this](NodeId word) { return (*frame())[word].atoms.last; });
    return static_cast<int>(std::min(after - words.begin(), std::ssize(words) - 1));
}

QPoint NetView::placeBelowWord(int word) {
    const Box box = figure().boundsOf({Tag::Kind::Word, word});
    reveal(box);
    return viewport()->mapToGlobal(box.empty() ? viewport()->rect().center() : pixelOf({box.left, box.bottom}));
}

Figure NetView::overlay() {
    if (marks_.selected == 0)
        return {};
    const auto pixel = [&](Point point) { return Point{1.0 * pixelOf(point).x(), 1.0 * pixelOf(point).y()}; };
    const Point from = pixel(net_.boxOf(marks_.selected).north());
    std::vector<PartnerChip> partners;
    partners.reserve(marks_.partners.size());
    for (const auto& [atom, badge] : marks_.partners)
        partners.push_back(
            {atom, atomText(*frame(), atom) + prose("  ") + badge, pixel(net_.boxOf(atom).centre())});
    Figure above = partnerChips(partners, {1.0 * viewport()->width(), 1.0 * viewport()->height()}, from.y);
    if (dragEnd_ && marks_.lit.empty()) {
        const Point to = pixel(*dragEnd_);
        above.strokes.push_back(
            {{from, from - Point{0, 40}, to - Point{0, 30}, to}, Pen::Proposed, Ink::Accent, false, true});
    }
    return above;
}

void NetView::contextMenuEvent(QContextMenuEvent* event) {
    if (frame() == nullptr)
        return;
    if (event->reason() == QContextMenuEvent::Keyboard && lastAtom_ != 0) {
        emit menuWanted(Tag::atom(lastAtom_), viewport()->mapToGlobal(pixelOf(net_.boxOf(lastAtom_).south())));
        return;
    }
    const Tag tag = tagAt(event->pos());
    const Tag word = words_.tagAt(pointAt(event->pos()), 0);
    emit menuWanted(word ? word : tag, event->globalPos());
}

bool NetView::beginDrag(Tag from) {
    if (const Tag word = words_.tagAt(pressedPoint(), 3)) {
        selection_ = {word.first + 1, word.first + 1};
        return true;
    }
    if (from.kind != Tag::Kind::Atom)
        return false;
    emit picked(from.first);
    return marks_.selected == from.first;
}

void NetView::dragTo(Point point) {
    const auto distance = [&](const Label& word) { // a word of the pointer's own line comes first
        const Box& box = word.box();
        return 10 * std::abs(point.y - box.centre().y + 20) +
               std::max({box.left - point.x, point.x - box.right, 0.0});
    };
    if (!selection_ || !selection_->open)
        dragEnd_ = point;
    else if (!words_.labels.empty())
        extendSelection(std::ranges::min_element(words_.labels, {}, distance)->plate.tag.first + 1);
    reveal(Box::around(point, 40, net_.layout().lines.size() > 1 ? 24 : 0));
    viewport()->update();
}

void NetView::endDrag(Tag onto) {
    if (selection_ && selection_->open) {
        endSelection();
        return;
    }
    dragEnd_.reset();
    viewport()->update();
    if (onto.kind != Tag::Kind::Atom)
        emit dismissed();
    else if (marks_.selected != 0 && onto.first != marks_.selected)
        emit activated(onto);
}

void NetView::updateOverview() {
    const bool wanted = net_.inLines() && oneLine_ && extent().width() * scale() > width();
    if (wanted == overview_->isHidden()) {
        overview_->setVisible(wanted);
        setHorizontalScrollBarPolicy(wanted ? Qt::ScrollBarAlwaysOff : Qt::ScrollBarAsNeeded);
        setViewportMargins(0, 0, 0, wanted ? Overview::stripHeight : 0);
    }
    overview_->setGeometry(0, viewport()->height(), viewport()->width(), Overview::stripHeight);
}

void NetView::resizeEvent(QResizeEvent* event) {
    FigureView::resizeEvent(event);
    if (event->size().height() < event->oldSize().height())
        showAtomLine();
    overview_->setGeometry(0, viewport()->height(), viewport()->width(), Overview::stripHeight);
}

/// The atom that a key goes to, or 0.
AtomId NetView::atomFor(const QKeyEvent& event) {
    const int count = frame()->atomCount();
    const int key = event.key();
    if (key >= Qt::Key_0 && key <= Qt::Key_9) {
        constexpr int pause = 900; // milliseconds
        const int longer = 10 * typed_ + key - Qt::Key_0;
        typed_ = typing_.isValid() && !typing_.hasExpired(pause) && longer <= count ? longer : key - Qt::Key_0;
        typing_.start();
        return typed_ <= count ? typed_ : 0;
    }
    typing_.invalidate();
    if (key == Qt::Key_Home || key == Qt::Key_End)
        return key == Qt::Key_Home ? 1 : count;
    const bool sideways = key == Qt::Key_Left || key == Qt::Key_Right;
    if (!sideways && key != Qt::Key_Up && key != Qt::Key_Down)
        return 0;
    const Partners partners = partnersOf(net_.content().links, count);
    const bool toPartners = !marks_.partners.empty() && !event.modifiers().testFlag(Qt::ShiftModifier);
    const int step = key == Qt::Key_Right || key == Qt::Key_Down ? 1 : count - 1;
    AtomId atom = lastAtom_ != 0 ? lastAtom_ : step == 1 ? count : 1;
    for (int tried = 0; tried < count; ++tried) {
        atom = (atom - 1 + step) % count + 1;
        if (net_.layout().shows(frame()->nodeOf(atom)) &&
            (toPartners ? marks_.partners.contains(atom) : sideways || partners[atom] == 0))
            return atom;
    }
    return 0;
}

void NetView::keyPressEvent(QKeyEvent* event) {
    if (selectsByKey(*event))
        return;
    const AtomId atom = frame() != nullptr && frame()->atomCount() > 0 && isPlain(*event) ? atomFor(*event) : 0;
    if (atom == 0) {
        FigureView::keyPressEvent(event);
        return;
    }
    moveCursorTo(Tag::atom(atom));
    revealAtoms({atom, atom});
}

} // namespace lambent
