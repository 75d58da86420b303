#include "app/workbench/workspaces/net_workspace.h"

#include "app/workbench/choices/choices_panel.h"
#include "app/workbench/classical/criteria_panel.h"
#include "app/workbench/classical/cut_panel.h"
#include "app/workbench/grammars/compiled_panel.h"
#include "app/workbench/grammars/readings_panel.h"
#include "app/workbench/learn/exercise_panel.h"
#include "app/workbench/learn/tour.h"
#include "app/workbench/modal/postulates_panel.h"
#include "app/workbench/modal/rewriting_panel.h"
#include "app/workbench/nets/constraint_tools.h"
#include "app/workbench/nets/derivation_panel.h"
#include "app/workbench/nets/load_panel.h"
#include "app/workbench/nets/net_panel.h"
#include "app/workbench/nets/net_tools.h"
#include "app/workbench/nets/proofs_panel.h"
#include "app/workbench/steps/stepper_panel.h"
#include "app/workbench/workspaces/cut_workspace.h"
#include "core/lexicon/nl_compiler.h"
#include "core/logic/print.h"
#include "core/net/mentions.h"
#include "core/prover/replays.h"
#include "core/support/text.h"
#include "views/matrix_view.h"
#include "views/net_view.h"
#include "views/paint/fonts.h"
#include "views/proof_list.h"
#include "views/settings_bars.h"

#include <QBoxLayout>
#include <QSettings>

