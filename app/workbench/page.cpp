#include "app/workbench/page.h"

#include "app/workbench/compiled_panel.h"
#include "app/workbench/derivation_panel.h"
#include "app/workbench/exercise_panel.h"
#include "app/workbench/grammar_pane.h"
#include "app/workbench/list_panel.h"
#include "app/workbench/load_panel.h"
#include "app/workbench/net_tools.h"
#include "app/workbench/readings_panel.h"
#include "app/workbench/results_panel.h"
#include "app/workbench/stepper_panel.h"
#include "app/workbench/tour.h"
#include "app/workbench/tree_panel.h"
#include "core/lexicon/nl_compiler.h"
#include "core/support/error.h"
#include "views/net_view.h"
#include "views/sequent_bar.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

namespace lambent {

Page::Page(Document document, const QString& path, const Commands& commands)
    : document_(std::move(document), path), bar_(new SequentBar),
      netPanel_(new NetPanel(document_, analyser_, linker_, commands)), proofs_(new ProofList),
      browser_(document_, *proofs_), readings_(new ReadingsPanel(document_, reader_, commands)),
      stepper_(new StepperPanel(document_, commands)), grammar_(new GrammarPane(document_, commands)),
      treePanel_(new TreePanel(inquiry_, commands)), results_(new ResultsPanel(inquiry_, commands)),
      compiled_(new CompiledPanel(document_, commands)), list_(new ListPanel(document_, commands)),
      tour_(new Tour(analyser_, linker_, commands)), exercise_(new ExercisePanel(document_, analyser_, commands)),
      stage_(new QStackedWidget), panels_(new QTabWidget), splitter_(new QSplitter(Qt::Vertical)),
      body_(new QSplitter), owners_{grammar_, tour_, exercise_, &netPanel_->tools()},
      lanes_{&analyser_.lane(),  browser_.lanes()[0], browser_.lanes()[1],
             &netPanel_->lane(), &treePanel_->lane(), &copier_.lane()} {
    layOut(commands);
    connectInput();
    connectPanels();
    connect(&document_, &OpenDocument::touched, this, &Page::changed);
    connect(&document_.history(), &QUndoStack::indexChanged, this, &Page::changed);
    connect(&analyser_, &Analyser::changed, this, &Page::changed);
    for (Panel* panel : owners_) {
        std::ranges::copy(panel->lanes(), std::back_inserter(lanes_));
        connect(panel, &Panel::changed, this, &Page::changed);
    }
    for (const Lane* lane : lanes_)
        connect(lane, &Lane::busyChanged, this, &Page::changed);
    grammar_->follow();
    showWhatApplies();
    emit changed();
}

/// The panels refer to the members, so they go first.
Page::~Page() {
    blockSignals(true);
    panels_->disconnect(this);
    for (Lane* lane : lanes_)
        lane->drop();
    delete body_;
    delete tour_;
    delete exercise_;
}

void Page::layOut(const Commands& commands) {
    addPanel(results_, tr("Results"), 31);
    addPanel(readings_, tr("Readings"), 31);
    panels_->setCurrentIndex(panels_->addTab(proofs_, tr("Proofs")));
    heights_[shownPanel_ = proofs_] = heights_[readings_];
    addPanel(stepper_, tr("Chart and steps"), 55);
    addPanel(new DerivationPanel(analyser_, commands), tr("Derivation"), 55);
    addPanel(new LoadPanel(analyser_), tr("Load"), 38);
    addPanel(compiled_, tr("Compiled"), 60);
    addPanel(list_, tr("List"), 42);
    panels_->setTabVisible(panels_->indexOf(readings_), false);
    panels_->setCurrentWidget(proofs_);
    panels_->setCornerWidget(proofs_->caption());
    stage_->addWidget(netPanel_);
    stage_->addWidget(treePanel_);
    splitter_->addWidget(stage_);
    splitter_->addWidget(panels_);
    splitter_->setCollapsible(0, false);
    splitter_->setSizes(heights_[proofs_]);
    body_->addWidget(grammar_);
    body_->addWidget(splitter_);
    body_->setChildrenCollapsible(false);
    body_->setSizes({2800, 7200});
    for (QSplitter* each : {splitter_, body_}) {
        each->setHandleWidth(1);
        connect(each, &QSplitter::splitterMoved, this, [this] { userSplit_ = true; });
    }
    QBoxLayout* column = newColumn(this);
    panels_->setAccessibleName(tr("Panels"));
    panels_->tabBar()->setAccessibleName(tr("Panels"));
    column->addWidget(tour_);
    column->addWidget(exercise_);
    column->addWidget(bar_);
    column->addWidget(body_, 1);
}

void Page::addPanel(Panel* panel, const QString& name, int share) {
    panels_->addTab(panel, name);
    heights_[panel] = {100 * (100 - share), 100 * share};
    owners_.push_back(panel);
    connect(panel, &Panel::previewed, this, [this](const Links& links, const std::vector<NodeId>& nodes) {
        netPanel_->preview(links, nodes);
        if (!nodes.empty())
            netPanel_->net().revealAtoms(analysis().frame()[nodes.front()].atoms);
        else if (!links.empty())
            netPanel_->net().revealAtoms({links.front().low, links.back().high});
    });
}

void Page::connectInput() {
    const auto present = [this] {
        bar_->present(document_.content(), document_.draft(), document_.rules(), document_.warning());
    };
    present();
    connect(&document_, &OpenDocument::touched, this, present);
    connect(bar_, &SequentBar::drafted, &document_, &OpenDocument::setDraft);
    connect(bar_, &SequentBar::entered, this, &Page::enterDraft);
    connect(bar_, &SequentBar::calculusChosen, this, &Page::chooseCalculus);
    connect(bar_, &SequentBar::pruningChosen, &document_, &OpenDocument::setPruning);
    connect(bar_, &SequentBar::settingChosen, this, &Page::chooseSetting);
    connect(grammar_, &GrammarPane::exampleChosen, this, [this](const Example& example) {
        QWidget* list = focusWidget();
        if (tryInput([&] { document_.enterExample(example); }) && list != nullptr)
            list->setFocus();
    });
}

void Page::connectPanels() {
    connect(panels_, &QTabWidget::currentChanged, this, &Page::showPanel);
    connect(&document_, &OpenDocument::changed, this, &Page::showWhatApplies);
    connect(exercise_, &Panel::changed, this, &Page::showWhatApplies);
    const auto guide = [this] {
        tour_->follow(qobject_cast<DerivationPanel*>(panels_->currentWidget()) != nullptr);
    };
    connect(this, &Page::changed, tour_, guide);
    connect(&linker_, &Linker::changed, tour_, guide);
    connect(&inquiry_, &Inquiry::selectionChanged, this, &Page::changed);
    connect(compiled_, &CompiledPanel::said, this, &Page::say);
    connect(list_, &ListPanel::said, this, &Page::say);
    connect(&browser_, &ProofBrowser::said, &linker_, &Linker::say);
    connect(grammar_, &GrammarPane::said, this, &Page::say);
    connect(&copier_, &Exporter::copied, this, [this](const std::string& text) { say({text, Tone::Accent}); });
    connect(&copier_, &Exporter::failed, this, [this](const std::string& text) { say({text, Tone::Blame}); });
    connect(stepper_, &StepperPanel::adopted, &linker_, &Linker::adopt);
    connect(proofs_, &ProofList::previewed, this, [this](const Links& links) {
        netPanel_->preview(analysis().proof || !analyser_.current() ? Links() : links);
    });
    connect(&netPanel_->net(), &FigureView::activated, this, [this](Tag tag) {
        if (tag.kind == Tag::Kind::Word)
            chooseEntry(tag.first);
    });
    connect(this, &Page::changed, netPanel_, [this] {
        netPanel_->showVariables(panels_->currentWidget() == stepper_ && stepper_->replay() &&
                                 stepper_->replay()->usesVariables());
        netPanel_->net().setChoices(readings_->choices());
        const auto& readings = reader_.readings();
        netPanel_->net().setPlaceholder(
            document_.content().sentence.empty()
                ? (document_.grammar()
                       ? tr("Type a sentence above and press Enter.")
                       : tr("Type a sequent above and press Enter, or choose one from File ▸ Gallery."))
            : readings && reader_.current() ? QString::fromStdString(readings->problem)
                                            : QString());
    });
}

void Page::showPanel(int index) {
    QWidget* panel = panels_->widget(index);
    if (isVisible())
        heights_[shownPanel_] = splitter_->sizes();
    shownPanel_ = panel;
    splitter_->setSizes(heights_[panel]);
    proofs_->caption()->setVisible(panel == proofs_);
    if (panel != stepper_ && qobject_cast<DerivationPanel*>(panel) == nullptr)
        netPanel_->preview({});
    (panel == proofs_ || panel == readings_ ? netPanel_ : panel)->setFocus();
    emit changed();
}

/// From the first long sentence on, the other panes give way to the net, unless the user has sized them.
void Page::makeRoomForNet() {
    constexpr int mostAtoms = 32;
    const auto& subject = document_.subject();
    if (!subject || subject->frame->atomCount() <= mostAtoms || std::exchange(netIsLong_, true))
        return;
    netPanel_->setShareOfMatrices(document_.grammar() ? 0 : 18);
    if (userSplit_)
        return;
    body_->setSizes({2200, 7800});
    heights_[proofs_] = heights_[readings_] = {7900, 2100};
    heights_[list_] = {7300, 2700};
    splitter_->setSizes(heights_[shownPanel_]);
}

bool Page::applies(const QWidget* panel) const {
    const bool ofRules = document_.rules() != nullptr;
    if (panel == readings_)
        return !ofRules && !document_.content().sentence.empty();
    if (panel == results_)
        return ofRules;
    if (panel == compiled_)
        return ofRules || (document_.grammar() && compilesToContextFree(document_.content().calculus));
    return panel == list_ ? !list_->path().isEmpty() : panel == stepper_ || !ofRules;
}

/// A tab is there only where it applies. That of the readings comes forward with a sentence.
void Page::showWhatApplies() {
    const bool ofRules = document_.rules() != nullptr;
    const bool sentence = applies(readings_);
    const bool newSentence = sentence && !panels_->isTabVisible(panels_->indexOf(readings_));
    for (int index = 0; index < panels_->count(); ++index)
        if (applies(panels_->widget(index)) && !panels_->isTabVisible(index))
            panels_->setTabVisible(index, true);
    if (!applies(panels_->currentWidget()) || (newSentence && panels_->currentWidget() == proofs_))
        panels_->setCurrentWidget(ofRules ? results_ : sentence ? static_cast<QWidget*>(readings_) : proofs_);
    for (int index = 0; index < panels_->count(); ++index)
        if (!applies(panels_->widget(index)) && panels_->isTabVisible(index))
            panels_->setTabVisible(index, false);
    bar_->setVisible(!document_.content().exercise);
    panels_->setVisible(!exercise_->isOpen());
    stage_->setCurrentWidget(ofRules ? static_cast<QWidget*>(treePanel_) : netPanel_);
    makeRoomForNet();
}

void Page::openList(const QString& path) {
    grammar_->stayAway(); // or the list would move whenever a row has a lexicon
    list_->open(path);
    lanes_.push_back(list_->lanes().front());
    showWhatApplies();
    panels_->setCurrentWidget(list_);
}

void Page::startTour() {
    tour_->start();
}

void Page::beginGrammar(Formalism formalism) {
    grammar_->begin(formalism);
}

bool Page::isWorthSaving() const {
    const Document& content = document_.content();
    Document unlinked = content;
    unlinked.links.clear();
    const bool lesson = content.exercise ? !exercise_->isOpen()
                                         : unlinked == Tour::document() && document_.draft() == content.input();
    return document_.modified() && !(lesson && document_.path().isEmpty());
}

const QString& Page::listPath() const {
    return list_->path();
}

void Page::say(const Message& message) {
    if (document_.rules() != nullptr)
        treePanel_->say(message);
    else
        linker_.say(message);
}

std::string Page::summary() const {
    return document_.rules() != nullptr ? inquiry_.summary() : summaryOf(analysis());
}

bool Page::working() const {
    return std::ranges::any_of(lanes_, &Lane::busy);
}

bool Page::settled() const {
    return !working() && !linker_.busy() && analyser_.current() && !grammar_->typing();
}

void Page::flush() {
    grammar_->flush();
}

bool Page::grammarUnsaved() const {
    return grammar_->differsFromFile();
}

bool Page::editingGrammar() const {
    return focusWidget() != nullptr && focusWidget() == grammar_->focusProxy() && grammar_->isVisible();
}

bool Page::tryInput(const std::function<void()>& change) {
    try {
        flush();
        change();
        takeFocus();
        return true;
    } catch (const InputError& error) {
        bar_->showError(error);
        return false;
    }
}

/// Between parsing and generating, the result on show becomes the input.
void Page::chooseSetting(const std::string& key, const std::string& value) {
    const auto results = inquiry_.results();
    const bool turns = key == "direction" && results && !results->items.empty() &&
                       value == (results->noun == "sentence" ? "parse" : "generate");
    if (!turns || results->items.at(inquiry_.selected()).plain.empty()) {
        document_.setSetting(key, value);
        return;
    }
    Example turned{.sentence = results->items.at(inquiry_.selected()).plain,
                   .settings = document_.content().settings};
    turned.settings[key] = value;
    try {
        document_.rules()->check({turned.sentence, turned.settings});
        document_.enterExample(turned);
    } catch (const InputError&) {
        document_.setSetting(key, value);
    }
}

void Page::chooseCalculus(Calculus calculus) {
    try {
        document_.setCalculus(calculus);
    } catch (const InputError& error) {
        bar_->present(document_.content(), document_.draft(), document_.rules(), document_.warning());
        bar_->showError(error);
        emit changed();
    }
}

bool Page::enterDraft() {
    return tryInput([this] { document_.enterDraft(); });
}

void Page::takeFocus() {
    if (panels_->currentWidget() == list_ && document_.history().count() == 0)
        list_->setFocus();
    else if (document_.content().input().empty())
        bar_->edit();
    else
        stage_->currentWidget()->setFocus();
}

} // namespace lambent
