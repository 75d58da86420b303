#include "app/workbench/nets/net_tools.h"

#include "views/mark_dialog.h"
#include "views/net_view.h"
#include "views/paint/fonts.h"

#include <QMenu>

namespace lambent {
namespace {

bool isRefusal(const Mark& mark) {
    return mark.on == Mark::On::Refused;
}

} // namespace

NetTools::NetTools(OpenDocument& document, Analyser& analyser, Linker& linker, NetView& net, const Actions& actions)
    : document_(&document), analyser_(&analyser), linker_(&linker), net_(&net), actions_(&actions) {
    setParent(&net);
    hide();
    connect(&linker, &Linker::changed, this, &NetTools::followAttention);
    connect(&net, &NetView::menuWanted, this, &NetTools::showMenu);
    connect(&net, &FigureView::activated, this, [this](Tag tag) {
        if (tag.kind == Tag::Kind::Phrase && analyser_->current())
            setDetail(*targetOf(tag), Detail::Compact);
    });
    addHandlers();
}

void NetTools::followAttention() {
    const Analysis& analysis = analyser_->analysis();
    const std::optional<Link> before = refused_;
    const auto isRefused = [&](std::optional<Link> cell) {
        return cell && analysis.cells && !analysis.concealed && isExcluded(analysis.cells->matrices.state(*cell));
    };
    if (std::exchange(problem_, analysis.net()) != problem_) {
        pointed_ = {};
        refused_.reset();
    }
    if (linker_->attention().pointed)
        pointed_ = linker_->attention().pointed;
    const std::optional<Link> cell = cellOf(analysis, linker_->attention());
    refused_ = isRefused(cell) ? cell : isRefused(refused_) ? refused_ : std::nullopt;
    if (refused_.has_value() != before.has_value())
        emit changed();
}

/// What a mark placed at `tag` would be on. An atom stands for its link or, if it has none, for its word.
std::optional<Mark> NetTools::targetOf(Tag tag) const {
    const Frame& frame = *document_->session().net()->frame;
    const Links& links = document_->links();
    if (tag.kind == Tag::Kind::Phrase)
        return Mark{Mark::On::Subnet, {tag.first, tag.second}};
    const bool ofAtom = tag.kind == Tag::Kind::Atom || tag.kind == Tag::Kind::Link || tag.kind == Tag::Kind::Cell;
    const auto link = std::ranges::find_if(links, [&](Link each) { return ofAtom && each.touches(tag.first); });
    if (link != links.end())
        return Mark{Mark::On::Link, {link->low, link->high}};
    if (const int words = wordCountOf(frame); words > 0) {
        const AtomId atom = ofAtom ? tag.first : tag.kind == Tag::Kind::Node ? frame[tag.first].atoms.first : 1;
        const int word = tag.kind == Tag::Kind::Word ? tag.first + 1 : std::min(wordsOfAtoms(frame)[atom], words);
        return Mark{Mark::On::Word, {word, word}};
    }
    return links.empty() ? std::nullopt : std::optional(Mark{Mark::On::Link, {links[0].low, links[0].high}});
}

void NetTools::showMenu(Tag tag, QPoint place) {
    if (!canMark())
        return;
    auto* menu = new QMenu(net_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (cellOf(analyser_->analysis(), linker_->attention())) {
        menu->addAction((*actions_)["links.forbid"]);
        menu->addSeparator();
    }
    if (const std::optional<Mark> target = tag ? targetOf(tag) : std::nullopt) {
        menu->addAction(tr("Mark the %1…").arg(qString(targetText(*target))), this,
                        [this, target] { edit(*target); });
        const std::array<std::pair<QString, std::optional<Detail>>, 4> details{
            {{tr("As the Whole Net"), {}},
             {tr("With Its Tree"), Detail::Trees},
             {tr("Compact"), Detail::Compact},
             {tr("Folded"), Detail::Folded}}};
        menu->addSeparator();
        for (const auto& [text, detail] : std::span(details).first(target->isOnWords() ? details.size() : 0)) {
            QAction* action =
                menu->addAction(text, this, [this, target, own = detail] { setDetail(*target, own); });
            action->setCheckable(true);
            action->setChecked(markOn(document_->content().marks, *target).detail == detail);
        }
        menu->addSeparator();
    }
    for (const char* name : {"marks.refusal", "marks.compare", "marks.clear"})
        menu->addAction((*actions_)[name]);
    menu->popup(place);
}

void NetTools::put(const Mark& mark, const QString& action) {
    Marks marks = document_->content().marks;
    setMark(marks, mark);
    document_->setMarks(std::move(marks), document_->content().compared, action);
}

void NetTools::edit(const Mark& target) {
    const std::shared_ptr<NetProblem> problem = document_->session().net();
    MarkDialog dialog(*problem->frame, document_->links(), document_->content().marks, target, net_);
    if (dialog.exec() == QDialog::Accepted && document_->session().net() == problem)
        put(dialog.mark(), tr("Mark"));
}

void NetTools::setDetail(const Mark& target, std::optional<Detail> detail) {
    Mark mark = markOn(document_->content().marks, target);
    mark.detail = detail;
    put(mark, tr("Change of Detail"));
}

void NetTools::toggleRefusal() {
    Marks marks = document_->content().marks;
    if (std::erase_if(marks, isRefusal) == 0)
        marks.push_back({Mark::On::Refused, {refused_->low, refused_->high}});
    document_->setMarks(std::move(marks), document_->content().compared, tr("Mark"));
    linker_->dismiss();
}

void NetTools::toggleComparison() {
    const bool begins = document_->content().compared.empty();
    document_->setMarks(document_->content().marks, begins ? document_->links() : Links(), tr("Comparison"));
    if (begins)
        linker_->say({"Now go to another proof. Links that only this one has will be dashed.", Tone::Plain});
}

void NetTools::describeTo(ExportOptions& options) const {
    options.detail = net_->detail();
}

/// Whether there is a net, and the one on show is the document's.
bool NetTools::hasNet() const {
    return problem_ && problem_ == document_->session().net();
}

bool NetTools::canMark() const {
    return hasNet() && (wordCountOf(*problem_->frame) > 0 || !document_->links().empty());
}

void NetTools::toggleWordDetail() {
    const int word = (pointed_.kind == Tag::Kind::Word ? pointed_.first : net_->wordInHand()) + 1;
    const Mark mark = markOn(document_->content().marks, {Mark::On::Word, {word, word}});
    const Detail other = net_->shownDetail() == Detail::Trees ? Detail::Compact : Detail::Trees;
    setDetail(mark, mark.detail ? std::nullopt : std::optional(other));
}

void NetTools::addHandlers() {
    const auto shown = [this] { return hasNet(); };
    const auto addDetail = [&](const std::string& name, std::optional<Detail> detail) {
        handlers_.add(
            name, [this, detail] { net_->setDetail(detail); }, shown,
            [this, detail] { return net_->detail() == detail; });
    };
    addDetail("detail.fit", std::nullopt);
    for (const Detail detail : allDetails)
        addDetail(actionOf("detail", detail), detail);
    handlers_.add(
        "detail.word", [this] { toggleWordDetail(); },
        [this] { return hasNet() && wordCountOf(*problem_->frame) > 0; });
    handlers_.add(
        "net.oneLine", [this] { net_->setOneLine(!net_->isOneLine()); }, shown,
        [this] { return net_->isOneLine(); });

    const auto refusing = [this] { return std::ranges::any_of(document_->content().marks, isRefusal); };
    const auto comparing = [this] { return !document_->content().compared.empty(); };
    handlers_.add("marks.edit", [this] { edit(*targetOf(pointed_)); }, [this] { return canMark(); });
    handlers_.add(
        "marks.refusal", [this] { toggleRefusal(); },
        [this, refusing] { return hasNet() && (refused_ || refusing()); }, refusing);
    handlers_.add(
        "marks.compare", [this] { toggleComparison(); },
        [this, comparing] {
            return hasNet() && (comparing() || (analyser_->current() && analyser_->analysis().proof));
        },
        comparing);
    handlers_.add(
        "marks.clear", [this] { document_->setMarks({}, {}, tr("Removal of Marks")); },
        [this, comparing] { return hasNet() && (comparing() || !document_->content().marks.empty()); });
}

} // namespace lambent
