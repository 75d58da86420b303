#include "app/workbench/commands.h"

#include "views/controls.h"

#include <QBoxLayout>
#include <QMenu>
#include <QMenuBar>
#include <QToolButton>

namespace lambent {
namespace {

enum Style : unsigned { Plain = 0, NewGroup = 1, Checkable = 2 };

struct Entry {
    const char* menu;
    Command command;
    const char* text;
    const char* keys; // the first is shown
    unsigned style = Plain;
    const char* button = nullptr;
};

std::vector<Entry> entries() {
    using enum Command;
    return {
        {"&File", New, "&New", "Ctrl+N"},
        {"&File", Open, "&Open…", "Ctrl+O"},
        {"&File", Gallery, "&Gallery…", "Ctrl+Shift+O"},
        {"&File", Save, "&Save", "Ctrl+S", NewGroup},
        {"&File", SaveAs, "Save &As…", "Ctrl+Shift+S"},
        {"&File", Export, "&Export…", "Ctrl+E"},
        {"&File", SaveList, "Save the &List as a Table…", "Ctrl+Alt+T", Plain, "Save…"},
        {"&File", Close, "&Close Tab", "Ctrl+W", NewGroup},
        {"&File", Quit, "&Quit", "Ctrl+Q"},
        {"&Edit", Undo, "&Undo", "Ctrl+Z"},
        {"&Edit", Redo, "&Redo", "Ctrl+Shift+Z; Ctrl+Y"},
        {"&Edit", CopyLatex, "Copy as &LaTeX", "Ctrl+Shift+C", NewGroup},
        {"&Edit", CopyPicture, "Copy as &Picture", "Ctrl+Shift+P"},
        {"&Edit", CopyTerm, "Copy &Term", "Ctrl+T"},
        {"&Edit", EditSequent, "Edit &Sequent or Sentence", "Ctrl+L", NewGroup},
        {"&Edit", EditWords, "Edit &Words…", "Ctrl+Shift+W"},
        {"&Edit", FindInList, "&Find in the List", "Ctrl+/"},
        {"&Edit", CcgNotation, "Read as &CCG Notation", "Ctrl+Shift+N", Checkable},
        {"&Edit", CalculusL, "Calculus L", "Alt+1", NewGroup | Checkable},
        {"&Edit", CalculusLStar, "Calculus L*", "Alt+2", Checkable},
        {"&Edit", CalculusNL, "Calculus NL", "Alt+3", Checkable},
        {"&Edit", CalculusLP, "Calculus LP", "Alt+4", Checkable},
        {"&Edit", CalculusMultimodal, "Multimodal Calculus", "Alt+5", Checkable},
        {"&Edit", CalculusDiscontinuity, "Discontinuity Calculus", "Alt+6", Checkable},
        {"&Edit", CalculusHeaded, "Headed Calculus", "Alt+0", Checkable},
        {"&Grammar", NewGrammar, "&New Grammar", "Ctrl+Alt+N"},
        {"&Grammar", NewOther, "New Grammar of Another &Kind…", "Ctrl+Alt+Shift+N"},
        {"&Grammar", OpenGrammar, "&Open Grammar…", "Ctrl+Alt+O"},
        {"&Grammar", ReloadGrammar, "&Reload from Its File", "Ctrl+Alt+R"},
        {"&Grammar", SaveGrammar, "&Save Grammar", "Ctrl+Alt+S", Plain, "Save"},
        {"&Grammar", SaveGrammarAs, "Save Grammar &As…", "Ctrl+Alt+Shift+S"},
        {"&Grammar", ShowGrammar, "Show the &Editor", "Ctrl+Shift+G", NewGroup | Checkable},
        {"&Grammar", ChooseEntry, "&Choose the Word’s Entry…", "Ctrl+K"},
        {"&Grammar", AsLogic, "Meanings as &Logic", "Ctrl+Alt+5", NewGroup | Checkable, "Logic"},
        {"&Grammar", AsTerm, "Meanings as &Terms", "Ctrl+Alt+6", Checkable, "Term"},
        {"&Grammar", AsLatex, "Meanings as LaTe&X", "Ctrl+Alt+7", Checkable, "LaTeX"},
        {"&Grammar", MoreReadings, "List &More Readings", "Ctrl+Alt+M", Plain, "More"},
        {"&Grammar", MoreResults, "List More Res&ults", "Ctrl+Alt+Shift+M", NewGroup, "More"},
        {"&Grammar", SaveCompiled, "Save the Compiled &Form…", "Ctrl+Alt+C", Plain, "Save…"},
        {"&Links", Forced, "Make the &Forced Links", "Ctrl+F", Plain, "Forced links"},
        {"&Links", Hint, "&Hint", "Ctrl+H"},
        {"&Links", Finish, "F&inish This Proof", "Ctrl+Return; Ctrl+Enter", Plain, "Finish"},
        {"&Links", Clear, "&Clear the Links", "Ctrl+R", Plain, "Clear"},
        {"&Links", Previous, "&Previous Proof", "Alt+Left", NewGroup, "‹ Previous"},
        {"&Links", Next, "&Next Proof", "Alt+Right", Plain, "Next ›"},
        {"&Links", GoToProof, "&Go to Proof…", "Ctrl+G"},
        {"&Links", LightestFirst, "&Lightest Proofs First", "Ctrl+Shift+R", Checkable},
        {"&Links", PruneExact, "&Exact Pruning", "Alt+7", NewGroup | Checkable},
        {"&Links", PrunePaper, "&Moot’s Filters Only", "Alt+8", Checkable},
        {"&Links", PruneOff, "Pruning &Off", "Alt+9", Checkable},
        {"&Links", Stop, "&Stop the Search", "Ctrl+.", NewGroup, "Stop"},
        {"&Links", GoOn, "Go On Sea&rching", "Ctrl+,", Plain, "Go on"},
        {"&Links", GoOnWithList, "Go On &with the List", "Ctrl+Alt+G", Plain, "Go on"},
        {"&Net", DetailToFit, "The &Richest Detail That Fits", "Ctrl+Alt+A", Checkable},
        {"&Net", Trees, "Formula &Trees", "Ctrl+Alt+E", Checkable},
        {"&Net", Compact, "&Compact", "Ctrl+Alt+K", Checkable},
        {"&Net", Folded, "&Folded Phrases", "Ctrl+Alt+F", Checkable},
        {"&Net", WordDetail, "Open or Close the &Word’s Tree", "Ctrl+Alt+W", NewGroup},
        {"&Net", OneLine, "In &One Line", "Ctrl+Alt+I", Checkable},
        {"&Net", EditMark, "&Mark a Link, Word or Subnet…", "Ctrl+Shift+K", NewGroup},
        {"&Net", MarkRefusal, "Show the Last Ref&usal", "Ctrl+Alt+U", Checkable},
        {"&Net", Compare, "Compare with This &Proof", "Ctrl+Alt+P", Checkable},
        {"&Net", ClearMarks, "Remove &All Marks", "Ctrl+Alt+X"},
        {"&Steps", FirstStep, "Go to the &Start", "F7", Plain, "|‹"},
        {"&Steps", StepBack, "Step &Back", "F9", Plain, "‹ Back"},
        {"&Steps", Play, "&Play", "F5", Checkable},
        {"&Steps", StepForward, "Step &Forward", "F10", Plain, "Step ›"},
        {"&Steps", NextSuccess, "&Next Success", "F11", Plain, "Next success"},
        {"&Steps", LastStep, "Go to the &Result", "F12", Plain, "›|"},
        {"&Steps", ShowFailures, "Show Failed &Attempts", "Ctrl+Shift+F", NewGroup | Checkable, "Failures"},
        {"&Steps", Triangle, "Chart as a &Triangle", "Ctrl+Shift+T", Checkable, "Triangle"},
        {"&Steps", Adopt, "A&dopt These Links", "Ctrl+Shift+A", NewGroup, "Adopt links"},
        {"&Derivation", SequentStyle, "&Sequent Proof", "Ctrl+Alt+1", Checkable, "Sequent proof"},
        {"&Derivation", NaturalStyle, "&Natural Deduction", "Ctrl+Alt+2", Checkable, "Natural deduction"},
        {"&Derivation", FitchStyle, "&Fitch Style", "Ctrl+Alt+3", Checkable, "Fitch style"},
        {"&Derivation", ResolutionStyle, "&Resolution Listing", "Ctrl+Alt+4", Checkable, "Resolution"},
        {"&Derivation", CategorialStyle, "&Categorial Derivation", "Ctrl+Alt+8", Checkable, "Categorial"},
        {"&Derivation", DependencyStyle, "&Dependencies", "Ctrl+Alt+9", Checkable, "Dependencies"},
        {"&Derivation", ShowTerms, "Show &Terms", "Ctrl+M", NewGroup | Checkable, "Terms"},
        {"&Derivation", ShowStrings, "Show &Words at Every Step", "Ctrl+Shift+M", Checkable, "Words"},
        {"&Derivation", Fold, "Fold into a &Lemma", "Ctrl+J", NewGroup | Checkable, "Fold"},
        {"&Derivation", FoldToFit, "F&old to Fit", "Ctrl+Shift+J", Plain, "Fold to fit"},
        {"&Derivation", UnfoldAll, "&Unfold All", "Ctrl+U", Plain, "Unfold all"},
        {"&View", Structure, "&Proof Structure", "Ctrl+1", Checkable, "Net"},
        {"&View", Essential, "&Essential Net", "Ctrl+2", Checkable, "Essential net"},
        {"&View", Graph, "Essential Net by &Graphviz", "Ctrl+3", Checkable, "Graph"},
        {"&View", Switching, "Show a Failing S&witching", "Ctrl+D", NewGroup | Checkable, "Switching"},
        {"&View", ShowWeights, "Weig&hts in the Matrices", "Ctrl+B", Checkable},
        {"&View", ShowLabels, "Prosodic La&bels in the Net", "Ctrl+Shift+B", Checkable},
        {"&View", ShowReadings, "Readings or Results", "Ctrl+4", NewGroup | Checkable},
        {"&View", ShowProofs, "P&roofs", "Ctrl+5", Checkable},
        {"&View", ShowSteps, "&Chart and Steps", "Ctrl+6", Checkable},
        {"&View", ShowDerivation, "Deriv&ation", "Ctrl+7", Checkable},
        {"&View", ShowLoad, "Processing Load", "Ctrl+8", Checkable},
        {"&View", ShowCompiled, "Co&mpiled Forms", "Ctrl+9", Checkable},
        {"&View", ShowList, "Lis&t of the File", "Ctrl+I", Checkable},
        {"&View", ZoomIn, "Zoom &In", "Ctrl++; Ctrl+=", NewGroup, "+"},
        {"&View", ZoomOut, "Zoom &Out", "Ctrl+-", Plain, "−"},
        {"&View", Fit, "&Fit", "Ctrl+0"},
        {"&View", NextTab, "&Next Tab", "Ctrl+PgDown", NewGroup},
        {"&View", PreviousTab, "Pre&vious Tab", "Ctrl+PgUp"},
        {"&View", ThemeSystem, "&System Theme", "Ctrl+Shift+Y", NewGroup | Checkable},
        {"&View", ThemeLight, "&Light Theme", "Ctrl+Shift+L", Checkable},
        {"&View", ThemeDark, "&Dark Theme", "Ctrl+Shift+D", Checkable},
        {"&View", LargerText, "Larger Te&xt", "Ctrl+]", NewGroup},
        {"&View", SmallerText, "Smaller Text", "Ctrl+["},
        {"&View", UsualText, "&Usual Text Size", "Ctrl+\\"},
        {"Lea&rn", StartTour, "&Guided Tour", "F2"},
        {"Lea&rn", EndTour, "End the &Tour", "Shift+F2", Plain, "End the tour"},
        {"Lea&rn", Exercises, "&Exercises…", "F3", NewGroup},
        {"Lea&rn", CheckAnswer, "&Check the Answer", "F4", Plain, "Check"},
        {"Lea&rn", AnswerNoProof, "Answer “No &Proof”", "Shift+F4", Plain, "No proof"},
        {"Lea&rn", NextExercise, "&Next Exercise", "Shift+F3", Plain, "Next exercise"},
        {"&Help", Manual, "&Manual", "Shift+F1"},
        {"&Help", Keys, "&Keys", "F1"},
        {"&Help", About, "&About Lambent", "Ctrl+F1"},
    };
}

} // namespace

Commands::Commands(QMenuBar& bar) {
    QMenu* menu = nullptr;
    for (const Entry& entry : entries()) {
        if (menu == nullptr || menu->title() != entry.menu)
            menu = bar.addMenu(entry.menu);
        if ((entry.style & NewGroup) != 0)
            menu->addSeparator();
        QAction* action = actions_[entry.command] = menu->addAction(entry.text);
        action->setShortcuts(QKeySequence::listFromString(entry.keys));
        action->setCheckable((entry.style & Checkable) != 0);
        action->setToolTip(action->iconText() + " (" + action->shortcut().toString(QKeySequence::NativeText) + ")");
        if (entry.button != nullptr)
            action->setIconText(entry.button);
        connect(action, &QAction::triggered, this, [this, command = entry.command] { emit triggered(command); });
        if (entry.command == Command::Open)
            recent_ = menu->addMenu(tr("Open &Recent"));
    }
}

void addButtons(QBoxLayout& row, const Commands& commands, std::initializer_list<Command> which) {
    for (const Command command : which) {
        QToolButton* button = flatButton(commands[command]);
        button->setFocusPolicy(Qt::NoFocus);
        row.addWidget(button);
    }
}

QString Commands::keysHelp() const {
    const std::vector<std::pair<QString, QString>> keys{
        {"← →", tr("the next atom; with an atom in hand, its next partner")},
        {"Shift+← →", tr("the next atom, also one that is ruled out, to hear why")},
        {"↑ ↓", tr("the next atom without a link")},
        {"Home, End, digits", tr("the first atom, the last, or the one with that number")},
        {"Enter, Space", tr("take the atom in hand, or link it to the one in hand")},
        {"Delete", tr("remove the atom’s link")},
        {"Esc", tr("let go")},
        {"Menu", tr("mark the atom’s link or word, as a right click does")},
        {"Tab", tr("on to the matrices, where the arrows move between cells")},
    };
    QString html = "<p>" + tr("In the net:") + "</p><table cellpadding=3>";
    for (const auto& [key, meaning] : keys)
        html += "<tr><td><b>" + key + "</b></td><td>" + meaning + "</td></tr>";
    return html + "</table><p>" +
           tr("Drag the background to pan, and turn the wheel with Ctrl to zoom. The menus show all other keys.") +
           "</p>";
}

} // namespace lambent
