#include "app/workbench/document/open_document.h"

#include "core/support/text.h"
#include "views/paint/fonts.h"

#include <QFileInfo>

namespace lambent {

class OpenDocument::Change : public QUndoCommand {
public:
    Change(OpenDocument& owner, State after, const QString& action, Kind kind)
        : QUndoCommand(action), owner_(&owner), before_{owner.content(), owner.base_, owner.session_.grammar()},
          after_(std::move(after)), kind_(kind) {}

    void undo() override { owner_->apply(before_); }
    void redo() override { owner_->apply(after_); }
    int id() const override { return 1; }
    bool mergeWith(const QUndoCommand* later) override {
        const auto& next = *static_cast<const Change*>(later);
        const bool joins = next.kind_ == Kind::Consequence || (next.kind_ == kind_ && kind_ != Kind::Single);
        if (joins)
            after_ = next.after_;
        return joins;
    }

private:
    OpenDocument* owner_;
    State before_;
    State after_;
    Kind kind_;
};

OpenDocument::OpenDocument(Document document, QString path, SharedGrammar grammar)
    : saved_(document), keptGrammar_(document.grammar), path_(std::move(path)) {
    apply({std::move(document), {}, std::move(grammar)});
}

Links OpenDocument::base() const {
    return session_.net() && session_.net()->isComplete(links()) ? withDecided(content(), base_) : links();
}

bool OpenDocument::modified() const {
    return !onlyTriesGrammar() && (saved_ != content() || draft_ != content().input());
}

/// Whether the document has no file, and is no more than a grammar that is kept elsewhere, with a sentence typed.
bool OpenDocument::onlyTriesGrammar() const {
    const Document& own = content();
    return path_.isEmpty() && shelved_.empty() && own.grammar && own.grammar == keptGrammar_ &&
           own.input() == own.sentence && own.pins.empty() && !needsVersion2(own) && base().empty();
}

QString OpenDocument::name() const {
    if (!path_.isEmpty())
        return QFileInfo(path_).completeBaseName();
    const std::string& name = content().title.empty() ? content().input() : content().title;
    return name.empty() ? tr("Untitled") : qString(shortened(name, 28));
}

void OpenDocument::markSaved(const QString& path) {
    path_ = path;
    saved_ = content();
    std::erase(shelved_, content());
    emit touched();
}

void OpenDocument::markUnsaved() {
    saved_.reset();
    keptGrammar_.reset();
    emit touched();
}

void OpenDocument::setDraft(const std::string& text) {
    draft_ = text;
    emit touched();
}

/// Entering a new input drops a sample's title and note. A document that has a file keeps them.
void OpenDocument::enterDraftIn(Notation notation) {
    enter(withInput(session_, draft_, notation, !path_.isEmpty()));
}

void OpenDocument::enterExample(const Example& example) {
    setDraft(example.sentence);
    enter(withExample(session_, example, !path_.isEmpty()));
}

void OpenDocument::enter(Document entered) {
    const bool sentence = session_.rules() || !entered.sentence.empty();
    const QString action = sentence                                 ? tr("Change of Sentence")
                           : entered.notation == content().notation ? tr("Change of Sequent")
                                                                    : tr("Change of Notation");
    if (!sentence)
        setDraft(entered.sequent);
    edit(std::move(entered), action);
}

void OpenDocument::edit(Document edited, const QString& action) {
    const Links base = edited.links == links() ? base_ : Links();
    push({std::move(edited), base}, action);
}

void OpenDocument::setCalculus(Calculus calculus) {
    push({withCalculus(session_, calculus)}, tr("Change of Calculus"));
}

void OpenDocument::setPruning(Pruning pruning) {
    Document edited = content();
    edited.pruning = pruning;
    edit(std::move(edited), tr("Change of Pruning"));
}

void OpenDocument::setLinks(Links links, const QString& action) {
    push({withLinks(session_, std::move(links))}, action);
}

void OpenDocument::settle(Settled settled, const QString& action) {
    push({std::move(settled.document), std::move(settled.held)}, action);
}

void OpenDocument::setMarks(Marks marks, Links compared, const QString& action) {
    edit(withMarks(session_, std::move(marks), std::move(compared)), action);
}

void OpenDocument::showProof(const Links& proof) {
    State state{content(), base()};
    state.document.links = proof;
    push(std::move(state), tr("Choice of Proof"), Kind::Browsing);
}

void OpenDocument::showReading(const Lattice& lattice, const Lattice::Path& path, const Links& links, bool chosen) {
    State state{withReading(content(), lattice, path, links)};
    if (chosen)
        push(std::move(state), tr("Choice of Reading"), Kind::Browsing);
    else
        follow(std::move(state));
}

void OpenDocument::dropNet() {
    follow({withoutNet(content())});
}

void OpenDocument::showItem(const Document& item, bool kept) {
    path_.clear();
    if (!kept && modified() && content() != Document() && std::ranges::count(shelved_, content()) == 0)
        shelved_.push_back(content());
    if (!shelved_.empty()) {
        saved_.reset(); // the work now lives only in the undo history, so count it as unsaved
        push({item}, tr("Choice of Item"), Kind::Listing);
        return;
    }
    history_.clear();
    saved_ = item;
    apply({item});
}

/// Applies a consequence of the user's last edit, as part of the same undo step if there is one.
void OpenDocument::follow(State state) {
    if (history_.count() > 0) {
        push(std::move(state), tr("Change of Reading"), Kind::Consequence);
        return;
    }
    saved_ = saved_ == content() ? std::optional(state.document) : saved_; // the user has done nothing yet
    apply(state);
}

void OpenDocument::setGrammar(const SharedGrammar& grammar, const std::string& file) {
    if (!file.empty())
        keptGrammar_ = grammar->text();
    pushGrammar(grammar, file, Kind::Single);
}

void OpenDocument::editGrammar(const SharedGrammar& grammar) {
    pushGrammar(grammar, content().grammarFile, Kind::Typing);
}

void OpenDocument::pushGrammar(const SharedGrammar& grammar, const std::string& file, Kind kind) {
    push({withGrammar(session_, *grammar, file, kind == Kind::Single), base_, grammar}, tr("Change of Grammar"),
         kind);
}

void OpenDocument::markGrammarSaved(const std::string& file) {
    keptGrammar_ = content().grammar;
    State state{content(), base_};
    state.document.grammarFile = file;
    follow(std::move(state));
    const bool halfLinked = !links().empty() && !session_.net()->isComplete(links());
    if (path_.isEmpty() && !halfLinked && !needsVersion2(content()))
        markSaved({}); // only the grammar was worth saving, so closing need not ask
}

void OpenDocument::push(State state, const QString& action, Kind kind) {
    if (state.document != content())
        history_.push(new Change(*this, std::move(state), action, kind));
}

void OpenDocument::apply(const State& state) {
    if (state.document.input() != content().input())
        draft_ = state.document.input();
    session_ = session_.with(state.document, state.grammar);
    base_ = state.base;
    emit changed();
    emit touched();
}

} // namespace lambent
