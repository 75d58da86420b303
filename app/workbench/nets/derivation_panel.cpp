#include "app/workbench/nets/derivation_panel.h"

#include "core/engines/morrill/resolution_figure.h"
#include "core/figure/categorial_figure.h"
#include "core/figure/dependency_figure.h"
#include "core/figure/drs_figure.h"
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

/// The listing of a resolution. The items that can be clicked are the heads of the clauses.
Figure listingFigure(const Frame& frame, const Proof& proof, Budget budget) {
    if (const auto why = whyNoClauses(frame, proof.calculus()))
        throw InputError(*why);
    Table table = resolutionListing(frame, proof.calculus(), proof.links(), budget);
    for (Table::Row& row : table.rows)
        row.tag = row.tag ? Tag::item(row.tag.first) : Tag();
    table.wrap(760, Role::Formula, measureText);
    return tableFigure(table, Role::Formula, measureText);
}

/// Whether a style is laid out for the width of the view.
bool isSetInLines(FigureKind style) {
    return style == FigureKind::Categorial || style == FigureKind::Dependencies || style == FigureKind::Meaning;
}

} // namespace

DerivationPanel::DerivationPanel(Analyser& analyser, const Actions& actions)
    : analyser_(&analyser), view_(new DerivationView) {
    QBoxLayout* row = newTitleRow();
    addButtonStrip(*row, actions,
                   {"derivation.categorial", "derivation.dependencies", "derivation.sequent", "derivation.natural",
                    "derivation.fitch", "derivation.resolution", "derivation.meaning", "", "derivation.terms",
                    "derivation.strings", "derivation.structural", "", "derivation.fold", "derivation.foldToFit",
                    "derivation.unfoldAll"});
    QBoxLayout* column = newColumn(this);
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
    connect(&job_, &BackgroundJob::slow, this, [this] { clear(tr("Setting the derivation…")); });
    connect(&job_, &BackgroundJob::failed, this, [this](const std::string& why) { clear(qString(why)); });
    addHandlers();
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
    if (analysis.proof && problem_ == analysis.net() && links_ == analysis.links() &&
        marks_ == analysis.session.document().marks && compared_ == analysis.resolved.compared)
        return;
    job_.drop();
    folds_.clear();
    lettering_.longest = 0;
    tree_.reset();
    problem_.reset();
    if (!analysis.proof || !isVisible()) {
        clear(analysis.verdict == Verdict::Underivable
                  ? tr("There is no proof, and so no derivation.")
                  : tr("The derivation appears when the net is a proof. Link its atoms, or press Finish."));
        return;
    }
    problem_ = analysis.net();
    style_ = whyNoFigure(style_, problem_->calculus) ? FigureKind::Sequent : style_;
    links_ = analysis.links();
    marks_ = analysis.session.document().marks;
    compared_ = analysis.resolved.compared;
    select(-1);
    compose();
}

void DerivationPanel::composeInLines() {
    const DependencyScene scene{links_, compared_, marks_, view_->widthInView()};
    job_.start([this, scene, frame = problem_->frame, proof = *analyser_->analysis().proof, style = style_,
                lettering = lettering_](const BackgroundJob::Run& run) {
        std::shared_ptr<const ProofTree> tree;
        Figure figure;
        if (style == FigureKind::Dependencies) {
            DependencyScene larger = scene;
            *larger.width *= 0.72; // widthInView() assumes this scale, but the figure is to be shown at full size
            figure = dependencyFigure(*frame, larger, measureText);
        } else if (style == FigureKind::Meaning) {
            figure = meaningFigure(frame->sequent(), proof, *scene.width * 0.72, measureText);
        } else {
            const Sequent& sequent = frame->sequent();
            tree = std::make_shared<ProofTree>(categorialTree(
                sequent, proof,
                elidedToWidth(categorialTree, sequent, proof, lettering, *scene.width, measureText)));
            figure = categorialFigure(*tree, {scene.width}, measureText);
            markWords(figure, scene.marks);
        }
        run.post([this, tree, figure]() mutable {
            tree_ = tree;
            view_->present(std::move(figure), true);
            select(selected_);
        });
    });
}

