#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/document/open_document.h"
#include "core/rules/rulebook.h"
#include "views/message_strip.h"

class QPlainTextEdit;
class QTabBar;

namespace lambent {

/// What the grammar compiles to, one form at a time.
class CompiledPanel : public Panel {
    Q_OBJECT

public:
    CompiledPanel(OpenDocument& document, const Actions& actions);

    std::vector<BackgroundJob*> jobs() override { return {&job_}; }

protected:
    void showEvent(QShowEvent* /*event*/) override { follow(); }

private:
    void follow();
    void setForms(std::vector<Compiled> forms, const std::string& placeholder);
    void save();
    void showForm(int index);

    OpenDocument* document_;
    SharedGrammar grammar_; // `forms_` were compiled from this grammar and `question_`
    Question question_;
    std::vector<Compiled> forms_;
    std::string wanted_; // the name of the form that the user chose last
    QTabBar* names_;
    QPlainTextEdit* text_;
    BackgroundJob job_;
};

} // namespace lambent
