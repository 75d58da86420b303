#include "views/net_view.h"

#include "views/overview.h"
#include "views/paint/fonts.h"

#include <QKeyEvent>
#include <QScrollBar>

namespace lambent {

NetView::NetView(QWidget* parent) : FigureView(tr("Proof net"), parent), overview_(new Overview(*this)) {

    setMinimumSize(280, 120);
    overview_->hide();

    connect(this, &FigureView::pointed, this,
            [this](Tag tag) { lastAtom_ = tag.kind == Tag::Kind::Atom ? tag.first : lastAtom_; });
    connect(this, &FigureView::moved, this, &NetView::updateOverview, Qt::QueuedConnection);
}

void NetView::setContent(Content content) {
    const bool newFrame = content.frame != content_.frame;
    const bool newLayout = content.layout != content_.layout;
    const bool newKind = newLayout && content.layout && content_.layout &&
                         content.layout->routes.has_value() != content_.layout->routes.has_value();
    content_ = std::move(content);
    if (newFrame) {
        marks_ = {};
        lastAtom_ = 0;
        moveCursorTo({});
    }
    redraw();
    Box room = figure().bounds();
    if (content_.frame && !content_.layout->routes) {
        // Room for the links to come, so that the net does not move when they are made.
        const int atoms = content_.frame->atomCount();
        room.top = std::min(room.top, -archHeight(std::min({atoms / 2, 3 + atoms / 10, 8})) - 8);
        room = newLayout ? room : room.united(extent());
    } else if (content_.frame) {
        room = room.grown(30, 4);
    }
    setFitRange(content_.layout && content_.layout->routes ? 0.62 : 0.8, 1.5, 0.82);
    setExtent(room);
    if (newFrame || newKind) {
        resumeFitting();
        if (content_.frame && content_.layout->routes)
            centreOn(boxOf(1).centre());
        else if (content_.frame)
            showAtomLine();
    }
    if (const AtomId atom = marks_.selected; newLayout && atom != 0)
        revealAtoms({atom, atom});
    overview_->setRange(room.left, room.right);
}

void NetView::setMarks(NetMarks marks) {
    marks_ = std::move(marks);
    redraw();
    overview_->update();
}

const Box& NetView::boxOf(AtomId atom) const {
    return content_.layout->nodes[content_.frame->nodeOf(atom)].box();
}

/// Where not all fits, the room for links gives way before the trees do.
void NetView::showAtomLine() {
    const Box seen = visibleBox();
    const double top = std::min(extent().bottom - seen.height(), -0.35 * seen.height());
    centreOn({seen.centre().x, top + seen.height() / 2});
}

void NetView::revealAtoms(Span atoms) {
    reveal(boxOf(atoms.first).united(boxOf(atoms.last)).grown(60, 30));
}

std::optional<Figure> NetView::draw() {
    if (!content_.frame)
        return Figure();
    Figure figure =
        netFigure(*content_.frame, *content_.layout, content_.links, content_.essential, marks_, measureText);
    for (Label& label : figure.labels) {
        const Tag tag = label.plate.tag;
        const auto choice = tag.kind == Tag::Kind::Word ? choices_.find(tag.first) : choices_.end();
        if (choice != choices_.end()) {
            label = inked(labelAt(label.text + symbols(choice->second ? " ●" : " ▾"), Role::Word,
                                  label.box().centre(), measureText),
                          Ink::Accent);
            label.plate.tag = tag;
        } else if (tag.kind == Tag::Kind::Word) {
            label.plate.tag = {};
        }
    }
    return figure;
}

void NetView::setChoices(const std::map<int, bool>& choices) {
    if (std::exchange(choices_, choices) != choices)
        redraw();
}

int NetView::wordInHand() const {
    const auto& words = content_.frame->sequent().antecedent;
    const auto after = std::ranges::lower_bound(words, lastAtom_, {},
                                                [this](NodeId word) { return (*content_.frame)[word].atoms.last; });
    return static_cast<int>(std::min(after - words.begin(), std::ssize(words) - 1));
}

QPoint NetView::placeBelowWord(int word) {
    const Box box = figure().boundsOf({Tag::Kind::Word, word});
    reveal(box);
    return viewport()->mapToGlobal(box.empty() ? viewport()->rect().center() : pixelOf({box.left, box.bottom}));
}

/// The partners that are out of sight wait at the side, where they can be clicked.
void NetView::addChips(Figure& chips, bool leftSide) const {
    constexpr double pitch = 27;
    const Box seen = visibleBox();
    std::vector<AtomId> hidden;
    for (const auto& [atom, badge] : marks_.partners)
        if (leftSide ? boxOf(atom).centre().x < seen.left : boxOf(atom).centre().x > seen.right)
            hidden.push_back(atom);
    if (leftSide)
        std::ranges::reverse(hidden);
    const auto most =
        static_cast<std::size_t>(std::max(2.0, (pixelOf(boxOf(marks_.selected).north()).y() - 30) / pitch));
    for (std::size_t i = 0; i < std::min(hidden.size(), most); ++i) {
        const bool rest = i + 1 == most && hidden.size() > most;
        Text text = rest ? prose(std::to_string(hidden.size() - i) + " more")
                         : atomText(*content_.frame, hidden[i]) + prose("  ") + marks_.partners.at(hidden[i]);
        text = leftSide ? symbols("← ") + text : text + symbols(" →");
        Label chip = inked(labelAt(std::move(text), Role::Note, {}, measureText), Ink::Accent);
        const double half = chip.width / 2 + 14;
        const Point at{leftSide ? half : viewport()->width() - half, 18 + pitch * i};
        chip.plate = {Box::around(at, chip.width + 16, 23), 11, Ink::Paper, Ink::Accent,
                      rest ? Tag{} : Tag::atom(hidden[i])};
        chips.labels.push_back(std::move(chip));
    }
}

Figure NetView::overlay() {
    Figure above;
    if (marks_.selected == 0)
        return above;
    addChips(above, true);
    addChips(above, false);
    if (dragEnd_ && marks_.lit.empty()) {
        const auto pixel = [&](Point point) { return Point{1.0 * pixelOf(point).x(), 1.0 * pixelOf(point).y()}; };
        const Point from = pixel(boxOf(marks_.selected).north());
        const Point to = pixel(*dragEnd_);
        above.strokes.push_back(
            {{from, from - Point{0, 40}, to - Point{0, 30}, to}, Pen::Proposed, Ink::Accent, false, true});
    }
    return above;
}

bool NetView::beginDrag(Tag from) {
    if (from.kind != Tag::Kind::Atom)
        return false;
    emit picked(from.first);
    return marks_.selected == from.first;
}

void NetView::dragTo(Point point) {
    dragEnd_ = point;
    reveal(Box::around(point, 40, 0));
    viewport()->update();
}

void NetView::endDrag(Tag onto) {
    dragEnd_.reset();
    viewport()->update();
    if (onto.kind != Tag::Kind::Atom)
        emit dismissed();
    else if (marks_.selected != 0 && onto.first != marks_.selected)
        emit activated(onto);
}

void NetView::updateOverview() {
    const bool wanted = content_.frame && !content_.layout->routes && extent().width() * scale() > width();
    if (wanted == overview_->isHidden()) {
        overview_->setVisible(wanted);
        setHorizontalScrollBarPolicy(wanted ? Qt::ScrollBarAlwaysOff : Qt::ScrollBarAsNeeded);
        setViewportMargins(0, 0, 0, wanted ? Overview::stripHeight : 0);
    }
    overview_->setGeometry(0, viewport()->height(), viewport()->width(), Overview::stripHeight);
}

void NetView::resizeEvent(QResizeEvent* event) {
    FigureView::resizeEvent(event);
    if (content_.frame && !content_.layout->routes && event->size().height() < event->oldSize().height())
        showAtomLine();
    overview_->setGeometry(0, viewport()->height(), viewport()->width(), Overview::stripHeight);
}

/// The atom that a key goes to, or 0.
AtomId NetView::atomFor(const QKeyEvent& event) {
    const int count = content_.frame->atomCount();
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
    const Partners partners = partnersOf(content_.links, count);
    const bool toPartners = !marks_.partners.empty() && !event.modifiers().testFlag(Qt::ShiftModifier);
    const int step = key == Qt::Key_Right || key == Qt::Key_Down ? 1 : count - 1;
    AtomId atom = lastAtom_ != 0 ? lastAtom_ : step == 1 ? count : 1;
    for (int tried = 0; tried < count; ++tried) {
        atom = (atom - 1 + step) % count + 1;
        if (toPartners ? marks_.partners.contains(atom) : sideways || partners[atom] == 0)
            return atom;
    }
    return 0;
}

void NetView::keyPressEvent(QKeyEvent* event) {
    const AtomId atom = content_.frame && isPlain(*event) ? atomFor(*event) : 0;
    if (atom == 0) {
        FigureView::keyPressEvent(event);
        return;
    }
    moveCursorTo(Tag::atom(atom));
    revealAtoms({atom, atom});
}

} // namespace lambent
