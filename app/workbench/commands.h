#pragma once

#include <QObject>
#include <map>

class QAction;
class QBoxLayout;
class QMenu;
class QMenuBar;

namespace lambent {

enum class Command {
    New,
    Open,
    Gallery,
    Save,
    SaveAs,
    Close,
    Quit,
    Undo,
    Redo,
    EditSequent,
    EditWords,
    CopyTerm,
    CopyLatex,
    CopyPicture,
    Export,
    CalculusL,
    CalculusLStar,
    CalculusNL,
    CalculusLP,
    CalculusMultimodal,
    CalculusDiscontinuity,
    CalculusHeaded,
    CcgNotation,
    Forced,
    Hint,
    Finish,
    Previous,
    Next,
    GoToProof,
    Clear,
    PruneExact,
    PrunePaper,
    PruneOff,
    Stop,
    GoOn,
    FirstStep,
    StepBack,
    Play,
    StepForward,
    LastStep,
    NextSuccess,
    ShowFailures,
    Triangle,
    Adopt,
    SequentStyle,
    NaturalStyle,
    FitchStyle,
    ResolutionStyle,
    CategorialStyle,
    DependencyStyle,
    ShowTerms,
    ShowStrings,
    Fold,
    FoldToFit,
    UnfoldAll,
    NewGrammar,
    NewOther,
    OpenGrammar,
    SaveGrammar,
    SaveGrammarAs,
    ReloadGrammar,
    ShowGrammar,
    ChooseEntry,
    AsLogic,
    AsTerm,
    AsLatex,
    MoreReadings,
    MoreResults,
    SaveCompiled,
    FindInList,
    GoOnWithList,
    SaveList,
    EndTour,
    CheckAnswer,
    AnswerNoProof,
    NextExercise,
    LightestFirst,
    ShowWeights,
    ShowLabels,
    ShowReadings,
    ShowProofs,
    ShowSteps,
    ShowDerivation,
    ShowLoad,
    ShowCompiled,
    ShowList,
    Structure,
    Essential,
    Graph,
    Switching,
    DetailToFit,
    Trees,
    Compact,
    Folded,
    OneLine,
    WordDetail,
    EditMark,
    MarkRefusal,
    Compare,
    ClearMarks,
    ZoomIn,
    ZoomOut,
    Fit,
    NextTab,
    PreviousTab,
    ThemeSystem,
    ThemeLight,
    ThemeDark,
    LargerText,
    SmallerText,
    UsualText,
    StartTour,
    Exercises,
    Manual,
    Keys,
    About
};

/// The commands of one choice stand in the order of its values.
template <class Value>
Value choiceOf(Command command, Command first) {
    return static_cast<Value>(static_cast<int>(command) - static_cast<int>(first));
}

/// Every command of the window: its place in the menus, its words and its shortcut.
class Commands : public QObject {
    Q_OBJECT

public:
    explicit Commands(QMenuBar& bar);

    QAction* operator[](Command command) const { return actions_.at(command); }
    const std::map<Command, QAction*>& all() const { return actions_; }
    QMenu& recentMenu() const { return *recent_; }
    /// A table of the keys, as HTML.
    QString keysHelp() const;

signals:
    void triggered(lambent::Command command);

private:
    std::map<Command, QAction*> actions_;
    QMenu* recent_ = nullptr;
};

/// They never take the keyboard from the figure: each has its shortcut.
void addButtons(QBoxLayout& row, const Commands& commands, std::initializer_list<Command> which);

} // namespace lambent
