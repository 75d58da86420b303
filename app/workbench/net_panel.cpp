#include "app/workbench/net_panel.h"

#include "app/workbench/net_tools.h"
#include "views/matrix_view.h"
#include "views/net_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QSplitter>

namespace lambent {
namespace {

/// Where a reason is best looked at.
std::optional<Span> atomsOf(const Frame& frame, const Reason& reason) {
    if (!reason.nodes.empty())
        return frame[reason.nodes.front()].atoms;
    return reason.links.empty() ? reason.stretch : Span{reason.links.front().low, reason.links.front().high};
}

QBoxLayout* buttonRow(const Commands& commands, NetTools* tools) {
    using enum Command;
    QBoxLayout* row = newRow();
    addButtons(*row, commands, {Forced, Hint, Finish, Clear});
    row->addSpacing(18);
    addButtons(*row, commands, {Previous, Next});
    row->addStretch();
    addButtons(*row, commands, {Structure, Essential, Graph, Switching});
    row->addWidget(tools);
    row->addSpacing(8);
    addButtons(*row, commands, {ZoomOut, ZoomIn, Fit});
    return row;
}

} // namespace

NetPanel::NetPanel(OpenDocument& document, Analyser& analyser, Linker& linker, const Commands& commands)
    : analyser_(&analyser), linker_(&linker), net_(new NetView), matrices_(new MatrixView),
      tools_(new NetTools(document, analyser, linker, *net_, commands)), splitter_(new QSplitter),
      strip_(new MessageStrip(tr("Explanation"))) {
    auto* left = new QWidget;
    QBoxLayout* stack = newColumn(left);
    stack->addWidget(net_, 1);
    stack->addWidget(strip_);
    splitter_->setHandleWidth(1);
    splitter_->addWidget(left);
    splitter_->addWidget(matrices_);
    splitter_->setCollapsible(0, false);
    splitter_->setSizes({7300, 2700});
    QBoxLayout* column = newColumn(this);
    column->addLayout(buttonRow(commands, tools_));
    column->addWidget(splitter_, 1);
    setFocusProxy(net_);

    connect(splitter_, &QSplitter::splitterMoved, this, [this] { userSplit_ = true; });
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
    connect(&graphs_, &Lane::failed, this, [this](const std::string& why) {
        graphLayout_.reset();
        showNet();
        linker_->say({why + " The essential net is shown in the frame’s layout.", Tone::Plain});
    });
    showAnalysis();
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
    if (subject_ != analyser_->analysis().subject)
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

void NetPanel::setShareOfMatrices(int share) {
    if (!userSplit_)
        splitter_->setSizes({100 * (100 - share), 100 * share});
}

void NetPanel::setMode(Mode mode) {
    mode_ = mode;
    layOutGraph();
    showNet();
}

void NetPanel::showVariables(bool shown) {
    if (std::exchange(lettering_.variables, shown) != shown) {
        layOutNet();
        showNet();
    }
}

void NetPanel::showLabels(bool shown) {
    lettering_.labels = shown;
    layOutNet();
    showNet();
}

void NetPanel::layOutNet() {
    planner_ = subject_
                   ? std::make_shared<NetPlanner>(*subject_->frame, subject_->calculus, lettering_, measureText)
                   : nullptr;
}

void NetPanel::showAnalysis() {
    const Analysis& analysis = analyser_->analysis();
    if (std::exchange(subject_, analysis.subject) != subject_) {
        layOutNet();
        graphLayout_.reset();
        graphLinks_.reset();
        graphs_.drop();
    }
    previewLinks_.clear();
    previewNodes_.clear();
    layOutGraph();
    showNet();
    matrices_->setPlaceholder(analysis.cells ? tr("No two atoms match, so there is no matrix.")
                                             : qString(analysis.whyNoCells));
    matrices_->setCells(subject_ ? subject_->frame : nullptr, analysis.cells);
    showHighlight();
    if (const auto atoms = analysis.why ? atomsOf(analysis.frame(), *analysis.why) : std::nullopt)
        net_->revealAtoms(*atoms);
}

void NetPanel::layOutGraph() {
    const Links& links = analyser_->analysis().links;
    if (!subject_ || mode_ != Mode::Graph || std::exchange(graphLinks_, links) == links)
        return;
    graphs_.run([this, frame = subject_->frame, links](const Lane::Job& job) {
        Graph graph = essentialGraph(*frame, links, {}, measureText);
        graph.sideways = true; // the panel is wide and low
        job.post([this, layout = std::make_shared<NetLayout>(layOutEssentialNet(graph))] {
            graphLayout_ = layout;
            showNet();
        });
    });
}

/// A graph laid out for earlier links will do until the next arrives: it is drawn with the links as they are.
void NetPanel::showNet() {
    const Analysis& analysis = analyser_->analysis();
    if (subject_ != analysis.subject)
        return; // showAnalysis() is still to come
    net_->setContent({subject_ ? subject_->frame : nullptr, planner_, mode_ == Mode::Graph ? graphLayout_ : nullptr,
                      analysis.links, mode_ != Mode::Structure, analysis.marks, analysis.resolved.compared,
                      subject_ && !subject_->frame->sequent().meanings.empty()});
}

void NetPanel::preview(Links links, std::vector<NodeId> nodes) {
    previewLinks_ = std::move(links);
    previewNodes_ = std::move(nodes);
    showHighlight();
}

void NetPanel::showHighlight() {
    if (subject_ != analyser_->analysis().subject)
        return; // the views have yet to hear of the new sequent
    Highlight highlight = linker_->highlight();
    highlight.net.lit.insert(highlight.net.lit.end(), previewLinks_.begin(), previewLinks_.end());
    highlight.net.litNodes = previewNodes_;
    highlight.matrix.lit = highlight.net.lit;
    net_->setMarks(std::move(highlight.net));
    matrices_->setMarks(std::move(highlight.matrix));
    strip_->setMessage(highlight.message);
}

} // namespace lambent
