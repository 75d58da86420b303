#include "app/workbench/inquiry.h"

#include "core/rules/questions.h"
#include "core/support/limits.h"

#include <utility>

namespace lambent {

Inquiry::Inquiry(OpenDocument& document) : document_(&document) {
    connect(&document, &OpenDocument::changed, this, &Inquiry::follow);
    connect(&lane_, &Lane::slow, this, [this] {
        results_.reset();
        problem_.clear();
        emit changed();
    });
    connect(&lane_, &Lane::failed, this, [this](const std::string& why) {
        results_.reset();
        problem_ = why;
        emit changed();
    });
    follow();
}

void Inquiry::follow() {
    const Question question = questionOf(document_->content());
    const bool same = question.input == question_.input && question.settings == question_.settings;
    if (same && rules_ == document_->rules())
        return;
    rules_ = document_->rules();
    question_ = question;
    question_.limit = limits::resultsAtFirst;
    selected_ = same ? selected_ : 0;
    if (rules_ && !question_.input.empty()) {
        run();
        return;
    }
    lane_.drop();
    results_.reset();
    problem_.clear();
    emit changed();
}

void Inquiry::run() {
    lane_.run([this, rules = rules_, question = question_](const Lane::Job& job) {
        Budget budget = job.budget(limits::secondsOfJob);
        job.post([this, results = std::make_shared<const Results>(rules->ask(question, budget))] {
            results_ = results;
            problem_.clear();
            selected_ = selected_ < results->items.size() ? selected_ : 0;
            emit changed();
        });
    });
}

std::string Inquiry::summary() const {
    if (!results_)
        return lane_.busy() && problem_.empty() ? "Searching…" : "";
    std::string text = results_->summary();
    text[0] = static_cast<char>(text[0] >= 'a' ? text[0] - 'a' + 'A' : text[0]);
    return text;
}

void Inquiry::select(std::size_t item) {
    if (std::exchange(selected_, item) != item)
        emit selectionChanged();
}

void Inquiry::move(int by) {
    if (const std::size_t size = results_ ? results_->items.size() : 0; size > 0)
        select((selected_ + (by > 0 ? 1 : size - 1)) % size);
}

bool Inquiry::hasMore() const {
    return results_ && results_->items.size() == question_.limit && results_->count != Count(question_.limit);
}

void Inquiry::listMore() {
    question_.limit *= 2;
    run();
}

} // namespace lambent
