#include "app/workbench/derivation_panel.h"

#include "core/clausal/clauses.h"
#include "core/figure/resolution_figure.h"
#include "core/support/error.h"
#include "views/controls.h"
#include "views/derivation_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>

namespace lambent {

namespace {

constexpr double secondsToList = 30;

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
    return static_cast<FigureKind>(static_cast<int>(FigureKind::Sequent) +
                                   choiceOf<int>(command, Command::SequentStyle));
}

} // namespace

DerivationPanel::DerivationPanel(Analyser& analyser, const Commands& commands)
    : analyser_(&analyser), view_(new DerivationView) {
    using enum Command;
    QBoxLayout* row = newRow();
    addButtons(*row, commands, {SequentStyle, NaturalStyle, FitchStyle, ResolutionStyle});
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
    connect(view_, &FigureView::dismissed, this, [this] { select(-1); });
    connect(&lane_, &Lane::slow, this, [this] { clear(tr("Setting the derivation…")); });
    connect(&lane_, &Lane::failed, this, [this](const std::string& why) { clear(qString(why)); });
}

void DerivationPanel::showEvent(QShowEvent* /*event*/) {
    follow();
    select(selected_);
}

void DerivationPanel::clear(const QString& placeholder) {
    tree_.reset();
    view_->present({}, false);
    view_->setPlaceholder(placeholder);
    select(-1);
}

void DerivationPanel::follow() {
    const Analysis& analysis = analyser_->analysis();
    if (analysis.proof && subject_ == analysis.subject && links_ == analysis.links)
        return;
    lane_.drop();
    folds_.clear();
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
    select(-1);
    compose();
}

void DerivationPanel::compose(std::optional<double> foldTo) {
    if (!subject_)
        return;
    lane_.run([this, foldTo, frame = subject_->frame, proof = *analyser_->analysis().proof, style = style_,
               lettering = lettering_, given = folds_](const Lane::Job& job) {
        const Sequent& sequent = frame->sequent();
        if (style == FigureKind::Resolution) {
            job.post([this, figure = listingFigure(*frame, proof, job.budget(secondsToList))]() mutable {
                tree_.reset();
                view_->present(std::move(figure), true);
                select(selected_);
            });
            return;
        }
        const auto tree = std::make_shared<ProofTree>(
            (style == FigureKind::Sequent ? sequentTree : naturalTree)(sequent, proof, lettering));
        const Folds folds = foldTo ? foldedToWidth(*tree, {}, *foldTo, measureText) : given;
        job.post([this, tree, folds, style,
                  figure = style == FigureKind::Fitch
                               ? fitchFigure(fitchLines(sequent, proof, lettering), measureText)
                               : treesFigure(lemmasOf(*tree, folds), measureText)]() mutable {
            tree_ = tree;
            folds_ = folds;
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
    const bool foldable = tree_ && isTree(style_);
    const auto& subject = analyser_->analysis().subject;
    switch (command) {
    case Command::ResolutionStyle: return !subject || !whyNoClauses(*subject->frame, subject->calculus);
    case Command::ShowTerms: return style_ != FigureKind::Resolution;
    case Command::ShowStrings:
        return style_ != FigureKind::Resolution && !(subject && isLabelled(subject->calculus));
    case Command::Fold: return foldable && canFold(*tree_, selected_);
    case Command::FoldToFit: return foldable;
    case Command::UnfoldAll: return foldable && !folds_.empty();
    default: return true;
    }
}

bool DerivationPanel::isOn(Command command) const {
    switch (command) {
    case Command::ShowTerms: return lettering_.terms;
    case Command::ShowStrings: return lettering_.strings;
    case Command::Fold: return folds_.contains(selected_);
    default: return command <= Command::ResolutionStyle && derivationStyleOf(command) == style_;
    }
}

void DerivationPanel::perform(Command command) {
    if (command == Command::FoldToFit) {
        compose(view_->widthInView());
        return;
    }
    if (command == Command::Fold && !folds_.insert(selected_).second)
        folds_.erase(selected_);
    style_ = command <= Command::ResolutionStyle ? derivationStyleOf(command) : style_;
    lettering_.terms ^= command == Command::ShowTerms;
    lettering_.strings ^= command == Command::ShowStrings;
    if (command != Command::Fold && command != Command::ShowTerms) { // the nodes may be numbered anew
        folds_.clear();
        tree_.reset();
        view_->present({}, false);
        select(-1);
    }
    compose();
}

void DerivationPanel::describeTo(ExportOptions& options) const {
    options.figure = style_;
    options.lettering = lettering_;
    options.folds = folds_;
}

} // namespace lambent
