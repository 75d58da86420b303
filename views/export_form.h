#pragma once

#include "core/document/document.h"
#include "core/export/options.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace lambent {

/// The options of an export. Only those that apply to the chosen figure and format are shown.
class ExportForm : public QWidget {
    Q_OBJECT

public:
    /// Offers the figures of a net if `ofNet`, and otherwise the figures of a rulebook's results. They are those
    /// that the document can have.
    ExportForm(const ExportOptions& initial, bool ofNet, const Document& document, QWidget* parent = nullptr);

    /// Throws InputError if the text typed for the width, the size of type or the stretch is invalid.
    ExportOptions options() const;
    /// The text in the width field, as typed or chosen.
    QString widthText() const;

signals:
    void changed();

private:
    QCheckBox* addCheck(const QString& text, bool on);
    void addField(const QString& name, QWidget* field);
    void fillSizes();
    void readSizes(ExportOptions& options) const;
    void update();

    ExportOptions initial_;
    bool ofNet_;
    Calculus calculus_;
    QFormLayout* form_;
    QComboBox* figure_;
    QComboBox* format_;
    QComboBox* package_;
    QComboBox* width_;
    QComboBox* typeSize_;
    QComboBox* detail_;
    QLineEdit* stretch_;
    QSpinBox* dpi_;
    QSpinBox* step_;
    QCheckBox* colour_ = nullptr;
    QCheckBox* numbers_ = nullptr;
    QCheckBox* polarities_ = nullptr;
    QCheckBox* words_ = nullptr;
    QCheckBox* strings_ = nullptr;
    QCheckBox* structural_ = nullptr;
    QCheckBox* classical_ = nullptr;
    QCheckBox* terms_ = nullptr;
    QCheckBox* weights_ = nullptr;
    QCheckBox* marks_ = nullptr;
    QCheckBox* svgText_ = nullptr;
    QCheckBox* overlays_ = nullptr;
    QCheckBox* ambiguity_ = nullptr;
    QComboBox* stride_ = nullptr;
    QCheckBox* failures_ = nullptr;
    std::optional<bool> chosenColour_; // until the user chooses, it follows the format
};

} // namespace lambent
