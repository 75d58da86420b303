#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/document/open_document.h"
#include "core/rules/examples.h"
#include "views/message_strip.h"

class QListWidget;
class QListWidgetItem;

namespace lambent {

class GrammarEditor;

/// The document's grammar in an editor. Below it are its faults, and its examples with their marks.
class GrammarPane : public Panel {
    Q_OBJECT

public:
    GrammarPane(OpenDocument& document, const Actions& actions);

    std::vector<BackgroundJob*> jobs() override { return {&examples_}; }

    /// Whether something is typed that the document has not been given yet.
    bool typing() const { return pause_.isActive(); }
    /// Gives the document what is typed.
    void flush();
    /// Shows the document's grammar, or hides if there is none. Call it once the pane has a parent.
    void follow();

    /// From now on it appears only when the user asks for it.
    void stayAway() { comesByItself_ = false; }
    bool differsFromFile() const;
    /// Gives a document without a grammar one to start from.
    void begin(Formalism formalism);

signals:
    void exampleChosen(const lambent::Example& example);

private:
    void addHandlers();
    void listChecks();
    void mark(std::size_t example, const ExampleResult& result);
    void choose(const QListWidgetItem& item);
    void lookAtFile();
    void showName();
    bool confirm(const QString& question, const QString& action);
    bool mayReplace();
    void load(const QString& path);
    void save(bool askForName);

    OpenDocument* document_;
    SharedGrammar grammar_; // the list is of this grammar, in the calculus below
    Calculus calculus_ = Calculus::L;
    std::string file_;
    std::optional<std::string> inFile_; // the file's text when it was last looked at, if it could be read
    std::string editedFrom_;            // the text that the edits began with
    std::array<std::size_t, 3> outcomes_{};
    bool comesByItself_ = true;
    GrammarEditor* editor_;
    QLabel* name_;
    QLabel* summary_;
    QListWidget* checks_;
    QTimer pause_;
    BackgroundJob examples_;
};

} // namespace lambent
