#include "app/workbench/nets/proofs_panel.h"

#include "core/figure/meaning_text.h"
#include "core/net/mentions.h"
#include "core/prover/wording.h"
#include "core/support/limits.h"
#include "core/support/text.h"
#include "views/controls.h"
#include "views/proof_list.h"

#include <QBoxLayout>
#include <QInputDialog>

namespace lambent {
namespace {

std::string remarkOn(const ProofPage& page, const Links& base, bool constrained) {
    const std::string holding = base.empty()       ? constrained ? " under the constraints" : " of the sequent"
                                : base.size() == 1 ? " with the link " + toString(base.front())
                                                   : " with the " + withCommas(base.size()) + " links chosen";
    return (!page.total            ? "Proofs"
            : page.total->isZero() ? "No proof"
                                   : counted(*page.total, "proof")) +
           holding + ".";
}

void numberAsReadings(ProofPage& page, const std::map<Links, Count>& numbers) {
    for (ProofPage::Entry& entry : page.entries) {
        const auto found = numbers.find(entry.links);
        entry.number = found == numbers.end() ? std::nullopt : std::optional(found->second);
    }
    std::ranges::stable_sort(page.entries, {},
                             [](const ProofPage::Entry& entry) { return std::pair(!entry.number, entry.number); });
}

/// The page that holds the proof with the index `first` or, without one, the proof with these `links`.
ProofPage pageOf(const ProofSequence& proofs, const Links& links, std::optional<Count> first, Budget budget) {
    const Frame& frame = *proofs.net->frame;
    ProofPage page;
    try {
        page.total = proofs.count(budget);
        first = first ? first : proofs.indexOf(links, budget);
        page.first = first ? *first - *first % ProofPage::size : Count();
        proofs.list(page.first, ProofPage::size + 1, budget, [&](const Proof& proof) {
            page.more = page.entries.size() == ProofPage::size;
            if (!page.more)
                page.entries.push_back({proof.links(), readingText(frame.sequent(), proof),
                                        weightOf(frame, proof.links()), page.first + page.entries.size() + 1});
        });
        if (!page.more)
            page.total = page.first + page.entries.size();
        page.classical = proofs.net->frame->isClassical();
        page.remark = remarkOn(page, proofs.held, !proofs.net->pruner.constraints().empty()) +
                      (proofs.order == Order::Lightest ? " Lightest first." : "");
    } catch (const Stopped& stop) {
        page.remark = std::string("The list may lack proofs (stopped: ") + stop.what() + ").";
    }
    return page;
}

} // namespace

ProofsPanel::ProofsPanel(OpenDocument& document) : document_(&document), list_(new ProofList) {
    newColumn(this)->addWidget(list_);
    setFocusProxy(list_);
    connect(&document, &OpenDocument::changed, this, &ProofsPanel::follow);
    connect(list_, &ProofList::pageWanted, this, [this](const Count& first) { load(first); });
    connect(list_, &ProofList::chosen, this, [this](const Links& links) {
        if (loaded_)
            document_->showProof(links);
    });
    connect(&pages_, &BackgroundJob::slow, this, [this] { list_->setPage({.remark = "Looking for proofs…"}); });
    connect(&pages_, &BackgroundJob::failed, this,
            [this](const std::string& why) { list_->setPage({.remark = why}); });
    connect(&moves_, &BackgroundJob::failed, this, [this](const std::string& why) {
        emit said({"No proof was reached (stopped: " + why + ").", Tone::Plain});
    });
    follow();
}

void ProofsPanel::follow() {
    moves_.drop();
    const bool sameNet = proofs_.net == document_->session().net();
    const bool sameList = sameNet && proofs_.held == document_->base();
    proofs_.net = document_->session().net();
    proofs_.held = document_->base();
    proofs_.order = document_->content().sentence.empty() ? chosenOrder_ : Order::Lightest;
    if (!sameNet)
        list_->setPage({});
    const auto& entries = list_->page().entries;
    const bool listed = std::ranges::find(entries, document_->links(), &ProofPage::Entry::links) != entries.end();
    if (!proofs_.net)
        pages_.drop();
    else if (sameList && loaded_ && (listed || !proofs_.net->isComplete(document_->links())))
        markCurrent();
    else
        load(std::nullopt);
}

/// Where there are words, each proof is described by how it differs from the one on show, or else from the first.
void ProofsPanel::markCurrent() {
    list_->setCurrent(document_->links());
    const auto& entries = list_->page().entries;
    if (!isVisible() || entries.size() < 2 || !hasWords(*proofs_.net->frame))
        return;
    const bool shown = proofs_.net->isComplete(document_->links());
    const Links& other = shown ? document_->links() : entries.front().links;
    std::vector<std::string> differences;
    differences.reserve(entries.size());
    for (const ProofPage::Entry& entry : entries)
        differences.push_back(entry.links != other
                                  ? differenceText(*proofs_.net->frame, proofs_.net->calculus, entry.links, other)
                              : shown ? "The proof on show"
                                      : "The first, with which the others are compared");
    list_->setDifferences(differences);
}

void ProofsPanel::setNumbers(std::map<Links, Count> numbers) {
    if (std::exchange(numbers_, std::move(numbers)) != numbers_ && proofs_.net)
        load(std::nullopt);
}

void ProofsPanel::setOrder(Order order) {
    proofs_.order = chosenOrder_ = order;
    if (proofs_.net)
        load(std::nullopt);
}

void ProofsPanel::load(const std::optional<Count>& first) {
    loaded_ = false;
    pages_.start([this, first, proofs = proofs_, links = document_->links()](const BackgroundJob::Run& run) {
        run.post([this, page = std::make_shared<ProofPage>(
                            pageOf(proofs, links, first, run.budget(limits::secondsOfJob)))] {
            if (!document_->content().sentence.empty())
                numberAsReadings(*page, numbers_);
            list_->setPage(std::move(*page));
            markCurrent();
            loaded_ = true;
        });
    });
}

std::optional<Count> ProofsPanel::askForNumber() {
    bool given = false;
    QString text = QInputDialog::getText(this, tr("Go to Proof"), tr("The number of the proof:"), QLineEdit::Normal,
                                         {}, &given);
    auto number = Count::parse(text.remove(',').trimmed().toStdString());
    if (given && number && !number->isZero())
        return number;
    if (given)
        emit said({"Proofs are numbered 1, 2, 3 and so on.", Tone::Blame});
    return std::nullopt;
}

/// Shows the next proof (`step` 1), the previous one (-1), or the proof at `index` (0).
void ProofsPanel::go(int step, const Count& index) {
    const auto& entries = list_->page().entries;
    const bool isWhole = loaded_ && !list_->page().more && list_->page().first.isZero();
    if (step != 0 && !numbers_.empty() && isWhole &&
        entries.size() > 1) { // equal weights are in the readings' order
        const auto at = std::ranges::find(entries, document_->links(), &ProofPage::Entry::links) - entries.begin();
        document_->showProof(
            Links(entries[at == std::ssize(entries) ? 0 : (at + step + std::ssize(entries)) % std::ssize(entries)]
                      .links));
        return;
    }
    moves_.start([this, step, index, proofs = proofs_, links = document_->links()](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsOfJob);
        const auto proof = step == 0 ? proofs.at(index, budget) : proofs.neighbour(links, step, budget);
        run.post([this, proof, index] {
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
