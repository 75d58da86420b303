#pragma once

#include "core/draw/figure.h"

#include <QDialog>

class QLabel;
class QListWidget;

namespace lambent {

class FigureView;

/// A dialog with a list to choose from, beside a picture of the current entry and a note on it.
class Gallery : public QDialog {
    Q_OBJECT

public:
    struct Entry {
        QString title;
        QString note;
    };

    Gallery(const QString& title, std::vector<Entry> entries, QWidget* parent);

    int current() const;
    void setCurrent(int index);
    void setPicture(Figure figure);

signals:
    void currentChanged(int index);

private:
    QListWidget* list_;
    FigureView* picture_;
};

} // namespace lambent
