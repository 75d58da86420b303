#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/document/open_document.h"

class QLineEdit;
class QListWidget;

namespace lambent {

class FigureView;

/// The postulates of the grammar or the sequent, each as a pair of trees and with a switch. For one that is off, it
/// reruns the grammar's examples and names those that needed it.
class PostulatesPanel : public Panel {
    Q_OBJECT

public:
    explicit PostulatesPanel(OpenDocument& document);

    std::vector<BackgroundJob*> jobs() override { return {&job_}; }
    void describeTo(ExportOptions& options) const override { options.figure = FigureKind::Postulates; }

protected:
    void showEvent(QShowEvent* /*event*/) override { follow(); }
    void resizeEvent(QResizeEvent* /*event*/) override { draw(); }

private:
    void follow();
    void rerunExamples();
    void present();
    void draw();
    void toggle(int number);
    void add();
    void enter(const std::string& text, const QString& action);

    OpenDocument* document_;
    QListWidget* switches_;
    FigureView* view_;
    QLineEdit* entry_;
    MessageStrip* strip_;

    std::string source_; // the text that `rules_` were read from
    Sequent rules_;
    std::vector<std::string> notes_;   // by postulate: which examples need it
    std::vector<std::string> details_; // the same in full
    BackgroundJob job_;
};

} // namespace lambent
