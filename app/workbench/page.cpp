#include "app/workbench/page.h"

#include "app/workbench/derivation_panel.h"
#include "app/workbench/export_dialog.h"
#include "app/workbench/stepper_panel.h"
#include "core/proof/reading.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "views/matrix_view.h"
#include "views/net_view.h"
#include "views/paint/fonts.h"
#include "views/sequent_bar.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QInputDialog>
#include <QSettings>
#include <QSplitter>
#include <QTabWidget>

namespace lambent {
namespace {

/// The commands of one choice stand in the order of its values.
template <class Value>
Value choiceOf(Command command, Command first) {
    return static_cast<Value>(static_cast<int>(command) - static_cast<int>(first));
}

} // namespace

Page::Page(Document document, const QString& path, const Commands& commands)
    : document_(std::move(document), path), bar_(new SequentBar),
      netPanel_(new NetPanel(analyser_, linker_, commands)), proofs_(new ProofList), browser_(document_, *proofs_),
      stepper_(new StepperPanel(document_, commands)), panels_(new QTabWidget),
      splitter_(new QSplitter(Qt::Vertical)),
      lanes_{&analyser_.lane(), browser_.lanes()[0], browser_.lanes()[1], &netPanel_->lane(), &copier_.lane()} {
    panels_->addTab(proofs_, tr("Proofs"));
    heights_.push_back({7200, 2800});
    addPanel(stepper_, tr("Chart and steps"));
    addPanel(new DerivationPanel(analyser_, commands), tr("Derivation"));
    panels_->setCornerWidget(proofs_->caption());
    splitter_->setHandleWidth(1);
    splitter_->addWidget(netPanel_);
    splitter_->addWidget(panels_);
    splitter_->setCollapsible(0, false);
    splitter_->setSizes(heights_.front());
    QBoxLayout* column = newColumn(this);
    column->addWidget(bar_);
    column->addWidget(splitter_, 1);

    const auto present = [this] { bar_->present(document_.content(), document_.draft()); };
    present();
    connect(&document_, &OpenDocument::touched, this, present);
    connect(bar_, &SequentBar::drafted, &document_, &OpenDocument::setDraft);
    connect(bar_, &SequentBar::entered, this, &Page::enterDraft);
    connect(bar_, &SequentBar::calculusChosen, &document_, &OpenDocument::setCalculus);
    connect(bar_, &SequentBar::pruningChosen, &document_, &OpenDocument::setPruning);
    connect(&browser_, &ProofBrowser::said, &linker_, &Linker::say);
    connect(proofs_, &ProofList::previewed, this, [this](const Links& links) {
        netPanel_->preview(analysis().proof || !analyser_.current() ? Links() : links);
    });

    connect(panels_, &QTabWidget::currentChanged, this, &Page::showPanel);
    connect(&copier_, &Exporter::copied, this,
            [this](const std::string& text) { linker_.say({text, Tone::Accent}); });
    connect(&copier_, &Exporter::failed, this,
            [this](const std::string& text) { linker_.say({text, Tone::Blame}); });
    connect(stepper_, &StepperPanel::adopted, &linker_, &Linker::adopt);
    connect(this, &Page::changed, netPanel_, [this] {
        netPanel_->showVariables(panels_->currentWidget() == stepper_ && stepper_->replay() &&
                                 stepper_->replay()->usesVariables());
    });

    connect(&document_, &OpenDocument::touched, this, &Page::changed);
    connect(&document_.history(), &QUndoStack::indexChanged, this, &Page::changed);
    connect(&analyser_, &Analyser::changed, this, &Page::changed);
    for (const Lane* lane : lanes_)
        connect(lane, &Lane::busyChanged, this, &Page::changed);
}

/// The panels refer to the members, so they go first.
Page::~Page() {
    blockSignals(true);
    panels_->disconnect(this);
    for (Lane* lane : lanes_)
        lane->drop();
    delete splitter_;
}

void Page::addPanel(Panel* panel, const QString& name) {
    panels_->addTab(panel, name);
    heights_.push_back({4300, 5700});
    std::ranges::copy(panel->lanes(), std::back_inserter(lanes_));
    connect(panel, &Panel::changed, this, &Page::changed);
    connect(panel, &Panel::previewed, this, [this](const Links& links, const std::vector<NodeId>& nodes) {
        netPanel_->preview(links, nodes);
        if (!nodes.empty())
            netPanel_->net().revealAtoms(analysis().frame()[nodes.front()].atoms);
        else if (!links.empty())
            netPanel_->net().revealAtoms({links.front().low, links.back().high});
    });
}

void Page::showPanel(int index) {
    heights_[std::exchange(shownPanel_, index)] = splitter_->sizes();
    splitter_->setSizes(heights_[index]);
    proofs_->caption()->setVisible(index == 0);
    if (index == 0)
        netPanel_->preview({});
    (index == 0 ? netPanel_ : panels_->currentWidget())->setFocus();
    emit changed();
}

Panel* Page::ownerOf(Command command) const {
    for (int i = 0; i < panels_->count(); ++i)
        if (auto* panel = qobject_cast<Panel*>(panels_->widget(i)); panel != nullptr && panel->owns(command))
            return panel;
    return nullptr;
}

bool Page::working() const {
    return std::ranges::any_of(lanes_, &Lane::busy);
}

bool Page::tryInput(const std::function<void()>& change) {
    try {
        change();
        takeFocus();
        return true;
    } catch (const InputError& error) {
        bar_->showError(error);
        return false;
    }
}

bool Page::enterDraft() {
    return tryInput([this] { document_.enterDraft(); });
}

void Page::takeFocus() {
    if (document_.subject())
        netPanel_->setFocus();
    else
        bar_->edit();
}

bool Page::can(Command command) const {
    if (const Panel* owner = ownerOf(command))
        return owner == panels_->currentWidget() && owner->can(command);
    const auto& subject = document_.subject();
    const bool open = subject && !subject->isComplete(document_.links());
    const bool hopeful = subject && analysis().verdict != Verdict::Underivable;
    switch (command) {
    case Command::Export:
    case Command::CopyLatex:
    case Command::CopyPicture:
    case Command::EditWords: return subject != nullptr;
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
           choiceOf<int>(command, Command::ShowProofs) == panels_->currentIndex() ||
           choiceOf<Calculus>(command, Command::CalculusL) == content.calculus ||
           choiceOf<Pruning>(command, Command::PruneExact) == content.pruning ||
           choiceOf<NetPanel::Mode>(command, Command::Structure) == netPanel_->mode();
}

FigureView& Page::viewToZoom() const {
    auto* focused = qobject_cast<FigureView*>(focusWidget());
    return focused != nullptr ? *focused : netPanel_->net();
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
    QString text = qString(joined(document_.content().words, "\n"));
    for (QString problem;;) {
        bool given = false;
        text = QInputDialog::getMultiLineText(this, tr("Words"), problem + prompt, text, &given);
        try {
            if (given)
                document_.setWords(text.toStdString());
            return;
        } catch (const InputError& error) {
            problem = qString(error.what()) + "\n";
        }
    }
}

/// The figure that has the keyboard, as it is shown.
ExportOptions Page::figureInView() const {
    ExportOptions options{.figure = static_cast<FigureKind>(netPanel_->mode())};
    const QString ending = QSettings().value("exportFormat").toString();
    for (const Format format : allFormats)
        options.format = qString(nameOf(format)) == ending ? format : options.format;
    const auto* panel = qobject_cast<const Panel*>(panels_->currentWidget());
    if (qobject_cast<MatrixView*>(focusWidget()) != nullptr)
        options.figure = FigureKind::Matrix;
    else if (panel != nullptr && focusWidget() != &netPanel_->net())
        panel->describeTo(options);
    return options;
}

void Page::perform(Command command) {
    constexpr double zoomStep = 1.25;
    using enum Command;
    switch (command) {
    case Undo: document_.history().undo(); break;
    case Redo: document_.history().redo(); break;
    case EditSequent: bar_->edit(); break;
    case CopyTerm:
        QApplication::clipboard()->setText(qString(toString(termOf(*analysis().proof)).value_or("")));
        break;
    case CcgNotation:
        tryInput([this] { document_.setNotation(isOn(CcgNotation) ? Notation::Lambek : Notation::Ccg); });
        break;
    case CalculusL:
    case CalculusLStar:
    case CalculusNL:
    case CalculusLP: document_.setCalculus(choiceOf<Calculus>(command, CalculusL)); break;
    case PruneExact:
    case PrunePaper:
    case PruneOff: document_.setPruning(choiceOf<Pruning>(command, PruneExact)); break;
    case Forced: linker_.makeForcedLinks(); break;
    case Hint: linker_.hint(); break;
    case Finish:
    case Next: browser_.next(); break;
    case Previous: browser_.previous(); break;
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
    case Export: ExportDialog(document_, figureInView(), this).exec(); break;
    case CopyLatex: copier_.copyLatex(figureInView()); break;
    case CopyPicture: copier_.copyPicture(figureInView()); break;
    case ShowProofs:
    case ShowDerivation:
    case ShowSteps: panels_->setCurrentIndex(choiceOf<int>(command, ShowProofs)); break;
    default: ownerOf(command)->setFocus(); ownerOf(command)->perform(command);
    }
}

} // namespace lambent
