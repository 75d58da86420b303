#include "app/workbench/grammars/readings_panel.h"

#include "core/figure/meaning_text.h"
#include "core/support/text.h"
#include "views/controls.h"
#include "views/paint/fonts.h"
#include "views/typeset_list.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QTreeWidget>

namespace lambent {
namespace {

std::string remarkOn(const Readings& readings, bool pinned) {
    const Parse& parse = readings.parse;
    if (!readings.problem.empty())
        return (parse.verdict == Verdict::Underivable
                    ? (pinned ? "No reading with the entries that you chose. " : "No reading. ")
                    : "") +
               readings.problem;
    if (!parse.stopped.empty())
        return "The search was stopped (" + parse.stopped + "), so better readings may be missing.";
    const std::string meanings = counted(readings.groups.size(), "meaning");
    const std::string count = counted(*parse.count, "reading") + (pinned ? " with the entries that you chose" : "");
    return *parse.count > parse.readings.size()
               ? count + "; the best " + withCommas(parse.readings.size()) + " have " + meanings + "."
               : count + ", " + meanings + ".";
}

Text typesText(const Lattice& lattice, const Reading& reading) {
    std::vector<std::string> parts;
    parts.reserve(reading.path.size());
    for (const int edge : reading.path)
        parts.push_back(lattice.edges[edge].entry.written);
    return prose("the same, from  " + joined(parts, ",  "));
}

/// Requires that the document shows the reading's entries.
bool isRuledOut(const Reading& reading, const Document& document) {
    const Links& links = reading.proof.links();
    return brokenConstraint(*reading.frame, document.constraints, links) ||
           std::ranges::any_of(document.decisions, [&](const Decision& answer) {
               return !std::ranges::binary_search(links, answer.link);
           });
}

} // namespace

ReadingsPanel::ReadingsPanel(OpenDocument& document, ReadingFinder& finder, const Actions& actions)
    : document_(&document), finder_(&finder),
      rows_(typesetList(tr("Readings"), {tr("Reading"), tr("Weight"), tr("Meaning")}, texts_)),
      remark_(elidingLabel(Tone::Muted)) {
    rows_->setRootIsDecorated(true);
    remark_->setAccessibleName(tr("About the readings"));
    QBoxLayout* row = newTitleRow();
    row->addWidget(remark_, 1);
    addButtonStrip(*row, actions,
                   {"readings.more", "meaning.logic", "meaning.term", "meaning.latex", "meaning.first-order"});
    QBoxLayout* column = newColumn(this);
    column->addWidget(rows_, 1);
    setFocusProxy(rows_);

    connect(&finder, &ReadingFinder::changed, this, &ReadingsPanel::fill);
    connect(&document, &OpenDocument::changed, this, &ReadingsPanel::markCurrent);
    connect(rows_, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (!rows_->selectedItems().empty())
            showReading(textIndexOf(*rows_->selectedItems().front()) + 1);
    });
    fill();
    addHandlers();
}

void ReadingsPanel::fill() {
    const QSignalBlocker quiet(rows_);
    rows_->clear();
    readings_ = finder_->readings();
    texts_.assign(readings_ ? readings_->parse.readings.size() : 0, {});
    setTone(*remark_, readings_ && !readings_->problem.empty() ? Tone::Blame : Tone::Muted);
    for (const MeaningGroup& group : readings_ ? readings_->groups : std::vector<MeaningGroup>()) {
        QTreeWidgetItem* parent = rows_->invisibleRootItem();
        for (const std::size_t index : group.readings) {
            const Reading& reading = readings_->parse.readings[index];
            const bool first = index == group.readings.front();
            texts_[index] = !first                               ? typesText(readings_->lattice(), reading)
                            : !group.meaning                     ? prose("(" + std::string(noNormalForm) + ")")
                            : style_ == MeaningStyle::Logic      ? logicText(*group.meaning)
                            : style_ == MeaningStyle::FirstOrder ? firstOrderText(*group.meaning)
                                                                 : prose(toString(*group.meaning, style_));
            QTreeWidgetItem* item = addTypesetRow(
                *parent, {QString::number(index + 1), qString(weightText(reading.weight))}, texts_, index);
            parent = first ? item : parent;
        }
    }
    fitColumns(*rows_, texts_);
    markCurrent();
    emit changed();
}

std::optional<Lattice::Path> ReadingsPanel::shownPath() const {
    return readings_ && finder_->current() ? readings_->lattice().pathOf(document_->content()) : std::nullopt;
}

bool ReadingsPanel::showReading(const Count& number) {
    if (!readings_ || !finder_->current() || number > readings_->parse.readings.size())
        return false;
    const Reading& reading = readings_->parse.readings[number.atMost(readings_->parse.readings.size()) - 1];
    const bool dropped = reading.path != shownPath() &&
                         (!document_->content().constraints.empty() || !document_->content().decisions.empty());
    document_->showReading(readings_->lattice(), reading.path, reading.proof.links(), true);
    if (dropped && document_->content().constraints.empty() && document_->content().decisions.empty())
        emit said({"Your answers and constraints were about other entries, and are dropped. Undo brings them back.",
                   Tone::Plain});
    return true;
}

