#include "app/workbench/workspaces/net_workspace.h"

#include "app/workbench/grammars/compiled_panel.h"
#include "app/workbench/grammars/readings_panel.h"
#include "app/workbench/learn/exercise_panel.h"
#include "app/workbench/learn/tour.h"
#include "app/workbench/nets/derivation_panel.h"
#include "app/workbench/nets/load_panel.h"
#include "app/workbench/nets/net_panel.h"
#include "app/workbench/nets/net_tools.h"
#include "app/workbench/nets/proofs_panel.h"
#include "app/workbench/steps/stepper_panel.h"
#include "core/lexicon/nl_compiler.h"
#include "core/prover/replays.h"
#include "views/matrix_view.h"
#include "views/net_view.h"
#include "views/paint/fonts.h"
#include "views/proof_list.h"
#include "views/settings_bars.h"

#include <QBoxLayout>
#include <QSettings>
#include <QTabWidget>

namespace lambent {

NetWorkspace::NetWorkspace(OpenDocument& document, const Actions& actions)
    : Workspace(document), analyser_(document), linker_(document, analyser_), finder_(document),
      banner_(new QWidget), settings_(new NetSettingsBar),
      net_(new NetPanel(document, analyser_, linker_, actions)),
      readings_(new ReadingsPanel(document, finder_, actions)), proofs_(new ProofsPanel(document)),
      stepper_(new StepperPanel(document, actions, enginesWithReplay())),
      derivation_(new DerivationPanel(analyser_, actions)), tour_(new Tour(analyser_, linker_, actions)),
      exercise_(new ExercisePanel(document, analyser_, actions)) {
    const auto hasSentence = [this] { return !document_->content().sentence.empty(); };
    const auto compiles = [this] {
        return document_->content().grammar && compilesToContextFree(document_->content().calculus);
    };
    setStage(net_);
    addTab({"panel.results", tr("Readings"), readings_, 31, hasSentence, true});
    addTab({"panel.proofs", tr("Proofs"), proofs_, 31, {}, true});
    addTab({"panel.steps", tr("Chart and steps"), stepper_, 55});
    addTab({"panel.derivation", tr("Derivation"), derivation_, 55});
    addTab({"panel.load", tr("Load"), new LoadPanel(analyser_), 38});
    addTab({"panel.compiled", tr("Compiled"), new CompiledPanel(document, actions), 60, compiles});
    tabs_->setCornerWidget(proofs_->list().caption());

    QBoxLayout* lessons = newColumn(banner_);
    for (Panel* lesson : std::initializer_list<Panel*>{tour_, exercise_}) {
        lessons->addWidget(lesson);
        addPanel(lesson);
    }
    addPanel(&net_->tools());
    addJob(analyser_.job());
    addEditHandlers();
    addLinkHandlers();
    connectPanels();
}

NetWorkspace::~NetWorkspace() {
    deletePanels();
}

void NetWorkspace::connectPanels() {
    connect(&analyser_, &Analyser::changed, this, &Workspace::changed);
    connect(this, &Workspace::changed, net_, [this] { presentNet(); });
    connect(exercise_, &Panel::changed, this, &NetWorkspace::showWhatApplies);
    const auto guide = [this] { tour_->follow(isShowing(derivation_)); };
    connect(this, &Workspace::changed, tour_, guide);
    connect(&linker_, &Linker::changed, tour_, guide);

    connect(settings_, &NetSettingsBar::calculusChosen, this, &NetWorkspace::chooseCalculus);
    connect(settings_, &NetSettingsBar::pruningChosen, document_, &OpenDocument::setPruning);
    connect(stepper_, &StepperPanel::adopted, &linker_, &Linker::adopt);
    connect(stepper_, &Panel::previewed, this, &NetWorkspace::preview);
    connect(derivation_, &Panel::previewed, this, &NetWorkspace::preview);
    connect(&proofs_->list(), &ProofList::previewed, this, [this](const Links& links) {
        net_->preview(analysis().proof || !analyser_.current() ? Links() : links);
    });
    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        if (!isShowing(stepper_) && !isShowing(derivation_))
            net_->preview({});
    });
    connect(&net_->net(), &FigureView::activated, this, [this](Tag tag) {
        if (tag.kind == Tag::Kind::Word)
            chooseEntry(tag.first);
    });
}

/// Lights up on the net what a panel points at, and scrolls to it.
void NetWorkspace::preview(const Links& links, const std::vector<NodeId>& nodes) {
    net_->preview(links, nodes);
    if (!nodes.empty())
        net_->net().revealAtoms(analysis().frame()[nodes.front()].atoms);
    else if (!links.empty())
        net_->net().revealAtoms({links.front().low, links.back().high});
}

