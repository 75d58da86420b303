#include "app/workbench/classical/criteria_panel.h"

#include "core/export/compose_walk.h"
#include "core/support/error.h"
#include "views/moving_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QLabel>

namespace lambent {
namespace {

constexpr int millisecondsOfWalkStep = 700;

} // namespace

CriteriaPanel::CriteriaPanel(OpenDocument& document, const Actions& actions)
    : document_(&document), view_(new MovingView(tr("Criterion"))),
      strip_(new MessageStrip(tr("What the criterion finds"))), counter_(plainLabel(Tone::Muted)),
      buttons_(handlers_, millisecondsOfWalkStep,
               {[this] { return position_; }, [this] { return walk_ && position_ < walk_->steps(); },
                [this](std::size_t position) { goTo(position, true); }, [this] { emit changed(); }}) {
    QBoxLayout* row = newTitleRow();
    addButtons(*row, actions, {"steps.first", "steps.back", "steps.play", "steps.forward", "steps.last"});
    counter_->setAccessibleName(tr("Step of the criterion"));
    counter_->setMinimumWidth(fontMetrics().horizontalAdvance("000 of 000"));
    row->addWidget(counter_);
    addButtonStrip(*row, actions,
                   {"criteria.switching", "criteria.trip", "criteria.contraction", "", "criteria.sequentialisation",
                    "criteria.one-sided"});
    QBoxLayout* column = newColumn(this);
    column->addWidget(view_, 1);
    column->addWidget(strip_);
    setFocusProxy(view_);

    connect(&document, &OpenDocument::changed, this, &CriteriaPanel::follow);
    connect(view_, &FigureView::activated, this, &CriteriaPanel::click);
    connect(view_, &MovingView::stepped, this, [this](int by) { buttons_.step(by); });
    const auto refit = [this] {
        layOut();
        goTo(position_, false);
    };
    connect(view_, &MovingView::resized, this, refit, Qt::QueuedConnection);
    for (const FigureRow& figure : figureRows) {
        const auto choose = [this, kind = figure.kind] {
            kind_ = kind;
            begin({}, kind == FigureKind::OneSided ? StepButtons::end : 0, false);
        };
        if (has(figure.kind, FigureTrait::OfWalk))
            handlers_.add(actionOf("criteria", figure.kind), choose, {},
                          [this, kind = figure.kind] { return kind_ == kind; });
    }
}

void CriteriaPanel::setClassical(bool classical) {
    if (std::exchange(lettering_.classical, classical) != classical) {
        layOut();
        goTo(position_, false);
    }
}

void CriteriaPanel::follow() {
    if (!isVisible() || (walk_ && problem_ == document_->session().net() && links_ == document_->links()))
        return;
    begin({}, kind_ == FigureKind::OneSided ? StepButtons::end : 0, false);
}

void CriteriaPanel::begin(WalkChoices choices, std::size_t position, bool smoothly) {
    buttons_.pause();
    problem_ = document_->session().net();
    links_ = document_->links();
    choices_ = std::move(choices);
    try {
        walk_ = walkOf(kind_, document_->content(), document_->session().frame(), choices_);
    } catch (const InputError& error) {
        walk_.reset();
        view_->setPlaceholder(qString(error.what()));
    }
    layOut();
    goTo(position, smoothly);
    if (!smoothly)
        view_->resumeFitting();
}

void CriteriaPanel::layOut() {
    if (!walk_)
        return;
    setting_ = walk_->settingFor(lettering_, view_->widthInView(), measureText);
    const Figure first = walk_->figure(0, setting_);
    extent_ = first.bounds().united(walk_->figure(walk_->steps(), setting_).bounds()).grown(14, 2);
    std::vector<Tag> targets;
    for (const Label& label : first.labels)
        if (label.plate.tag.kind == Tag::Kind::Node ||
            (label.plate.tag.kind == Tag::Kind::Atom && kind_ == FigureKind::Contraction))
            targets.push_back(label.plate.tag);
    view_->setTargets(std::move(targets));
}

void CriteriaPanel::goTo(std::size_t position, bool smoothly) {
    position_ = walk_ ? std::min(position, walk_->steps()) : 0;
    counter_->setText(walk_ ? tr("%1 of %2").arg(position_).arg(walk_->steps()) : QString());
    if (!walk_) {
        view_->present({}, {});
        strip_->setMessage({});
    } else {
        Figure figure = walk_->figure(position_, setting_);
        const Box lit = figure.standingOut();
        if (smoothly && kind_ == FigureKind::Contraction)
            view_->moveTo(std::move(figure), extent_);
        else
            view_->present(std::move(figure), extent_);
        if (smoothly && !lit.empty() && kind_ == FigureKind::Trip)
            view_->reveal(lit.grown(40, 30));
        const std::optional<bool> passes = position_ == walk_->telling() ? walk_->passes() : std::nullopt;
        strip_->setMessage({walk_->caption(position_) + (position_ == 0 ? " " + walk_->invitation() : ""),
                            !passes   ? Tone::Plain
                            : *passes ? Tone::Accent
                                      : Tone::Blame});
    }
    emit changed();
}

void CriteriaPanel::click(Tag tag) {
    NetWalk::Reply reply = walk_ ? walk_->clicked(tag, position_) : NetWalk::Reply();
    if (reply.choices)
        begin(std::move(*reply.choices), reply.position, true);
    else if (!reply.refusal.empty())
        strip_->setMessage({reply.refusal, Tone::Blame});
}

void CriteriaPanel::describeTo(ExportOptions& options) const {
    options.figure = kind_;
    options.walk = choices_;
    options.step = position_;
    options.ambiguity = false;
    options.lettering.classical = lettering_.classical && has(kind_, FigureTrait::AsClassical);
}

} // namespace lambent
