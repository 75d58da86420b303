#include "views/export_form.h"

#include "core/support/error.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace lambent {

ExportForm::ExportForm(const ExportOptions& initial, bool ofNet, const Document& document, QWidget* parent)
    : QWidget(parent), initial_(initial), ofNet_(ofNet), calculus_(document.calculus), form_(new QFormLayout(this)),
      figure_(new QComboBox), format_(new QComboBox), package_(new QComboBox), width_(new QComboBox),
      typeSize_(new QComboBox), detail_(new QComboBox), stretch_(new QLineEdit), dpi_(new QSpinBox),
      step_(new QSpinBox), chosenColour_(initial.colour) {
    for (const FigureRow& row : figureRows)
        if (ofNet ? !whyNoFigure(row.kind, calculus_) &&
                        (row.kind != FigureKind::Reduction || document.cuts || !document.meanings.empty())
                  : row.ofResults != nullptr)
            figure_->addItem(qString(row.title), static_cast<int>(row.kind));
    figure_->setCurrentIndex(figure_->findData(static_cast<int>(initial.figure)));
    format_->addItems(
        {tr("LaTeX document (.tex)"), tr("LaTeX fragment (.tikz)"), "SVG", "PDF", "PNG", tr("Graphviz (.dot)")});
    format_->setCurrentIndex(static_cast<int>(initial.format));
    package_->addItems({"ebproof", "bussproofs"});
    fillSizes();
    dpi_->setRange(10, 2400);
    dpi_->setSuffix(" dpi");
    dpi_->setValue(static_cast<int>(initial.dpi));
    step_->setRange(-1, std::numeric_limits<int>::max());
    step_->setValue(initial.step ? static_cast<int>(*initial.step) : -1);

    form_->setContentsMargins(0, 0, 0, 0);
    addField(tr("&Figure"), figure_);
    addField(tr("F&ormat"), format_);
    addField(tr("&Package"), package_);
    addField(tr("St&ep"), step_);
    addField(tr("&Resolution"), dpi_);
    addField(tr("Fit to &width"), width_);
    addField(tr("Si&ze of type"), typeSize_);
    addField(tr("&Detail"), detail_);
    addField(tr("O&nly the words"), stretch_);
    colour_ = addCheck(tr("Colour"), false);
    numbers_ = addCheck(tr("Atom numbers"), initial.lettering.numbers);
    polarities_ = addCheck(tr("Polarities"), initial.lettering.polarities);
    words_ = addCheck(tr("Words"), initial.lettering.words);
    strings_ = addCheck(tr("Words at every step"), initial.lettering.strings);
    structural_ = addCheck(tr("The uses of postulates"), initial.lettering.structural);
    classical_ = addCheck(tr("As a classical net"), initial.lettering.classical);
    terms_ = addCheck(tr("Terms"), initial.lettering.terms);
    weights_ = addCheck(tr("Weights"), initial.lettering.weights);
    marks_ = addCheck(tr("Marks"), initial.marks);
    ambiguity_ = addCheck(tr("What is settled"), initial.ambiguity);
    svgText_ = addCheck(tr("Text that can be edited"), initial.svgText);
    overlays_ = addCheck(tr("All steps, as overlays"), false);
    failures_ = addCheck(tr("With the failed attempts"), initial.failures);
    stride_ = new QComboBox;
    stride_->addItems(
        {tr("Every step"), tr("Every success"), tr("Every cell"), tr("Every width"), tr("The steps of the proof")});
    stride_->setCurrentIndex(initial.stride == Stride::Success ? 0 : static_cast<int>(initial.stride));
    addField(tr("S&lides for"), stride_);

    // The steps of one figure mean nothing in another.
    connect(figure_, &QComboBox::activated, this, [this] {
        if (has(initial_.figure, FigureTrait::OfWalk))
            step_->setValue(-1);
    });
    connect(overlays_, &QCheckBox::clicked, this, [this](bool on) {
        if (on && has(initial_.figure, FigureTrait::OfWalk))
            step_->setValue(-1);
    });
    connect(colour_, &QCheckBox::clicked, this, [this](bool on) { chosenColour_ = on; });
    for (const QCheckBox* box : findChildren<QCheckBox*>())
        connect(box, &QCheckBox::clicked, this, &ExportForm::update);
    for (const QComboBox* box : {figure_, format_, package_, detail_, stride_})
        connect(box, &QComboBox::currentIndexChanged, this, &ExportForm::update);
    for (const QSpinBox* box : {dpi_, step_})
        connect(box, &QSpinBox::valueChanged, this, &ExportForm::update);
    for (const QLineEdit* line : {width_->lineEdit(), typeSize_->lineEdit(), stretch_})
        connect(line, &QLineEdit::textChanged, this, &ExportForm::update);
    update();
}

void ExportForm::fillSizes() {
    for (QComboBox* box : {width_, typeSize_}) {
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->addItem({});
    }
    for (const NamedWidth& named : namedWidths) {
        width_->addItem(qString(named.name));
        width_->setItemData(width_->count() - 1,
                            qString(named.meaning) + ": " + qString(decimal(named.width / pointsPerCentimetre, 1)) +
                                " cm",
                            Qt::ToolTipRole);
        if (named.width == initial_.width)
            width_->setCurrentIndex(width_->count() - 1);
    }
    width_->lineEdit()->setPlaceholderText(tr("one line; or as in 12cm"));
    typeSize_->addItems({"8pt", "9pt", "10pt", "11pt", "12pt"});
    typeSize_->lineEdit()->setPlaceholderText(tr("8 to 10pt, to fit"));
    detail_->addItems({tr("The richest that fits"), tr("Formula trees"), tr("Compact"), tr("Folded phrases")});
    detail_->setCurrentIndex(initial_.detail ? static_cast<int>(*initial_.detail) + 1 : 0);
    stretch_->setPlaceholderText(tr("all; or as in 3-7"));
}

