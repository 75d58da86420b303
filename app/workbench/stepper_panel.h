#pragma once

#include "app/workbench/open_document.h"
#include "app/workbench/panel.h"
#include "app/workbench/playhead.h"
#include "core/engines/replay.h"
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
    StepperPanel(OpenDocument& document, const Commands& commands);

    bool owns(Command command) const override { return command >= Command::FirstStep && command <= Command::Adopt; }
    bool can(Command command) const override;
    bool isOn(Command command) const override;
    void perform(Command command) override;
    std::vector<Lane*> lanes() override { return {&runs_, &details_}; }

    void describeTo(ExportOptions& options) const override;

    /// None while the engine is running.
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
        std::shared_ptr<Subject> subject;
        std::shared_ptr<const Grammar> grammar;
        std::string sentence;
        std::vector<Pin> pins;
        std::map<std::string, std::string> settings;

        bool operator==(const Input&) const = default;
    };

    Engine offerEngines(const Subject& subject);
    QBoxLayout* controlRow(const Commands& commands);
    QWidget* footer(const Commands& commands);
    void follow();
    void run();
    void setReplay(std::shared_ptr<const Replay> replay, const QString& placeholder);
    void move(long long stops);
    void select(int item);
    void tick();
    void present();
    void showDetail();
    Message messageOf(int item) const;

    OpenDocument* document_;
    Input input_; // that the replay is of
    Engine preferred_ = Engine::Auto;
    std::shared_ptr<const Replay> replay_;
    Playhead playhead_;
    Replay::Scene scene_;

    ReplayView* state_;
    FigureView* detail_;
    MessageStrip* strip_;
    QComboBox* engines_;
    QComboBox* speeds_;
    QSlider* slider_;
    QLabel* counter_;
    QWidget* ofNet_;
    QTimer player_;
    QElapsedTimer sinceTick_;
    Lane runs_;
    Lane details_;
};

} // namespace lambent
