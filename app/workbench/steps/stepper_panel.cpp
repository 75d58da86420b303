#include "app/workbench/steps/stepper_panel.h"

#include "core/prover/replays.h"
#include "core/session/proof_sequence.h"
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

StepperPanel::StepperPanel(OpenDocument& document, const Actions& actions, std::vector<Engine> engines)
    : document_(&document), offered_(std::move(engines)), state_(new ReplayView),
      detail_(new FigureView(tr("The step at close range"))), strip_(new MessageStrip(tr("Sentence of the step"))),
      engines_(new QComboBox), strides_(new QComboBox), speeds_(new QComboBox),
      slider_(new QSlider(Qt::Horizontal)), counter_(plainLabel(Tone::Muted)), ofNet_(new QWidget) {
    detail_->setFitRange(0.55, 1.1);
    detail_->setMinimumHeight(60);
    auto* splitter = new QSplitter;
    splitter->setHandleWidth(1);
    splitter->addWidget(state_);
    splitter->addWidget(detail_);
    splitter->setSizes({6000, 4000});
    QBoxLayout* column = newColumn(this);
    addControls(actions);
    column->addWidget(splitter, 1);
    column->addWidget(footer(actions));
    setFocusProxy(state_);
    engines_->setVisible(!offered_.empty());
    ofNet_->setVisible(!offered_.empty());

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
    connect(state_, &FigureView::pointed, this,
            [this](Tag tag) { point(tag.kind == Tag::Kind::Item ? tag.first : -1); });
    connect(&stops_, &BackgroundJob::failed, this, [this](const std::string& why) {
        setStride(Stride::Attempt);
        strip_->setMessage({why, Tone::Blame});
    });
    connect(&runs_, &BackgroundJob::failed, this,
            [this](const std::string& why) { setReplay(nullptr, qString(why)); });
    connect(&details_, &BackgroundJob::slow, this, [this] { detail_->setFigure({}); });
    connect(&details_, &BackgroundJob::failed, this, [this](const std::string& why) {
        detail_->setFigure({});
        detail_->setPlaceholder(qString(why));
    });
    addHandlers();
}

void StepperPanel::addControls(const Actions& actions) {
    engines_->setAccessibleName(tr("Engine"));
    for (const Engine engine : offered_)
        engines_->addItem(qString(rowOf(engine).title), static_cast<int>(engine));
    strides_->setAccessibleName(tr("Stride"));
    strides_->setToolTip(tr("Where a step stops"));
    strides_->addItems({tr("Every attempt"), tr("Successes"), tr("By cell"), tr("By width"), tr("This proof")});
    speeds_->setAccessibleName(tr("Speed"));
    speeds_->setToolTip(tr("Steps a second"));
    for (const int speed : stepsPerSecond)
        speeds_->addItem(qString(withCommas(static_cast<std::uint64_t>(speed))) + "/s");
    speeds_->setCurrentIndex(1);
    slider_->setAccessibleName(tr("Position"));
    slider_->setMinimumWidth(60);
    counter_->setAccessibleName(tr("Step"));
    counter_->setAlignment(Qt::AlignCenter);

    QBoxLayout* row = newTitleRow();
    row->addWidget(engines_);
    row->addSpacing(8);
    addButtons(*row, actions, {"steps.first", "steps.back", "steps.play", "steps.forward", "steps.last"});
    row->addWidget(strides_);
    row->addWidget(speeds_);
    row->addSpacing(8);
    row->addWidget(slider_, 1);
    row->addWidget(counter_);
    addButtonStrip(*row, actions, {"steps.nextSuccess", "steps.nextFailure"});

    connect(engines_, &QComboBox::activated, this, [this](int index) {
        preferred_ = offered_.at(index);
        runEngine();
    });
    connect(strides_, &QComboBox::activated, this, [this](int index) { setStride(allStrides.at(index)); });
    connect(slider_, &QSlider::valueChanged, this, [this](int stop) { move(stop - playhead_.stop()); });
}

