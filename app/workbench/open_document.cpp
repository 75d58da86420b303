#include "app/workbench/open_document.h"

#include "core/export/composed_figure.h"
#include "core/import/formalisms.h"
#include "core/logic/parse.h"
#include "core/logic/print.h"
#include "core/rules/rulebook.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"

#include <QFileInfo>

namespace lambent {

namespace {

/// Marks name atoms and words by their numbers, which mean nothing in another net.
void dropMarksOf(Document& document) {
    document.marks.clear();
    document.compared.clear();
}

void dropNetOf(Document& document) {
    dropMarksOf(document);
    document.sequent.clear();
    document.links.clear();
    document.words = document.meanings = {};
}

/// Plain words are taken for a sentence that lacks its grammar.
Sequent parseInput(const std::string& text, Notation notation, Calculus calculus) {
    if (!hasSequentArrow(text) && text.find_first_of("/\\(*,") == std::string::npos)
        throw InputError("A sequent needs an arrow, =>. For a sentence, first open a grammar or begin one, from "
                         "the Grammar menu.");
    return parseSequent(text, notation, isLabelled(calculus));
}

/// Whether at least half of the words keep their types. Requires antecedents of one length.
bool isMostlyAlike(const Sequent& first, const Sequent& second) {
    std::size_t alike = 0;
    for (std::size_t word = 0; word < first.antecedent.size(); ++word)
        alike += toString(first, first.antecedent[word]) == toString(second, second.antecedent.at(word)) ? 1 : 0;
    return 2 * alike >= first.antecedent.size();
}

/// The one in use, unless it cannot take the sequent. Throws InputError if the sequent's own cannot either.
Calculus calculusFor(const Sequent& sequent, Calculus inUse) {
    try {
        checkFits(sequent, inUse);
        return inUse;
    } catch (const InputError&) {
        checkFits(sequent, sequent.defaultCalculus());
        return sequent.defaultCalculus();
    }
}

} // namespace

class OpenDocument::Change : public QUndoCommand {
public:
    Change(OpenDocument& owner, State after, const QString& action, Kind kind)
        : QUndoCommand(action), owner_(&owner), before_(owner.state_), after_(std::move(after)), kind_(kind) {}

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

OpenDocument::OpenDocument(Document document, QString path) : saved_(document), path_(std::move(path)) {
    apply({std::move(document)});
}

std::shared_ptr<const GrammarIndex> OpenDocument::index() const {
    if (grammar_ && (!index_ || &index_->grammar() != grammar_.get()))
        index_ = {new GrammarIndex(*grammar_), [kept = grammar_](const GrammarIndex* index) { delete index; }};
    return grammar_ ? index_ : nullptr;
}

Links OpenDocument::base() const {
    return subject_ && subject_->isComplete(links()) ? state_.base : links();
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
    if (rules() && !isBlank(text))
        rules()->check({text, content().settings});
    if (rules() || (grammar_ && !isBlank(text) && !hasSequentArrow(text))) {
        enterSentence(text);
        return;
    }
    State state = state_;
    Document& document = state.document;
    const auto parsed = isBlank(text) ? std::nullopt : std::optional(parseInput(text, notation, document.calculus));
    const Sequent* before = subject_ && document.sentence.empty() ? &subject_->frame->sequent() : nullptr;
    if (!parsed || !before || before->notation != notation || toString(*parsed) != toString(*before)) {
        document.links = state.base = {};
        dropMarksOf(document);
        if (!parsed || !before || parsed->antecedent.size() != document.words.size() ||
            (!document.title.empty() && !isMostlyAlike(*parsed, *before))) // a sample's words are of its types
            document.words.clear();
        if (path_.isEmpty() && text != document.sequent) // a sample's title and note are of its own sequent
            document.title = document.note = "";
    }
    document.sequent = isBlank(text) ? "" : text;
    document.notation = notation;
    document.sentence.clear();
    document.meanings.clear();
    document.pins.clear();
    if (parsed && parsed->lollipop && (!before || !before->lollipop))
        document.calculus = Calculus::LP;
    if (parsed)
        document.calculus = calculusFor(*parsed, document.calculus);
    setDraft(document.sequent);
    push(std::move(state), notation == content().notation ? tr("Change of Sequent") : tr("Change of Notation"));
}

/// The net follows when the sentence has been parsed.
void OpenDocument::enterSentence(const std::string& text) {
    if (!rules())
        latticeOf(*index(), text);
    if (text == content().sentence)
        return;
    State state = withoutNet();
    state.document.sentence = isBlank(text) ? "" : text;
    state.document.pins.clear();
    if (isLabelled(grammar_->calculus) && !isLabelled(content().calculus))
        state.document.calculus = grammar_->calculus;
    push(std::move(state), tr("Change of Sentence"));
}

void OpenDocument::showReading(const Lattice& lattice, const Lattice::Path& path, const Links& links, bool chosen) {
    State state{content()};
    lattice.describe(path, state.document);
    state.document.links = links;
    if (state.document.sequent != content().sequent)
        dropMarksOf(state.document);
    if (chosen)
        push(std::move(state), tr("Choice of Reading"), Kind::Browsing);
    else
        follow(std::move(state));
}

void OpenDocument::showItem(const Document& item) {
    path_.clear();
    shelved_ = shelved_ || modified();
    if (shelved_) {
        saved_.reset(); // the work is now in the history alone, even if the item is the one that was saved
        push({item}, tr("Choice of Item"), Kind::Listing);
        return;
    }
    history_.clear();
    saved_ = item;
    apply({item});
}

OpenDocument::State OpenDocument::withoutNet() const {
    State state{content()};
    dropNetOf(state.document);
    return state;
}

void OpenDocument::dropNet() {
    follow(withoutNet());
}

/// A change that the user did not make, but caused.
void OpenDocument::follow(State state) {
    if (history_.count() > 0) {
        push(std::move(state), tr("Change of Reading"), Kind::Consequence);
        return;
    }
    saved_ = saved_ == content() ? std::optional(state.document) : saved_; // the user has done nothing yet
    apply(state);
}

void OpenDocument::setPin(const Pin& pin) {
    State state = state_;
    std::erase_if(state.document.pins, [&](const Pin& other) { return other.meets(pin); });
    if (!pin.type.empty())
        state.document.pins.push_back(pin);
    push(std::move(state), tr("Choice of Entry"));
}

void OpenDocument::enterExample(const Example& example) {
    setDraft(example.sentence);
    if (!rules()) {
        enterDraft();
        return;
    }
    State state = state_;
    state.document.sentence = example.sentence;
    state.document.settings.erase("direction");
    for (const auto& [key, value] : example.settings)
        state.document.settings[key] = value;
    push(std::move(state), tr("Change of Sentence"));
}

void OpenDocument::setSetting(const std::string& key, const std::string& value) {
    State state = state_;
    state.document.settings[key] = value;
    push(std::move(state), tr("Change of Setting"));
}

void OpenDocument::setGrammar(const std::string& text, const std::string& file, Formalism formalism) {
    pushGrammar(text, file, formalism, Kind::Single);
}

void OpenDocument::editGrammar(const std::string& text) {
    pushGrammar(text, content().grammarFile, content().formalism, Kind::Typing);
}

/// The calculus follows the grammar's whenever that changes.
void OpenDocument::pushGrammar(const std::string& text, const std::string& file, Formalism formalism, Kind kind) {
    const bool alike = formalism == content().formalism;
    State state = alike ? state_ : State{{.formalism = formalism}};
    state.document.grammar = text;
    state.document.grammarFile = file;
    state.grammar =
        alike && text == content().grammar ? grammar_ : std::make_shared<Grammar>(readGrammar(text, formalism));
    if (!alike)
        state.document.calculus = state.grammar->calculus;
    else if (kind == Kind::Single || state.grammar->calculus != grammar_->calculus)
        changeCalculus(state.document, state.grammar->calculus);
    push(std::move(state), tr("Change of Grammar"), kind);
}

void OpenDocument::markGrammarSaved(const std::string& file) {
    State state = state_;
    state.document.grammarFile = file;
    follow(std::move(state));
    const bool halfLinked = !links().empty() && !subject_->isComplete(links());
    if (path_.isEmpty() && !halfLinked)
        markSaved({}); // nothing but the grammar is worth asking about
}

void OpenDocument::setWords(const std::string& text) {
    State state = state_;
    state.document.words = wordsIn(text, subject_->frame->sequent().antecedent.size());
    push(std::move(state), tr("Change of Words"));
}

/// `wr`, `in` and `/_l` mean something else in a labelled calculus.
void OpenDocument::checkCalculus(Calculus calculus) const {
    if (!subject_)
        return;
    const Sequent& sequent = subject_->frame->sequent();
    checkFits(sequent, calculus);
    if (toString(parseSequent(content().sequent, content().notation, isLabelled(calculus))) != toString(sequent))
        throw InputError("The calculus " + std::string(nameOf(calculus)) +
                         " would read an atom as a connective. Put commas between the formulas.");
}

/// A sentence is parsed again, but a sequent keeps a calculus that can take it.
void OpenDocument::changeCalculus(Document& document, Calculus calculus) const {
    try {
        checkCalculus(calculus);
    } catch (const InputError&) {
        if (document.sentence.empty())
            return;
        dropNetOf(document);
    }
    document.calculus = calculus;
}

void OpenDocument::setCalculus(Calculus calculus) {
    checkCalculus(calculus);
    State state{content()};
    state.document.calculus = calculus;
    push(std::move(state), tr("Change of Calculus"));
}

void OpenDocument::setPruning(Pruning pruning) {
    State state = state_;
    state.document.pruning = pruning;
    push(std::move(state), tr("Change of Pruning"));
}

void OpenDocument::claimNoProof(bool claimed) {
    State state = state_;
    state.document.exercise->claimsNoProof = claimed;
    push(std::move(state), tr("Answer"));
}

void OpenDocument::setLinks(Links links, const QString& action) {
    State state{content()};
    if (state.document.exercise)
        state.document.exercise->claimsNoProof = false;
    state.document.links = validated(*subject_->frame, std::move(links));
    push(std::move(state), action);
}

void OpenDocument::setMarks(Marks marks, Links compared, const QString& action) {
    checkMarks(marks, *subject_->frame);
    State state = state_;
    state.document.marks = std::move(marks);
    state.document.compared = validated(*subject_->frame, std::move(compared));
    push(std::move(state), action);
}

void OpenDocument::showProof(const Links& proof) {
    State state{content(), base()};
    state.document.links = proof;
    push(std::move(state), tr("Choice of Proof"), Kind::Browsing);
}

void OpenDocument::push(State state, const QString& action, Kind kind) {
    if (state.document != content())
        history_.push(new Change(*this, std::move(state), action, kind));
}

void OpenDocument::apply(const State& state) {
    const Document& next = state.document;
    if (next.sequent.empty())
        subject_.reset();
    else if (next.sequent != content().sequent || next.notation != content().notation ||
             next.words != content().words || next.meanings != content().meanings)
        subject_ = std::make_shared<Subject>(std::make_shared<Frame>(sequentOf(next)), next.calculus);
    else if (next.calculus != content().calculus)
        subject_ = std::make_shared<Subject>(subject_->frame, next.calculus);
    if (next.grammar != content().grammar || next.formalism != content().formalism)
        grammar_ = state.grammar || !next.grammar
                       ? state.grammar
                       : std::make_shared<Grammar>(readGrammar(*next.grammar, next.formalism));
    if (next.input() != content().input())
        draft_ = next.input();
    order_ = inOrderOfMaking(next.links, order_);
    state_ = {state.document, state.base};
    emit changed();
    emit touched();
}

} // namespace lambent
