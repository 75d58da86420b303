#include "app/workbench/nets/analyser.h"

#include "core/support/error.h"
#include "core/support/limits.h"

namespace lambent {
namespace {

Analysis blankOf(const OpenDocument& document) {
    return {.session = document.session(), .concealed = document.content().exercise.has_value()};
}

} // namespace

Analyser::Analyser(OpenDocument& document) : document_(&document) {
    connect(&document, &OpenDocument::changed, this, &Analyser::restart);
    connect(&job_, &BackgroundJob::slow, this, &Analyser::showWaiting);
    connect(&job_, &BackgroundJob::failed, this, [this](const std::string& message) {
        analysis_ = blankOf(*document_);
        analysis_.finished = true;
        analysis_.stopped = analysis_.whyNoCells = message;
        emit changed();
    });
    restart();
}

bool Analyser::current() const {
    return analysis_.net() == document_->session().net() && analysis_.links() == document_->links() &&
           analysis_.level() == document_->content().pruning;
}

void Analyser::restart() {
    const auto& problem = document_->session().net();
    if (problem)
        start(limits::secondsOfJob);
    else
        job_.drop();
    if (!problem || !analysis_.net() || problem->frame != analysis_.net()->frame) {
        analysis_ = blankOf(*document_); // the frame of a new sequent can be drawn at once
        emit changed();
    }
}

void Analyser::goOn() {
    analysis_.finished = false;
    start(limits::secondsWithoutLimit, true);
    emit changed();
}

void Analyser::disclose() {
    start(limits::secondsOfJob, true);
}

void Analyser::start(double seconds, bool disclosed) {
    Analysis blank = blankOf(*document_);
    blank.concealed = blank.concealed && !disclosed;
    job_.start([this, blank, seconds](const BackgroundJob::Run& run) {
        analyse(blank, run.budget(seconds), [&](const Analysis& analysis) {
            run.post([this, analysis] {
                analysis_ = analysis;
                emit changed();
            });
        });
    });
}

void Analyser::showWaiting() {
    if (current() && analysis_.cells)
        return;
    analysis_ = blankOf(*document_);
    try {
        Pruned cells{Matrices(analysis_.frame(), analysis_.links())};
        if (analysis_.level() != Pruning::Off)
            cells.matrices.replace(CellState::Open, CellState::Undecided);
        analysis_.cells = std::make_shared<Pruned>(std::move(cells));
    } catch (const InputError& tooLarge) {
        analysis_.whyNoCells = tooLarge.what();
    }
    emit changed();
}

} // namespace lambent
