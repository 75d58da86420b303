#pragma once

#include "app/workbench/exporter.h"
#include "app/workbench/inquiry.h"
#include "app/workbench/net_panel.h"
#include "app/workbench/proof_browser.h"
#include "app/workbench/sentence_reader.h"

class QSplitter;
class QStackedWidget;
class QTabWidget;

namespace lambent {

class CompiledPanel;
class ExercisePanel;
class Tour;
class GrammarPane;
class ListPanel;
class ResultsPanel;
class TreePanel;
class Panel;
class ReadingsPanel;
class SequentBar;
class StepperPanel;

/// One tab: a document, the work on it, and its panels. Its commands are in page_commands.cpp.
class Page : public QWidget {
    Q_OBJECT

public:
    Page(Document document, const QString& path, const Commands& commands);
    ~Page() override;

    OpenDocument& document() { return document_; }
    const Analysis& analysis() const { return analyser_.analysis(); }
    /// Shows the items of a file. Throws InputError.
    void openList(const QString& path);
    const QString& listPath() const;
    /// On the tour's own document.
    void startTour();
    void beginGrammar(Formalism formalism);
    /// Not the links of the tour, or of a built-in exercise that is solved.
    bool isWorthSaving() const;
    /// For the status line.
    std::string summary() const;
    /// Whether a search is running.
    bool working() const;
    /// Whether all that the user has asked for is on show.
    bool settled() const;

    /// Makes the typed text the sequent or the sentence, or shows what is wrong with it.
    bool enterDraft();
    /// Gives the document what has just been typed in the grammar.
    void flush();
    bool editingGrammar() const;
    /// Whether the grammar has a file, and that has another text.
    bool grammarUnsaved() const;
    void takeFocus();

    /// For the commands that concern one document.
    bool can(Command command) const;
    bool isOn(Command command) const;
    void perform(Command command);

signals:
    void changed();

private:
    void layOut(const Commands& commands);
    void connectInput();
    void connectPanels();
    void addPanel(Panel* panel, const QString& name, int share);
    void showPanel(int index);
    void makeRoomForNet();
    bool applies(const QWidget* panel) const;
    void showWhatApplies();
    void chooseSetting(const std::string& key, const std::string& value);
    void askHowToExport();
    void say(const Message& message);
    int tabOf(Command command) const;
    bool canWithRules(Command command) const;
    bool isBarredByExercise(Command command) const;
    bool tryInput(const std::function<void()>& change);

    Panel* ownerOf(Command command) const;
    FigureView& viewToZoom() const;
    ExportOptions figureInView() const;
    void chooseCalculus(Calculus calculus);
    void askForProof();
    void askForWords();
    void chooseEntry(int word);
    void copyTerm();

    OpenDocument document_;
    Analyser analyser_{document_};
    Linker linker_{document_, analyser_};
    SentenceReader reader_{document_};
    Inquiry inquiry_{document_};
    Exporter copier_{document_};
    SequentBar* bar_;
    NetPanel* netPanel_;
    ProofList* proofs_;
    ProofBrowser browser_;
    ReadingsPanel* readings_;
    StepperPanel* stepper_;
    GrammarPane* grammar_;
    TreePanel* treePanel_;
    ResultsPanel* results_;
    CompiledPanel* compiled_;
    ListPanel* list_;
    Tour* tour_;
    ExercisePanel* exercise_;
    QStackedWidget* stage_; // the net, or the tree
    QTabWidget* panels_;
    QSplitter* splitter_; // of the net and the panels
    QSplitter* body_;     // of the grammar and those
    std::vector<Panel*> owners_;
    std::vector<Lane*> lanes_;
    std::map<const QWidget*, QList<int>> heights_; // in splitter_, for each panel
    const QWidget* shownPanel_ = nullptr;
    bool netIsLong_ = false;
    bool userSplit_ = false; // the user has moved one of the two splitters
};

} // namespace lambent
