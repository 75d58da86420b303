#pragma once

#include "app/workbench/appearance.h"
#include "app/workbench/commands.h"
#include "app/workbench/recovery.h"

#include <QMainWindow>
#include <QTimer>

class QTabWidget;

namespace lambent {

class Page;
class StatusLine;

/// The tabs, the menus, and the way of documents to and from files.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Opens what a killed program left, then each file or sequent; with neither, the first sample. With
    /// `welcoming`, a user who has not seen the tour gets that instead.
    explicit MainWindow(const QStringList& inputs = {}, bool welcoming = false);
    ~MainWindow() override;

    Page& page() const;
    const Commands& commands() const { return commands_; }
    void openFile(const QString& path);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    std::vector<Page*> pages() const;
    Page& addPage(Document document, const QString& path = {});
    void openInput(const QString& input);
    void restoreUnsavedWork();
    void keepUnsavedWork();

    void perform(Command command);
    void present();
    void fillRecentMenu();
    void beginGrammar(std::optional<Formalism> formalism);
    void goToNextExercise();
    void chooseFiles();
    void chooseAmong(const QString& title, const std::vector<Document>& documents);
    void report(const QString& title, const QString& text);
    bool save(Page& page, bool askForName);
    bool mayClose(Page& page);
    void closePage(Page& page);

    Commands commands_;
    QTabWidget* tabs_;
    StatusLine* status_;
    Appearance appearance_;
    Recovery recovery_;
    QTimer keeping_;
};

} // namespace lambent
