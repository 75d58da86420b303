#include "app/workbench/sentence_reader.h"

#include "core/support/error.h"

namespace lambent {
namespace {

constexpr std::uint64_t readingsAtFirst = 100;
constexpr double secondsToParse = 30;

bool overlaps(const Lattice::Edge& edge, const Pin& pin) {
    return edge.from < pin.to && pin.from < edge.to;
}

/// The rivals of a pinned entry are counted without that pin.
void countChoices(Readings& readings, const std::vector<Pin>& pins, Calculus calculus, Budget& budget) {
    const auto take = [&](const Lattice& lattice, const Parse& parse, const std::optional<Pin>& only) {
        for (std::size_t i = 0; i < readings.all.edges.size(); ++i) {
            const Lattice::Edge& edge = readings.all.edges[i];
            const auto same = std::ranges::find(lattice.edges, edge.entry.line, [&](const Lattice::Edge& each) {
                return each.from == edge.from ? each.entry.line : 0;
            });
            if (!only || overlaps(edge, *only))
                readings.leaves[i] = !parse.count                  ? parse.count
                                     : same == lattice.edges.end() ? Count()
                                                                   : parse.byEdge[same - lattice.edges.begin()];
        }
    };
    readings.leaves.resize(readings.all.edges.size());
    take(readings.lattice, readings.parse, std::nullopt);
    for (const Pin& pin : pins) {
        std::vector<Pin> others = pins;
        std::erase(others, pin);
        const Lattice lattice = readings.all.pinned(others);
        take(lattice, parseLattice(lattice, calculus, {.limit = 0, .byEdge = true}, budget), pin);
    }
}

Readings readingsOf(const Grammar& grammar, const Document& document, std::uint64_t limit, Budget& budget) {
    Readings readings{latticeOf(grammar, document.sentence)};
    readings.lattice = readings.all.pinned(document.pins);
    if (readings.lattice.edges.empty()) // an edit of the grammar has made the pins clash
        readings.lattice = readings.all;
    readings.parse = parseLattice(readings.lattice, document.calculus, {.limit = limit, .byEdge = true}, budget);
    readings.groups = groupByMeaning(readings.parse.readings);
    countChoices(readings, document.pins, document.calculus, budget);
    if (readings.parse.verdict == Verdict::Underivable)
        readings.problem = whyNoReading(readings.lattice, document.calculus, budget);
    return readings;
}

/// The entries and links that the document should have in place of its own, if any.
std::optional<std::pair<Lattice::Path, Links>> replacementFor(const Document& document, const Readings& readings,
                                                              Budget& budget) {
    const bool some = !readings.parse.readings.empty();
    if (const auto path = readings.lattice.pathOf(document))
        if (!some ||
            prove(Frame(readings.lattice.sequentOf(*path)), document.calculus, {.limit = 0, .decide = true}, budget)
                    .verdict != Verdict::Underivable)
            return std::nullopt;
    if (some)
        return std::pair(readings.parse.readings.front().path, readings.parse.readings.front().proof.links());
    return std::pair(likeliestPath(readings.lattice, budget), Links());
}

} // namespace

SentenceReader::SentenceReader(OpenDocument& document) : document_(&document) {
    connect(&document, &OpenDocument::changed, this, &SentenceReader::follow);
    connect(&lane_, &Lane::slow, this, [this] {
        readings_ = current_ ? readings_ : nullptr;
        emit changed();
    });
    connect(&lane_, &Lane::failed, this, [this](const std::string& why) {
        readings_ = std::make_shared<Readings>(Readings{.problem = why});
        current_ = true;
        emit changed();
    });
    follow();
}

void SentenceReader::follow() {
    const Document& content = document_->content();
    const Question question{document_->grammar(), content.sentence, content.pins, content.calculus};
    if (std::exchange(question_, question) == question)
        return;
    current_ = false;
    limit_ = readingsAtFirst;
    if (!content.sentence.empty()) {
        run();
        return;
    }
    lane_.drop();
    readings_.reset();
    emit changed();
}

void SentenceReader::listMore() {
    limit_ *= 2;
    run();
}

void SentenceReader::run() {
    lane_.run(
        [this, grammar = question_.grammar, content = document_->content(), limit = limit_](const Lane::Job& job) {
            Budget budget = job.budget(secondsToParse);
            const auto readings = std::make_shared<const Readings>(readingsOf(*grammar, content, limit, budget));
            job.post([this, readings, replacement = replacementFor(content, *readings, budget)] {
                readings_ = readings;
                current_ = true;
                if (replacement)
                    document_->showReading(readings->lattice, replacement->first, replacement->second, false);
                emit changed();
            });
        });
}

} // namespace lambent
