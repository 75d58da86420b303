#include "app/workbench/grammars/reading_finder.h"

#include "core/support/error.h"
#include "core/support/limits.h"

namespace lambent {
namespace {} // namespace

ReadingFinder::ReadingFinder(OpenDocument& document) : document_(&document) {
    connect(&document, &OpenDocument::changed, this, &ReadingFinder::follow);
    connect(&job_, &BackgroundJob::slow, this, [this] {
        readings_ = current_ ? readings_ : nullptr;
        emit changed();
    });
    connect(&job_, &BackgroundJob::failed, this, [this](const std::string& why) {
        readings_ = std::make_shared<Readings>(Readings{.problem = why});
        current_ = true;
        document_->dropNet();
        emit changed();
    });
    follow();
}

void ReadingFinder::follow() {
    const Document& content = document_->content();
    const Request request{document_->session().grammar(), content.sentence, content.pins, content.calculus};
    if (request.sentence != request_.sentence)
        last_ = {};
    if (std::exchange(request_, request) == request) {
        remember();
        return;
    }
    current_ = false;
    limit_ = limits::resultsAtFirst;
    if (!request.sentence.empty()) {
        parse();
        return;
    }
    job_.drop();
    readings_.reset();
    emit changed();
}

void ReadingFinder::remember() {
    const auto path = current_ ? readings_->all.pathOf(document_->content()) : std::nullopt;
    if (!path)
        return;
    last_ = {{}, readings_->all.goal, readings_->all.notation, document_->links()};
    for (const int edge : *path)
        last_.edges.push_back(readings_->all.edges[edge]);
}

void ReadingFinder::listMore() {
    limit_ *= 2;
    parse();
}

void ReadingFinder::parse() {
    job_.start([this, session = document_->session(), limit = limit_, last = last_](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsOfJob);
        const auto readings = std::make_shared<const Readings>(
            readingsOf(session, latticeOf(session), {.limit = limit, .byEdge = true}, budget));
        run.post([this, readings, replacement = replacementFor(session.document(), last, *readings, budget)] {
            readings_ = readings;
            current_ = true;
            if (replacement)
                document_->showReading(readings->lattice(), replacement->first, replacement->second, false);
            remember();
            emit changed();
        });
    });
}

} // namespace lambent