void DerivationPanel::compose(std::optional<double> foldTo) {
    if (!problem_)
        return;
    if (isSetInLines(style_)) {
        composeInLines();
        return;
    }
    job_.start([this, foldTo, frame = problem_->frame, proof = *analyser_->analysis().proof, style = style_,
                lettering = lettering_, given = folds_](const BackgroundJob::Run& run) {
        const Sequent& sequent = frame->sequent();
        if (style == FigureKind::Resolution) {
            run.post([this, figure = listingFigure(*frame, proof, run.budget(limits::secondsOfJob))]() mutable {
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
        run.post([this, tree, folds, style, used,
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
    const bool listed = problem_ && style_ == FigureKind::Resolution;
    selected_ = tree_ || listed ? node : -1;
    view_->setSelected(selected_);
    emit changed();
    if (isVisible() && selected_ >= 0 && listed)
        emit previewed({*std::ranges::find_if(links_, [&](Link link) { return link.touches(node); })},
                       {problem_->frame->nodeOf(node)});
    else if (isVisible() && selected_ >= 0)
        emit previewed(tree_->linksAbove(selected_), {tree_->nodes[selected_].formula});
    else if (isVisible())
        emit previewed({}, {});
}

void DerivationPanel::describeTo(ExportOptions& options) const {
    options.figure = style_;
    options.lettering = lettering_;
    options.lettering.longest = 0; // an export elides for its own width
    options.folds = folds_;
}

/// Composes the derivation anew after a change that may renumber its nodes, dropping the folds and the selection.
void DerivationPanel::startAfresh() {
    folds_.clear();
    lettering_.longest = 0;
    tree_.reset();
    view_->present({}, false);
    select(-1);
    compose();
}

void DerivationPanel::addStyle(FigureKind style) {
    const auto choose = [this, style] {
        style_ = style;
        startAfresh();
    };
    const auto applies = [this, style] {
        const auto& problem = analyser_->analysis().net();
        return !problem || (!whyNoFigure(style, problem->calculus) &&
                            (style != FigureKind::Resolution || !whyNoClauses(*problem->frame, problem->calculus)));
    };
    handlers_.add(actionOf("derivation", style), choose, applies, [this, style] { return style_ == style; });
}

void DerivationPanel::addHandlers() {
    for (const FigureKind style :
         {FigureKind::Sequent, FigureKind::Natural, FigureKind::Fitch, FigureKind::Resolution,
          FigureKind::Categorial, FigureKind::Dependencies, FigureKind::Meaning})
        addStyle(style);

    const auto written = [this] {
        return has(style_, FigureTrait::Strings) && !(problem_ && problem_->frame->isClassical());
    };
    const auto toggleTerms = [this] {
        lettering_.terms = !lettering_.terms;
        compose();
    };
    handlers_.add("derivation.terms", toggleTerms, written, [this] { return lettering_.terms; });
    const auto toggleStrings = [this] {
        lettering_.strings = !lettering_.strings;
        startAfresh();
    };
    const auto hasStringsToShow = [this, written] { // a labelled derivation always shows its labels
        const auto& problem = analyser_->analysis().net();
        return written() && !(problem && isLabelled(problem->calculus));
    };
    handlers_.add("derivation.strings", toggleStrings, hasStringsToShow, [this] { return lettering_.strings; });

    const auto toggleStructural = [this] {
        lettering_.structural = !lettering_.structural;
        startAfresh();
    };
    const auto hasStructuralSteps = [this] {
        const auto& problem = analyser_->analysis().net();
        return has(style_, FigureTrait::Structural) && problem && hasPostulates(problem->calculus);
    };
    handlers_.add("derivation.structural", toggleStructural, hasStructuralSteps,
                  [this, hasStructuralSteps] { return lettering_.structural && hasStructuralSteps(); });

    const auto foldable = [this] { return tree_ && has(style_, FigureTrait::ProofTree); };
    const auto toggleFold = [this] {
        if (!folds_.insert(selected_).second)
            folds_.erase(selected_);
        compose();
    };
    handlers_.add(
        "derivation.fold", toggleFold, [this, foldable] { return foldable() && canFold(*tree_, selected_); },
        [this] { return folds_.contains(selected_); });
    handlers_.add("derivation.foldToFit", [this] { compose(view_->widthInView()); }, foldable);
    handlers_.add(
        "derivation.unfoldAll", [this] { startAfresh(); },
        [this, foldable] { return foldable() && (!folds_.empty() || lettering_.longest > 0); });
}

} // namespace lambent
