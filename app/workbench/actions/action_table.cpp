#include "app/workbench/actions/action_table.h"

#include "core/logic/calculus.h"

namespace lambent {
namespace {

using enum ActionRow::Flag;

std::vector<ActionRow> fileMenu() {
    return {
        {"file.new", "&New", "Ctrl+N", Plain, "", "new"},
        {"file.open", "&Open…", "Ctrl+O", Plain, "", "open"},
        {"file.openTagged", "Open Super&tags with a Grail Grammar…", "Ctrl+Alt+Shift+O"},
        {"file.gallery", "&Gallery…", "Ctrl+Shift+O"},
        {"file.save", "&Save", "Ctrl+S", NewGroup, "", "save"},
        {"file.saveAs", "Save &As…", "Ctrl+Shift+S"},
        {"file.export", "&Export…", "Ctrl+E", Plain, "", "export"},
        {"list.save", "Write the Rows That Are &Listed…", "Ctrl+Alt+T", Plain, "Write…"},
        {"file.close", "&Close Tab", "Ctrl+W", NewGroup},
        {"file.quit", "&Quit", "Ctrl+Q"},
    };
}

std::vector<ActionRow> editMenu() {
    std::vector<ActionRow> rows{
        {"edit.undo", "&Undo", "Ctrl+Z", Plain, "", "undo"},
        {"edit.redo", "&Redo", "Ctrl+Shift+Z; Ctrl+Y", Plain, "", "redo"},
        {"edit.copyLatex", "Copy as &LaTeX", "Ctrl+Shift+C", NewGroup},
        {"edit.copyPicture", "Copy as &Picture", "Ctrl+Shift+P"},
        {"edit.copyTerm", "Copy &Term", "Ctrl+T"},
        {"edit.input", "Edit &Sequent or Sentence", "Ctrl+L", NewGroup | ChangesTask},
        {"edit.words", "Edit &Words…", "Ctrl+Shift+W", ChangesTask},
        {"list.find", "&Find in the List", "Ctrl+/"},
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
        {"grammar.reload", "&Reload from Its File", "Ctrl+Alt+R", ChangesTask},
        {"grammar.save", "&Save Grammar", "Ctrl+Alt+S", ChangesTask, "Save"},
        {"grammar.saveAs", "Save Grammar &As…", "Ctrl+Alt+Shift+S", ChangesTask},
        {"grammar.editor", "Show the &Editor", "Ctrl+Shift+G", NewGroup | Checkable | ChangesTask},
        {"readings.chooseEntry", "&Choose the Word’s Entry…", "Ctrl+K"},
        {"meaning.logic", "Meanings as &Logic", "Ctrl+Alt+5", NewGroup | Checkable, "Logic"},
        {"meaning.term", "Meanings as &Terms", "Ctrl+Alt+6", Checkable, "Term"},
        {"meaning.latex", "Meanings as LaTe&X", "Ctrl+Alt+7", Checkable, "LaTeX"},
        {"meaning.first-order", "Meanings in F&irst-Order Logic", "Ctrl+Alt+Shift+F", Checkable, "First-order"},
        {"readings.more", "List &More Readings", "Ctrl+Alt+M", Plain, "More"},
        {"results.more", "List More Res&ults", "Ctrl+Alt+Shift+M", NewGroup, "More"},
        {"grammar.saveCompiled", "Save the Compiled &Form…", "Ctrl+Alt+C", Plain, "Save…"},
    };
}

std::vector<ActionRow> linksMenu() {
    return {
        {"links.forced", "Make the &Forced Links", "Ctrl+F", RevealsAnswer, "Forced links", "forced"},
        {"links.hint", "&Hint", "Ctrl+H", RevealsAnswer, "", "hint"},
        {"links.finish", "F&inish This Proof", "Ctrl+Return; Ctrl+Enter", RevealsAnswer, "Finish", "finish"},
        {"links.clear", "&Clear the Links", "Ctrl+R", Plain, "Clear", "clear"},
        {"links.phrase", "Demand or Forbid a Phr&ase…", "Ctrl+Shift+H", NewGroup | ChangesTask, "Phrase", "phrase"},
        {"links.forbid", "For&bid or Allow the Link", "Ctrl+Shift+X", ChangesTask, "Forbid", "forbid"},
        {"links.free", "Lift All Cons&traints", "Ctrl+Alt+Shift+X", ChangesTask},
        {"list.next", "Settle, and Go to the Next &Unsettled Row", "F8", Plain, "Next unsettled", "next-row"},
        {"results.previous", "&Previous Proof", "Alt+Left", NewGroup | RevealsAnswer, "", "previous"},
        {"results.next", "&Next Proof", "Alt+Right", RevealsAnswer, "", "next"},
        {"proofs.goTo", "&Go to Proof…", "Ctrl+G", RevealsAnswer},
        {"proofs.lightestFirst", "&Lightest Proofs First", "Ctrl+Shift+R", Checkable | RevealsAnswer},
        {"pruning.exact", "&Exact Pruning", "Alt+7", NewGroup | Checkable | ChangesTask},
        {"pruning.paper", "&Moot’s Filters Only", "Alt+8", Checkable | ChangesTask},
        {"pruning.off", "Pruning &Off", "Alt+9", Checkable | ChangesTask},
        {"search.stop", "&Stop the Search", "Ctrl+.", NewGroup, "Stop", "stop"},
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
        {"steps.first", "Go to the &Start", "F7", Plain, "", "first"},
        {"steps.back", "Step &Back", "F9", Plain, "", "previous"},
        {"steps.play", "&Play", "F5", Checkable, "", "play"},
        {"steps.forward", "Step &Forward", "F10", Plain, "", "next"},
        {"steps.nextSuccess", "&Next Success", "F11", RevealsAnswer, "Next success"},
        {"steps.nextFailure", "Ne&xt Failure", "Shift+F11", RevealsAnswer, "Next failure"},
        {"steps.last", "Go to the &Result", "F12", Plain, "", "last"},
        {"steps.failures", "Show Failed &Attempts", "Ctrl+Shift+F", NewGroup | Checkable | RevealsAnswer,
         "Failures"},
        {"stride.cell", "Step by &Cell", "Ctrl+F9", Checkable | RevealsAnswer},
        {"stride.width", "Step by &Width of Span", "Ctrl+F10", Checkable | RevealsAnswer},
        {"stride.proof", "&Only the Steps of This Proof", "Ctrl+F11", Checkable | RevealsAnswer},
        {"steps.triangle", "Chart as a &Triangle", "Ctrl+Shift+T", NewGroup | Checkable | RevealsAnswer,
         "Triangle"},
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
        {"derivation.meaning", "&Meaning", "Ctrl+Alt+0", Checkable | RevealsAnswer, "Meaning"},
        {"derivation.terms", "Show &Terms", "Ctrl+M", NewGroup | Checkable | RevealsAnswer, "Terms"},
        {"derivation.strings", "Show &Words at Every Step", "Ctrl+Shift+M", Checkable | RevealsAnswer, "Words"},
        {"derivation.structural", "Show the Uses of &Postulates", "Ctrl+Alt+Shift+U", Checkable | RevealsAnswer,
         "Postulates"},
        {"derivation.fold", "Fold into a &Lemma", "Ctrl+J", NewGroup | Checkable | RevealsAnswer, "Fold"},
        {"derivation.foldToFit", "F&old to Fit", "Ctrl+Shift+J", RevealsAnswer, "Fold to fit"},
        {"derivation.unfoldAll", "&Unfold All", "Ctrl+U", RevealsAnswer, "Unfold all"},
        {"rewriting.back", "Take &Back a Step of Rewriting", "Ctrl+Alt+Z", NewGroup, "Take back"},
        {"rewriting.restart", "Begin the Rewriting &Again", "Ctrl+Alt+Shift+Z", Plain, "Begin again"},
    };
}

std::vector<ActionRow> criteriaMenu() {
    return {
        {"criteria.switching", "S&witchings", "Ctrl+Alt+Shift+W", Checkable, "Switchings"},
        {"criteria.trip", "The Long &Trip", "Ctrl+Alt+Shift+T", Checkable, "Long trip"},
        {"criteria.contraction", "&Danos’s Contraction", "Ctrl+Alt+Shift+D", Checkable, "Contraction"},
        {"criteria.sequentialisation", "Se&quentialisation", "Ctrl+Alt+Shift+Q", Checkable, "Sequentialisation"},
        {"criteria.one-sided", "From Two Sides to &One", "Ctrl+Alt+Shift+I", Checkable, "One-sided"},
        {"cut.join", "&Cut Against Another Tab…", "Ctrl+Alt+Shift+C", NewGroup | ChangesTask},
        {"cut.meaning", "Compute the &Meaning by Cuts", "Ctrl+Alt+Shift+B", ChangesTask},
        {"cut.result", "Work on the &Result", "Ctrl+Alt+Shift+E", ChangesTask, "Work on the result"},
    };
}

std::vector<ActionRow> viewMenu() {
    return {
        {"view.net", "&Proof Structure", "Ctrl+1", Checkable, "", "net"},
        {"view.essential", "&Essential Net", "Ctrl+2", Checkable, "", "essential"},
        {"view.graph", "Essential Net by &Graphviz", "Ctrl+3", Checkable, "", "graph"},
        {"view.classical", "As a &Classical Net", "Ctrl+Alt+Shift+V", Checkable, "As a classical net"},
        {"view.switching", "Show a Failing S&witching", "Ctrl+D", NewGroup | Checkable, "", "switching"},
        {"view.ambiguity", "Show the &Ambiguity", "Ctrl+Alt+B", Checkable | RevealsAnswer, "", "ambiguity"},
        {"view.unsettled", "Hide the Settled &Rows and Columns", "Ctrl+Alt+H", Checkable, "Hide settled"},
        {"view.weights", "Weig&hts in the Matrices", "Ctrl+B", Checkable, "Weights"},
        {"view.labels", "Prosodic La&bels in the Net", "Ctrl+Shift+B", Checkable},
        {"zoom.in", "Zoom &In", "Ctrl++; Ctrl+=", NewGroup, "", "zoom-in"},
        {"zoom.out", "Zoom &Out", "Ctrl+-", Plain, "", "zoom-out"},
        {"zoom.fit", "&Fit", "Ctrl+0", Plain, "", "fit"},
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

std::vector<ActionRow> panelsMenu() {
    return {
        {"panel.choices", "&Choices", "F6", RevealsAnswer},
        {"panel.matrices", "&Matrices", "Shift+F6"},
        {"panel.results", "&Readings or Results", "Ctrl+4", RevealsAnswer},
        {"panel.proofs", "&Proofs", "Ctrl+5", RevealsAnswer},
        {"panel.steps", "Chart and &Steps", "Ctrl+6", RevealsAnswer},
        {"panel.derivation", "&Derivation", "Ctrl+7", RevealsAnswer},
        {"panel.criteria", "Cr&iteria", "Ctrl+Alt+Shift+K"},
        {"panel.cuts", "The Cuts of an E&xercise", "Ctrl+Alt+Shift+Y"},
        {"panel.load", "Processing L&oad", "Ctrl+8", RevealsAnswer},
        {"panel.rewriting", "Re&writing", "Ctrl+Alt+Shift+R"},
        {"panel.postulates", "Post&ulates", "Ctrl+Alt+Shift+P", ChangesTask},
        {"panel.compiled", "Compiled &Forms", "Ctrl+9", RevealsAnswer},
        {"panel.list", "Lis&t of the File", "Ctrl+I", RevealsAnswer},
        {"panel.stage", "Back to the &Net or Tree", "Ctrl+F6", NewGroup},
        {"panel.close", "Close This P&anel", "Ctrl+Shift+F6"},
        {"layout.linking", "Layout for &Linking", "Ctrl+F2", NewGroup | Checkable, "Linking", "linking"},
        {"layout.stepping", "Layout for St&epping", "Ctrl+F3", Checkable | RevealsAnswer, "Stepping", "stepping"},
        {"layout.grammar", "Layout for Writing a &Grammar", "Ctrl+F4", Checkable | RevealsAnswer, "Grammar",
         "grammar"},
        {"layout.reset", "Reset T&his Layout", "Ctrl+F5"},
    };
}

std::vector<ActionRow> learnMenu() {
    return {
        {"learn.tour", "&Guided Tour", "F2"},
        {"learn.nextChapter", "Next C&hapter of the Tour", "Ctrl+Shift+F2", Plain, "Next chapter"},
        {"learn.endTour", "End the &Tour", "Shift+F2", Plain, "End the tour"},
        {"learn.exercises", "&Exercises…", "F3", NewGroup},
        {"learn.check", "&Check the Answer", "F4", Plain, "Check"},
        {"learn.noProof", "Answer “No &Proof”", "Shift+F4", Plain, "No proof"},
        {"learn.nextExercise", "&Next Exercise", "Shift+F3", Plain, "Next exercise"},
    };
}

std::vector<ActionRow> helpMenu() {
    return {
        {"help.search", "&Search for a Command…", "Ctrl+P", Plain, "", "search"},
        {"help.manual", "&Manual", "Shift+F1"},
        {"help.glossary", "Look Up in the &Glossary", "Ctrl+Shift+F1"},
        {"help.keys", "&Keys", "F1"},
        {"help.about", "&About Lambent", "Ctrl+F1"},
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
            {"&Criteria", criteriaMenu()},
            {"&View", viewMenu()},
            {"&Panels", panelsMenu()},
            {"Lea&rn", learnMenu()},
            {"&Help", helpMenu()}};
}

} // namespace lambent
