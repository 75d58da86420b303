// What the actions of the menus do in a workspace for nets.

#include "app/workbench/grammars/readings_panel.h"
#include "app/workbench/nets/net_panel.h"
#include "app/workbench/nets/proofs_panel.h"
#include "app/workbench/workspaces/net_workspace.h"
#include "core/proof/reading.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "views/net_view.h"
#include "views/paint/fonts.h"
#include "views/settings_bars.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QInputDialog>
#include <QPlainTextEdit>

namespace lambent {

void NetWorkspace::addEditHandlers() {
    const auto hasNet = [this] { return document_->session().net() != nullptr; };
    const auto hasSentence = [this] { return !document_->content().sentence.empty(); };
    for (const Calculus calculus : allCalculi)
        handlers_.add(
            actionOf("calculus", calculus), [this, calculus] { chooseCalculus(calculus); }, {},
            [this, calculus] { return document_->content().calculus == calculus; });
    for (const Pruning level : {Pruning::Exact, Pruning::Paper, Pruning::Off})
        handlers_.add(
            actionOf("pruning", level), [this, level] { document_->setPruning(level); }, {},
            [this, level] { return document_->content().pruning == level; });
    handlers_.add(
        "edit.ccg", [this] { toggleNotation(); }, std::not_fn(hasSentence),
        [this] { return document_->content().notation == Notation::Ccg; });
    handlers_.add(
        "edit.words", [this] { askForWords(); },
        [=, this] { return hasNet() && !hasSentence() && !isClassical(document_->content().calculus); });
    handlers_.add(
        "edit.copyTerm", [this] { copyTerm(); },
        [this] { return analysis().proof && !analysis().frame().isClassical(); });
    handlers_.add(
        "readings.chooseEntry", [this] { chooseEntry(net_->net().wordInHand()); },
        [=] { return hasNet() && hasSentence(); });
}

void NetWorkspace::addLinkHandlers() {
    const auto hasNet = [this] { return document_->session().net() != nullptr; };
    const auto complete = [this] { return document_->session().net()->isComplete(document_->links()); };
    const auto hopeful = [this] { return analysis().verdict != Verdict::Underivable; };
    const auto canGoOn = [=] { return hasNet() && !complete() && hopeful(); };
    // From a complete net that is no proof, the list still has the proofs of the links that it was reached from.
    const auto canBrowse = [=] { return hasNet() && (hopeful() || complete()); };
    handlers_.add("links.forced", [this] { linker_.makeForcedLinks(); }, canGoOn);
    handlers_.add(
        "links.hint", [this] { linker_.hint(); }, [this, hasNet] { return hasNet() && !analysis().proof; });
    handlers_.add("links.finish", [this] { proofs_->next(); }, canGoOn);
    handlers_.add(
        "links.clear", [this] { document_->setLinks({}, tr("Clearing")); },
        [this] { return !document_->links().empty(); });
    handlers_.add("results.previous", [this] { proofs_->previous(); }, canBrowse);
    handlers_.add("results.next", [this] { proofs_->next(); }, canBrowse);
    handlers_.add("proofs.goTo", [this] { goToProof(); }, canBrowse);
    const auto lightest = [this] { return proofs_->order() == Order::Lightest; };
    handlers_.add(
        "proofs.lightestFirst",
        [this, lightest] { proofs_->setOrder(lightest() ? Order::Quickest : Order::Lightest); },
        [this] { return document_->content().sentence.empty(); }, lightest);
    handlers_.add(
        "search.goOn", [this] { analyser_.goOn(); },
        [this] { return analysis().finished && !analysis().stopped.empty(); });
}

/// For a sentence the number is that of a reading, which may have other entries.
void NetWorkspace::goToProof() {
    const std::optional<Count> number = proofs_->askForNumber();
    if (number && document_->content().sentence.empty())
        proofs_->goTo(*number);
    else if (number && !readings_->showReading(*number))
        say({"No reading " + withCommas(*number) + " is listed.", Tone::Blame});
}

void NetWorkspace::chooseCalculus(Calculus calculus) {
    try {
        document_->setCalculus(calculus);
    } catch (const InputError& error) {
        settings_->present(document_->content());
        emit changed();
        emit inputRefused(error);
    }
}

void NetWorkspace::toggleNotation() {
    try {
        document_->enterDraftIn(document_->content().notation == Notation::Ccg ? Notation::Lambek : Notation::Ccg);
        emit inputTaken();
    } catch (const InputError& error) {
        emit inputRefused(error);
    }
}

void NetWorkspace::askForWords() {
    const QString prompt = tr("A word for each formula of the antecedent, between spaces or one on each line:");
    QInputDialog dialog(this);
    dialog.setWindowTitle(tr("Words"));
    dialog.setLabelText(prompt);
    dialog.setOption(QInputDialog::UsePlainTextEditForTextInput);
    dialog.setTextValue(qString(joined(document_->content().words, "\n")));
    dialog.findChild<QPlainTextEdit*>()->setTabChangesFocus(true);
    while (dialog.exec() == QDialog::Accepted) {
        try {
            document_->edit(withWords(document_->session(), dialog.textValue().toStdString()),
                            tr("Change of Words"));
            return;
        } catch (const InputError& error) {
            dialog.setLabelText(qString(error.what()) + "\n" + prompt);
        }
    }
}

void NetWorkspace::chooseEntry(int word) {
    readings_->chooseEntry(word, net_->net().placeBelowWord(word));
}

/// Copies the proof's term. With a grammar that is the meaning, in the style of the readings.
void NetWorkspace::copyTerm() {
    const Sequent& sequent = analysis().frame().sequent();
    const bool meant = !sequent.meanings.empty();
    if (const auto term = meant ? meaningOf(sequent, *analysis().proof) : termOf(*analysis().proof))
        QGuiApplication::clipboard()->setText(
            qString(toString(*term, meant ? readings_->meaningStyle() : MeaningStyle::Plain)));
}

} // namespace lambent
