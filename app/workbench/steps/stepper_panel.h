#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/document/open_document.h"
#include "app/workbench/steps/playhead.h"
#include "core/engines/replay.h"
#include "core/engines/strides.h"
#include "views/message_strip.h"

#include <QElapsedTimer>

class QComboBox;
class QSlider;

namespace lambent {

class FigureView;
class ReplayView;

/// Plays the run of any engine that has a Replay: its state, the step at close range, and the step's sentence.
class StepperPanel : public Panel {
    Q_OBJECT

public:
    /// `engines` are the choices for a net. Pass none for a grammar without nets, whose engine is one of its
    /// settings.
    StepperPanel(OpenDocument& document, const Actions& actions, std::vector<Engine> engines);

    std::vector<BackgroundJob*> jobs() override { return {&runs_, &details_, &stops_}; }

    void describeTo(ExportOptions& options) const override;

    /// Null while the engine is running.
    const std::shared_ptr<const Replay>& replay() const { return replay_; }
    const Replay::Scene& scene() const { return scene_; }

signals:
    void adopted(const lambent::Links& links);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// All that a run depends on.
    struct Input {
        std::shared_ptr<NetProblem> problem;
        SharedGrammar grammar;
        std::string sentence;
        std::vector<Pin> pins;
        std::map<std::string, std::string> settings;
        Links links; // only where a replay is of one net

        bool operator==(const Input&) const = default;
    };

    void addHandlers();
    void addStrideHandlers();
    void moveByHand(long long stops);
    void togglePlaying();
    Engine offerEngines(const NetProblem& problem);
    void addControls(const Actions& actions);
    QWidget* footer(const Actions& actions);
    void follow();
    void runEngine();
    void setReplay(std::shared_ptr<const Replay> replay, const QString& placeholder);
    void setStride(Stride stride);
    void point(int item);
    void move(long long stops);
    void select(int item);
    void tick();
    void present();
    void showDetail();
    Message messageOf(int item) const;

    OpenDocument* document_;
    std::vector<Engine> offered_;
    Input input_; // the input that `replay_` was run on
    Engine preferred_ = Engine::Auto;
    std::shared_ptr<const Replay> replay_;
    Stride stride_ = Stride::Attempt;
    Links followed_; // the document's links when the stops were found
    Playhead playhead_;
    Replay::Scene scene_;

    ReplayView* state_;
    FigureView* detail_;
    MessageStrip* strip_;
    QComboBox* engines_;
    QComboBox* strides_;
    QComboBox* speeds_;
    QSlider* slider_;
    QLabel* counter_;
    QWidget* ofNet_;
    QTimer player_;
    QElapsedTimer sinceTick_;
    BackgroundJob runs_;
    BackgroundJob details_;
    BackgroundJob stops_;
};

} // namespace lambent
