#include "app/workbench/nets/linker.h"

#include "core/net/mentions.h"
#include "core/prover/explainer.h"
#include "core/prover/hint.h"
#include "core/support/limits.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"

namespace lambent {

Linker::Linker(OpenDocument& document, Analyser& analyser) : document_(&document), analyser_(&analyser) {
    connect(&analyser, &Analyser::changed, this, &Linker::follow);
    connect(&document, &OpenDocument::changed, &hints_, &BackgroundJob::drop);
    // An edit such as Undo cancels the waiting requests. serveRequests() preserves them across its own edits.
    connect(&document, &OpenDocument::changed, this, [this] {
        requests_.clear();
        attention_.refused.reset();
        remark_.reset();
    });
    follow();
}

void Linker::follow() {
    const auto frame = analysis().net() ? analysis().net()->frame : nullptr;
    const bool sameFrame = std::exchange(frame_, frame) == frame;
    if (!sameFrame)
        attention_ = {.switching = attention_.switching, .ambiguity = attention_.ambiguity};
    if (linkAt(attention_.selected))
        attention_.selected = 0;
    if (attention_.pointed.kind == Tag::Kind::Link &&
        linkAt(attention_.pointed.first) != attention_.pointed.asLink())
        attention_.pointed = {};
    asked_.reset();
    serveRequests();
    const auto remark = remarkOn_ == analysis().links() && sameFrame ? remark_ : std::nullopt;
    update();
    if (remark) // the remark is about these same links, so their new analysis does not outdate it
        say(*remark);
}

Highlight Linker::highlight() const {
    Highlight highlight = highlightOf(analysis(), attention_, reason_ ? &*reason_ : nullptr);
    if (remark_)
        highlight.message = *remark_;
    if (!requests_.empty() && analyser_->current()) {
        highlight.net.lit.push_back(requests_.front());
        highlight.message = {mentionOfLink(*frame_, requests_.front()) +
                                 " will be made as soon as a proof is known to hold it. Esc takes it back.",
                             Tone::Plain};
    }
    return highlight;
}

void Linker::update() {
    remark_.reset();
    auto cell = cellOf(analysis(), attention_);
    if (cell && !isExcluded(analysis().cells->matrices.state(*cell)))
        cell.reset();
    if (!cell || cell != asked_) {
        reason_.reset();
        reasons_.drop();
    }
    if (std::exchange(asked_, cell) != cell && cell) {
        reasons_.start([this, cell, session = analysis().session,
                        state = analysis().cells->matrices.state(*cell)](const BackgroundJob::Run& run) {
            Budget budget = run.budget(limits::secondsToExplain);
            run.post([this, reason = session.explainer().whyExcluded(*cell, state, budget)] {
                reason_ = reason;
                emit changed();
            });
        });
    }
    emit changed();
}

std::optional<Link> Linker::linkAt(AtomId atom) const {
    const Links& links = document_->links();
    const auto link = std::ranges::find_if(links, [&](Link each) { return each.touches(atom); });
    return link == links.end() ? std::nullopt : std::optional(*link);
}

void Linker::point(Tag tag) {
    attention_.pointed = tag;
    update();
}

void Linker::select(AtomId atom) {
    attention_.selected = linkAt(atom) ? 0 : atom;
    attention_.refused.reset();
    update();
}

void Linker::activate(Tag tag) {
    attention_.pointed = tag;
    const AtomId selected = attention_.selected;
    if (tag.kind == Tag::Kind::Link || (tag.kind == Tag::Kind::Cell && linkAt(tag.first) == tag.asLink()))
        remove(tag);
    else if (tag.kind == Tag::Kind::Cell)
        request(tag.asLink());
    else if (tag.kind != Tag::Kind::Atom || tag.first == selected)
        select(0);
    else if (selected != 0 && frame_->match(selected, tag.first))
        request(Link::between(selected, tag.first));
    else
        select(tag.first);
}

void Linker::request(Link cell) {
    requests_.push_back(cell);
    if (!analyser_->current() || !analysis().cells || !isExcluded(analysis().cells->matrices.state(cell)))
        attention_.selected = 0; // the atom stays selected only if the link is refused
    serveRequests();
    update();
}

/// Makes or refuses the requested links in order. Stops at a cell that the analysis has yet to decide.
void Linker::serveRequests() {
    while (!requests_.empty() && analyser_->current()) {
        const Link cell = requests_.front();
        const auto state = analysis().cells ? analysis().cells->matrices.state(cell) : CellState::Undecided;
        if (state == CellState::Undecided && !analysis().finished)
            return;
        requests_.pop_front();
        if (!analysis().cells || state == CellState::Made)
            continue;
        if (isExcluded(state)) {
            attention_.refused = cell;
            if (cellOf(analysis(), attention_) != cell)
                attention_.pointed = Tag::cell(cell);
            continue;
        }
        Links links = document_->links();
        links.push_back(cell);
        std::deque<Link> later = std::move(requests_);
        document_->setLinks(std::move(links), tr("Link %1").arg(qString(toString(cell))));
        requests_ = std::move(later);
    }
}

void Linker::remove(Tag tag) {
    const bool ofAtoms = tag.kind == Tag::Kind::Atom || tag.kind == Tag::Kind::Link || tag.kind == Tag::Kind::Cell;
    const auto link = ofAtoms ? linkAt(tag.first) : std::nullopt;
    if (!link || (tag.kind != Tag::Kind::Atom && *link != tag.asLink()))
        return;
    Links links = document_->links();
    std::erase(links, *link);
    document_->setLinks(std::move(links), tr("Removal of %1").arg(qString(toString(*link))));
}

void Linker::dismiss() {
    requests_.clear();
    select(0);
}

void Linker::showSwitching(bool wanted) {
    attention_.switching = wanted;
    update();
}

void Linker::showAmbiguity(bool wanted) {
    attention_.ambiguity = wanted;
    update();
}

void Linker::say(Message message) {
    remark_ = std::move(message);
    remarkOn_ = document_->links();
    emit changed();
}

Links Linker::forced() const {
    const bool known = analyser_->current() && analysis().exact && analysis().verdict == Verdict::Derivable;
    return known ? analysis().exact->forced() : Links();
}

void Linker::makeForcedLinks() {
    Links links = forced();
    if (links.empty()) {
        say({analysis().finished ? "No link is forced." : "No link is known to be forced yet.", Tone::Plain});
        return;
    }
    links.insert(links.end(), document_->links().begin(), document_->links().end());
    document_->setLinks(std::move(links), tr("Forced Links"));
}

void Linker::adopt(const Links& links) {
    hints_.start([this, links, problem = document_->session().net(), made = document_->links(),
                  level = document_->content().pruning](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsToExplain);
        run.post([this, adoption = adoptLinks(*problem->frame, problem->calculus, problem->pruner, made, links,
                                              level, budget)] {
            if (adoption.links)
                document_->setLinks(*adoption.links, tr("Adoption of Links"));
            if (!adoption.text.empty())
                say({adoption.text, adoption.links ? Tone::Plain : Tone::Blame});
        });
    });
}

void Linker::hintAt(Link cell, AtomId selected, std::string text) {
    attention_.selected = selected;
    attention_.refused.reset();
    attention_.pointed = selected != 0 ? Tag::atom(cell.other(selected)) : Tag::link(cell);
    update();
    emit hinted(cell);
    say({std::move(text), Tone::Plain});
}

void Linker::hint() {
    if (analyser_->current() && analysis().verdict == Verdict::Underivable) {
        hintRemoval();
        return;
    }
    const auto next =
        analyser_->current() && analysis().exact ? suggestLink(*frame_, *analysis().exact) : std::nullopt;
    if (next)
        hintAt(next->link, next->atom, next->text);
    else
        say({"There is no hint until a proof has been found.", Tone::Plain});
}

void Linker::hintRemoval() {
    hints_.start([this, problem = analysis().net(), links = analysis().links()](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsToExplain);
        run.post([this, hint = suggestRemoval(*problem->frame, problem->pruner, links, budget)] {
            if (hint.link == Link{})
                say({hint.text, Tone::Plain});
            else
                hintAt(hint.link, 0, hint.text);
        });
    });
}

} // namespace lambent
