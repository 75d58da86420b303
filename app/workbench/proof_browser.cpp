#include "app/workbench/proof_browser.h"

#include "core/proof/reading.h"
#include "core/support/text.h"

namespace lambent {
namespace {

constexpr double seconds = 30;

std::string remarkOn(const ProofPage& page, const Links& base) {
    const std::string holding = base.size() == 1 ? " with the link " + toString(base.front())
                                                 : " with the " + withCommas(base.size()) + " links chosen";
    if (!page.total)
        return base.empty() ? "Proofs of the sequent." : "Proofs" + holding + ".";
    return (page.total->isZero() ? "No proof" : counted(*page.total, "proof")) +
           (base.empty() ? " of the sequent." : holding + ".");
}

/// The page from `first`, or else the one that has `links`.
ProofPage pageOf(Subject& subject, const Links& base, const Links& links, std::optional<Count> first,
                 Budget budget) {
    ProofPage page;
    try {
        page.total = subject.pruner.quickCount(base, budget);
        if (!first && subject.isComplete(links))
            first = subject.pruner.indexOf(base, links, budget);
        page.first = first ? *first - *first % ProofPage::size : Count();
        subject.pruner.list(base, page.first, ProofPage::size + 1, budget, [&](const Proof& proof) {
            page.more = page.entries.size() == ProofPage::size;
            if (!page.more)
                page.entries.push_back({proof.links(), termText(termOf(proof), subject.frame->sequent().words),
                                        weightOf(*subject.frame, proof.links())});
        });
        if (!page.more)
            page.total = page.first + page.entries.size();
        page.remark = remarkOn(page, base);
    } catch (const Stopped& stop) {
        page.remark = std::string("The list may lack proofs (stopped: ") + stop.what() + ").";
    }
    return page;
}

std::optional<Links> proofAt(Subject& subject, const Links& base, const Count& index, Budget& budget) {
    std::optional<Links> found;
    subject.pruner.list(base, index, 1, budget, [&](const Proof& proof) { found = proof.links(); });
    return found;
}

std::optional<Links> neighbour(Subject& subject, const Links& base, const Links& links, int step, Budget& budget) {
    const auto here = subject.isComplete(links) ? subject.pruner.indexOf(base, links, budget) : std::nullopt;
    if (here && step > 0)
        if (auto next = proofAt(subject, base, *here + 1, budget))
            return next;
    if (!here || step > 0)
        return proofAt(subject, base, 0, budget);
    const Count after = here->isZero() ? subject.pruner.quickCount(base, budget).value_or(1) : *here;
    return proofAt(subject, base, after - 1, budget);
}

} // namespace

ProofBrowser::ProofBrowser(OpenDocument& document, ProofList& list) : document_(&document), list_(&list) {
    connect(&document, &OpenDocument::changed, this, &ProofBrowser::follow);
    connect(&list, &ProofList::pageWanted, this, [this](const Count& first) { load(first); });
    connect(&list, &ProofList::chosen, this, [this](const Links& links) {
        if (loaded_)
            document_->showProof(links);
    });
    connect(&pages_, &Lane::slow, this, [this] { list_->setPage({.remark = "Looking for proofs…"}); });
    connect(&pages_, &Lane::failed, this, [this](const std::string& why) { list_->setPage({.remark = why}); });
    connect(&moves_, &Lane::failed, this, [this](const std::string& why) {
        emit said({"No proof was reached (stopped: " + why + ").", Tone::Plain});
    });
    follow();
}

void ProofBrowser::follow() {
    moves_.drop();
    const bool sameSubject = subject_ == document_->subject();
    const bool sameList = sameSubject && base_ == document_->base();
    subject_ = document_->subject();
    base_ = document_->base();
    if (!sameSubject)
        list_->setPage({});
    const auto& entries = list_->page().entries;
    const bool listed = std::ranges::find(entries, document_->links(), &ProofPage::Entry::links) != entries.end();
    if (!subject_)
        pages_.drop();
    else if (sameList && loaded_ && (listed || !subject_->isComplete(document_->links())))
        list_->setCurrent(document_->links());
    else
        load(std::nullopt);
}

void ProofBrowser::load(const std::optional<Count>& first) {
    loaded_ = false;
    pages_.run([this, first, subject = subject_, base = base_, links = document_->links()](const Lane::Job& job) {
        job.post([this, page = pageOf(*subject, base, links, first, job.budget(seconds))]() mutable {
            list_->setPage(std::move(page));
            list_->setCurrent(document_->links());
            loaded_ = true;
        });
    });
}

void ProofBrowser::go(int step, const Count& index) {
    moves_.run(
        [this, step, index, subject = subject_, base = base_, links = document_->links()](const Lane::Job& job) {
            Budget budget = job.budget(seconds);
            const auto proof =
                step == 0 ? proofAt(*subject, base, index, budget) : neighbour(*subject, base, links, step, budget);
            job.post([this, proof, index] {
                if (proof == document_->links())
                    emit said({"There is no other proof that way.", Tone::Plain});
                else if (proof)
                    document_->showProof(*proof);
                else
                    emit said({index.isZero() ? "There is no proof to go to."
                                              : "There is no proof " + withCommas(index + 1) + ".",
                               Tone::Blame});
            });
        });
}

} // namespace lambent
