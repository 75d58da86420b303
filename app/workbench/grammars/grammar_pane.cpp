#include "app/workbench/grammars/grammar_pane.h"

#include "app/workbench/document/file_choice.h"
#include "app/workbench/document/waiting.h"
#include "core/import/formalisms.h"
#include "core/session/files.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/saving.h"
#include "core/support/text.h"
#include "core/support/text_file.h"
#include "views/grammar_editor.h"
#include "views/paint/fonts.h"
#include "views/paint/painting.h"
#include "views/theme.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QSplitter>

namespace lambent {
namespace {

/// The text of the grammar file, or nothing if there is no such file.
std::optional<std::string> grammarIn(const QString& path) {
    try {
        return QFileInfo(path).isFile() ? std::optional(readTextFile(nativeName(path))) : std::nullopt;
    } catch (const InputError&) {
        return std::string("\xff"); // the file exists but is unreadable, so it must differ from any text
    }
}

QString rowOf(const QString& sign, const Example& example, const std::string& result) {
    return sign + "  " +
           qString((example.starred ? "* " : "") + example.sentence + (result.empty() ? "" : "  (" + result + ")"));
}

} // namespace

GrammarPane::GrammarPane(OpenDocument& document, const Actions& actions)
    : document_(&document), editor_(new GrammarEditor), name_(elidingLabel(Tone::Muted)),
      summary_(elidingLabel(Tone::Muted)), checks_(new QListWidget) {
    summary_->setAccessibleName(tr("About the grammar"));
    summary_->setContentsMargins(10, 6, 10, 6);
    checks_->setAccessibleName(tr("Faults and examples"));
    checks_->setFrameShape(QFrame::NoFrame);
    checks_->setWordWrap(true);
    checks_->setTextElideMode(Qt::ElideNone);
    checks_->setSpacing(2);
    checks_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    checks_->setResizeMode(QListView::Adjust);

    auto* below = new QWidget;
    QBoxLayout* stack = newColumn(below);
    stack->addWidget(summary_);
    stack->addWidget(checks_, 1);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setHandleWidth(1);
    splitter->addWidget(editor_);
    splitter->addWidget(below);
    splitter->setSizes({6400, 3600});
    QBoxLayout* row = newTitleRow();
    row->addWidget(name_, 1);
    addButtons(*row, actions, {"grammar.save"});
    QBoxLayout* column = newColumn(this);
    column->addWidget(splitter, 1);
    setFocusProxy(editor_);

    constexpr int milliseconds = 300;
    pause_.setSingleShot(true);
    pause_.setInterval(milliseconds);
    connect(editor_, &QPlainTextEdit::textChanged, this, [this] {
        reader_.drop();
        pause_.start();
    });
    connect(&pause_, &QTimer::timeout, this, &GrammarPane::readTyped);
    connect(&document, &OpenDocument::changed, this, &GrammarPane::follow);
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        connect(checks_, signal, this, [this](const QListWidgetItem* item) { choose(*item); });
    addHandlers();
}

/// Reads the editor's text off the window's thread, and then passes it to the document.
void GrammarPane::readTyped() {
    if (!grammar_ || editor_->text() == document_->content().grammar)
        return;
    typed_ = std::make_shared<LoadedGrammar>(editor_->text(), document_->content().formalism);
    reader_.start([this, typed = typed_](const BackgroundJob::Run& run) {
        typed->index();
        run.post([this] { flush(); });
    });
}

void GrammarPane::flush() {
    pause_.stop();
    reader_.drop();
    SharedGrammar typed = std::exchange(typed_, nullptr);
    if (!grammar_ || editor_->text() == document_->content().grammar)
        return;
    if (!typed || typed->text() != editor_->text() || typed->formalism() != document_->content().formalism)
        typed = waitForGrammar(*this, editor_->text(), document_->content().formalism);
    // Even if the user gives up waiting, the document must get the text, or it could be lost.
    document_->editGrammar(
        typed ? typed : std::make_shared<LoadedGrammar>(editor_->text(), document_->content().formalism));
}

void GrammarPane::follow() {
    const Document& content = document_->content();
    if (!grammar_ || file_ != content.grammarFile)
        lookAtFile();
    showName();
    if (grammar_ == document_->session().grammar() && calculus_ == content.calculus)
        return;
    if (grammar_ != document_->session().grammar() && editor_->text() != content.grammar.value_or("")) {
        editor_->replaceText(content.grammar.value_or(""), grammar_ != nullptr);
        pause_.stop();
    }
    grammar_ = document_->session().grammar();
    calculus_ = content.calculus;
    listChecks();
}

void GrammarPane::lookAtFile() {
    file_ = document_->content().grammarFile;
    editedFrom_ = document_->content().grammar.value_or("");
    inFile_ = grammarIn(qString(file_));
    showName();
}

bool GrammarPane::differsFromFile() const {
    const auto& text = document_->content().grammar;
    return !file_.empty() && text && inFile_ != text && inFile_ != *text + "\n";
}

void GrammarPane::showName() {
    const QString state = !inFile_            ? tr(" (the file is gone)")
                          : differsFromFile() ? tr(" (differs from the file)")
                                              : "";
    name_->setText(file_.empty() ? tr("Grammar, kept in the document")
                                 : QFileInfo(qString(file_)).fileName() + state);
    name_->setToolTip(file_.empty() ? QString() : plainTip(qString(file_)));
}

bool GrammarPane::confirm(const QString& question, const QString& action) {
    QMessageBox box(QMessageBox::Warning, tr("Grammar"), question, QMessageBox::Cancel, this);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* yes = box.addButton(action, QMessageBox::DestructiveRole);
    box.exec();
    return box.clickedButton() == yes;
}

bool GrammarPane::mayReplace() {
    if (document_->keepsOnlyCopyOfGrammar())
        return confirm(tr("This document keeps the only copy of its grammar. Replace it?"), tr("&Replace"));
    const bool edited = grammar_ && document_->content().grammar != editedFrom_;
    return !edited || confirm(tr("The grammar has changes that are not in a file. Replace it?"), tr("&Replace"));
}

void GrammarPane::listChecks() {
    checks_->clear();
    examples_.drop();
    outcomes_ = {};
    if (!grammar_)
        return;
    editor_->setFormalism(document_->content().formalism);
    editor_->setFaults(grammar_->grammar().faults);
    for (const GrammarFault& fault : grammar_->grammar().faults)
        (new QListWidgetItem(tr("✕  Line %1: ").arg(fault.line) + qString(fault.message), checks_))
            ->setForeground(qColour(Ink::Blame, paletteOf(*this)));
    for (const Example& example : grammar_->grammar().examples)
        checks_->addItem(rowOf("…", example, {}));
    for (const Omission& omission : grammar_->grammar().omissions)
        (new QListWidgetItem("!  " + qString(omission.reason), checks_))
            ->setForeground(qColour(Ink::Muted, paletteOf(*this)));
    mark(grammar_->grammar().examples.size(), {});
    examples_.start([this, loaded = grammar_, calculus = calculus_](const BackgroundJob::Run& run) {
        const GrammarIndex& words = loaded->index();
        const std::vector<Example>& examples = loaded->grammar().examples;
        for (std::size_t index = 0; index < examples.size() && !run.budget(limits::secondsForExample).exhausted();
             ++index) {
            Budget budget = run.budget(limits::secondsForExample);
            run.post([this, index, result = tryExample(words, calculus, examples[index], budget)] {
                mark(index, result);
            });
        }
    });
}

/// Shows the result of an example, and updates the summary. An index past the last example only does the latter.
void GrammarPane::mark(std::size_t example, const ExampleResult& result) {
    const std::size_t faults = grammar_->grammar().faults.size();
    if (example < grammar_->grammar().examples.size()) {
        const auto outcome = static_cast<std::size_t>(result.outcome);
        ++outcomes_.at(outcome);
        QListWidgetItem* item = checks_->item(static_cast<int>(faults + example));
        item->setText(
            rowOf(std::array{"✓", "✕", "?"}.at(outcome), grammar_->grammar().examples[example], result.text));
        if (result.outcome == ExampleResult::Outcome::Failed)
            item->setForeground(qColour(Ink::Blame, paletteOf(*this)));
    }
    const std::string examples = grammar_->grammar().examples.empty()
                                     ? "No examples"
                                     : std::to_string(outcomes_[0]) + " of " +
                                           counted(grammar_->grammar().examples.size(), "example") + " passed";
    summary_->setText(
        qString((faults > 0 ? counted(faults, "fault") + "  ·  " : "") + examples +
                (grammar_->grammar().omissions.empty()
                     ? ""
                     : "  ·  " + counted(grammar_->grammar().omissions.size(), "warning") + " below")));
    setTone(*summary_, faults + outcomes_[1] > 0 ? Tone::Blame : Tone::Muted);
}

void GrammarPane::choose(const QListWidgetItem& item) {
    const auto row = static_cast<std::size_t>(checks_->row(&item));
    const SharedGrammar kept = grammar_; // choosing an example may replace `grammar_`
    const Grammar* grammar = &kept->grammar();
    if (row < grammar->faults.size())
        editor_->goTo(grammar->faults[row].line, grammar->faults[row].column);
    else if (const std::size_t before = grammar->faults.size() + grammar->examples.size(); row >= before)
        editor_->goTo(grammar->omissions[row - before].line, 1);
    else
        emit exampleChosen(grammar->examples[row - grammar->faults.size()]);
}

void GrammarPane::begin(Formalism formalism) {
    document_->setGrammar(std::make_shared<LoadedGrammar>(std::string(rowOf(formalism).beginning), formalism), {});
    lookAtFile();
    emit wanted();
    setFocus();
}

void GrammarPane::load(const QString& path) {
    if (path.isEmpty() || !mayReplace())
        return;
    const auto file = std::make_shared<GrammarFile>();
    if (!waitFor(*this, tr("Reading the grammar…"), [file, name = nativeName(path)] { *file = openGrammar(name); }))
        return;
    const SharedGrammar grammar = waitForGrammar(*this, file->text, file->formalism);
    if (!grammar)
        return;
    document_->setGrammar(grammar, file->origin ? "" : path.toStdString());
    if (!file->note.empty())
        emit said({file->note, Tone::Accent});
    lookAtFile();
    rememberFile(path);
    emit wanted();
}

void GrammarPane::save(bool askForName) {
    QString path = qString(document_->content().grammarFile);
    if (const auto now = askForName ? std::nullopt : grammarIn(path);
        now && now != editedFrom_ && now != editedFrom_ + "\n") {
        const Conflict answer = askAboutConflict(*this, path);
        if (answer == Conflict::Cancel)
            return;
        askForName = answer == Conflict::SaveAs;
    }
    if (askForName || path.isEmpty())
        path = askWhereToSave(*this, tr("Save Grammar As"), path, tr("Grammars"),
                              "." + std::string(nameOf(document_->content().formalism)));
    if (path.isEmpty())
        return;
    saveFile(nativeName(path), *document_->content().grammar);
    document_->markGrammarSaved(path.toStdString());
    lookAtFile();
    rememberFile(path);
    emit said({"The grammar is saved in " + path.toStdString() + ".", Tone::Accent});
}

void GrammarPane::addHandlers() {
    const auto reportingErrors = [this](auto work) {
        return [this, work] {
            try {
                work();
            } catch (const InputError& error) {
                emit said({error.what(), Tone::Blame});
            }
        };
    };
    const auto present = [this] { return grammar_ != nullptr; };
    handlers_.add("grammar.open", reportingErrors([this] {
                      load(QFileDialog::getOpenFileName(this, tr("Open Grammar"), lastFolder(),
                                                        tr("Grammars (%1);;All files (*)").arg(grammarPatterns())));
                  }));
    handlers_.add("grammar.reload", reportingErrors([this] { load(qString(document_->content().grammarFile)); }),
                  [this] { return !document_->content().grammarFile.empty(); });
    handlers_.add("grammar.save", reportingErrors([this] { save(false); }), present);
    handlers_.add("grammar.saveAs", reportingErrors([this] { save(true); }), present);
}

} // namespace lambent
