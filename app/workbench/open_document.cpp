#include "app/workbench/open_document.h"

#include "core/export/sheet.h"
#include "core/logic/parse.h"
#include "core/logic/print.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"

#include <QFileInfo>

namespace lambent {

class OpenDocument::Change : public QUndoCommand {
public:
    Change(OpenDocument& owner, State after, const QString& action, bool browsing)
        : QUndoCommand(action), owner_(&owner), before_(owner.state_), after_(std::move(after)),
          browsing_(browsing) {}

    void undo() override { owner_->apply(before_); }
    void redo() override { owner_->apply(after_); }
    int id() const override { return browsing_ ? 1 : -1; }
    bool mergeWith(const QUndoCommand* later) override {
        after_ = static_cast<const Change*>(later)->after_;
        return true;
    }

private:
    OpenDocument* owner_;
    State before_;
    State after_;
    bool browsing_;
};

OpenDocument::OpenDocument(Document document, QString path) : saved_(document), path_(std::move(path)) {
    apply({std::move(document)});
}

Links OpenDocument::base() const {
    return subject_ && subject_->isComplete(links()) ? state_.base : links();
}

QString OpenDocument::name() const {
    if (!path_.isEmpty())
        return QFileInfo(path_).completeBaseName();
    const std::string& name = content().title.empty() ? content().sequent : content().title;
    return name.empty() ? tr("Untitled") : qString(shortened(name, 28));
}

void OpenDocument::markSaved(const QString& path) {
    path_ = path;
    saved_ = content();
    emit touched();
}

void OpenDocument::markUnsaved() {
    saved_.reset();
    emit touched();
}

void OpenDocument::setDraft(const std::string& text) {
    draft_ = text;
    emit touched();
}

void OpenDocument::enterDraft() {
    enter(draft_, content().notation);
}

void OpenDocument::setNotation(Notation notation) {
    enter(draft_, notation);
}

void OpenDocument::enter(const std::string& text, Notation notation) {
    State state = state_;
    Document& document = state.document;
    document.sequent = isBlank(text) ? "" : text;
    document.notation = notation;
    const auto parsed = isBlank(text) ? std::nullopt : std::optional(parseSequent(text, notation));
    const Sequent* before = subject_ ? &subject_->frame->sequent() : nullptr;
    if (!parsed || !before || before->notation != notation || toString(*parsed) != toString(*before)) {
        document.links = state.base = {};
        document.title = document.note = "";
        if (!parsed || parsed->antecedent.size() != document.words.size())
            document.words.clear();
    }
    if (parsed && parsed->lollipop && !(before && before->lollipop))
        document.calculus = Calculus::LP;
    setDraft(document.sequent);
    push(std::move(state), notation == content().notation ? tr("Change of Sequent") : tr("Change of Notation"));
}

void OpenDocument::setWords(const std::string& text) {
    State state = state_;
    state.document.words = wordsIn(text, subject_->frame->sequent().antecedent.size());
    push(std::move(state), tr("Change of Words"));
}

void OpenDocument::setCalculus(Calculus calculus) {
    State state{content()};
    state.document.calculus = calculus;
    push(std::move(state), tr("Change of Calculus"));
}

void OpenDocument::setPruning(Pruning pruning) {
    State state = state_;
    state.document.pruning = pruning;
    push(std::move(state), tr("Change of Pruning"));
}

void OpenDocument::setLinks(Links links, const QString& action) {
    State state{content()};
    state.document.links = validated(*subject_->frame, std::move(links));
    push(std::move(state), action);
}

void OpenDocument::showProof(const Links& proof) {
    State state{content(), base()};
    state.document.links = proof;
    push(std::move(state), tr("Choice of Proof"), true);
}

void OpenDocument::push(State state, const QString& action, bool browsing) {
    if (state.document != content())
        history_.push(new Change(*this, std::move(state), action, browsing));
}

void OpenDocument::apply(const State& state) {
    const Document& next = state.document;
    const bool sameText = next.sequent == content().sequent;
    if (next.sequent.empty())
        subject_.reset();
    else if (!sameText || next.notation != content().notation || next.words != content().words)
        subject_ = std::make_shared<Subject>(std::make_shared<Frame>(sequentOf(next)), next.calculus);
    else if (next.calculus != content().calculus)
        subject_ = std::make_shared<Subject>(subject_->frame, next.calculus);
    if (!sameText)
        draft_ = next.sequent;
    order_ = inOrderOfMaking(next.links, order_);
    state_ = state;
    emit changed();
    emit touched();
}

} // namespace lambent
