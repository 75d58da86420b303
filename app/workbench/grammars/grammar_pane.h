#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/document/open_document.h"
#include "core/rules/examples.h"
#include "views/message_strip.h"

class QListWidget;
class QListWidgetItem;

namespace lambent {

class GrammarEditor;

/// The document's grammar in an editor, above a list of its faults and of its examples with their results.
class GrammarPane : public Panel {
    Q_OBJECT

public:
    GrammarPane(OpenDocument& document, const Actions& actions);

    std::vector<BackgroundJob*> jobs() override { return {&examples_, &reader_}; }

    /// Whether the editor has typed text that has not yet been passed to the document.
    bool typing() const { return pause_.isActive() || reader_.busy(); }
    /// Passes the editor's text to the document at once, even if that means waiting until it is read.
    void flush();
    /// Shows the document's grammar.
    void follow();

    bool differsFromFile() const;
    /// Gives a document that has no grammar a small starting grammar of this kind.
    void begin(Formalism formalism);

signals:
    void exampleChosen(const lambent::Example& example);

private:
    void addHandlers();
    void readTyped();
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
    SharedGrammar grammar_; // `checks_` lists this grammar's results in `calculus_`
    Calculus calculus_ = Calculus::L;
    std::string file_;
    std::optional<std::string> inFile_; // the file's text at the last lookAtFile(); nothing if there was no file
    std::string editedFrom_;            // the text that the edits began with
    std::array<std::size_t, 3> outcomes_{};
    SharedGrammar typed_; // the text that `reader_` is reading
    GrammarEditor* editor_;
    QLabel* name_;
    QLabel* summary_;
    QListWidget* checks_;
    QTimer pause_;
    BackgroundJob examples_;
    BackgroundJob reader_;
};

} // namespace lambent
