#pragma once

#include "app/workbench/open_document.h"
#include "app/workbench/panel.h"
#include "core/rules/rulebook.h"
#include "views/message_strip.h"

class QPlainTextEdit;
class QTabBar;

namespace lambent {

/// What the grammar compiles to, one form at a time.
class CompiledPanel : public Panel {
    Q_OBJECT

public:
    CompiledPanel(OpenDocument& document, const Commands& commands);

    bool owns(Command command) const override { return command == Command::SaveCompiled; }
    bool can(Command /*command*/) const override { return !forms_.empty(); }
    void perform(Command command) override;
    std::vector<Lane*> lanes() override { return {&lane_}; }

signals:
    void said(const lambent::Message& message);

protected:
    void showEvent(QShowEvent* /*event*/) override { follow(); }

private:
    void follow();
    void setForms(std::vector<Compiled> forms, const std::string& placeholder);
    void showForm(int index);

    OpenDocument* document_;
    std::shared_ptr<const Grammar> grammar_; // with question_: what the forms are of
    Question question_;
    std::vector<Compiled> forms_;
    std::string wanted_; // the name of the form that the user chose last
    QTabBar* names_;
    QPlainTextEdit* text_;
    Lane lane_;
};

} // namespace lambent
