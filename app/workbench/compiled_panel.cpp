#include "app/workbench/compiled_panel.h"

#include "app/workbench/file_choice.h"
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

CompiledPanel::CompiledPanel(OpenDocument& document, const Commands& commands)
    : document_(&document), names_(new QTabBar), text_(sourceView(tr("Compiled form"))) {
    names_->setAccessibleName(tr("Forms"));
    names_->setDrawBase(false);
    names_->setExpanding(false);
    QBoxLayout* row = newRow();
    row->addWidget(names_, 1);
    addButtons(*row, commands, {Command::SaveCompiled});
    QBoxLayout* column = newColumn(this);
    column->addLayout(row);
    column->addWidget(text_, 1);
    setFocusProxy(text_);

    connect(&document, &OpenDocument::changed, this, &CompiledPanel::follow);
    connect(names_, &QTabBar::currentChanged, this, [this](int index) {
        wanted_ = forms_.at(index).name;
        showForm(index);
    });
    connect(&lane_, &Lane::slow, this, [this] { setForms({}, "Compiling…"); });
    connect(&lane_, &Lane::failed, this, [this](const std::string& why) { setForms({}, why); });
}

void CompiledPanel::follow() {
    const Question question = questionOf(document_->content());
    const bool same = grammar_ == document_->grammar() && question.input == question_.input &&
                      question.settings == question_.settings;
    if (same || !isVisible() || !document_->grammar())
        return;
    grammar_ = document_->grammar();
    question_ = question;
    lane_.run([this, grammar = grammar_, content = document_->content()](const Lane::Job& job) {
        Budget budget = job.budget(limits::secondsOfJob);
        job.post(
            [this, forms = compiledOf(*grammar, content, budget)]() mutable { setForms(std::move(forms), {}); });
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

void CompiledPanel::perform(Command /*command*/) {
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