QString ExportForm::widthText() const {
    return width_->currentText().trimmed();
}

void ExportForm::readSizes(ExportOptions& options) const {
    options.width = options.height = std::nullopt;
    if (options.format == Format::Dot)
        return;
    if (!widthText().isEmpty())
        options.setWidth(widthText().toStdString());
    if (const QString size = typeSize_->currentText().trimmed(); !size.isEmpty())
        options.typeSize = typeSizeIn(size.toStdString());
    options.detail = detail_->currentIndex() == 0 ? std::nullopt
                                                  : std::optional(static_cast<Detail>(detail_->currentIndex() - 1));
    if (const QString words = stretch_->text().remove(' ');
        has(options.figure, FigureTrait::Stretch) && !words.isEmpty()) {
        options.stretch = spanIn(words.toStdString());
        if (!options.stretch)
            throw InputError("Give the numbers of the first and the last word, as in 3-7.");
    }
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
    const bool canOverlay = !ExportOptions{.figure = figure, .format = format, .overlays = true}.conflict();
    const bool oneGoal = !ofNet_ || !isClassical(calculus_);
    overlays_->setChecked(canOverlay && overlays_->isChecked());
    colour_->setChecked(chosenColour_.value_or(!isLatex(format)));
    form_->setRowVisible(package_, has(figure, FigureTrait::ProofTree) && isLatex(format));
    form_->setRowVisible(step_,
                         has(figure, FigureTrait::OfRun | FigureTrait::OfWalk) || figure == FigureKind::Reduction);
    step_->setSpecialValueText(figure == FigureKind::Reduction || overlays_->isChecked() ? tr("all")
                                                                                         : tr("the result"));
    form_->setRowVisible(dpi_, format == Format::Png);
    form_->setRowVisible(width_, format != Format::Dot);
    form_->setRowVisible(typeSize_, format != Format::Dot);
    form_->setRowVisible(detail_, format != Format::Dot && has(figure, FigureTrait::Details));
    form_->setRowVisible(stretch_, oneGoal && format != Format::Dot && has(figure, FigureTrait::Stretch));
    form_->setRowVisible(marks_,
                         format != Format::Dot && has(figure, FigureTrait::LinkMarks | FigureTrait::WordMarks));
    form_->setRowVisible(svgText_, format == Format::Svg);
    form_->setRowVisible(colour_, !has(figure, FigureTrait::Typeset));
    form_->setRowVisible(numbers_, ofNet_ && has(figure, FigureTrait::Numbers));
    form_->setRowVisible(polarities_, ofNet_ && oneGoal && has(figure, FigureTrait::Polarities));
    form_->setRowVisible(weights_, has(figure, FigureTrait::Weights));
    form_->setRowVisible(words_, ofNet_ && oneGoal && has(figure, FigureTrait::Words));
    form_->setRowVisible(strings_, oneGoal && has(figure, FigureTrait::Strings));
    form_->setRowVisible(structural_, hasPostulates(calculus_) && has(figure, FigureTrait::Structural));
    form_->setRowVisible(terms_, oneGoal && has(figure, FigureTrait::Terms));
    form_->setRowVisible(classical_, oneGoal && hasPlainNets(calculus_) && format != Format::Dot &&
                                         has(figure, FigureTrait::AsClassical));
    form_->setRowVisible(overlays_, canOverlay);
    form_->setRowVisible(failures_,
                         has(figure, FigureTrait::OfRun) && overlays_->isChecked() && stride_->currentIndex() == 0);
    form_->setRowVisible(stride_, has(figure, FigureTrait::OfRun) && overlays_->isChecked());
    form_->setRowVisible(ambiguity_, format != Format::Dot && has(figure, FigureTrait::Ambiguity));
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
                         .labels = initial_.lettering.labels,
                         .structural = structural_->isChecked(),
                         .classical = classical_->isChecked() && form_->isRowVisible(classical_)};
    if (options.figure != initial_.figure)
        options.walk = {};
    options.colour = chosenColour_;
    readSizes(options);
    options.marks = marks_->isChecked();
    options.svgText = svgText_->isChecked();
    options.dpi = dpi_->value();
    options.bussproofs = package_->currentIndex() == 1;
    options.overlays = overlays_->isChecked();
    options.step = step_->value() < 0 ? std::nullopt : std::optional<std::size_t>(step_->value());
    options.failures = failures_->isChecked();
    options.stride = options.overlays && has(options.figure, FigureTrait::OfRun)
                         ? allStrides.at(stride_->currentIndex())
                         : Stride::Attempt;
    options.ambiguity =
        ambiguity_->isChecked() && options.format != Format::Dot && has(options.figure, FigureTrait::Ambiguity);
    Lettering numbering = initial_.lettering; // folds name the nodes of the tree that the user folded
    numbering.terms = options.lettering.terms;
    if (options.figure != initial_.figure || options.lettering != numbering)
        options.folds.clear();
    return options;
}

} // namespace lambent
