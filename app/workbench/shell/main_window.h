#pragma once

#include "app/workbench/actions/actions.h"
#include "app/workbench/document/recovery.h"
#include "app/workbench/shell/appearance.h"
#include "app/workbench/shell/tab_saving.h"
#include "core/session/loaded_grammar.h"

#include <QMainWindow>
#include <QTimer>

class QTabWidget;

namespace lambent {

class DocumentTab;
class StatusLine;

/// The tabs, the menus, and the way of documents to and from files.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Opens what a killed program left, then each file or sequent; with neither, the first sample. With
    /// `welcoming`, a user who has not seen the tour gets that instead.
    explicit MainWindow(const QStringList& inputs = {}, bool welcoming = false);
    ~MainWindow() override;

    DocumentTab& tab() const;
    const Actions& namedActions() const { return actions_; }
    /// Whether the window or its current tab handles an action.
    bool handles(const std::string& action) const;
    void openFile(const QString& path);
    /// Opens a supertagger's lines as a list, with the features, postulates and meanings of a Grail grammar.
    void openTagged(const QString& path, const QString& grammar);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    std::vector<DocumentTab*> allTabs() const;
    DocumentTab& addTab(Document document, const QString& path = {}, SharedGrammar grammar = {});
    void openInput(const QString& input);
    void restoreUnsavedWork();
    void keepUnsavedWork();

    void addHandlers();
    void perform(const std::string& action);
    void beginTour(std::size_t chapter);
    void lookUpTerm();
    void saveWhatIsEdited(bool askForName);
    void present();
    void fillRecentMenu();
    void beginGrammar(std::optional<Formalism> formalism);
    void goToNextExercise();
    void chooseFiles();
    void chooseTagged();
    void chooseAmong(const QString& title, const std::vector<Document>& documents);
    void addCutHandlers();
    void searchForCommand();
    Closing mayClose(DocumentTab& tab, bool othersFollow);
    void closeTab(DocumentTab& tab);

    Actions actions_;
    Handlers handlers_; // of the actions that do not depend on the kind of document
    QTabWidget* tabs_;
    StatusLine* status_;
    Appearance appearance_;
    Recovery recovery_;
    QTimer keeping_;
};

} // namespace lambent
