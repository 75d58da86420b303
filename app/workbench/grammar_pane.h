#pragma once

#include "app/workbench/open_document.h"
#include "app/workbench/panel.h"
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
    GrammarPane(OpenDocument& document, const Commands& commands);

    bool owns(Command command) const override {
        return command >= Command::OpenGrammar && command <= Command::ShowGrammar;
    }
    bool can(Command command) const override;
    bool isOn(Command command) const override { return command == Command::ShowGrammar && !isHidden(); }
    void perform(Command command) override;
    std::vector<Lane*> lanes() override { return {&examples_}; }

    /// Whether something is typed that the document has not been given yet; and a way to give it.
    bool typing() const { return pause_.isActive(); }
    void flush();
    /// Shows the document's grammar, or hides if there is none. Call it once the pane has a parent.
    void follow();

    /// From now on it appears only when the user asks for it.
    void stayAway() { comesByItself_ = false; }
    bool differsFromFile() const;
    /// Gives a document without a grammar one to start from.
    void begin(Formalism formalism);

signals:
    void said(const lambent::Message& message);
    void exampleChosen(const lambent::Example& example);

private:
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
    std::shared_ptr<const Grammar> grammar_; // with calculus_: what the list is of
    Calculus calculus_ = Calculus::L;
    std::string file_;
    std::optional<std::string> inFile_; // when it was last looked at, if it could be read
    std::string editedFrom_;            // the text that the edits began with
    std::array<std::size_t, 3> outcomes_{};
    bool comesByItself_ = true;
    GrammarEditor* editor_;
    QLabel* name_;
    QLabel* summary_;
    QListWidget* checks_;
    QTimer pause_;
    Lane examples_;
};

} // namespace lambent