std::map<Links, Count> ReadingsPanel::numbersOfProofs() const {
    std::map<Links, Count> numbers;
    const auto path = shownPath();
    for (std::size_t index = 0; path && index < readings_->parse.readings.size(); ++index)
        if (const Reading& reading = readings_->parse.readings[index]; reading.path == *path)
            numbers.emplace(reading.proof.links(), index + 1);
    return numbers;
}

void ReadingsPanel::markCurrent() {
    const QSignalBlocker quiet(rows_);
    const auto path = shownPath();
    QTreeWidgetItem* current = nullptr;
    std::uint64_t excluded = 0;
    for (QTreeWidgetItemIterator item(rows_); path && *item != nullptr; ++item) {
        const Reading& reading = readings_->parse.readings[textIndexOf(**item)];
        current = reading.path == *path && reading.proof.links() == document_->links() ? *item : current;
        const bool out = reading.path == *path && isRuledOut(reading, document_->content());
        (*item)->setFlags((*item)->flags().setFlag(Qt::ItemIsSelectable, !out));
        (*item)->setText(0, (out ? "✕ " : "") + QString::number(textIndexOf(**item) + 1));
        excluded += out ? 1 : 0;
    }
    remark_->setText(
        !readings_ ? tr("Parsing…")
                   : qString((excluded == 0 ? "" : "Your answers rule out " + withCommas(excluded) + " (✕) of ") +
                             remarkOn(*readings_, !document_->content().pins.empty())));
    remark_->setToolTip(plainTip(remark_->text()));
    rows_->setCurrentItem(current);
}

/// The edges of the whole lattice that share a word with `edge`, including `edge` itself.
std::vector<int> ReadingsPanel::rivalsOf(const Lattice::Edge& edge) const {
    std::vector<int> rivals;
    const std::vector<Lattice::Edge>& all = readings_->all.edges;
    for (int index = 0; index < std::ssize(all); ++index) {
        const auto isSame = [&](int rival) {
            return all[rival].entry.line == all[index].entry.line && all[rival].pin() == all[index].pin();
        };
        if (all[index].meets(edge) && std::ranges::none_of(rivals, isSame))
            rivals.push_back(index);
    }
    return rivals;
}

std::map<int, bool> ReadingsPanel::choices() const {
    std::map<int, bool> words;
    for (int word = 0; const int index : shownPath().value_or(Lattice::Path())) {
        const Lattice::Edge& edge = readings_->lattice().edges[index];
        if (rivalsOf(edge).size() > 1)
            words[word] = std::ranges::count(document_->content().pins, edge.pin()) > 0;
        ++word;
    }
    return words;
}

void ReadingsPanel::chooseEntry(int word, QPoint place) {
    const auto path = shownPath();
    if (!path || word >= std::ssize(*path))
        return;
    const Lattice::Edge& shown = readings_->lattice().edges[(*path)[word]];
    auto* menu = new QMenu(this);
    menu->setAccessibleName(tr("Entries"));
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const std::string& text, bool checked, const Pin& pin) {
        QAction* action = menu->addAction(qString(text).replace("&", "&&"), this, [this, pin] {
            document_->edit(withPin(document_->content(), pin), tr("Choice of Entry"));
        });
        action->setCheckable(true);
        action->setChecked(checked);
        return action;
    };
    for (const int index : rivalsOf(shown)) {
        const Lattice::Edge& edge = readings_->all.edges[index];
        const auto& leaves = readings_->leaves[index];
        const std::string count = !leaves            ? "undecided"
                                  : leaves->isZero() ? "no reading"
                                                     : counted(*leaves, "reading");
        offer(edge.typed + " : " + shortened(edge.entry.written, 50) + " = " + shortened(edge.entry.meaning, 50) +
                  "\t" + count,
              edge.pin() == shown.pin(), edge.pin());
    }
    menu->addSeparator();
    offer("Any entry", false, {shown.pin().from, shown.pin().to})
        ->setEnabled(std::ranges::count(document_->content().pins, shown.pin()) > 0);
    menu->popup(place);
}

void ReadingsPanel::addHandlers() {
    handlers_.add(
        "readings.more", [this] { finder_->listMore(); },
        [this] {
            return readings_ && finder_->current() &&
                   readings_->parse.count > Count(readings_->parse.readings.size());
        });
    for (const MeaningStyle style : allMeaningStyles) {
        const auto choose = [this, style] {
            style_ = style;
            fill();
        };
        handlers_.add(actionOf("meaning", style), choose, {}, [this, style] { return style_ == style; });
    }
}

} // namespace lambent