QWidget* StepperPanel::footer(const Actions& actions) {
    addButtons(*newRow(ofNet_), actions, {"steps.triangle", "steps.adopt"});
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
    const Input input{document_->session().plainNet(),
                      content.sentence.empty() ? nullptr : document_->session().grammar(),
                      content.sentence,
                      content.pins,
                      content.settings,
                      hasPostulates(content.calculus) ? content.links : Links()};
    if (input == input_) {
        if (stride_ == Stride::Proof && followed_ != document_->links())
            setStride(stride_);
        return;
    }
    input_ = {};
    runs_.drop();
    setReplay(nullptr, {});
    if (isVisible()) {
        input_ = input;
        runEngine();
    }
}

/// Returns the engine to run. Disables the engines that do not apply, with tooltips that say why.
Engine StepperPanel::offerEngines(const NetProblem& problem) {
    Engine engine = firstReplayEngine(*problem.frame, problem.calculus);
    for (int index = 0; const Engine each : offered_) {
        const auto why = whyNotApplicable(each, *problem.frame, problem.calculus);
        offerChoice(*engines_, index++, qString(why.value_or("")));
        engine = each == preferred_ && !why ? each : engine;
    }
    engines_->setCurrentIndex(engines_->findData(static_cast<int>(engine)));
    return engine;
}

void StepperPanel::runEngine() {
    if (!document_->session().hasProblem())
        return;
    const Engine engine = input_.problem ? offerEngines(*input_.problem) : Engine::Auto;
    setReplay(nullptr, tr("The engine is running…"));
    runs_.start([this, engine, session = document_->session()](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsOfJob);
        run.post([this, replay = session.replay(engine, budget)] { setReplay(replay, {}); });
    });
}

void StepperPanel::setReplay(std::shared_ptr<const Replay> replay, const QString& placeholder) {
    replay_ = std::move(replay);
    playhead_ = replay_ ? Playhead(*replay_) : Playhead();
    scene_ = {.compact = replay_ && replay_->prefersCompact()};
    player_.stop();
    state_->setPlaceholder(placeholder);
    if (replay_) {
        detail_->setFitRange(replay_->isListing() ? 0.8 : 0.55, replay_->isListing() ? 1 : 1.1);
        detail_->setVisible(replay_->hasDetail());
        const QString most = qString(withCommas(replay_->end()));
        counter_->setMinimumWidth(fontMetrics().horizontalAdvance(most + " of " + most) + 20);
        for (const Stride stride : {Stride::Cell, Stride::Width})
            offerChoice(*strides_, static_cast<int>(stride),
                        qString(whyNoStride(*replay_, stride, {}).value_or("")));
        offerChoice(*strides_, static_cast<int>(Stride::Proof),
                    input_.problem ? QString() : tr("There is no proof net to follow."));
    }
    setStride(replay_ && stride_ != Stride::Proof && whyNoStride(*replay_, stride_, {}) ? Stride::Attempt
                                                                                        : stride_);
}

/// The proof that is followed is the one on show, or else the first that holds the links.
void StepperPanel::setStride(Stride stride) {
    stride_ = stride;
    followed_ = document_->links();
    strides_->setCurrentIndex(static_cast<int>(stride));
    stops_.drop();
    playhead_.setStops({});
    select(-1);
    if (!replay_ || stride == Stride::Attempt)
        return;
    stops_.start([this, stride, replay = replay_,
                  proofs = ProofSequence{document_->session().net(), followed_}](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsOfJob);
        const Links proof =
            stride == Stride::Proof && proofs.net ? proofs.at(0, budget).value_or(Links()) : Links();
        run.post([this, stops = stopsOf(*replay, stride, proof, budget)]() mutable {
            playhead_.setStops(std::move(stops));
            select(-1);
        });
    });
}

/// Pointing at an item shows its links on the net. In a triangle the item stands for all of its cell.
void StepperPanel::point(int item) {
    if (!replay_)
        return;
    const bool own =
        item >= 0 && item < replay_->itemsAt(scene_.position) && (!scene_.compact || scene_.selected < 0);
    if (std::exchange(scene_.pointed, own ? item : -1) == scene_.pointed)
        return;
    state_->present(replay_, scene_);
    strip_->setMessage(own ? Message{replay_->describeAround(scene_), Tone::Plain} : messageOf(scene_.selected));
    emit previewed(own ? replay_->linksAround(scene_) : replay_->links(scene_), {});
}

