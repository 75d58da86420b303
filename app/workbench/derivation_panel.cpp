#include "app/workbench/derivation_panel.h"

#include "core/engines/morrill/resolution_figure.h"
#include "core/figure/categorial_figure.h"
#include "core/figure/dependency_figure.h"
#include "core/figure/mark_style.h"
#include "core/figure/proof_fit.h"
#include "core/net/clauses.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "views/controls.h"
#include "views/derivation_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>

namespace lambent {

namespace {

/// Its items are the heads of the clauses.
Figure listingFigure(const Frame& frame, const Proof& proof, Budget budget) {
    if (const auto why = whyNoClauses(frame, proof.calculus()))
        throw InputError(*why);
    Table table = resolutionListing(frame, proof.calculus(), proof.links(), budget);
    for (Table::Row& row : table.rows)
        row.tag = row.tag ? Tag::item(row.tag.first) : Tag();
    table.wrap(760, Role::Formula, measureText);
    return tableFigure(table, Role::Formula, measureText);
}

FigureKind derivationStyleOf(Command command) {
    using enum FigureKind;
    return std::array{Sequent, Natural, Fitch, Resolution, Categorial, Dependencies}.at(
        choiceOf<std::size_t>(command, Command::SequentStyle));
}

/// Whether it is laid out for the width of the view.
bool isSetInLines(FigureKind style) {
    return style == FigureKind::Categorial || style == FigureKind::Dependencies;
}

} // namespace

DerivationPanel::DerivationPanel(Analyser& analyser, const Commands& commands)
    : analyser_(&analyser), view_(new DerivationView) {
    using enum Command;
    QBoxLayout* row = newRow();
    addButtons(*row, commands,
               {CategorialStyle, DependencyStyle, SequentStyle, NaturalStyle, FitchStyle, ResolutionStyle});
    row->addSpacing(18);
    addButtons(*row, commands, {ShowTerms, ShowStrings});
    row->addStretch();
    addButtons(*row, commands, {Fold, FoldToFit, UnfoldAll});
    QBoxLayout* column = newColumn(this);
    column->addLayout(row);
    column->addWidget(view_, 1);
    setFocusProxy(view_);

    connect(&analyser, &Analyser::changed, this, &DerivationPanel::follow);
    connect(view_, &FigureView::activated, this,
            [this](Tag tag) { select(tag.kind == Tag::Kind::Item ? tag.first : -1); });
    connect(view_, &FigureView::pointed, this, [this](Tag tag) {
        if (style_ == FigureKind::Dependencies)
            emit previewed(tag.kind == Tag::Kind::Link ? Links{tag.asLink()} : Links(), {});
    });
    connect(view_, &FigureView::dismissed, this, [this] { select(-1); });
    connect(&lane_, &Lane::slow, this, [this] { clear(tr("Setting the derivation…")); });
    connect(&lane_, &Lane::failed, this, [this](const std::string& why) { clear(qString(why)); });
}

void DerivationPanel::showEvent(QShowEvent* /*event*/) {
    follow();
    select(selected_);
}

void DerivationPanel::resizeEvent(QResizeEvent* /*event*/) {
    if (isSetInLines(style_))
        compose();
}

void DerivationPanel::clear(const QString& placeholder) {
    tree_.reset();
    view_->present({}, false);
    view_->setPlaceholder(placeholder);
    select(-1);
}

void DerivationPanel::follow() {
    const Analysis& analysis = analyser_->analysis();
    if (analysis.proof && subject_ == analysis.subject && links_ == analysis.links && marks_ == analysis.marks &&
        compared_ == analysis.resolved.compared)
        return;
    lane_.drop();
    folds_.clear();
    lettering_.longest = 0;
    tree_.reset();
    subject_.reset();
    if (!analysis.proof || !isVisible()) {
        clear(analysis.verdict == Verdict::Underivable
                  ? tr("There is no proof, and so no derivation.")
                  : tr("The derivation appears when the net is a proof. Link its atoms, or press Finish."));
        return;
    }
    subject_ = analysis.subject;
    links_ = analysis.links;
    marks_ = analysis.marks;
    compared_ = analysis.resolved.compared;
    select(-1);
    compose();
}

void DerivationPanel::composeInLines() {
    const DependencyScene scene{links_, compared_, marks_, view_->widthInView()};
    lane_.run([this, scene, frame = subject_->frame, proof = *analyser_->analysis().proof, style = style_,
               lettering = lettering_](const Lane::Job& job) {
        std::shared_ptr<const ProofTree> tree;
        Figure figure;
        if (style == FigureKind::Dependencies) {
            DependencyScene larger = scene;
            *larger.width *= 0.72; // so that it is shown at full size
            figure = dependencyFigure(*frame, larger, measureText);
        } else {
            const Sequent& sequent = frame->sequent();
            tree = std::make_shared<ProofTree>(categorialTree(
                sequent, proof,
                elidedToWidth(categorialTree, sequent, proof, lettering, *scene.width, measureText)));
            figure = categorialFigure(*tree, {scene.width}, measureText);
            markWords(figure, scene.marks);
        }
        job.post([this, tree, figure]() mutable {
            tree_ = tree;
            view_->present(std::move(figure), true);
            select(selected_);
        });
    });
}

void DerivationPanel::compose(std::optional<double> foldTo) {
    if (!subject_)
        return;
    if (isSetInLines(style_)) {
        composeInLines();
        return;
    }
    lane_.run([this, foldTo, frame = subject_->frame, proof = *analyser_->analysis().proof, style = style_,
               lettering = lettering_, given = folds_](const Lane::Job& job) {
        const Sequent& sequent = frame->sequent();
        if (style == FigureKind::Resolution) {
            job.post([this, figure = listingFigure(*frame, proof, job.budget(limits::secondsOfJob))]() mutable {
                tree_.reset();
                view_->present(std::move(figure), true);
                select(selected_);
            });
            return;
        }
        const TreeMaker make = style == FigureKind::Sequent ? sequentTree : naturalTree;
        const Lettering used =
            foldTo ? elidedToWidth(make, sequent, proof, lettering, *foldTo, measureText) : lettering;
        const auto tree = std::make_shared<ProofTree>(make(sequent, proof, used));
        const Folds folds = foldTo ? foldedToWidth(*tree, {}, *foldTo, measureText) : given;
        job.post([this, tree, folds, style, used,
                  figure = style == FigureKind::Fitch
                               ? fitchFigure(fitchLines(sequent, proof, lettering), measureText)
                               : treesFigure(lemmasOf(*tree, folds), measureText)]() mutable {
            tree_ = tree;
            folds_ = folds;
            lettering_.longest = used.longest;
            view_->present(std::move(figure), style == FigureKind::Fitch);
            select(selected_);
        });
    });
}

void DerivationPanel::select(int node) {
    const bool listed = subject_ && style_ == FigureKind::Resolution;
    selected_ = tree_ || listed ? node : -1;
    view_->setSelected(selected_);
    emit changed();
    if (isVisible() && selected_ >= 0 && listed)
        emit previewed({*std::ranges::find_if(links_, [&](Link link) { return link.touches(node); })},
                       {subject_->frame->nodeOf(node)});
    else if (isVisible() && selected_ >= 0)
        emit previewed(tree_->linksAbove(selected_), {tree_->nodes[selected_].formula});
    else if (isVisible())
        emit previewed({}, {});
}

bool DerivationPanel::can(Command command) const {
    const bool foldable = tree_ && has(style_, FigureTrait::ProofTree);
    const auto& subject = analyser_->analysis().subject;
    const bool written = style_ != FigureKind::Resolution && style_ != FigureKind::Dependencies;
    switch (command) {
    case Command::ResolutionStyle: return !subject || !whyNoClauses(*subject->frame, subject->calculus);
    case Command::ShowTerms: return written;
    case Command::ShowStrings: return written && !(subject && isLabelled(subject->calculus));
    case Command::Fold: return foldable && canFold(*tree_, selected_);
    case Command::FoldToFit: return foldable;
    case Command::UnfoldAll: return foldable && (!folds_.empty() || lettering_.longest > 0);
    default: return true;
    }
}

bool DerivationPanel::isOn(Command command) const {
    switch (command) {
    case Command::ShowTerms: return lettering_.terms;
    case Command::ShowStrings: return lettering_.strings;
    case Command::Fold: return folds_.contains(selected_);
    default: return command <= Command::DependencyStyle && derivationStyleOf(command) == style_;
    }
}

void DerivationPanel::perform(Command command) {
    if (command == Command::FoldToFit) {
        compose(view_->widthInView());
        return;
    }
    if (command == Command::Fold && !folds_.insert(selected_).second)
        folds_.erase(selected_);
    style_ = command <= Command::DependencyStyle ? derivationStyleOf(command) : style_;
    lettering_.terms ^= command == Command::ShowTerms;
    lettering_.strings ^= command == Command::ShowStrings;
    if (command != Command::Fold && command != Command::ShowTerms) { // the nodes may be numbered anew
        folds_.clear();
        lettering_.longest = 0;
        tree_.reset();
        view_->present({}, false);
        select(-1);
    }
    compose();
}

void DerivationPanel::describeTo(ExportOptions& options) const {
    options.figure = style_;
    options.lettering = lettering_;
    options.lettering.longest = 0; // an export elides for its own width
    options.folds = folds_;
}

} // namespace lambent
