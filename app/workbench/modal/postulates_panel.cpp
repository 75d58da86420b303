#include "app/workbench/modal/postulates_panel.h"

#include "core/figure/structure_figure.h"
#include "core/logic/postulates.h"
#include "core/net/mentions.h"
#include "core/session/switches.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"
#include "views/figure_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QCompleter>
#include <QLineEdit>
#include <QListWidget>

namespace lambent {

PostulatesPanel::PostulatesPanel(OpenDocument& document)
    : document_(&document), switches_(new QListWidget), view_(new FigureView(tr("Postulates as trees"))),
      entry_(new QLineEdit), strip_(new MessageStrip(tr("Examples that need the postulate"))) {
    switches_->setAccessibleName(tr("Switches of the postulates"));
    switches_->setFrameShape(QFrame::NoFrame);
    followFont(*switches_, [this] { switches_->setFixedWidth(switches_->fontMetrics().averageCharWidth() * 16); });
    view_->setFitRange(0.8, 1);
    view_->setPlaceholder(tr("There are no postulates, so no tree can be rearranged. Add one above."));
    entry_->setAccessibleName(tr("New postulate"));
    entry_->setPlaceholderText(tr("Add a postulate, such as  A*B -> B*A  or  right-extraction"));
    QStringList packages;
    for (const std::string& name : packageNames())
        packages.append(qString(name));
    entry_->setCompleter(new QCompleter(packages, entry_));
    newTitleRow()->addWidget(entry_, 1);
    auto* row = new QHBoxLayout;
    row->setSpacing(1);
    row->addWidget(switches_);
    row->addWidget(view_, 1);
    QBoxLayout* column = newColumn(this);
    column->addLayout(row, 1);
    column->addWidget(strip_);

    connect(&document, &OpenDocument::changed, this, &PostulatesPanel::follow);
    connect(entry_, &QLineEdit::returnPressed, this, &PostulatesPanel::add);
    connect(switches_, &QListWidget::itemChanged, this,
            [this](QListWidgetItem* item) { toggle(switches_->row(item)); });
    connect(switches_, &QListWidget::currentRowChanged, this, [this](int number) {
        present();
        if (number >= 0)
            view_->reveal(view_->figure().boundsOf(Tag::item(number)));
    });
    connect(view_, &FigureView::activated, this, [this](Tag tag) {
        if (tag.kind == Tag::Kind::Item)
            toggle(tag.first);
    });
}

void PostulatesPanel::follow() {
    const Session& session = document_->session();
    const std::string& source =
        usesPostulatesOfGrammar(session) ? session.grammar()->text() : session.document().sequent;
    if (!isVisible() || (source == source_ && !source.empty()))
        return;
    source_ = source;
    entry_->setEnabled(!source.empty() || usesPostulatesOfGrammar(session));
    rules_ = postulatesOf(session);
    notes_.assign(rules_.postulates.size(), {});
    details_ = notes_;
    rerunExamples();
    {
        // The rows are kept, since one of them may be reporting its switch.
        const QSignalBlocker quietly(switches_);
        while (switches_->count() > std::ssize(notes_))
            delete switches_->takeItem(switches_->count() - 1);
        for (int number = 0; const Postulate& postulate : rules_.postulates) {
            QListWidgetItem* item =
                number < switches_->count() ? switches_->item(number) : new QListWidgetItem(switches_);
            item->setText(qString(postulate.name));
            item->setToolTip(plainTip(qString(toString(postulate, rules_))));
            item->setCheckState(postulate.on ? Qt::Checked : Qt::Unchecked);
            ++number;
        }
    }
    switches_->setVisible(!notes_.empty());
    setFocusProxy(notes_.empty() ? static_cast<QWidget*>(entry_) : switches_);
    present();
}

void PostulatesPanel::rerunExamples() {
    const Session& session = document_->session();
    job_.drop();
    if (!usesPostulatesOfGrammar(session) || std::ranges::all_of(rules_.postulates, &Postulate::on))
        return;
    job_.start([this, session, postulates = rules_.postulates](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsOfJob);
        for (std::size_t number = 0; number < postulates.size(); ++number) {
            if (postulates[number].on)
                continue;
            const std::string& name = postulates[number].name;
            std::string note;
            std::string detail;
            try {
                std::vector<std::string> needing = examplesNeeding(session, name, budget);
                std::ranges::transform(needing, needing.begin(), inQuotes);
                note = needing.empty() ? "No example needs it."
                                       : "Needed by " + counted(needing.size(), "example") + ".";
                detail = needing.empty() ? "No example needs " + name + "."
                                         : name + " is needed by " + listed(needing, 8) + ".";
            } catch (const Stopped& stop) {
                note = "Undecided.";
                detail = "The examples were stopped: " + std::string(stop.what()) + ".";
            }
            run.post([this, number, note, detail] {
                notes_[number] = note;
                details_[number] = detail;
                present();
            });
        }
    });
}

void PostulatesPanel::present() {
    const int current = switches_->currentRow();
    const auto some = std::ranges::find_if(details_, std::not_fn(&std::string::empty));
    if (current >= 0 && current < std::ssize(details_) && !details_[current].empty())
        strip_->setMessage({details_[current], Tone::Plain});
    else if (some != details_.end())
        strip_->setMessage({*some, Tone::Plain});
    else
        strip_->setMessage(
            {details_.empty()
                 ? ""
                 : "A tree is rewritten from right to left. Click a postulate to switch it off or on."});
    draw();
}

void PostulatesPanel::draw() {
    constexpr double smallest = 0.8;
    view_->setFigure(postulatesFigure(rules_, (width() - switches_->width() - 50) / smallest, measureText, notes_));
}

void PostulatesPanel::toggle(int number) {
    const Postulate postulate = rules_.postulates.at(number);
    switches_->setCurrentRow(number);
    enter(textWithSwitch(document_->session(), postulate.name, !postulate.on), tr("Switching of a Postulate"));
}

void PostulatesPanel::add() {
    try {
        enter(textWithPostulate(document_->session(), entry_->text().toStdString()), tr("New Postulate"));
        entry_->clear();
    } catch (const InputError& error) {
        strip_->setMessage({error.what(), Tone::Blame});
    }
}

/// Makes the text that of the grammar or of the sequent. The links of a sequent stay, since its atoms do.
void PostulatesPanel::enter(const std::string& text, const QString& action) {
    if (usesPostulatesOfGrammar(document_->session())) {
        document_->changeGrammar(std::make_shared<LoadedGrammar>(text, Formalism::Lexicon));
        return;
    }
    Document edited = document_->content();
    edited.sequent = text;
    document_->edit(std::move(edited), action);
}

} // namespace lambent
