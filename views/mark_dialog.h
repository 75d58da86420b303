#pragma once

#include "core/figure/marks.h"
#include "core/net/frame.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace lambent {

/// Sets the mark on one link, word or subnet.
class MarkDialog : public QDialog {
    Q_OBJECT

public:
    /// `links` are the links made in the net. The dialog opens on the link, word or subnet that `first` marks.
    MarkDialog(const Frame& frame, Links links, Marks marks, const Mark& first, QWidget* parent);

    /// The mark as edited. A mark without any style means that the mark is to be removed.
    Mark mark() const;
    void accept() override;

private:
    Mark target() const;
    void showTarget();
    void showStyle(const Mark& mark);

    Links links_;
    Marks marks_;
    QFormLayout* form_;
    QComboBox* on_;
    QComboBox* link_;
    QComboBox* from_;
    QComboBox* to_;
    QCheckBox* bold_;
    QCheckBox* dashed_;
    QComboBox* colour_;
    QLineEdit* label_;
    QComboBox* detail_;
    QLabel* fault_;
};

} // namespace lambent
