#include "app/workbench/actions/action_table.h"

#include "core/logic/calculus.h"

namespace lambent {
namespace {

using enum ActionRow::Flag;

std::vector<ActionRow> fileMenu() {
    return {
        {"file.new", "&New", "Ctrl+N", Plain, "", "document-new"},
        {"file.open", "&Open…", "Ctrl+O", Plain, "", "document-open"},
        {"file.gallery", "&Gallery…", "Ctrl+Shift+O"},
        {"file.save", "&Save", "Ctrl+S", NewGroup, "", "document-save"},
        {"file.saveAs", "Save &As…", "Ctrl+Shift+S", Plain, "", "document-save-as"},
        {"file.export", "&Export…", "Ctrl+E", Plain, "", "document-export"},
        {"list.save", "Save the &List as a Table…", "Ctrl+Alt+T", Plain, "Save…"},
        {"file.close", "&Close Tab", "Ctrl+W", NewGroup, "", "window-close"},
        {"file.quit", "&Quit", "Ctrl+Q", Plain, "", "application-exit"},
    };
}

std::vector<ActionRow> editMenu() {
    std::vector<ActionRow> rows{
        {"edit.undo", "&Undo", "Ctrl+Z", Plain, "", "edit-undo"},
        {"edit.redo", "&Redo", "Ctrl+Shift+Z; Ctrl+Y", Plain, "", "edit-redo"},
        {"edit.copyLatex", "Copy as &LaTeX", "Ctrl+Shift+C", NewGroup},
        {"edit.copyPicture", "Copy as &Picture", "Ctrl+Shift+P"},
        {"edit.copyTerm", "Copy &Term", "Ctrl+T", Plain, "", "edit-copy"},
        {"edit.input", "Edit &Sequent or Sentence", "Ctrl+L", NewGroup | ChangesTask},
        {"edit.words", "Edit &Words…", "Ctrl+Shift+W", ChangesTask},
        {"list.find", "&Find in the List", "Ctrl+/", Plain, "", "edit-find"},
        {"edit.ccg", "Read as &CCG Notation", "Ctrl+Shift+N", Checkable | ChangesTask},
    };
    // The digits 7 to 9 are taken by the levels of pruning.
    constexpr std::array keys{"Alt+1", "Alt+2", "Alt+3", "Alt+4", "Alt+5", "Alt+6", "Alt+0"};
    for (std::size_t index = 0; const CalculusRow& row : calculusRows) {
        const std::string key =
            index < keys.size() ? keys.at(index) : "Meta+Alt+" + std::to_string(index - keys.size() + 1);
        rows.push_back({actionOf("calculus", row.calculus), std::string(row.title), key,
                        (index++ == 0 ? NewGroup : Plain) | Checkable | ChangesTask});
    }
    return rows;
}

std::vector<ActionRow> grammarMenu() {
    return {
        {"grammar.new", "&New Grammar", "Ctrl+Alt+N", ChangesTask},
        {"grammar.newOther", "New Grammar of Another &Kind…", "Ctrl+Alt+Shift+N", ChangesTask},
        {"grammar.open", "&Open Grammar…", "Ctrl+Alt+O", ChangesTask},
        {"grammar.reload", "&Reload from Its File", "Ctrl+Alt+R", ChangesTask, "", "view-refresh"},
        {"grammar.save", "&Save Grammar", "Ctrl+Alt+S", ChangesTask, "Save"},
        {"grammar.saveAs", "Save Grammar &As…", "Ctrl+Alt+Shift+S", ChangesTask},
        {"grammar.editor", "Show the &Editor", "Ctrl+Shift+G", NewGroup | Checkable | ChangesTask},
        {"readings.chooseEntry", "&Choose the Word’s Entry…", "Ctrl+K"},
        {"meaning.logic", "Meanings as &Logic", "Ctrl+Alt+5", NewGroup | Checkable, "Logic"},
        {"meaning.term", "Meanings as &Terms", "Ctrl+Alt+6", Checkable, "Term"},
        {"meaning.latex", "Meanings as LaTe&X", "Ctrl+Alt+7", Checkable, "LaTeX"},
        {"readings.more", "List &More Readings", "Ctrl+Alt+M", Plain, "More"},
        {"results.more", "List More Res&ults", "Ctrl+Alt+Shift+M", NewGroup, "More"},
        {"grammar.saveCompiled", "Save the Compiled &Form…", "Ctrl+Alt+C", Plain, "Save…"},
    };
}

std::vector<ActionRow> linksMenu() {
    return {
        {"links.forced", "Make the &Forced Links", "Ctrl+F", RevealsAnswer, "Forced links"},
        {"links.hint", "&Hint", "Ctrl+H", RevealsAnswer},
        {"links.finish", "F&inish This Proof", "Ctrl+Return; Ctrl+Enter", RevealsAnswer, "Finish"},
        {"links.clear", "&Clear the Links", "Ctrl+R", Plain, "Clear", "edit-clear"},
        {"results.previous", "&Previous Proof", "Alt+Left", NewGroup | RevealsAnswer, "‹ Previous", "go-previous"},
        {"results.next", "&Next Proof", "Alt+Right", RevealsAnswer, "Next ›", "go-next"},
        {"proofs.goTo", "&Go to Proof…", "Ctrl+G", RevealsAnswer, "", "go-jump"},
        {"proofs.lightestFirst", "&Lightest Proofs First", "Ctrl+Shift+R", Checkable | RevealsAnswer},
        {"pruning.exact", "&Exact Pruning", "Alt+7", NewGroup | Checkable | ChangesTask},
        {"pruning.paper", "&Moot’s Filters Only", "Alt+8", Checkable | ChangesTask},
        {"pruning.off", "Pruning &Off", "Alt+9", Checkable | ChangesTask},
        {"search.stop", "&Stop the Search", "Ctrl+.", NewGroup, "Stop", "process-stop"},
        {"search.goOn", "Go On Sea&rching", "Ctrl+,", Plain, "Go on"},
        {"list.goOn", "Go On &with the List", "Ctrl+Alt+G", Plain, "Go on"},
    };
}

std::vector<ActionRow> netMenu() {
    return {
        {"detail.fit", "The &Richest Detail That Fits", "Ctrl+Alt+A", Checkable},
        {"detail.trees", "Formula &Trees", "Ctrl+Alt+E", Checkable},
        {"detail.compact", "&Compact", "Ctrl+Alt+K", Checkable},
        {"detail.folded", "&Folded Phrases", "Ctrl+Alt+F", Checkable},
        {"detail.word", "Open or Close the &Word’s Tree", "Ctrl+Alt+W", NewGroup},
        {"net.oneLine", "In &One Line", "Ctrl+Alt+I", Checkable},
        {"marks.edit", "&Mark a Link, Word or Subnet…", "Ctrl+Shift+K", NewGroup},
        {"marks.refusal", "Show the Last Ref&usal", "Ctrl+Alt+U", Checkable},
        {"marks.compare", "Compare with This &Proof", "Ctrl+Alt+P", Checkable},
        {"marks.clear", "Remove &All Marks", "Ctrl+Alt+X"},
    };
}

std::vector<ActionRow> stepsMenu() {
    return {
        {"steps.first", "Go to the &Start", "F7", RevealsAnswer, "|‹", "media-skip-backward"},
        {"steps.back", "Step &Back", "F9", RevealsAnswer, "‹ Back", "media-seek-backward"},
        {"steps.play", "&Play", "F5", Checkable | RevealsAnswer},
        {"steps.forward", "Step &Forward", "F10", RevealsAnswer, "Step ›", "media-seek-forward"},
        {"steps.nextSuccess", "&Next Success", "F11", RevealsAnswer, "Next success"},
        {"steps.last", "Go to the &Result", "F12", RevealsAnswer, "›|", "media-skip-forward"},
        {"steps.failures", "Show Failed &Attempts", "Ctrl+Shift+F", NewGroup | Checkable | RevealsAnswer,
         "Failures"},
        {"steps.triangle", "Chart as a &Triangle", "Ctrl+Shift+T", Checkable | RevealsAnswer, "Triangle"},
        {"steps.adopt", "A&dopt These Links", "Ctrl+Shift+A", NewGroup | RevealsAnswer, "Adopt links"},
    };
}

std::vector<ActionRow> derivationMenu() {
    return {
        {"derivation.sequent", "&Sequent Proof", "Ctrl+Alt+1", Checkable | RevealsAnswer, "Sequent proof"},
        {"derivation.natural", "&Natural Deduction", "Ctrl+Alt+2", Checkable | RevealsAnswer, "Natural deduction"},
        {"derivation.fitch", "&Fitch Style", "Ctrl+Alt+3", Checkable | RevealsAnswer, "Fitch style"},
        {"derivation.resolution", "&Resolution Listing", "Ctrl+Alt+4", Checkable | RevealsAnswer, "Resolution"},
        {"derivation.categorial", "&Categorial Derivation", "Ctrl+Alt+8", Checkable | RevealsAnswer, "Categorial"},
        {"derivation.dependencies", "&Dependencies", "Ctrl+Alt+9", Checkable | RevealsAnswer, "Dependencies"},
        {"derivation.terms", "Show &Terms", "Ctrl+M", NewGroup | Checkable | RevealsAnswer, "Terms"},
        {"derivation.strings", "Show &Words at Every Step", "Ctrl+Shift+M", Checkable | RevealsAnswer, "Words"},
        {"derivation.fold", "Fold into a &Lemma", "Ctrl+J", NewGroup | Checkable | RevealsAnswer, "Fold"},
        {"derivation.foldToFit", "F&old to Fit", "Ctrl+Shift+J", RevealsAnswer, "Fold to fit"},
        {"derivation.unfoldAll", "&Unfold All", "Ctrl+U", RevealsAnswer, "Unfold all"},
    };
}

std::vector<ActionRow> viewMenu() {
    return {
        {"view.net", "&Proof Structure", "Ctrl+1", Checkable, "Net"},
        {"view.essential", "&Essential Net", "Ctrl+2", Checkable, "Essential net"},
        {"view.graph", "Essential Net by &Graphviz", "Ctrl+3", Checkable, "Graph"},
        {"view.switching", "Show a Failing S&witching", "Ctrl+D", NewGroup | Checkable, "Switching"},
        {"view.weights", "Weig&hts in the Matrices", "Ctrl+B", Checkable},
        {"view.labels", "Prosodic La&bels in the Net", "Ctrl+Shift+B", Checkable},
        {"panel.results", "Readings or Results", "Ctrl+4", NewGroup | Checkable | RevealsAnswer},
        {"panel.proofs", "P&roofs", "Ctrl+5", Checkable | RevealsAnswer},
        {"panel.steps", "&Chart and Steps", "Ctrl+6", Checkable | RevealsAnswer},
        {"panel.derivation", "Deriv&ation", "Ctrl+7", Checkable | RevealsAnswer},
        {"panel.load", "Processing Load", "Ctrl+8", Checkable | RevealsAnswer},
        {"panel.compiled", "Co&mpiled Forms", "Ctrl+9", Checkable | RevealsAnswer},
        {"panel.list", "Lis&t of the File", "Ctrl+I", Checkable | RevealsAnswer},
        {"zoom.in", "Zoom &In", "Ctrl++; Ctrl+=", NewGroup, "+", "zoom-in"},
        {"zoom.out", "Zoom &Out", "Ctrl+-", Plain, "−", "zoom-out"},
        {"zoom.fit", "&Fit", "Ctrl+0", Plain, "", "zoom-fit-best"},
        {"tab.next", "&Next Tab", "Ctrl+PgDown", NewGroup},
        {"tab.previous", "Pre&vious Tab", "Ctrl+PgUp"},
        {"theme.system", "&System Theme", "Ctrl+Shift+Y", NewGroup | Checkable},
        {"theme.light", "&Light Theme", "Ctrl+Shift+L", Checkable},
        {"theme.dark", "&Dark Theme", "Ctrl+Shift+D", Checkable},
        {"text.larger", "Larger Te&xt", "Ctrl+]", NewGroup},
        {"text.smaller", "Smaller Text", "Ctrl+["},
        {"text.usual", "&Usual Text Size", "Ctrl+\\"},
    };
}

std::vector<ActionRow> learnMenu() {
    return {
        {"learn.tour", "&Guided Tour", "F2"},
        {"learn.endTour", "End the &Tour", "Shift+F2", Plain, "End the tour"},
        {"learn.exercises", "&Exercises…", "F3", NewGroup},
        {"learn.check", "&Check the Answer", "F4", Plain, "Check"},
        {"learn.noProof", "Answer “No &Proof”", "Shift+F4", Plain, "No proof"},
        {"learn.nextExercise", "&Next Exercise", "Shift+F3", Plain, "Next exercise"},
    };
}

std::vector<ActionRow> helpMenu() {
    return {
        {"help.manual", "&Manual", "Shift+F1", Plain, "", "help-contents"},
        {"help.keys", "&Keys", "F1"},
        {"help.about", "&About Lambent", "Ctrl+F1", Plain, "", "help-about"},
    };
}

} // namespace

std::vector<MenuRow> menuRows() {
    return {{"&File", fileMenu()},
            {"&Edit", editMenu()},
            {"&Grammar", grammarMenu()},
            {"&Links", linksMenu()},
            {"&Net", netMenu()},
            {"&Steps", stepsMenu()},
            {"&Derivation", derivationMenu()},
            {"&View", viewMenu()},
            {"Lea&rn", learnMenu()},
            {"&Help", helpMenu()}};
}

} // namespace lambent
