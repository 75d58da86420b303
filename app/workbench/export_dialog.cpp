#include "app/workbench/export_dialog.h"

#include "app/workbench/file_choice.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "views/export_form.h"
#include "views/figure_view.h"
#include "views/message_strip.h"
#include "views/paint/fonts.h"
#include "views/paint/saving.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileInfo>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QSlider>
#include <QTabWidget>

namespace lambent {
namespace {

std::string sizeText(const Sheet& sheet, const ExportOptions& options) {
    if (sheet.slides.empty())
        return "A graph for Graphviz to lay out.";
    constexpr double centimetresPerPoint = 2.54 / 72.27;
    const double shrinkage = sheet.shrinkage(options, Box::far);
    const double scale = pointsPerUnit * centimetresPerPoint * shrinkage;
    std::string text = decimal(sheet.bounds.width() * scale, 1) + " × " +
                       decimal(sheet.bounds.height() * scale, 1) + " cm, with formulas at " +
                       decimal(10 * shrinkage, 1) + " pt.";
    if (sheet.slides.size() > 1)
        text += " " + counted(sheet.slides.size(), "slide") + ".";
    if (options.format == Format::Tikz && !options.width)
        text += " It shrinks by itself where the line is narrower.";
    return text;
}

} // namespace

ExportDialog::ExportDialog(OpenDocument& document, const ExportOptions& initial, QWidget* parent)
    : QDialog(parent), document_(&document), form_(new ExportForm(initial, !document.rules())),
      tabs_(new QTabWidget), picture_(new FigureView(tr("Preview"))), slides_(new QSlider(Qt::Horizontal)),
      source_(sourceView(tr("Source"))), strip_(new MessageStrip(tr("About the export"))), previews_(document),
      copies_(document) {
    setWindowTitle(tr("Export"));
    resize(1060, 600);
    picture_->setFitRange(0.001, 1.3);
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
    connect(&previews_.lane(), &Lane::slow, this, [this] {
        picture_->setFigure({});
        strip_->setMessage({"Making the figure…"});
    });
    connect(&copies_, &Exporter::copied, this,
            [this](const std::string& text) { strip_->setMessage({text, Tone::Accent}); });
    connect(&copies_, &Exporter::failed, this,
            [this](const std::string& text) { strip_->setMessage({text, Tone::Blame}); });
    connect(slides_, &QSlider::valueChanged, this, [this](int slide) {
        if (made_)
            picture_->setFigure(made_->sheet.slides.at(slide), made_->sheet.bounds);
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
        previews_.lane().drop();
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
    const auto& [sheet, options, bytes] = *made;
    const bool text = options.format != Format::Pdf && options.format != Format::Png;
    source_->setPlainText(text ? qString(shortened(bytes, mostShown)) : QString());
    tabs_->setTabEnabled(0, true);
    tabs_->setTabEnabled(1, text);
    tabs_->setTabEnabled(0, !sheet.slides.empty());
    slides_->setVisible(sheet.slides.size() > 1);
    slides_->setMaximum(std::max(0, static_cast<int>(sheet.slides.size()) - 1));
    slides_->setValue(slides_->maximum());
    picture_->setInks(options.palette());
    picture_->setFigure(sheet.slides.empty() ? Figure() : sheet.slides.back(), sheet.bounds);
    picture_->resumeFitting();
    strip_->setMessage({sizeText(sheet, options)});
    made_ = made;
    for (QPushButton* button : buttons_)
        button->setEnabled(true);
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
        saveBytes(file.filePath(), made->bytes);
    } catch (const InputError& error) {
        strip_->setMessage({error.what(), Tone::Blame});
        return;
    }
    QSettings().setValue("exportFolder", file.path());
    QSettings().setValue("exportFormat", ending);
    savedAs_ = path;
    accept();
}

} // namespace lambent
