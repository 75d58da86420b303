#include "app/workbench/exercise_panel.h"
#include "app/workbench/export_dialog.h"
#include "app/workbench/grammar_pane.h"
#include "app/workbench/list_panel.h"
#include "app/workbench/net_tools.h"
#include "app/workbench/page.h"
#include "app/workbench/readings_panel.h"
#include "app/workbench/tree_panel.h"
#include "core/figure/meaning_text.h"
#include "core/proof/reading.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "views/matrix_view.h"
#include "views/net_view.h"
#include "views/paint/fonts.h"
#include "views/sequent_bar.h"

#include <QApplication>
#include <QClipboard>
#include <QInputDialog>
#include <QPlainTextEdit>
#include <QSettings>
#include <QTabWidget>

namespace lambent {

Panel* Page::ownerOf(Command command) const {
    const auto owner = std::ranges::find_if(owners_, [&](const Panel* panel) { return panel->owns(command); });
    return owner == owners_.end() ? nullptr : *owner;
}

/// The first tab is that of the results, which stands in for that of the readings. Below 0 for other commands.
int Page::tabOf(Command command) const {
    if (command < Command::ShowReadings || command > Command::ShowList)
        return -1;
    return command == Command::ShowReadings && document_.rules()
               ? 0
               : 1 + choiceOf<int>(command, Command::ShowReadings);
}

bool Page::canWithRules(Command command) const {
    using enum Command;
    const std::size_t results = inquiry_.results() ? inquiry_.results()->items.size() : 0;
    switch (command) {
    case Export:
    case CopyLatex:
    case CopyPicture: return !document_.content().sentence.empty();
    case CopyTerm: return results > 0;
    case Previous:
    case Next: return results > 1;
    case Stop: return working();
    case NewGrammar:
    case NewOther: return true;
    default: return command <= EditSequent || command >= ZoomIn;
    }
}

/// What would change the task; and until it is solved, what would give the answer away.
bool Page::isBarredByExercise(Command command) const {
    using enum Command;
    const auto within = [&](Command first, Command last) { return first <= command && command <= last; };
    if (!document_.content().exercise)
        return false;
    if (within(EditSequent, EditWords) || within(CalculusL, CcgNotation) || within(PruneExact, PruneOff) ||
        within(NewGrammar, ShowGrammar))
        return true;
    return exercise_->isOpen() && (within(Forced, GoToProof) || within(FirstStep, UnfoldAll) ||
                                   tabOf(command) >= 0 || command == LightestFirst);
}

bool Page::can(Command command) const {
    if (isBarredByExercise(command))
        return false;
    if (const int tab = tabOf(command); tab >= 0)
        return panels_->isTabVisible(tab);
    if (const Panel* owner = ownerOf(command))
        return (panels_->indexOf(owner) < 0 || owner == list_ || owner == panels_->currentWidget()) &&
               owner->can(command);
    if (document_.rules())
        return canWithRules(command);
    const bool sentence = !document_.content().sentence.empty();
    const auto& subject = document_.subject();
    const bool open = subject && !subject->isComplete(document_.links());
    const bool hopeful = subject && analysis().verdict != Verdict::Underivable;
    switch (command) {
    case Command::Export:
    case Command::CopyLatex:
    case Command::CopyPicture: return subject != nullptr;
    case Command::EditWords: return subject && !sentence;
    case Command::ShowLabels: return isLabelled(document_.content().calculus);
    case Command::CcgNotation: return !sentence;
    case Command::ChooseEntry: return subject && sentence;

    case Command::CopyTerm: return analysis().proof.has_value();
    case Command::Forced:
    case Command::Finish: return open && hopeful;
    case Command::Hint: return subject && !analysis().proof;
    case Command::Clear: return !document_.links().empty();
    case Command::Previous:
    case Command::Next:
    case Command::GoToProof: return hopeful || (subject && !open);
    case Command::Stop: return working();
    case Command::GoOn: return analysis().finished && !analysis().stopped.empty();
    case Command::Switching: return analysis().switching && netPanel_->mode() == NetPanel::Mode::Structure;
    default: return true;
    }
}

bool Page::isOn(Command command) const {
    if (const Panel* owner = ownerOf(command))
        return owner->isOn(command);
    const Document& content = document_.content();
    return (command == Command::CcgNotation && content.notation == Notation::Ccg) ||
           (command == Command::Switching && linker_.attention().switching && can(command)) ||
           (command == Command::ShowLabels && netPanel_->lettering().labels) ||
           (command == Command::LightestFirst && browser_.order() == Order::Lightest) ||
           (command == Command::ShowWeights && netPanel_->matrices().showsWeights()) ||
           tabOf(command) == panels_->currentIndex() ||
           choiceOf<Calculus>(command, Command::CalculusL) == content.calculus ||
           choiceOf<Pruning>(command, Command::PruneExact) == content.pruning ||
           choiceOf<NetPanel::Mode>(command, Command::Structure) == netPanel_->mode();
}

FigureView& Page::viewToZoom() const {
    auto* focused = qobject_cast<FigureView*>(focusWidget());
    return focused != nullptr ? *focused : document_.rules() ? treePanel_->view() : netPanel_->net();
}

void Page::askForProof() {
    bool given = false;
    QString text = QInputDialog::getText(this, tr("Go to Proof"), tr("The number of the proof:"), QLineEdit::Normal,
                                         {}, &given);
    const auto number = Count::parse(text.remove(',').trimmed().toStdString());
    if (given && number && !number->isZero())
        browser_.goTo(*number - 1);
    else if (given)
        linker_.say({"Proofs are numbered 1, 2, 3 and so on.", Tone::Blame});
}

void Page::askForWords() {
    const QString prompt = tr("A word for each formula of the antecedent, between spaces or one on each line:");
    QInputDialog dialog(this);
    dialog.setWindowTitle(tr("Words"));
    dialog.setLabelText(prompt);
    dialog.setOption(QInputDialog::UsePlainTextEditForTextInput);
    dialog.setTextValue(qString(joined(document_.content().words, "\n")));
    dialog.findChild<QPlainTextEdit*>()->setTabChangesFocus(true);
    while (dialog.exec() == QDialog::Accepted) {
        try {
            document_.setWords(dialog.textValue().toStdString());
            return;
        } catch (const InputError& error) {
            dialog.setLabelText(qString(error.what()) + "\n" + prompt);
        }
    }
}

void Page::askHowToExport() {
    ExportDialog dialog(document_, figureInView(), this);
    if (dialog.exec() == QDialog::Accepted)
        say({"The figure is saved in " + dialog.savedAs().toStdString() + "." +
                 (dialog.keptNote().empty() ? "" : " " + dialog.keptNote()),
             Tone::Accent});
}

void Page::chooseEntry(int word) {
    readings_->chooseEntry(word, netPanel_->net().placeBelowWord(word));
}

/// With a grammar it is the meaning, in the style of the readings.
void Page::copyTerm() {
    if (document_.rules()) {
        QApplication::clipboard()->setText(qString(inquiry_.results()->items.at(inquiry_.selected()).plain));
        return;
    }
    const Sequent& sequent = analysis().frame().sequent();
    const bool meant = !sequent.meanings.empty();
    if (const auto term = meant ? meaningOf(sequent, *analysis().proof) : termOf(*analysis().proof))
        QApplication::clipboard()->setText(
            qString(toString(*term, meant ? readings_->style() : MeaningStyle::Plain)));
}

/// The figure that has the keyboard, as it is shown.
ExportOptions Page::figureInView() const {
    ExportOptions options{.figure =
                              document_.rules() ? FigureKind::Tree : static_cast<FigureKind>(netPanel_->mode()),
                          .result = inquiry_.selected()};
    options.lettering.labels = netPanel_->lettering().labels;
    options.lettering.weights = netPanel_->matrices().showsWeights();
    options.lettering.terms = !document_.content().meanings.empty();
    const QString ending = QSettings().value("exportFormat").toString();
    for (const Format format : allFormats)
        options.format = qString(nameOf(format)) == ending ? format : options.format;
    const auto* panel = qobject_cast<const Panel*>(panels_->currentWidget());
    if (qobject_cast<MatrixView*>(focusWidget()) != nullptr)
        options.figure = FigureKind::Matrix;
    else if (panel != nullptr && focusWidget() != &netPanel_->net() && focusWidget() != &treePanel_->view())
        panel->describeTo(options);
    netPanel_->tools().describeTo(options);
    if (std::ranges::any_of(document_.content().marks, [](const Mark& mark) { return mark.colour.has_value(); }))
        options.colour = true;
    constexpr int mostAtomsInALine = 14;
    if (document_.subject() && document_.subject()->frame->atomCount() > mostAtomsInALine) {
        const NamedWidth* last = widthNamed(QSettings().value("exportWidth").toString().toStdString());
        options.setWidth(last != nullptr ? last->name : "text");
    }
    return options;
}

void Page::perform(Command command) {
    constexpr double zoomStep = 1.25;
    flush();
    if (!can(command)) // what was typed may have changed that
        return;
    using enum Command;
    switch (command) {
    case Undo: document_.history().undo(); break;
    case Redo: document_.history().redo(); break;
    case EditSequent: bar_->edit(); break;
    case CopyTerm: copyTerm(); break;
    case CcgNotation:
        tryInput([this] { document_.setNotation(isOn(CcgNotation) ? Notation::Lambek : Notation::Ccg); });
        break;
    case CalculusL:
    case CalculusLStar:
    case CalculusNL:
    case CalculusLP:
    case CalculusMultimodal:
    case CalculusDiscontinuity:
    case CalculusHeaded: chooseCalculus(choiceOf<Calculus>(command, CalculusL)); break;
    case PruneExact:
    case PrunePaper:
    case PruneOff: document_.setPruning(choiceOf<Pruning>(command, PruneExact)); break;
    case Forced: linker_.makeForcedLinks(); break;
    case Hint: linker_.hint(); break;
    case Finish:
    case Next: document_.rules() ? inquiry_.move(1) : browser_.next(); break;
    case Previous: document_.rules() ? inquiry_.move(-1) : browser_.previous(); break;
    case GoToProof: askForProof(); break;
    case Clear: document_.setLinks({}, tr("Clearing")); break;
    case Stop: std::ranges::for_each(lanes_, &Lane::stop); break;
    case GoOn: analyser_.goOn(); break;
    case Structure:
    case Essential:
    case Graph:
        linker_.showSwitching(false);
        netPanel_->setMode(choiceOf<NetPanel::Mode>(command, Structure));
        break;
    case Switching: linker_.showSwitching(!linker_.attention().switching); break;
    case ZoomIn: viewToZoom().zoomBy(zoomStep); break;
    case ZoomOut: viewToZoom().zoomBy(1 / zoomStep); break;
    case Fit: viewToZoom().fit(); break;
    case EditWords: askForWords(); break;
    case Export: askHowToExport(); break;
    case CopyLatex: copier_.copyLatex(figureInView()); break;
    case CopyPicture: copier_.copyPicture(figureInView()); break;
    case ChooseEntry: chooseEntry(netPanel_->net().wordInHand()); break;
    case LightestFirst: browser_.setOrder(isOn(command) ? Order::Quickest : Order::Lightest); break;
    case ShowWeights: netPanel_->matrices().showWeights(!isOn(command)); break;
    case ShowLabels: netPanel_->showLabels(!isOn(command)); break;
    case ShowReadings:
    case ShowLoad:
    case ShowProofs:
    case ShowDerivation:
    case ShowCompiled:
    case ShowList:
    case ShowSteps: panels_->setCurrentIndex(tabOf(command)); break;
    default:
        if (ownerOf(command) == list_)
            panels_->setCurrentWidget(list_);
        if (panels_->indexOf(ownerOf(command)) >= 0)
            ownerOf(command)->setFocus();
        ownerOf(command)->perform(command);
    }
}

} // namespace lambent
