#include "app/workbench/stepper_panel.h"

#include "core/lexicon/sentence_replay.h"
#include "core/rules/questions.h"
#include "core/support/limits.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"
#include "views/replay_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSlider>
#include <QSplitter>

namespace lambent {
namespace {

constexpr std::array stepsPerSecond{1, 2, 5, 20, 100, 1000, 100'000};

} // namespace

StepperPanel::StepperPanel(OpenDocument& document, const Commands& commands)
    : document_(&document), state_(new ReplayView), detail_(new FigureView(tr("The step at close range"))),
      strip_(new MessageStrip(tr("Sentence of the step"))), engines_(new QComboBox), speeds_(new QComboBox),
      slider_(new QSlider(Qt::Horizontal)), counter_(plainLabel(Tone::Muted)), ofNet_(new QWidget) {
    detail_->setFitRange(0.55, 1.1);
    detail_->setMinimumHeight(60);
    auto* splitter = new QSplitter;
    splitter->setHandleWidth(1);
    splitter->addWidget(state_);
    splitter->addWidget(detail_);
    splitter->setSizes({5600, 4400});
    QBoxLayout* column = newColumn(this);
    column->addLayout(controlRow(commands));
    column->addWidget(splitter, 1);
    column->addWidget(footer(commands));
    setFocusProxy(state_);

    connect(&document, &OpenDocument::changed, this, &StepperPanel::follow);
    connect(&player_, &QTimer::timeout, this, &StepperPanel::tick);
    connect(state_, &ReplayView::stepped, this, &StepperPanel::move);
    connect(state_, &ReplayView::browsed, this, [this](int by) {
        if (const int items = replay_ ? replay_->itemsAt(scene_.position) : 0; items > 0)
            select(scene_.selected < 0 ? (by > 0 ? 0 : items - 1) : (scene_.selected + by + items) % items);
    });
    connect(state_, &FigureView::activated, this,
            [this](Tag tag) { select(tag.kind == Tag::Kind::Item ? tag.first : -1); });
    connect(state_, &FigureView::dismissed, this, [this] { select(-1); });
    connect(state_, &FigureView::pointed, this, [this](Tag tag) {
        const bool own = tag.kind == Tag::Kind::Item && (!scene_.compact || scene_.selected < 0);
        if (replay_)
            strip_->setMessage(messageOf(own ? tag.first : scene_.selected));
    });
    connect(&runs_, &Lane::failed, this, [this](const std::string& why) { setReplay(nullptr, qString(why)); });
    connect(&details_, &Lane::slow, this, [this] { detail_->setFigure({}); });
    connect(&details_, &Lane::failed, this, [this](const std::string& why) {
        detail_->setFigure({});
        detail_->setPlaceholder(qString(why));
    });
}

QBoxLayout* StepperPanel::controlRow(const Commands& commands) {
    engines_->setAccessibleName(tr("Engine"));
    for (const Engine engine : enginesWithReplay())
        engines_->addItem(qString(rowOf(engine).title), static_cast<int>(engine));
    speeds_->setAccessibleName(tr("Speed"));
    speeds_->setToolTip(tr("Steps a second"));
    for (const int speed : stepsPerSecond)
        speeds_->addItem(qString(withCommas(static_cast<std::uint64_t>(speed))) + "/s");
    speeds_->setCurrentIndex(1);
    slider_->setAccessibleName(tr("Position"));
    slider_->setMinimumWidth(60);
    counter_->setAccessibleName(tr("Step"));
    counter_->setAlignment(Qt::AlignCenter);

    using enum Command;
    QBoxLayout* row = newRow();
    row->addWidget(engines_);
    row->addSpacing(8);
    addButtons(*row, commands, {FirstStep, StepBack, Play, StepForward, LastStep, NextSuccess});
    row->addWidget(speeds_);
    row->addSpacing(8);
    row->addWidget(slider_, 1);
    row->addWidget(counter_);
    addButtons(*row, commands, {ShowFailures});

    connect(engines_, &QComboBox::activated, this, [this](int index) {
        preferred_ = enginesWithReplay().at(index);
        run();
    });
    connect(slider_, &QSlider::valueChanged, this, [this](int stop) { move(stop - playhead_.stop()); });
    return row;
}

QWidget* StepperPanel::footer(const Commands& commands) {
    addButtons(*newRow(ofNet_), commands, {Command::Triangle, Command::Adopt});
    auto* whole = new QWidget;
    whole->setBackgroundRole(QPalette::Base);
    whole->setAutoFillBackground(true);
    QBoxLayout* row = newRow(whole);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(strip_, 1);
    row->addWidget(ofNet_);
    return whole;
}

void StepperPanel::showEvent(QShowEvent* /*event*/) {
    follow();
    present();
}

void StepperPanel::hideEvent(QHideEvent* /*event*/) {
    player_.stop();
}

void StepperPanel::follow() {
    const Document& content = document_->content();
    const bool whole = document_->rules() != nullptr || !content.sentence.empty();
    const Input input{document_->subject(), whole ? document_->grammar() : nullptr, content.sentence, content.pins,
                      content.settings};
    if (input == input_)
        return;
    input_ = {};
    runs_.drop();
    setReplay(nullptr, {});
    if (isVisible()) {
        input_ = input;
        run();
    }
}

/// Those that do not apply are disabled, and their tooltips say why.
Engine StepperPanel::offerEngines(const Subject& subject) {
    Engine engine = firstReplayEngine(*subject.frame, subject.calculus);
    for (int index = 0; const Engine each : enginesWithReplay()) {
        const auto why = whyNotApplicable(each, *subject.frame, subject.calculus);
        offerChoice(*engines_, index++, qString(why.value_or("")));
        engine = each == preferred_ && !why ? each : engine;
    }
    engines_->setCurrentIndex(engines_->findData(static_cast<int>(engine)));
    return engine;
}

void StepperPanel::run() {
    const auto rules = document_->rules();
    engines_->setVisible(!rules);
    ofNet_->setVisible(!rules);
    if (rules ? input_.sentence.empty() : !input_.subject)
        return;
    const Engine engine = rules ? Engine::Auto : offerEngines(*input_.subject);
    setReplay(nullptr, tr("The engine is running…"));
    runs_.run(
        [this, engine, rules, subject = input_.subject, content = document_->content()](const Lane::Job& job) {
            Budget budget = job.budget(limits::secondsOfJob);
            job.post([this, replay = rules ? rules->replay(questionOf(content), budget)
                                           : replayOfNet(engine, content, *subject->frame, budget)] {
                setReplay(replay, {});
            });
        });
}

void StepperPanel::setReplay(std::shared_ptr<const Replay> replay, const QString& placeholder) {
    const bool failures = playhead_.showsFailures();
    replay_ = std::move(replay);
    playhead_ = replay_ ? Playhead(replay_->trace()) : Playhead();
    playhead_.showFailures(failures);
    scene_ = {.compact = replay_ && replay_->prefersCompact()};
    player_.stop();
    state_->setPlaceholder(placeholder);
    if (replay_) {
        detail_->setFitRange(replay_->isListing() ? 0.8 : 0.55, replay_->isListing() ? 1 : 1.1);
        detail_->setVisible(replay_->hasDetail());
        const QString most = qString(withCommas(replay_->end()));
        counter_->setMinimumWidth(fontMetrics().horizontalAdvance(most + " of " + most) + 20);
    }
    present();
}

void StepperPanel::move(long long stops) {
    playhead_.goToStop(playhead_.stop() + stops);
    if (playhead_.stop() == playhead_.lastStop())
        player_.stop();
    select(-1);
}

void StepperPanel::select(int item) {
    scene_.selected = item;
    present();
}

/// At a high speed each tick takes all the steps that are due.
void StepperPanel::tick() {
    const long long due = sinceTick_.elapsed() * stepsPerSecond.at(speeds_->currentIndex()) / 1000;
    if (due > 0) {
        sinceTick_.restart();
        move(due);
    }
}

Message StepperPanel::messageOf(int item) const {
    if (item >= 0 && item < replay_->itemsAt(scene_.position))
        return {replay_->describe(item), Tone::Plain};
    const Step* step = replay_->stepAt(scene_.position);
    const auto outcome = step != nullptr ? step->outcome : Step::Outcome::Added;
    const auto whyNot =
        scene_.position == 0 && input_.subject && !isLabelled(input_.subject->calculus)
            ? whyNotApplicable(preferred_ == Engine::Auto && isAssociative(input_.subject->calculus) ? Engine::Chart
                                                                                                     : preferred_,
                               *input_.subject->frame, input_.subject->calculus)
            : std::nullopt;
    return {(whyNot ? *whyNot + " " : "") + replay_->sentence(scene_.position),
            outcome == Step::Outcome::Failed   ? Tone::Blame
            : outcome == Step::Outcome::Proved ? Tone::Accent
                                               : Tone::Plain};
}

void StepperPanel::present() {
    scene_.position = playhead_.position();
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, playhead_.lastStop());
    slider_->setPageStep(std::max(1, playhead_.lastStop() / 20));
    slider_->setValue(playhead_.stop());
    counter_->setText(!replay_ ? QString()
                      : scene_.position == replay_->end()
                          ? tr("Result")
                          : qString(withCommas(scene_.position) + " of " + withCommas(replay_->trace().size())));
    state_->present(replay_, scene_);
    strip_->setMessage(replay_ ? messageOf(scene_.selected) : Message());
    showDetail();
    emit changed();
    if (isVisible())
        emit previewed(replay_ ? replay_->links(scene_) : Links(), {});
}

void StepperPanel::showDetail() {
    detail_->setPlaceholder(replay_ && scene_.position == replay_->end() && replay_->itemsAt(scene_.position) > 0
                                ? tr("Click an item to see it here, and its links on the net.")
                                : QString());
    if (!replay_) {
        details_.drop();
        detail_->setFigure({});
        return;
    }
    details_.run([this, replay = replay_, scene = scene_](const Lane::Job& job) {
        job.post([this, figure = replay->detail(scene, measureText)]() mutable {
            const Box lit = figure.standingOut();
            detail_->setFigure(std::move(figure));
            if (!lit.empty())
                detail_->reveal(lit);
        });
    });
}

void StepperPanel::describeTo(ExportOptions& options) const {
    if (!replay_)
        return;
    options.engine = input_.subject ? enginesWithReplay().at(engines_->currentIndex()) : Engine::Auto;
    options.figure = options.engine == Engine::Chart ? FigureKind::Chart : FigureKind::Steps;
    options.step = scene_.position == replay_->end() ? std::nullopt : std::optional(scene_.position);
    options.failures = playhead_.showsFailures();
    options.triangle = scene_.compact;
}

bool StepperPanel::can(Command command) const {
    if (!replay_)
        return false;
    switch (command) {
    case Command::FirstStep:
    case Command::StepBack: return scene_.position > 0;
    case Command::StepForward:
    case Command::LastStep:
    case Command::NextSuccess: return scene_.position < replay_->end();
    case Command::Triangle: return replay_->canDraw(!scene_.compact);
    case Command::Adopt: return !replay_->links(scene_).empty();
    default: return true;
    }
}

bool StepperPanel::isOn(Command command) const {
    return command == Command::Play           ? player_.isActive()
           : command == Command::ShowFailures ? playhead_.showsFailures()
                                              : command == Command::Triangle && scene_.compact;
}

void StepperPanel::perform(Command command) {
    constexpr int tickMilliseconds = 40;
    const bool playing = player_.isActive();
    if (command <= Command::NextSuccess)
        player_.stop();
    switch (command) {
    case Command::FirstStep: move(-playhead_.lastStop()); break;
    case Command::StepBack: move(-1); break;
    case Command::StepForward: move(1); break;
    case Command::LastStep: move(playhead_.lastStop()); break;
    case Command::NextSuccess:
        playhead_.goToNextSuccess();
        select(-1);
        break;
    case Command::Play:
        if (playing)
            break;
        sinceTick_.start();
        player_.start(tickMilliseconds);
        move(scene_.position == replay_->end() ? -playhead_.lastStop() : 1);
        break;
    case Command::ShowFailures:
        playhead_.showFailures(!playhead_.showsFailures());
        select(-1);
        break;
    case Command::Triangle:
        scene_.compact = !scene_.compact;
        present();
        break;
    default: emit adopted(replay_->links(scene_));
    }
}

} // namespace lambent
