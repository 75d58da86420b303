#pragma once

#include "app/workbench/document/recovery.h"
#include "app/workbench/workspaces/workspace.h"

namespace lambent {

class GrammarPane;
class ListPanel;

/// One tab: a document, its input line, the editor of its grammar, perhaps the list that it is an item of, and a
/// Workspace for the rest. When the document becomes one of another kind, the workspace is replaced.
class DocumentTab : public QWidget {
    Q_OBJECT

public:
    /// `grammar`, if given, is the document's, and has been read.
    DocumentTab(Document document, const QString& path, SharedGrammar grammar, const Actions& actions);
    ~DocumentTab() override;

    OpenDocument& document() { return document_; }
    Workspace& workspace() const { return *workspace_; }

    QString name() const;
    /// Shows the items of a file. Throws InputError.
    void openList(UnsavedList list);
    ListPanel& list() const { return *list_; }
    /// Empty without a list.
    const QString& listPath() const;
    void beginGrammar(Formalism formalism);
    /// Whether the document has changes that no list keeps.
    bool documentIsWorthSaving() const;
    bool isWorthSaving() const;
    /// The same, but true also for a lesson that is over.
    bool isModified() const;
    UnsavedWork unsavedWork() const;

    /// Whether a background job is running.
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

    /// Null if nothing in this tab handles the action.
    const Handler* handlerOf(const std::string& action) const;
    bool can(const std::string& action) const;
    /// Does nothing unless it can.
    void perform(const std::string& action);

signals:
    void changed();
    /// What unsavedWork() gives may have changed.
    void touched();

private:
    void installWorkspace();
    void addHandlers();
    void presentInput();
    bool tryInput(const std::function<void()>& change);
    std::vector<BackgroundJob*> jobs() const;

    const Actions* actions_;
    OpenDocument document_;
    Handlers handlers_;
    QBoxLayout* column_;
    InputBar* bar_;
    GrammarPane* grammar_ = nullptr;
    ListPanel* list_ = nullptr;
    Workspace* workspace_ = nullptr;
    bool hadGrammar_;
};

} // namespace lambent
