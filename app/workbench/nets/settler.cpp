#include "app/workbench/nets/settler.h"

#include "core/support/limits.h"

namespace lambent {

Settler::Settler(OpenDocument& document) : document_(&document) {
    connect(&document, &OpenDocument::changed, &job_, &BackgroundJob::drop);
    connect(&job_, &BackgroundJob::failed, this,
            [this](const std::string& why) { emit said({"That was not done. " + why, Tone::Blame}); });
}

void Settler::start(const QString& action, std::function<Settled(const Session&, Links, Budget&)> edit) {
    job_.start([this, action, edit = std::move(edit), session = document_->session(),
                held = document_->base()](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsOfJob);
        try {
            run.post([this, action, settled = edit(session, held, budget)] { document_->settle(settled, action); });
        } catch (const Stopped& stop) {
            throw Stopped("The search for the proofs that are left was stopped: " + std::string(stop.what()) + ".");
        }
    });
}

void Settler::answer(const OpenChoice& choice, std::size_t option) {
    start(tr("Answer"), [choice, option](const Session& session, Links held, Budget& budget) {
        return withAnswer(session, std::move(held), choice, option, budget);
    });
}

void Settler::takeBack(std::size_t decision) {
    start(tr("Taking Back of an Answer"), [decision](const Session& session, Links held, Budget& budget) {
        return withoutAnswer(session, std::move(held), decision, budget);
    });
}

void Settler::constrain(const Constraints& constraints, const QString& action) {
    start(action, [constraints](const Session& session, Links held, Budget& budget) {
        return withConstraints(session, std::move(held), constraints, budget);
    });
}

} // namespace lambent
