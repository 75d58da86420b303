#include "app/workbench/classical/cut_panel.h"

#include "core/support/text.h"
#include "views/moving_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>

namespace lambent {

CutPanel::CutPanel(OpenDocument& document, const Actions* actions)
    : document_(&document), view_(new MovingView(tr("Net with cuts"))),
      term_(new FigureView(tr("Term of the net"))), strip_(new MessageStrip(tr("The next step"))) {
    QBoxLayout* column = newColumn(this);
    if (actions != nullptr)
        addControls(*actions, *column);
    term_->setFitRange(0.75, 1.2);
    term_->setFixedHeight(5 * fontMetrics().height());
    column->addWidget(view_, 1);
    column->addWidget(term_);
    column->addWidget(strip_);
    strip_->setVisible(actions != nullptr);
    setFocusProxy(view_);

    connect(&document, &OpenDocument::changed, this, &CutPanel::follow);
    connect(view_, &MovingView::resized, this, &CutPanel::layOut, Qt::QueuedConnection);
    follow();
}

void CutPanel::addControls(const Actions& actions, QBoxLayout& column) {
    constexpr int milliseconds = 1300;
    buttons_.emplace(handlers_, milliseconds,
                     StepButtons::Course{[this] { return cuts_.steps.size(); },
                                         [this] { return state_ && !state_->cuts().empty(); },
                                         [this](std::size_t position) { goTo(position); },
                                         [this] { emit changed(); }});
    QBoxLayout* row = newRow();
    addButtons(*row, actions, {"steps.first", "steps.back", "steps.play", "steps.forward", "steps.last"});
    addButtonStrip(*row, actions, {"view.classical", "cut.result"});
    column.addLayout(row);

    connect(view_, &MovingView::stepped, this, [this](int by) { buttons_->step(by); });
    connect(view_, &FigureView::pointed, this, [this](Tag tag) {
        if (const auto cut = cutOf(tag); cut && std::exchange(marked_, *cut) != *cut)
            present();
    });
    connect(view_, &FigureView::activated, this, [this](Tag tag) {
        if (const auto cut = cutOf(tag)) {
            marked_ = *cut;
            buttons_->step(1);
        }
    });
    const auto toggle = [this] {
        lettering_.classical = !lettering_.classical;
        layOut();
    };
    handlers_.add(
        "view.classical", toggle, [this] { return net_ && !net_->frame().isClassical(); },
        [this] { return lettering_.classical; });
}

FigureView& CutPanel::view() const {
    return *view_;
}

/// A cut is also found by either of its formulas.
std::optional<std::size_t> CutPanel::cutOf(Tag tag) const {
    for (std::size_t index = 0; state_ && index < state_->cuts().size(); ++index) {
        const Cut cut = state_->cuts()[index];
        const NodeId node = tag.kind == Tag::Kind::Atom   ? net_->frame().nodeOf(tag.first)
                            : tag.kind == Tag::Kind::Node ? tag.first
                                                          : -1;
        if (tag == CutPainter::tagOf(cut) || node == cut.left || node == cut.right)
            return index;
    }
    return std::nullopt;
}

void CutPanel::follow() {
    const Document& content = document_->content();
    if (!content.cuts) {
        painter_.reset();
        state_.reset();
        net_.reset();
        return;
    }
    const Cuts before = std::exchange(cuts_, *content.cuts);
    const bool same =
        net_ && before.host == cuts_.host && before.parts == cuts_.parts && net_->calculus() == content.calculus;
    if (same && before.steps == cuts_.steps)
        return;
    if (!same)
        net_.emplace(cuts_, content.calculus);
    const std::optional<Reduction> old = std::exchange(state_, Reduction(*net_));
    state_->replay(cuts_.steps);
    marked_ = state_->cuts().empty() ? 0 : state_->nextCut();
    if (!same) {
        layOut();
        view_->resumeFitting();
        return;
    }
    Heirs heirs;
    if (cuts_.steps.size() == before.steps.size() + 1)
        heirs = CutPainter::heirsOf(*old, cuts_.steps.back() - 1);
    else if (before.steps.size() == cuts_.steps.size() + 1)
        for (const auto& [elder, heir] : CutPainter::heirsOf(*state_, marked_ = before.steps.back() - 1))
            heirs.emplace_back(heir, elder);
    present(std::move(heirs));
}

void CutPanel::layOut() {
    if (!net_)
        return;
    painter_.emplace(*net_, lettering_, view_->widthInView(), measureText);
    present();
}

void CutPanel::present(std::optional<Heirs> motion) {
    const std::vector<Cut>& cuts = state_->cuts();
    const bool marks = buttons_ && !cuts.empty();
    Figure figure = painter_->figure(*state_, marks ? std::optional(marked_) : std::nullopt);
    const Box next = marks ? figure.boundsOf(CutPainter::tagOf(cuts[marked_])) : Box();
    if (motion)
        view_->moveTo(std::move(figure), painter_->extent(), std::move(*motion));
    else
        view_->present(std::move(figure), painter_->extent());
    if (motion && marks)
        view_->reveal(next.grown(30, 60));
    std::vector<Tag> targets(cuts.size());
    std::ranges::transform(cuts, targets.begin(), CutPainter::tagOf);
    view_->setTargets(std::move(targets));
    showTerm();

    if (cuts.empty()) {
        say({"No cut is left. This net is a proof of the conclusion.", Tone::Accent});
    } else {
        const CutStep step = state_->stepAt(marked_);
        say({"Step " + std::to_string(cuts_.steps.size() + 1) + ", " + std::string(step.rule) + ". " + step.text +
                 (cuts_.steps.empty() ? " Click a cut to reduce it, or press Play." : ""),
             Tone::Plain});
    }
    emit changed();
}

void CutPanel::showTerm() {
    const Text term = buttons_ ? termTextOf(*state_) : Text();
    Figure figure;
    for (double y = 0; const Text& line : wrapped(term, sizeOf(Role::Formula), view_->widthInView(), measureText))
        figure.labels.push_back(labelAt(line, Role::Formula, {0, y += 1.4 * sizeOf(Role::Formula)}, measureText));
    term_->setVisible(!term.empty());
    term_->setFigure(std::move(figure));
}

void CutPanel::goTo(std::size_t position) {
    Document edited = document_->content();
    std::vector<int>& steps = edited.cuts.value().steps;
    const bool back = position < steps.size();
    steps.resize(std::min(position, steps.size()));
    Reduction state = *state_;
    for (bool first = true; !back && steps.size() < position && !state.cuts().empty(); first = false) {
        const std::size_t cut = first ? marked_ : state.nextCut();
        state.reduce(cut);
        steps.push_back(static_cast<int>(cut) + 1);
    }
    document_->edit(std::move(edited), back ? tr("Step Back") : tr("Reduction"));
}

std::string CutPanel::summary() const {
    if (!state_)
        return {};
    return (state_->cuts().empty() ? "No cut" : counted(state_->cuts().size(), "cut")) + " in " +
           std::string(nameOf(net_->calculus())) + "  ·  " + counted(cuts_.steps.size(), "step") + " taken";
}

void CutPanel::describeTo(ExportOptions& options) const {
    options.lettering.classical = lettering_.classical;
    options.lettering.terms = buttons_.has_value();
}

} // namespace lambent