void StepperPanel::move(long long stops) {
    playhead_.move(stops);
    if (playhead_.stop() == playhead_.lastStop())
        player_.stop();
    select(-1);
}

void StepperPanel::select(int item) {
    scene_.selected = item;
    scene_.pointed = -1;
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
        scene_.position == 0 && input_.problem && !isLabelled(input_.problem->calculus)
            ? whyNotApplicable(preferred_ == Engine::Auto && isAssociative(input_.problem->calculus) ? Engine::Chart
                                                                                                     : preferred_,
                               *input_.problem->frame, input_.problem->calculus)
            : std::nullopt;
    const std::string done = step == nullptr || !playhead_.isAtStop() ? ""
                             : stride_ == Stride::Cell                ? " That completes the cell."
                             : stride_ == Stride::Width
                                 ? " That completes the cells of width " + std::to_string(step->span.size()) + "."
                                 : "";
    return {(whyNot ? *whyNot + " " : "") + replay_->sentence(scene_.position) + done,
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
    details_.start([this, replay = replay_, scene = scene_](const BackgroundJob::Run& run) {
        run.post([this, figure = replay->detail(scene, measureText)]() mutable {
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
    options.engine = input_.problem ? offered_.at(engines_->currentIndex()) : Engine::Auto;
    options.figure = options.engine == Engine::Chart ? FigureKind::Chart : FigureKind::Steps;
    options.step = scene_.position == replay_->end() ? std::nullopt : std::optional(scene_.position);
    options.failures = stride_ != Stride::Success;
    options.stride = stride_; // the export form heeds it once overlays are asked for
    options.triangle = scene_.compact;
}

void StepperPanel::togglePlaying() {
    constexpr int tickMilliseconds = 40;
    if (player_.isActive()) {
        player_.stop();
        return;
    }
    sinceTick_.start();
    player_.start(tickMilliseconds);
    move(scene_.position == replay_->end() ? -playhead_.lastStop() : 1);
}

void StepperPanel::moveByHand(long long stops) {
    player_.stop();
    move(stops);
}

void StepperPanel::addStrideHandlers() {
    handlers_.add(
        "steps.failures", [this] { setStride(stride_ == Stride::Attempt ? Stride::Success : Stride::Attempt); },
        [this] { return replay_ != nullptr; }, [this] { return stride_ == Stride::Attempt; });
    for (const Stride stride : {Stride::Cell, Stride::Width, Stride::Proof})
        handlers_.add(
            actionOf("stride", stride), [this, stride] { setStride(stride_ == stride ? Stride::Attempt : stride); },
            [this, stride] {
                return replay_ && (stride == Stride::Proof ? input_.problem != nullptr : replay_->hasCells());
            },
            [this, stride] { return stride_ == stride; });
}

void StepperPanel::addHandlers() {
    const auto loaded = [this] { return replay_ != nullptr; };
    const auto begun = [this] { return replay_ && scene_.position > 0; };
    const auto unfinished = [this] { return replay_ && scene_.position < replay_->end(); };
    handlers_.add("steps.first", [this] { moveByHand(-playhead_.lastStop()); }, begun);
    handlers_.add("steps.back", [this] { moveByHand(-1); }, begun);
    handlers_.add("steps.forward", [this] { moveByHand(1); }, unfinished);
    handlers_.add("steps.last", [this] { moveByHand(playhead_.lastStop()); }, unfinished);
    handlers_.add("steps.play", [this] { togglePlaying(); }, loaded, [this] { return player_.isActive(); });
    for (const bool failed : {false, true}) {
        const auto goOn = [this, failed] {
            playhead_.goToNext(*replay_, failed);
            moveByHand(0);
        };
        handlers_.add(failed ? "steps.nextFailure" : "steps.nextSuccess", goOn, unfinished);
    }
    addStrideHandlers();
    const auto toggleTriangle = [this] {
        scene_.compact = !scene_.compact;
        present();
    };
    handlers_.add(
        "steps.triangle", toggleTriangle, [this] { return replay_ && replay_->canDraw(!scene_.compact); },
        [this] { return scene_.compact; });
    handlers_.add(
        "steps.adopt", [this] { emit adopted(replay_->links(scene_)); },
        [this] { return replay_ && !replay_->links(scene_).empty(); });
}

} // namespace lambent
