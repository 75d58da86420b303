#include "app/workbench/sentence_reader.h"

#include "core/support/error.h"
#include "core/support/limits.h"

namespace lambent {
namespace {

/// The rivals of a pinned entry are counted without that pin.
void countChoices(Readings& readings, const std::vector<Pin>& pins, Calculus calculus, Budget& budget) {
    const auto take = [&](const Lattice& lattice, const Parse& parse, const std::optional<Pin>& only) {
        for (std::size_t i = 0; i < readings.all.edges.size(); ++i) {
            const Lattice::Edge& edge = readings.all.edges[i];
            if (only && !edge.touches(*only))
                continue;
            Count sum;
            for (std::size_t same = 0; parse.count && same < lattice.edges.size(); ++same)
                if (lattice.edges[same].entry.line == edge.entry.line &&
                    lattice.edges[same].entry.type == edge.entry.type &&
                    lattice.edges[same].places[0] == edge.places[0])
                    sum += parse.byEdge[same];
            readings.leaves[i] = parse.count ? std::optional(sum) : std::nullopt;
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

Readings readingsOf(const GrammarIndex& grammar, const Document& document, std::uint64_t limit, Budget& budget) {
    Readings readings{latticeOf(grammar, document.sentence)};
    readings.lattice = readings.all.pinned(document.pins);
    if (readings.lattice.edges.empty()) // an edit of the grammar has made the pins clash
        readings.lattice = readings.all;
    readings.parse = parseLattice(readings.lattice, document.calculus, {.limit = limit, .byEdge = true}, budget);
    readings.groups = groupByMeaning(readings.parse, budget);
    countChoices(readings, document.pins, document.calculus, budget);
    if (readings.parse.verdict == Verdict::Underivable)
        readings.problem = whyNoReading(readings.lattice, document.calculus, budget);
    return readings;
}

/// The same types for the same words, after an edit of the grammar. Among entries of one type it takes that with
/// the old term, or else that on the old line.
std::optional<Lattice::Path> pathLike(const std::vector<Lattice::Edge>& edges, const Lattice& lattice) {
    Lattice::Path path;
    for (const Lattice::Edge& old : edges) {
        const auto likeness = [&](const Lattice::Edge& edge) {
            const bool fits = edge.from == (path.empty() ? 0 : lattice.edges[path.back()].to) &&
                              edge.places == old.places && edge.entry.type == old.entry.type;
            return std::tuple(fits, edge.entry.meaning == old.entry.meaning, edge.entry.line == old.entry.line);
        };
        const auto likest = std::ranges::max_element(lattice.edges, {}, likeness);
        if (!std::get<0>(likeness(*likest)))
            return std::nullopt;
        path.push_back(static_cast<int>(likest - lattice.edges.begin()));
    }
    return !path.empty() && lattice.edges[path.back()].to == lattice.length ? std::optional(path) : std::nullopt;
}

/// The entries and links that the document should have in place of its own, if any.
std::optional<std::pair<Lattice::Path, Links>> replacementFor(const Document& document,
                                                              const SentenceReader::Choice& last,
                                                              const Readings& readings, Budget& budget) {
    const Lattice& lattice = readings.lattice;
    const bool some = !readings.parse.readings.empty();
    const auto willDo = [&](const std::optional<Lattice::Path>& path) {
        return path && (!some || prove(Frame(lattice.sequentOf(*path)), document.calculus,
                                       {.limit = 0, .decide = true}, budget)
                                         .verdict != Verdict::Underivable);
    };
    if (willDo(lattice.pathOf(document)))
        return std::nullopt;
    if (const auto path = last.goal == lattice.goal && last.notation == lattice.notation
                              ? pathLike(last.edges, lattice)
                              : std::nullopt;
        willDo(path))
        return std::pair(*path, last.links);
    if (some)
        return std::pair(readings.parse.readings.front().path, readings.parse.readings.front().proof.links());
    return std::pair(likeliestPath(lattice, budget), Links());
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
        document_->dropNet();
        emit changed();
    });
    follow();
}

void SentenceReader::follow() {
    const Document& content = document_->content();
    const Request request{document_->grammar(), document_->rules() ? "" : content.sentence, content.pins,
                          content.calculus};
    if (request.sentence != request_.sentence)
        last_ = {};
    if (std::exchange(request_, request) == request) {
        remember();
        return;
    }
    current_ = false;
    limit_ = limits::resultsAtFirst;
    if (!request.sentence.empty()) {
        run();
        return;
    }
    lane_.drop();
    readings_.reset();
    emit changed();
}

void SentenceReader::remember() {
    const auto path = current_ ? readings_->all.pathOf(document_->content()) : std::nullopt;
    if (!path)
        return;
    last_ = {{}, readings_->all.goal, readings_->all.notation, document_->links()};
    for (const int edge : *path)
        last_.edges.push_back(readings_->all.edges[edge]);
}

void SentenceReader::listMore() {
    limit_ *= 2;
    run();
}

void SentenceReader::run() {
    lane_.run([this, grammar = document_->index(), content = document_->content(), limit = limit_,
               last = last_](const Lane::Job& job) {
        Budget budget = job.budget(limits::secondsOfJob);
        const auto readings = std::make_shared<const Readings>(readingsOf(*grammar, content, limit, budget));
        job.post([this, readings, replacement = replacementFor(content, last, *readings, budget)] {
            readings_ = readings;
            current_ = true;
            if (replacement)
                document_->showReading(readings->lattice, replacement->first, replacement->second, false);
            remember();
            emit changed();
        });
    });
}

} // namespace lambent
