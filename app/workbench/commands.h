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
    ShowTerms,
    ShowStrings,
    Fold,
    FoldToFit,
    UnfoldAll,
    ShowProofs,
    ShowSteps,
    ShowDerivation,
    Structure,
    Essential,
    Graph,
    Switching,
    ZoomIn,
    ZoomOut,
    Fit,
    NextTab,
    PreviousTab,
    ThemeSystem,
    ThemeLight,
    ThemeDark,
    Keys,
    About
};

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
