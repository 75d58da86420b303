#include "app/workbench/proof_browser.h"

#include "core/figure/meaning_text.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace lambent {
namespace {

std::string remarkOn(const ProofPage& page, const Links& base) {
    const std::string holding = base.size() == 1 ? " with the link " + toString(base.front())
                                                 : " with the " + withCommas(base.size()) + " links chosen";
    if (!page.total)
        return base.empty() ? "Proofs of the sequent." : "Proofs" + holding + ".";
    return (page.total->isZero() ? "No proof" : counted(*page.total, "proof")) +
           (base.empty() ? " of the sequent." : holding + ".");
}

/// The proofs that hold some links, in one order.
struct Listing {
    std::shared_ptr<Subject> subject;
    Links base;
    Order order;

    /// Where the proofs are not packed, one far down the list counts as not in it.
    std::optional<Count> indexOf(const Links& links, const Budget& budget) const {
        if (!subject->isComplete(links))
            return std::nullopt;
        subject->pruner.quickCount(base, budget); // packing is not held to the steps below
        try {
            Budget brief = budget.withSteps(limits::stepsToLocateProof);
            return subject->pruner.indexOf(base, links, brief, order);
        } catch (const Stopped&) {
            return std::nullopt;
        }
    }

    /// The page from `first`, or else the one that has `links`.
    ProofPage page(const Links& links, std::optional<Count> first, Budget budget) const {
        ProofPage page;
        try {
            page.total = subject->pruner.quickCount(base, budget);
            first = first ? first : indexOf(links, budget);
            page.first = first ? *first - *first % ProofPage::size : Count();
            const auto add = [&](const Proof& proof) {
                page.more = page.entries.size() == ProofPage::size;
                if (!page.more)
                    page.entries.push_back({proof.links(), readingText(subject->frame->sequent(), proof),
                                            weightOf(*subject->frame, proof.links())});
            };
            subject->pruner.list(base, page.first, ProofPage::size + 1, budget, add, order);
            if (!page.more)
                page.total = page.first + page.entries.size();
            page.remark = remarkOn(page, base) + (order == Order::Lightest ? " Lightest first." : "");
        } catch (const Stopped& stop) {
            page.remark = std::string("The list may lack proofs (stopped: ") + stop.what() + ").";
        }
        return page;
    }

    std::optional<Links> at(const Count& index, Budget& budget) const {
        std::optional<Links> found;
        subject->pruner.list(base, index, 1, budget, [&](const Proof& proof) { found = proof.links(); }, order);
        return found;
    }

    std::optional<Links> neighbour(const Links& links, int step, Budget& budget) const {
        const auto here = indexOf(links, budget);
        if (here && step > 0)
            if (auto next = at(*here + 1, budget))
                return next;
        if (!here || step > 0)
            return at(0, budget);
        const auto total =
            here->isZero() && order == Order::Quickest ? subject->pruner.quickCount(base, budget) : std::nullopt;
        return at((here->isZero() ? total.value_or(1) : *here) - 1, budget);
    }
};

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

void ProofBrowser::setOrder(Order order) {
    order_ = order;
    if (subject_)
        load(std::nullopt);
}

void ProofBrowser::load(const std::optional<Count>& first) {
    loaded_ = false;
    pages_.run([this, first, listing = Listing{subject_, base_, order_},
                links = document_->links()](const Lane::Job& job) {
        job.post([this, page = std::make_shared<ProofPage>(
                            listing.page(links, first, job.budget(limits::secondsOfJob)))] {
            list_->setPage(std::move(*page));
            list_->setCurrent(document_->links());
            loaded_ = true;
        });
    });
}

void ProofBrowser::go(int step, const Count& index) {
    moves_.run([this, step, index, listing = Listing{subject_, base_, order_},
                links = document_->links()](const Lane::Job& job) {
        Budget budget = job.budget(limits::secondsOfJob);
        const auto proof = step == 0 ? listing.at(index, budget) : listing.neighbour(links, step, budget);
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
