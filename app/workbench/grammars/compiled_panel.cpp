#include "app/workbench/grammars/compiled_panel.h"

#include "app/workbench/document/file_choice.h"
#include "core/rules/questions.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/saving.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QPlainTextEdit>
#include <QTabBar>

namespace lambent {

CompiledPanel::CompiledPanel(OpenDocument& document, const Actions& actions)
    : document_(&document), names_(new QTabBar), text_(sourceView(tr("Compiled form"))) {
    names_->setAccessibleName(tr("Forms"));
    names_->setDrawBase(false);
    names_->setExpanding(false);
    QBoxLayout* row = newTitleRow();
    row->addWidget(names_, 1);
    addButtons(*row, actions, {"grammar.saveCompiled"});
    QBoxLayout* column = newColumn(this);
    column->addWidget(text_, 1);
    setFocusProxy(text_);

    connect(&document, &OpenDocument::changed, this, &CompiledPanel::follow);
    connect(names_, &QTabBar::currentChanged, this, [this](int index) {
        wanted_ = forms_.at(index).name;
        showForm(index);
    });
    connect(&job_, &BackgroundJob::slow, this, [this] { setForms({}, "Compiling…"); });
    connect(&job_, &BackgroundJob::failed, this, [this](const std::string& why) { setForms({}, why); });
    handlers_.add("grammar.saveCompiled", [this] { save(); }, [this] { return !forms_.empty(); });
}

void CompiledPanel::follow() {
    const Question question = questionOf(document_->content());
    const bool same = grammar_ == document_->session().grammar() && question.input == question_.input &&
                      question.settings == question_.settings;
    if (same || !isVisible() || !document_->session().grammar())
        return;
    grammar_ = document_->session().grammar();
    question_ = question;
    job_.start([this, session = document_->session()](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsOfJob);
        run.post([this, forms = session.compiled(budget)]() mutable { setForms(std::move(forms), {}); });
    });
}

void CompiledPanel::setForms(std::vector<Compiled> forms, const std::string& placeholder) {
    const QSignalBlocker quiet(names_);
    forms_ = std::move(forms);
    while (names_->count() > 0)
        names_->removeTab(0);
    for (const Compiled& form : forms_)
        if (const int index = names_->addTab(qString(form.title)); form.name == wanted_)
            names_->setCurrentIndex(index);
    text_->setPlaceholderText(qString(placeholder));
    showForm(names_->currentIndex());
    emit changed();
}

void CompiledPanel::showForm(int index) {
    constexpr std::size_t mostShown = 1'000'000;
    text_->setPlainText(index < 0 ? QString() : qString(shortened(forms_[index].text, mostShown)));
}

void CompiledPanel::save() {
    const Compiled form = forms_.at(names_->currentIndex());
    const QString path = askWhereToSave(*this, tr("Save the Compiled Form"), {}, qString(form.title), form.ending);
    if (path.isEmpty())
        return;
    try {
        saveFile(nativeName(path), form.text);
        emit said({form.title + ": saved in " + path.toStdString() + ".", Tone::Accent});
    } catch (const InputError& error) {
        emit said({error.what(), Tone::Blame});
    }
}

} // namespace lambent
