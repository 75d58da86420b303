#include "app/workbench/analyser.h"

#include "core/support/error.h"
#include "core/support/limits.h"

namespace lambent {
namespace {

Analysis blankOf(const OpenDocument& document) {
    return {.subject = document.subject(),
            .links = document.links(),
            .level = document.content().pruning,
            .concealed = document.content().exercise.has_value(),
            .marks = document.content().marks,
            .compared = document.content().compared};
}

} // namespace

Analyser::Analyser(OpenDocument& document) : document_(&document) {
    connect(&document, &OpenDocument::changed, this, &Analyser::restart);
    connect(&lane_, &Lane::slow, this, &Analyser::showWaiting);
    connect(&lane_, &Lane::failed, this, [this](const std::string& message) {
        analysis_ = blankOf(*document_);
        analysis_.finished = true;
        analysis_.stopped = analysis_.whyNoCells = message;
        emit changed();
    });
    restart();
}

bool Analyser::current() const {
    return analysis_.subject == document_->subject() && analysis_.links == document_->links() &&
           analysis_.level == document_->content().pruning;
}

void Analyser::restart() {
    const auto& subject = document_->subject();
    if (subject)
        run(limits::secondsOfJob);
    else
        lane_.drop();
    if (!subject || !analysis_.subject || subject->frame != analysis_.subject->frame) {
        analysis_ = blankOf(*document_); // the frame of a new sequent can be drawn at once
        emit changed();
    }
}

void Analyser::goOn() {
    analysis_.finished = false;
    run(limits::secondsWithoutLimit, true);
    emit changed();
}

void Analyser::disclose() {
    run(limits::secondsOfJob, true);
}

void Analyser::run(double seconds, bool disclosed) {
    Analysis blank = blankOf(*document_);
    blank.concealed = blank.concealed && !disclosed;
    lane_.run([this, blank, seconds](const Lane::Job& job) {
        analyse(blank, job.budget(seconds), [&](const Analysis& analysis) {
            job.post([this, analysis] {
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
        Pruned cells{Matrices(analysis_.frame(), analysis_.links)};
        if (analysis_.level != Pruning::Off)
            cells.matrices.replace(CellState::Open, CellState::Undecided);
        analysis_.cells = std::make_shared<Pruned>(std::move(cells));
    } catch (const InputError& tooLarge) {
        analysis_.whyNoCells = tooLarge.what();
    }
    emit changed();
}

} // namespace lambent
