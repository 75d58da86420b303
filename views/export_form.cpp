#include "views/export_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace lambent {

ExportForm::ExportForm(const ExportOptions& initial, bool ofNet, QWidget* parent)
    : QWidget(parent), initial_(initial), ofNet_(ofNet), form_(new QFormLayout(this)), figure_(new QComboBox),
      format_(new QComboBox), package_(new QComboBox), width_(new QLineEdit), dpi_(new QSpinBox),
      step_(new QSpinBox) {
    const QStringList titles{tr("Net"),
                             tr("Essential net"),
                             tr("Essential net by Graphviz"),
                             tr("Matrices"),
                             tr("Chart"),
                             tr("Steps of the engine"),
                             tr("Tree"),
                             tr("Processing load"),
                             tr("Sequent proof"),
                             tr("Natural deduction"),
                             tr("Fitch-style deduction"),
                             tr("Resolution listing")};
    for (const FigureKind kind : allFigureKinds)
        if (kind == FigureKind::Steps || ofNet == (kind != FigureKind::Tree))
            figure_->addItem(titles[static_cast<int>(kind)], static_cast<int>(kind));
    figure_->setCurrentIndex(figure_->findData(static_cast<int>(initial.figure)));
    format_->addItems(
        {tr("LaTeX document (.tex)"), tr("LaTeX fragment (.tikz)"), "SVG", "PDF", "PNG", tr("Graphviz (.dot)")});
    format_->setCurrentIndex(static_cast<int>(initial.format));
    package_->addItems({"ebproof", "bussproofs"});
    width_->setPlaceholderText(tr("as it comes, or 12cm"));
    dpi_->setRange(10, 2400);
    dpi_->setSuffix(" dpi");
    dpi_->setValue(static_cast<int>(initial.dpi));
    step_->setRange(-1, std::numeric_limits<int>::max());
    step_->setSpecialValueText(tr("the result"));
    step_->setValue(initial.step ? static_cast<int>(*initial.step) : -1);

    form_->setContentsMargins(0, 0, 0, 0);
    addField(tr("&Figure"), figure_);
    addField(tr("F&ormat"), format_);
    addField(tr("&Package"), package_);
    addField(tr("St&ep"), step_);
    addField(tr("&Resolution"), dpi_);
    addField(tr("Fit to &width"), width_);
    colour_ = addCheck(tr("Colour"), false);
    numbers_ = addCheck(tr("Atom numbers"), initial.lettering.numbers);
    polarities_ = addCheck(tr("Polarities"), initial.lettering.polarities);
    words_ = addCheck(tr("Words"), initial.lettering.words);
    strings_ = addCheck(tr("Words at every step"), initial.lettering.strings);
    terms_ = addCheck(tr("Terms"), initial.lettering.terms);
    weights_ = addCheck(tr("Weights"), initial.lettering.weights);
    overlays_ = addCheck(tr("All steps, as overlays"), false);
    failures_ = addCheck(tr("With the failed attempts"), initial.failures);

    connect(colour_, &QCheckBox::clicked, this, [this](bool on) { chosenColour_ = on; });
    for (const QCheckBox* box : findChildren<QCheckBox*>())
        connect(box, &QCheckBox::clicked, this, &ExportForm::update);
    for (const QComboBox* box : {figure_, format_, package_})
        connect(box, &QComboBox::currentIndexChanged, this, &ExportForm::update);
    for (const QSpinBox* box : {dpi_, step_})
        connect(box, &QSpinBox::valueChanged, this, &ExportForm::update);
    connect(width_, &QLineEdit::textChanged, this, &ExportForm::update);
    update();
}

void ExportForm::addField(const QString& name, QWidget* field) {
    field->setAccessibleName(QString(name).remove('&'));
    form_->addRow(name, field);
}

QCheckBox* ExportForm::addCheck(const QString& text, bool on) {
    auto* box = new QCheckBox(text);
    box->setAccessibleName(text);
    box->setChecked(on);
    form_->addRow(QString(), box);
    return box;
}

void ExportForm::update() {
    const auto figure = static_cast<FigureKind>(figure_->currentData().toInt());
    const auto format = static_cast<Format>(format_->currentIndex());
    const bool derivation = isDerivation(figure);
    const bool canOverlay = !ExportOptions{.figure = figure, .format = format, .overlays = true}.conflict();
    overlays_->setChecked(canOverlay && overlays_->isChecked());
    colour_->setChecked(chosenColour_.value_or(!isLatex(format)));
    form_->setRowVisible(package_, isTree(figure) && isLatex(format));
    form_->setRowVisible(step_, isRun(figure));
    form_->setRowVisible(dpi_, format == Format::Png);
    form_->setRowVisible(width_, format != Format::Dot);
    form_->setRowVisible(colour_, !derivation);
    form_->setRowVisible(numbers_, ofNet_ && !needsProof(figure) && figure != FigureKind::Matrix);
    form_->setRowVisible(polarities_, ofNet_ && !needsProof(figure));
    form_->setRowVisible(weights_, figure == FigureKind::Matrix);
    form_->setRowVisible(words_, ofNet_ && figure != FigureKind::Matrix && figure != FigureKind::Graph &&
                                     figure != FigureKind::Sequent && figure != FigureKind::Load &&
                                     figure != FigureKind::Resolution);
    form_->setRowVisible(strings_, derivation && figure != FigureKind::Resolution);
    form_->setRowVisible(terms_, figure != FigureKind::Matrix && !isRun(figure) && figure != FigureKind::Load &&
                                     figure != FigureKind::Resolution);
    form_->setRowVisible(overlays_, canOverlay);
    form_->setRowVisible(failures_, isRun(figure) && overlays_->isChecked());
    emit changed();
}

ExportOptions ExportForm::options() const {
    ExportOptions options = initial_;
    options.figure = static_cast<FigureKind>(figure_->currentData().toInt());
    options.format = static_cast<Format>(format_->currentIndex());
    options.lettering = {.numbers = numbers_->isChecked(),
                         .polarities = polarities_->isChecked(),
                         .words = words_->isChecked(),
                         .terms = terms_->isChecked(),
                         .strings = strings_->isChecked(),
                         .weights = weights_->isChecked(),
                         .labels = initial_.lettering.labels};
    options.colour = chosenColour_;
    const QString width = width_->text().trimmed();
    options.width = width.isEmpty() || options.format == Format::Dot ? std::nullopt
                                                                     : std::optional(lengthIn(width.toStdString()));
    options.dpi = dpi_->value();
    options.bussproofs = package_->currentIndex() == 1;
    options.overlays = overlays_->isChecked();
    options.step = step_->value() < 0 ? std::nullopt : std::optional<std::size_t>(step_->value());
    options.failures = failures_->isChecked();
    Lettering numbering = initial_.lettering; // folds name the nodes of the tree that the user folded
    numbering.terms = options.lettering.terms;
    if (options.figure != initial_.figure || options.lettering != numbering)
        options.folds.clear();
    return options;
}

} // namespace lambent
