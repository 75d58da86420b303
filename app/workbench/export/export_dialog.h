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

/// The options of an export beside its picture and its source. What is saved is what was previewed.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(OpenDocument& document, const ExportOptions& initial, QWidget* parent);

    bool busy() { return previews_.job().busy() || copies_.job().busy(); }

    /// Empty unless it has saved a file.
    const QString& savedAs() const { return savedAs_; }
    /// A sentence on what that file held before, if it was kept.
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
