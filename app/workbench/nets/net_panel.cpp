#include "app/workbench/nets/net_panel.h"

#include "app/workbench/nets/net_tools.h"
#include "views/matrix_view.h"
#include "views/net_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>

namespace lambent {
namespace {

/// The atoms to scroll into view to show a reason.
std::optional<Span> atomsOf(const Frame& frame, const Reason& reason) {
    if (!reason.nodes.empty())
        return frame[reason.nodes.front()].atoms;
    return reason.links.empty() ? reason.stretch : Span{reason.links.front().low, reason.links.front().high};
}

} // namespace

NetPanel::NetPanel(OpenDocument& document, Analyser& analyser, Linker& linker, const Actions& actions)
    : document_(&document), analyser_(&analyser), linker_(&linker), net_(new NetView), matrices_(new MatrixView),
      tools_(new NetTools(document, analyser, linker, *net_, actions)), matrixPanel_(new Panel),
      strip_(new MessageStrip(tr("Explanation"))) {
    QBoxLayout* column = newColumn(this);
    column->addWidget(net_, 1);
    column->addWidget(strip_);
    setFocusProxy(net_);
    QBoxLayout* row = matrixPanel_->newTitleRow();
    row->addStretch();
    addButtonStrip(*row, actions, {"view.unsettled", "view.weights"});
    newColumn(matrixPanel_)->addWidget(matrices_);
    matrixPanel_->setFocusProxy(matrices_);

    connectView(*net_);
    connectView(*matrices_);
    connect(net_, &NetView::picked, &linker, &Linker::select);
    connect(&analyser, &Analyser::changed, this, &NetPanel::showAnalysis);
    connect(&linker, &Linker::changed, this, &NetPanel::showHighlight);
    connect(&linker, &Linker::hinted, this, [this](Link cell) {
        net_->revealAtoms({cell.low, cell.high});
        net_->setCursorTag(linker_->attention().pointed);
        net_->setFocus();
        matrices_->revealCell(cell);
    });
    connect(&graphs_, &BackgroundJob::failed, this, [this](const std::string& why) {
        graphLayout_.reset();
        showNet();
        linker_->say({why + " The essential net is shown in the frame’s layout.", Tone::Plain});
    });
    showAnalysis();
    addHandlers();
}

void NetPanel::connectView(FigureView& view) {
    connect(&view, &FigureView::pointed, linker_, &Linker::point);
    connect(&view, &FigureView::activated, linker_, &Linker::activate);
    connect(&view, &FigureView::removed, linker_, &Linker::remove);
    connect(&view, &FigureView::dismissed, linker_, &Linker::dismiss);
    connect(&view, &FigureView::pointed, this, [this, &view] { revealInOtherView(view); });
    connect(&view, &FigureView::activated, this, [this, &view] { revealInOtherView(view); });
}

void NetPanel::revealInOtherView(const FigureView& source) {
    if (problem_ != analyser_->analysis().net())
        return;
    const Attention& attention = linker_->attention();
    auto cell = cellOf(analyser_->analysis(), attention);
    if (cell && &source == matrices_)
        net_->revealAtoms({cell->low, cell->high});
    if (!cell && attention.pointed == Tag::atom(attention.selected) && !net_->marks().partners.empty())
        cell = Link::between(attention.selected, net_->marks().partners.begin()->first);
    if (cell && &source == net_)
        matrices_->revealCell(*cell);
}

void NetPanel::setMode(FigureKind mode) {
    linker_->showSwitching(false);
    mode_ = mode;
    if (mode != FigureKind::Net && std::exchange(lettering_.classical, false))
        layOutNet();
    layOutGraph();
    showNet();
}

void NetPanel::showVariables(bool shown) {
    if (std::exchange(lettering_.variables, shown) != shown) {
        layOutNet();
        showNet();
    }
}

void NetPanel::toggleLabels() {
    lettering_.labels = !lettering_.labels;
    layOutNet();
    showNet();
}

bool NetPanel::isClassicalView() const {
    return lettering_.classical;
}

void NetPanel::layOutNet() {
    if (problem_ && (problem_->frame->isClassical() || !hasPlainNets(problem_->calculus)))
        lettering_.classical = false;
    if (lettering_.classical || (problem_ && problem_->frame->isClassical()))
        mode_ = FigureKind::Net;
    planner_ = problem_
                   ? std::make_shared<NetPlanner>(*problem_->frame, problem_->calculus, lettering_, measureText)
                   : nullptr;
}

void NetPanel::showAnalysis() {
    const Analysis& analysis = analyser_->analysis();
    const auto before = std::exchange(problem_, analysis.net());
    if (!before || !problem_ || before->frame != problem_->frame || before->calculus != problem_->calculus) {
        bands_.clear();
        layOutNet();
        graphLayout_.reset();
        graphLinks_.reset();
        graphs_.drop();
    }
    previewLinks_.clear();
    previewNodes_.clear();
    layOutGraph();
    showNet();
    showMatrices();
    showHighlight();
    if (const auto atoms = analysis.why ? atomsOf(analysis.frame(), *analysis.why) : std::nullopt)
        net_->revealAtoms(*atoms);
}

void NetPanel::showMatrices() {
    constexpr int mostAtoms = 32;
    const Analysis& analysis = analyser_->analysis();
    const bool hides = hidesSettled_.value_or(problem_ && problem_->frame->atomCount() > mostAtoms);
    matrices_->setPlaceholder(!analysis.cells           ? qString(analysis.whyNoCells)
                              : hides && analysis.proof ? tr("Every atom is linked.")
                              : hides                   ? tr("No atom has a choice left.")
                                                        : tr("No two atoms match, so there is no matrix."));
    matrices_->showSettled(!hides);
    matrices_->setCells(problem_ ? problem_->frame : nullptr, analysis.cells);
}

void NetPanel::layOutGraph() {
    const Links& links = analyser_->analysis().links();
    if (!problem_ || mode_ != FigureKind::Graph || std::exchange(graphLinks_, links) == links)
        return;
    graphs_.start([this, frame = problem_->frame, links](const BackgroundJob::Run& run) {
        Graph graph = essentialGraph(*frame, links, {}, measureText);
        graph.sideways = true; // the panel is wide and low
        run.post([this, layout = std::make_shared<NetLayout>(layOutEssentialNet(graph))] {
            graphLayout_ = layout;
            showNet();
        });
    });
}

/// A graph layout for earlier links is used until the new one arrives; the current links are drawn on it.
void NetPanel::showNet() {
    const Analysis& analysis = analyser_->analysis();
    if (problem_ != analysis.net())
        return; // showAnalysis() is still to come
    net_->setContent({problem_ ? problem_->frame : nullptr, planner_,
                      mode_ == FigureKind::Graph ? graphLayout_ : nullptr, analysis.links(),
                      mode_ != FigureKind::Net, analysis.session.document().marks, analysis.resolved.compared,
                      problem_ && !problem_->frame->sequent().meanings.empty()});
}

void NetPanel::describeTo(ExportOptions& options) const {
    options.figure = mode_;
    options.lettering.labels = lettering_.labels;
    options.lettering.classical = lettering_.classical;
    options.lettering.weights = matrices_->showsWeights();
    options.ambiguity = !net_->marks().contested.empty() && mode_ != FigureKind::Graph;
    options.lettering.terms = !document_->content().meanings.empty();
}

void NetPanel::preview(Links links, std::vector<NodeId> nodes) {
    if (links == previewLinks_ && nodes == previewNodes_)
        return;
    previewLinks_ = std::move(links);
    previewNodes_ = std::move(nodes);
    showHighlight();
}

void NetPanel::setBands(std::vector<WordBand> bands) {
    if (std::exchange(bands_, std::move(bands)) != bands_)
        showHighlight();
}

void NetPanel::showHighlight() {
    if (problem_ != analyser_->analysis().net())
        return; // the views have yet to hear of the new sequent
    Highlight highlight = linker_->highlight();
    highlight.net.lit.insert(highlight.net.lit.end(), previewLinks_.begin(), previewLinks_.end());
    highlight.net.litNodes = previewNodes_;
    highlight.net.bands.insert(highlight.net.bands.end(), bands_.begin(), bands_.end());
    highlight.matrix.lit = highlight.net.lit;
    net_->setMarks(std::move(highlight.net));
    matrices_->setMarks(std::move(highlight.matrix));
    strip_->setMessage(highlight.message);
}

void NetPanel::addHandlers() {
    for (const FigureKind mode : {FigureKind::Net, FigureKind::Essential, FigureKind::Graph})
        handlers_.add(
            actionOf("view", mode), [this, mode] { setMode(mode); },
            [this, mode] { return !whyNoFigure(mode, document_->content().calculus); },
            [this, mode] { return mode_ == mode; });
    const auto toggleClassical = [this] {
        lettering_.classical = !lettering_.classical;
        layOutNet();
        showNet();
        emit changed();
    };
    handlers_.add(
        "view.classical", toggleClassical,
        [this] { return problem_ && hasPlainNets(problem_->calculus) && !problem_->frame->isClassical(); },
        [this] { return lettering_.classical; });
    const auto canSwitch = [this] { return analyser_->analysis().switching && mode_ == FigureKind::Net; };
    handlers_.add(
        "view.switching", [this] { linker_->showSwitching(!linker_->attention().switching); }, canSwitch,
        [this, canSwitch] { return linker_->attention().switching && canSwitch(); });
    handlers_.add(
        "view.ambiguity", [this] { linker_->showAmbiguity(!linker_->attention().ambiguity); },
        [this] { return document_->content().pruning == Pruning::Exact; },
        [this] { return linker_->attention().ambiguity && document_->content().pruning == Pruning::Exact; });
    const auto toggleSettled = [this] {
        hidesSettled_ = matrices_->showsSettled();
        showMatrices();
    };
    handlers_.add("view.unsettled", toggleSettled, {}, [this] { return !matrices_->showsSettled(); });
    handlers_.add(
        "view.weights", [this] { matrices_->showWeights(!matrices_->showsWeights()); }, {},
        [this] { return matrices_->showsWeights(); });
    handlers_.add(
        "view.labels", [this] { toggleLabels(); }, [this] { return isLabelled(document_->content().calculus); },
        [this] { return lettering_.labels; });
}

} // namespace lambent
