// Selecting a stretch of words in a NetView, by dragging or with the keys.

#include "core/net/mentions.h"
#include "views/net_view.h"

#include <QKeyEvent>

namespace lambent {

Span NetView::selectedWords() const {
    return {std::min(selection_->anchor, selection_->end), std::max(selection_->anchor, selection_->end)};
}

void NetView::selectWords() {
    if (selection_ && selection_->open) {
        endSelection();
        return;
    }
    selection_ = {wordInHand() + 1, wordInHand() + 1};
    setFocus();
    redraw();
}

void NetView::extendSelection(int word) {
    word = std::clamp(word, 1, static_cast<int>(frame()->sequent().antecedent.size()));
    if (std::exchange(selection_->end, word) != word)
        redraw();
}

void NetView::endSelection() {
    if (selectedWords().size() == 1) {
        dropSelectedWords();
        return;
    }
    selection_->open = false;
    const Label* word = nullptr;
    for (const Label& each : words_.labels)
        word = each.plate.tag.first + 1 == selection_->end ? &each : word;
    const Box box = word != nullptr ? word->box() : net_.boxOf(atomsOfWords(*frame(), selectedWords()).last);
    emit wordsSelected(selectedWords(), viewport()->mapToGlobal(pixelOf({box.left, box.bottom + 4})));
}

void NetView::dropSelectedWords() {
    selection_.reset();
    redraw();
}

/// Returns whether the key was one for the stretch that is being selected. With Shift, its start moves along.
bool NetView::selectsByKey(const QKeyEvent& event) {
    if (!selection_ || !selection_->open || !isPlain(event))
        return false;
    if (event.key() == Qt::Key_Left || event.key() == Qt::Key_Right) {
        extendSelection(selection_->end + (event.key() == Qt::Key_Left ? -1 : 1));
        if (event.modifiers().testFlag(Qt::ShiftModifier))
            selection_->anchor = selection_->end;
        revealAtoms(atomsOfWords(*frame(), {selection_->end, selection_->end}));
    } else if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) {
        endSelection();
    } else if (event.key() == Qt::Key_Escape) {
        dropSelectedWords();
    } else {
        return false;
    }
    return true;
}

} // namespace lambent
