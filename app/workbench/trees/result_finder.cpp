#include "app/workbench/trees/result_finder.h"

#include "core/rules/questions.h"
#include "core/support/limits.h"

#include <utility>

namespace lambent {

ResultFinder::ResultFinder(OpenDocument& document) : document_(&document) {
    connect(&document, &OpenDocument::changed, this, &ResultFinder::follow);
    connect(&job_, &BackgroundJob::slow, this, [this] {
        results_.reset();
        problem_.clear();
        emit changed();
    });
    connect(&job_, &BackgroundJob::failed, this, [this](const std::string& why) {
        results_.reset();
        problem_ = why;
        emit changed();
    });
    follow();
}

void ResultFinder::follow() {
    const Question question = questionOf(document_->content());
    const bool same = question.input == question_.input && question.settings == question_.settings;
    if (same && rules_ == document_->session().rules())
        return;
    rules_ = document_->session().rules();
    question_ = question;
    question_.limit = limits::resultsAtFirst;
    selected_ = same ? selected_ : 0;
    if (rules_ && !question_.input.empty()) {
        ask();
        return;
    }
    job_.drop();
    results_.reset();
    problem_.clear();
    emit changed();
}

void ResultFinder::ask() {
    job_.start([this, rules = rules_, question = question_](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsOfJob);
        run.post([this, results = std::make_shared<const Results>(rules->ask(question, budget))] {
            results_ = results;
            problem_.clear();
            selected_ = selected_ < results->items.size() ? selected_ : 0;
            emit changed();
        });
    });
}

std::string ResultFinder::summary() const {
    if (!results_)
        return job_.busy() && problem_.empty() ? "Searching…" : "";
    std::string text = results_->summary();
    text[0] = static_cast<char>(text[0] >= 'a' ? text[0] - 'a' + 'A' : text[0]);
    return text;
}

void ResultFinder::select(std::size_t item) {
    if (std::exchange(selected_, item) != item)
        emit selectionChanged();
}

void ResultFinder::move(int by) {
    if (const std::size_t size = results_ ? results_->items.size() : 0; size > 0)
        select((selected_ + (by > 0 ? 1 : size - 1)) % size);
}

bool ResultFinder::hasMore() const {
    return results_ && results_->items.size() == question_.limit && results_->count != Count(question_.limit);
}

void ResultFinder::listMore() {
    question_.limit *= 2;
    ask();
}

} // namespace lambent