namespace lambent {

NetWorkspace::NetWorkspace(OpenDocument& document, const Actions& actions)
    : Workspace(document, "nets"), analyser_(document), linker_(document, analyser_), settler_(document),
      finder_(document), banner_(new QWidget), settings_(new NetSettingsBar),
      net_(new NetPanel(document, analyser_, linker_, actions)),
      choices_(new ChoicesPanel(document, analyser_, finder_, settler_, actions)),
      readings_(new ReadingsPanel(document, finder_, actions)), proofs_(new ProofsPanel(document)),
      stepper_(new StepperPanel(document, actions, enginesWithReplay())),
      derivation_(new DerivationPanel(analyser_, actions)), criteria_(new CriteriaPanel(document, actions)),
      exercise_(new ExercisePanel(document, analyser_, actions)) {
    const auto hasSentence = [this] { return !document_->content().sentence.empty(); };
    const auto compiles = [this] {
        return document_->content().grammar && compilesToContextFree(document_->content().calculus);
    };
    setStage(net_);
    const auto disclosed = [this] { return !exercise_->isOpen(); };
    addDock("panel.choices", tr("Choices"), choices_, 33, disclosed);
    addDock("panel.matrices", tr("Matrices"), net_->matrixPanel(), 33);
    addDock("panel.results", tr("Readings"), readings_, 33, hasSentence);
    addDock("panel.proofs", tr("Proofs"), proofs_, 33, disclosed);
    addDock("panel.steps", tr("Chart and steps"), stepper_, 54, disclosed);
    addDock("panel.derivation", tr("Derivation"), derivation_, 55, disclosed);
    addDock("panel.load", tr("Load"), new LoadPanel(analyser_), 38,
            [this, disclosed] { return disclosed() && !isClassical(document_->content().calculus); });
    addDock("panel.criteria", tr("Criteria"), criteria_, 55,
            [this] { return hasPlainNets(document_->content().calculus); });
    addDock("panel.cuts", tr("The net with cuts"), new CutPanel(document, nullptr), 50,
            [this] { return document_->content().cuts.has_value(); });
    const auto modal = [this] { return hasPostulates(document_->content().calculus); };
    addDock("panel.rewriting", tr("Rewriting"), new RewritingPanel(analyser_, linker_, actions), 50, modal);
    addDock("panel.postulates", tr("Postulates"), new PostulatesPanel(document), 48,
            [this, modal] { return modal() && !document_->content().exercise; });
    addDock("panel.compiled", tr("Compiled"), new CompiledPanel(document, actions), 55, compiles);

    QBoxLayout* lessons = newColumn(banner_);
    lessons->addWidget(addTour(actions, &analyser_.analysis(), &linker_.attention()));
    lessons->addWidget(exercise_);
    addPanel(exercise_);
    addPanel(&net_->tools());
    addPanel(new ConstraintTools(document, analyser_, linker_, settler_, net_->net()));
    addJob(analyser_.job());
    addJob(settler_.job());
    addEditHandlers();
    addLinkHandlers();
    connectPanels();
}

NetWorkspace::~NetWorkspace() {
    deletePanels();
}

bool NetWorkspace::suits(const Session& session) const {
    return !session.rules() && !CutWorkspace::isFor(session);
}

void NetWorkspace::connectPanels() {
    connect(&analyser_, &Analyser::changed, this, &Workspace::changed);
    connect(this, &Workspace::changed, net_, [this] { presentNet(); });
    connect(exercise_, &Panel::changed, this, &NetWorkspace::showWhatApplies);
    connect(tour(), &Tour::started, this,
            [this] { // once the docks have been arranged, and before any step needs them
                QTimer::singleShot(0, this, [this] { docks_->closePanel(derivation_); });
            });
    connect(&linker_, &Linker::changed, tour(), [this] { guide(); });

    connect(settings_, &NetSettingsBar::calculusChosen, this, &NetWorkspace::chooseCalculus);
    connect(settings_, &NetSettingsBar::pruningChosen, document_, &OpenDocument::setPruning);
    connect(stepper_, &StepperPanel::adopted, &linker_, &Linker::adopt);
    connect(stepper_, &Panel::previewed, this, &NetWorkspace::preview);
    connect(derivation_, &Panel::previewed, this, &NetWorkspace::preview);
    connect(&proofs_->list(), &ProofList::previewed, this, [this](const Links& links) {
        net_->preview(analysis().proof || !analyser_.current() ? Links() : links);
    });
    connect(docks_, &Docks::rearranged, this, [this] {
        if (!isShowing(stepper_) && !isShowing(derivation_))
            net_->preview({});
    });
    connect(&settler_, &Settler::said, this, &Workspace::say);
    connect(choices_, &ChoicesPanel::pointed, this, [this](const Links& links, const std::vector<WordBand>& bands) {
        net_->setBands(bands);
        net_->preview(links);
        if (!bands.empty() && bands.back().kind == WordBand::Kind::Asking && bands.back().words.first > 0)
            net_->net().revealAtoms(atomsOfWords(analysis().frame(), bands.back().words));
    });
    const auto number = [this] { proofs_->setNumbers(readings_->numbersOfProofs()); };
    connect(readings_, &Panel::changed, proofs_, number);
    connect(document_, &OpenDocument::changed, proofs_, number);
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
    net_->showVariables(isShowing(stepper_) && stepper_->replay() && stepper_->replay()->usesVariables());
    criteria_->setClassical(net_->isClassicalView());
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
    const bool proofsShown = isShowing(proofs_);
    Workspace::showWhatApplies();
    if (!std::exchange(hadSentence_, hasSentence) && hasSentence && proofsShown)
        docks_->bringForward(readings_, false);
    settings_->present(document_->content());
}

QWidget* NetWorkspace::settings() const {
    return settings_;
}

InputPrompt NetWorkspace::prompt() const {
    const Document& content = document_->content();
    const bool ccg = content.notation == Notation::Ccg;
    std::string warning = document_->session().warning();
    if (const auto& net = document_->session().net(); net && net->frame->sequent().moved > 0)
        warning = "One-sided, this is " + shortened(toString(net->frame->sequent(), Alphabet::Unicode), 200) + ".";
    return {(content.grammar ? tr("A sentence, or a sequent such as  ") : tr("A sequent, such as  ")) +
                (ccg ? R"(NP, S\NP/NP, NP => S)" : R"(np, (np\s)/np, np => s)"),
            content.input().empty() ? tr("Press Enter to draw the net.")
                                    : tr("Press Enter to draw the new net, or Esc to go back to the one below."),
            !warning.empty()              ? qString(warning + " " + content.note)
            : content.note.empty() && ccg ? tr(R"(CCG notation: S\NP wants an NP on its left.)")
                                          : qString(content.note),
            qString(isClassical(content.calculus) ? ""
                    : content.sentence.empty()    ? joined(content.words, " ")
                                                  : content.sentence)};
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

bool NetWorkspace::isSpentLesson() const {
    return document_->content().exercise ? !exercise_->isOpen() : Workspace::isSpentLesson();
}

void NetWorkspace::takeUpRow() {
    if (isShowing(choices_))
        choices_->setFocus();
    else
        focusStage();
}

FigureView& NetWorkspace::mainView() const {
    return net_->net();
}

ExportOptions NetWorkspace::figureInView() const {
    constexpr int mostAtomsInALine = 14;
    ExportOptions options;
    net_->describeTo(options);
    describeFocusedPanel(options);
    if (window()->focusWidget() == &net_->matrices()) {
        options.figure = FigureKind::Matrix;
        options.ambiguity = !net_->matrices().showsSettled() && !net_->net().marks().contested.empty();
    }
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
