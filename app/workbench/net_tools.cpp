#include "app/workbench/net_tools.h"

#include "views/mark_dialog.h"
#include "views/net_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace lambent {
namespace {

std::optional<Detail> detailOf(Command command) {
    return command == Command::DetailToFit ? std::nullopt
                                           : std::optional(choiceOf<Detail>(command, Command::Trees));
}

bool isRefusal(const Mark& mark) {
    return mark.on == Mark::On::Refused;
}

} // namespace

NetTools::NetTools(OpenDocument& document, Analyser& analyser, Linker& linker, NetView& net,
                   const Commands& commands)
    : document_(&document), analyser_(&analyser), linker_(&linker), net_(&net), commands_(&commands) {
    using enum Command;
    QBoxLayout* row = newRow(this);
    row->setContentsMargins(0, 0, 0, 0);
    const auto addMenu = [&](const QString& name, std::initializer_list<Command> which) {
        QToolButton* button = flatButton(name + " ▾", name);
        auto* menu = new QMenu(button);
        for (const Command command : which)
            menu->addAction(commands[command]);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QToolButton::clicked, menu,
                [menu, button] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
        row->addWidget(button);
    };
    addMenu(tr("Detail"), {DetailToFit, Trees, Compact, Folded, OneLine});
    addMenu(tr("Marks"), {EditMark, MarkRefusal, Compare, ClearMarks});
    setFocusProxy(&net);

    connect(&linker, &Linker::changed, this, &NetTools::followAttention);
    connect(&net, &NetView::menuWanted, this, &NetTools::showMenu);
    connect(&net, &FigureView::activated, this, [this](Tag tag) {
        if (tag.kind == Tag::Kind::Phrase && analyser_->current())
            setDetail(*targetOf(tag), Detail::Compact);
    });
}

void NetTools::followAttention() {
    const Analysis& analysis = analyser_->analysis();
    const std::optional<Link> before = refused_;
    const auto isRefused = [&](std::optional<Link> cell) {
        return cell && analysis.cells && !analysis.concealed && isExcluded(analysis.cells->matrices.state(*cell));
    };
    if (std::exchange(subject_, analysis.subject) != subject_) {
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

/// An atom stands for its link, or else for its word.
std::optional<Mark> NetTools::targetOf(Tag tag) const {
    const Frame& frame = *document_->subject()->frame;
    const Links& links = document_->links();
    if (tag.kind == Tag::Kind::Phrase)
        return Mark{Mark::On::Subnet, {tag.first, tag.second}};
    const bool ofAtom = tag.kind == Tag::Kind::Atom || tag.kind == Tag::Kind::Link || tag.kind == Tag::Kind::Cell;
    const auto link = std::ranges::find_if(links, [&](Link each) { return ofAtom && each.touches(tag.first); });
    if (link != links.end())
        return Mark{Mark::On::Link, {link->low, link->high}};
    const int words = static_cast<int>(frame.sequent().antecedent.size());
    const AtomId atom = ofAtom ? tag.first : tag.kind == Tag::Kind::Node ? frame[tag.first].atoms.first : 1;
    const int word = tag.kind == Tag::Kind::Word ? tag.first + 1 : std::min(wordsOfAtoms(frame)[atom], words);
    if (words > 0)
        return Mark{Mark::On::Word, {word, word}};
    return links.empty() ? std::nullopt : std::optional(Mark{Mark::On::Link, {links[0].low, links[0].high}});
}

void NetTools::showMenu(Tag tag, QPoint place) {
    if (!can(Command::EditMark))
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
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
    for (const Command command : {Command::MarkRefusal, Command::Compare, Command::ClearMarks})
        menu->addAction((*commands_)[command]);
    menu->popup(place);
}

void NetTools::put(const Mark& mark, const QString& action) {
    Marks marks = document_->content().marks;
    setMark(marks, mark);
    document_->setMarks(std::move(marks), document_->content().compared, action);
}

void NetTools::edit(const Mark& target) {
    const std::shared_ptr<Subject> subject = document_->subject();
    MarkDialog dialog(*subject->frame, document_->links(), document_->content().marks, target, this);
    if (dialog.exec() == QDialog::Accepted && document_->subject() == subject)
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

bool NetTools::can(Command command) const {
    if (!document_->subject() || subject_ != document_->subject())
        return false;
    const Document& content = document_->content();
    switch (command) {
    case Command::WordDetail: return !subject_->frame->sequent().antecedent.empty();
    case Command::EditMark: return !subject_->frame->sequent().antecedent.empty() || !content.links.empty();
    case Command::MarkRefusal: return refused_ || isOn(command);
    case Command::Compare: return isOn(command) || (analyser_->current() && analyser_->analysis().proof);
    case Command::ClearMarks: return !content.marks.empty() || !content.compared.empty();
    default: return true;
    }
}

bool NetTools::isOn(Command command) const {
    switch (command) {
    case Command::OneLine: return net_->isOneLine();
    case Command::MarkRefusal: return std::ranges::any_of(document_->content().marks, isRefusal);
    case Command::Compare: return !document_->content().compared.empty();
    default: return command <= Command::Folded && detailOf(command) == net_->detail();
    }
}

void NetTools::perform(Command command) {
    switch (command) {
    case Command::OneLine: net_->setOneLine(!net_->isOneLine()); break;
    case Command::WordDetail: {
        const int word = (pointed_.kind == Tag::Kind::Word ? pointed_.first : net_->wordInHand()) + 1;
        const Mark mark = markOn(document_->content().marks, {Mark::On::Word, {word, word}});
        const Detail other = net_->shownDetail() == Detail::Trees ? Detail::Compact : Detail::Trees;
        setDetail(mark, mark.detail ? std::nullopt : std::optional(other));
        break;
    }
    case Command::EditMark: edit(*targetOf(pointed_)); break;
    case Command::MarkRefusal: toggleRefusal(); break;
    case Command::Compare: toggleComparison(); break;
    case Command::ClearMarks: document_->setMarks({}, {}, tr("Removal of Marks")); break;
    default: net_->setDetail(detailOf(command));
    }
}

void NetTools::describeTo(ExportOptions& options) const {
    options.detail = net_->detail();
}

} // namespace lambent
