#pragma once

#include "app/workbench/exporter.h"
#include "app/workbench/net_panel.h"
#include "app/workbench/proof_browser.h"

class QSplitter;
class QTabWidget;

namespace lambent {

class Panel;
class SequentBar;
class StepperPanel;

/// One tab: a document, the work on it, and its panels.
class Page : public QWidget {
    Q_OBJECT

public:
    Page(Document document, const QString& path, const Commands& commands);
    ~Page() override;

    OpenDocument& document() { return document_; }
    const Analysis& analysis() const { return analyser_.analysis(); }
    /// Whether a search is running.
    bool working() const;
    /// Whether all that the user has asked for is on show.
    bool settled() const { return !working() && !linker_.busy() && analyser_.current(); }

    /// Makes the typed text the sequent, or shows what is wrong with it.
    bool enterDraft();
    void takeFocus();

    /// For the commands that concern one document.
    bool can(Command command) const;
    bool isOn(Command command) const;
    void perform(Command command);

signals:
    void changed();

private:
    bool tryInput(const std::function<void()>& change);
    FigureView& viewToZoom() const;
    void askForProof();
    void askForWords();
    ExportOptions figureInView() const;
    void addPanel(Panel* panel, const QString& name);
    void showPanel(int index);
    Panel* ownerOf(Command command) const;

    OpenDocument document_;
    Analyser analyser_{document_};
    Linker linker_{document_, analyser_};
    Exporter copier_{document_};
    SequentBar* bar_;
    NetPanel* netPanel_;
    ProofList* proofs_;
    ProofBrowser browser_;
    StepperPanel* stepper_;
    QTabWidget* panels_;
    QSplitter* splitter_;
    std::vector<Lane*> lanes_;
    std::vector<QList<int>> heights_; // of the net and the panels, for each panel
    int shownPanel_ = 0;
};

} // namespace lambent
