#include "app/workbench/export/export_dialog.h"

#include "app/workbench/document/file_choice.h"
#include "core/support/error.h"
#include "core/support/saving.h"
#include "core/support/text.h"
#include "views/export_form.h"
#include "views/figure_view.h"
#include "views/message_strip.h"
#include "views/paint/fonts.h"
#include "views/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileInfo>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QSlider>
#include <QTabWidget>

namespace lambent {
namespace {

std::string sizeText(const ComposedFigure& composed, const ExportOptions& options) {
    if (composed.slides.empty())
        return "A graph for Graphviz to lay out.";
    const double shrinkage = composed.shrinkage(options, Box::far);
    const double scale = pointsPerUnit / pointsPerCentimetre * shrinkage;
    std::string text = decimal(composed.bounds.width() * scale, 1) + " × " +
                       decimal(composed.bounds.height() * scale, 1) + " cm, with formulas at " +
                       decimal(10 * shrinkage, 1) + " pt.";
    if (composed.slides.size() > 1)
        text += " " + counted(composed.slides.size(), "slide") + ".";
    if (options.format == Format::Tikz && !options.width)
        text += " It shrinks by itself where the line is narrower.";
    return composed.warnings.empty() ? text : joined(composed.warnings, " ") + " " + text;
}

} // namespace

ExportDialog::ExportDialog(OpenDocument& document, const ExportOptions& initial, QWidget* parent)
    : QDialog(parent), document_(&document),
      form_(new ExportForm(initial, document.session().net() != nullptr, document.content())),
      tabs_(new QTabWidget), picture_(new FigureView(tr("Preview"))), trueSize_(new QCheckBox(tr("&True size"))),
      slides_(new QSlider(Qt::Horizontal)), source_(sourceView(tr("Source"))),
      strip_(new MessageStrip(tr("About the export"))), previews_(document), copies_(document) {
    setWindowTitle(tr("Export"));
    resize(1060, 640);
    trueSize_->setAccessibleName(tr("True size"));
    trueSize_->setToolTip(tr("As large on this screen as it will be on paper"));
    trueSize_->setChecked(true);
    tabs_->setCornerWidget(trueSize_);
    slides_->setAccessibleName(tr("Slide"));
    slides_->setPageStep(1);
    tabs_->addTab(picture_, tr("Picture"));
    tabs_->addTab(source_, tr("Source"));
    form_->setFixedWidth(19 * fontMetrics().height());

    auto* box = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons_ = {box->addButton(tr("Copy as &LaTeX"), QDialogButtonBox::ActionRole),
                box->addButton(tr("Copy as P&icture"), QDialogButtonBox::ActionRole),
                box->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole)};
    QBoxLayout* right = newColumn();
    right->addWidget(tabs_, 1);
    right->addWidget(slides_);
    right->addWidget(strip_);
    auto* row = new QHBoxLayout;
    row->setSpacing(14);
    row->addWidget(form_);
    row->addLayout(right, 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(row, 1);
    column->addWidget(box);

    connect(form_, &ExportForm::changed, this, &ExportDialog::refresh);
    connect(&previews_, &Exporter::made, this, &ExportDialog::present);
    connect(&previews_, &Exporter::failed, this, &ExportDialog::refuse);
    connect(&previews_.job(), &BackgroundJob::slow, this, [this] {
        picture_->setFigure({});
        strip_->setMessage({"Making the figure…"});
    });
    connect(&copies_, &Exporter::copied, this,
            [this](const std::string& text) { strip_->setMessage({text, Tone::Accent}); });
    connect(&copies_, &Exporter::failed, this,
            [this](const std::string& text) { strip_->setMessage({text, Tone::Blame}); });
    connect(slides_, &QSlider::valueChanged, this, &ExportDialog::showSlide);
    connect(trueSize_, &QCheckBox::toggled, this, [this] {
        showSlide();
        picture_->resumeFitting();
    });
    connect(buttons_[0], &QPushButton::clicked, this, [this] { copies_.copyLatex(made_->options); });
    connect(buttons_[1], &QPushButton::clicked, this, [this] { copies_.copyPicture(made_->options); });
    connect(box, &QDialogButtonBox::accepted, this, &ExportDialog::save);
    connect(box, &QDialogButtonBox::rejected, this, &QDialog::reject);
    slides_->hide();
    refresh();
}

void ExportDialog::refresh() {
    made_.reset();
    for (QPushButton* button : buttons_)
        button->setEnabled(false);
    try {
        previews_.make(form_->options());
    } catch (const InputError& error) {
        previews_.job().drop();
        refuse(error.what());
    }
}

void ExportDialog::refuse(const std::string& why) {
    picture_->setFigure({});
    source_->clear();
    slides_->hide();
    strip_->setMessage({why, Tone::Blame});
}

void ExportDialog::present(const std::shared_ptr<const Exporter::Made>& made) {
    constexpr std::size_t mostShown = 200'000;
    const auto& [composed, options, bytes] = *made;
    const bool text = options.format != Format::Pdf && options.format != Format::Png;
    source_->setPlainText(text ? qString(shortened(bytes, mostShown)) : QString());
    tabs_->setTabEnabled(0, true);
    tabs_->setTabEnabled(1, text);
    tabs_->setTabEnabled(0, !composed.slides.empty());
    slides_->setVisible(composed.slides.size() > 1);
    slides_->setMaximum(std::max(0, static_cast<int>(composed.slides.size()) - 1));
    slides_->setValue(slides_->maximum());
    picture_->setInks(options.palette());
    made_ = made;
    showSlide();
    picture_->resumeFitting();
    strip_->setMessage({sizeText(composed, options), composed.warnings.empty() ? Tone::Muted : Tone::Blame});
    for (QPushButton* button : buttons_)
        button->setEnabled(true);
}

/// Shows the slide that the slider selects. Two faint lines mark the width that the figure has to fit.
void ExportDialog::showSlide() {
    if (!made_ || made_->composed.slides.empty()) {
        picture_->setFigure({});
        return;
    }
    const auto& [composed, options, bytes] = *made_;
    const double points = pointsPerUnit * composed.shrinkage(options, Box::far); // points per figure unit
    Figure slide = composed.slides.at(slides_->value());
    Box page = composed.bounds;
    if (options.width) {
        page = Box::around(page.centre(), *options.width / points + 4, page.height());
        for (const double x : {page.left, page.right})
            slide.strokes.push_back({{{x, page.top}, {x, page.bottom}}, Pen::Proposed, Ink::Faint});
    }
    constexpr double pointsPerInch = 72.27;
    const double pixels = points * std::clamp(screen()->physicalDotsPerInch(), 50.0, 400.0) / pointsPerInch;
    picture_->setFitRange(trueSize_->isChecked() ? pixels / textScale() : 0.001,
                          trueSize_->isChecked() ? pixels / textScale() : 1.3);
    picture_->setFigure(std::move(slide), page);
}

void ExportDialog::save() {
    const auto made = made_;
    const QString ending = qString(nameOf(made->options.format));
    const QString stem =
        document_->path().isEmpty() ? QString() : QFileInfo(document_->path()).completeBaseName() + "-";
    const QString name = stem + qString(nameOf(made->options.figure)) + "." + ending;
    const QString path =
        askWhereToSave(*this, tr("Export"), QDir(QSettings().value("exportFolder").toString()).filePath(name),
                       tr("Figures"), "." + ending.toStdString());
    if (path.isEmpty())
        return;
    const QFileInfo file(path);
    try {
        const QString given = file.suffix().toLower();
        if (given != ending && (given != "tex" || made->options.format != Format::Tikz))
            throw InputError(
                tr("The name must end in .%1, or another format must be chosen.").arg(ending).toStdString());
        keptNote_ = saveOutput(nativeName(path), made->bytes);
    } catch (const InputError& error) {
        strip_->setMessage({error.what(), Tone::Blame});
        return;
    }
    QSettings().setValue("exportFolder", file.path());
    QSettings().setValue("exportFormat", ending);
    QSettings().setValue("exportWidth", form_->widthText());
    savedAs_ = path;
    accept();
}

} // namespace lambent
