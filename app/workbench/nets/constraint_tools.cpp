#include "app/workbench/nets/constraint_tools.h"

#include "core/net/mentions.h"
#include "core/support/limits.h"
#include "core/support/text.h"
#include "views/net_view.h"
#include "views/paint/fonts.h"

#include <QMenu>

namespace lambent {

ConstraintTools::ConstraintTools(OpenDocument& document, Analyser& analyser, Linker& linker, Settler& settler,
                                 NetView& net)
    : document_(&document), analyser_(&analyser), linker_(&linker), settler_(&settler), net_(&net) {
    setParent(&net);
    hide();
    connect(&net, &NetView::wordsSelected, this, &ConstraintTools::countPhrase);
    connect(&linker, &Linker::changed, this, &ConstraintTools::followAttention);
    connect(&document, &OpenDocument::changed, this, [this] {
        counts_.drop();
        net_->dropSelectedWords();
    });

    const auto isShown = [this] {
        return document_->session().net() && document_->session().net()->frame == frame_;
    };
    const auto select = [this] {
        net_->selectWords();
        linker_->say(
            {"The arrows extend the stretch of words, and with Shift move its start. Enter ends it.", Tone::Plain});
    };
    handlers_.add("links.phrase", select, [this, isShown] { return isShown() && wordCountOf(*frame_) > 1; });
    handlers_.add("links.forbid", [this] { toggleForbidden(); }, [this, isShown] { return isShown() && link_; });
    handlers_.add(
        "links.free", [this] { settler_->constrain({}, tr("Lifting of Constraints")); },
        [this] { return !document_->content().constraints.empty(); });
    followAttention();
}

void ConstraintTools::followAttention() {
    const Analysis& analysis = analyser_->analysis();
    const bool had = link_.has_value();
    if (const auto frame = analysis.net() ? analysis.net()->frame : nullptr; std::exchange(frame_, frame) != frame)
        link_.reset();
    else if (linker_->attention().pointed)
        link_ = cellOf(analysis, linker_->attention());
    if (had != link_.has_value())
        emit changed();
}

void ConstraintTools::toggleForbidden() {
    const Constraints& now = document_->content().constraints;
    const Constraints own{.forbidden = {*link_}};
    if (std::ranges::binary_search(now.forbidden, *link_))
        settler_->constrain(now.without(own), tr("Allowing of %1").arg(qString(toString(*link_))));
    else
        settler_->constrain(now.with(own), tr("Forbidding of %1").arg(qString(toString(*link_))));
}

void ConstraintTools::countPhrase(Span words, QPoint place) {
    if (document_->content().exercise || !document_->session().net() ||
        document_->session().net()->frame != frame_) {
        net_->dropSelectedWords();
        return;
    }
    counts_.start([this, words, place, session = document_->session(),
                   held = document_->base()](const BackgroundJob::Run& run) {
        const Budget budget = run.budget(limits::secondsToExplain);
        const auto countWith = [&](const Constraints& more) {
            return Pruner(session.plainNet()->pruner, session.document().constraints.with(more))
                .quickCount(held, budget);
        };
        run.post([this, words, place,
                  counts = PhraseCounts{countWith({.phrases = {words}}), countWith({.nonPhrases = {words}})}] {
            offerPhrase(words, counts, place);
        });
    });
}

void ConstraintTools::offerPhrase(Span words, const PhraseCounts& counts, QPoint place) {
    const Constraints now = document_->content().constraints;
    const Constraints both{.phrases = {words}, .nonPhrases = {words}};
    const QString named = qString(mentionOfWords(*frame_, words)).replace("&", "&&");
    auto* menu = new QMenu(net_);
    menu->setAccessibleName(tr("Phrase"));
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const QString& text, const Constraints& next, const std::optional<Count>& count) {
        const std::string left = !count ? "" : count->isZero() ? "\tno proof" : "\t" + counted(*count, "proof");
        QAction* action = menu->addAction(
            text + qString(left), this, [this, next] { settler_->constrain(next, tr("Constraint on a Phrase")); });
        action->setCheckable(next == now);
        action->setChecked(next == now);
        if (menu->activeAction() == nullptr && count != Count())
            menu->setActiveAction(action);
    };
    offer(tr("&Demand the phrase %1").arg(named), now.with({.phrases = {words}}), counts[0]);
    offer(tr("&Forbid it"), now.with({.nonPhrases = {words}}), counts[1]);
    if (now.without(both) != now)
        offer(tr("&Allow both"), now.without(both), {});
    connect(menu, &QMenu::aboutToHide, net_, &NetView::dropSelectedWords);
    connect(document_, &OpenDocument::changed, menu, &QMenu::close);
    menu->popup(place);
}

} // namespace lambent
