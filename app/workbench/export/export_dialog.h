#pragma once

#include "app/workbench/export/exporter.h"

#include <QDialog>

class QCheckBox;
class QPlainTextEdit;
class QPushButton;
class QSlider;
class QTabWidget;

namespace lambent {

class ExportForm;
class FigureView;
class MessageStrip;

/// Shows the options of an export beside its picture and its source. The bytes that are saved are those previewed.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(OpenDocument& document, const ExportOptions& initial, QWidget* parent);

    bool busy() { return previews_.job().busy() || copies_.job().busy(); }

    /// The path of the saved file. Empty until the dialog has saved one.
    const QString& savedAs() const { return savedAs_; }
    /// A sentence about the backup of the file that was replaced, or empty if none was made.
    const std::string& keptNote() const { return keptNote_; }

private:
    void refresh();
    void present(const std::shared_ptr<const Exporter::Made>& made);
    void showSlide();
    void refuse(const std::string& why);
    void save();

    OpenDocument* document_;
    QString savedAs_;
    std::string keptNote_;
    ExportForm* form_;
    QTabWidget* tabs_;
    FigureView* picture_;
    QCheckBox* trueSize_;
    QSlider* slides_;
    QPlainTextEdit* source_;
    MessageStrip* strip_;
    std::vector<QPushButton*> buttons_;
    std::shared_ptr<const Exporter::Made> made_;
    Exporter previews_;
    Exporter copies_;
};

} // namespace lambent