/// Brings up to date what the net shows of the other panels' state.
void NetWorkspace::presentNet() {
    const Document& content = document_->content();
    proofs_->list().caption()->setVisible(isShowing(proofs_));
    net_->showVariables(isShowing(stepper_) && stepper_->replay() && stepper_->replay()->usesVariables());
    net_->net().setChoices(readings_->choices());
    if (!content.sentence.empty())
        net_->net().setPlaceholder(finder_.readings() && finder_.current() ? qString(finder_.readings()->problem)
                                                                           : QString());
    else if (content.grammar)
        net_->net().setPlaceholder(tr("Type a sentence above and press Enter."));
    else
        net_->net().setPlaceholder(tr("Type a sequent above and press Enter, or choose one from File ▸ Gallery."));
}

/// When a document gets a sentence, the readings take the place of the proofs.
void NetWorkspace::showWhatApplies() {
    const bool hasSentence = !document_->content().sentence.empty();
    if (!std::exchange(hadSentence_, hasSentence) && hasSentence && isShowing(proofs_))
        showPanel(readings_);
    Workspace::showWhatApplies();
    tabs_->setVisible(!exercise_->isOpen());
    settings_->present(document_->content());
    makeRoomForNet();
}

/// From the first long sentence on, the other panes give way to the net, unless the user has sized them.
void NetWorkspace::makeRoomForNet() {
    constexpr int mostAtoms = 32;
    const Session& session = document_->session();
    if (!session.net() || session.frame().atomCount() <= mostAtoms || std::exchange(netIsLong_, true))
        return;
    net_->setShareOfMatrices(session.grammar() ? 0 : 18);
    setShare(proofs_, 21);
    setShare(readings_, 21);
    setShare(guest_, 27);
    if (!userSplit_)
        emit wantsWidth();
}

QWidget* NetWorkspace::settings() const {
    return settings_;
}

InputPrompt NetWorkspace::prompt() const {
    const Document& content = document_->content();
    const bool ccg = content.notation == Notation::Ccg;
    const std::string warning = document_->session().warning();
    return {(content.grammar ? tr("A sentence, or a sequent such as  ") : tr("A sequent, such as  ")) +
                (ccg ? R"(NP, S\NP/NP, NP => S)" : R"(np, (np\s)/np, np => s)"),
            content.input().empty() ? tr("Press Enter to draw the net.")
                                    : tr("Press Enter to draw the new net, or Esc to go back to the one below."),
            !warning.empty()              ? qString(warning + " " + content.note)
            : content.note.empty() && ccg ? tr(R"(CCG notation: S\NP wants an NP on its left.)")
                                          : qString(content.note)};
}

bool NetWorkspace::permits(const ActionRow& action) const {
    const unsigned barred =
        ActionRow::ChangesTask | (exercise_->isOpen() ? ActionRow::RevealsAnswer : ActionRow::Plain);
    return !document_->content().exercise || (action.flags & barred) == 0;
}

std::optional<double> NetWorkspace::progress() const {
    const double share = analysis().progress;
    return share > 0 && share < 1 && !analysis().finished ? std::optional(share) : std::nullopt;
}

/// The links of the tour, or of a built-in exercise that is solved.
bool NetWorkspace::isSpentLesson() const {
    if (document_->content().exercise)
        return !exercise_->isOpen();
    Document unlinked = document_->content();
    unlinked.links.clear();
    return unlinked == Tour::document() && document_->draft() == unlinked.input();
}

void NetWorkspace::beginTour() {
    tour_->start();
}

FigureView& NetWorkspace::mainView() const {
    return net_->net();
}

ExportOptions NetWorkspace::figureInView() const {
    constexpr int mostAtomsInALine = 14;
    ExportOptions options;
    net_->describeTo(options);
    if (window()->focusWidget() == &net_->matrices())
        options.figure = FigureKind::Matrix;
    else
        describePanelInFront(options);
    net_->tools().describeTo(options);
    if (std::ranges::any_of(document_->content().marks, [](const Mark& mark) { return mark.colour.has_value(); }))
        options.colour = true;
    if (document_->session().frame().atomCount() > mostAtomsInALine) {
        const NamedWidth* last = widthNamed(QSettings().value("exportWidth").toString().toStdString());
        options.setWidth(last != nullptr ? last->name : "text");
    }
    return options;
}

} // namespace lambent
