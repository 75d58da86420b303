#include "views/gallery.h"

#include "views/controls.h"
#include "views/figure_view.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>

namespace lambent {

Gallery::Gallery(const QString& title, std::vector<Entry> entries, QWidget* parent)
    : QDialog(parent), list_(new QListWidget), picture_(new FigureView(tr("Picture of the sample"))) {
    setWindowTitle(title);
    resize(1000, 520);
    list_->setAccessibleName(title);
    for (const Entry& entry : entries)
        (new QListWidgetItem(entry.title, list_))->setSizeHint({0, fontMetrics().height() + 12});
    list_->setFixedWidth(20 * fontMetrics().height());
    picture_->setFitRange(0.4, 1.2);
    picture_->setFocusPolicy(Qt::NoFocus);
    QLabel* note = plainLabel();
    note->setWordWrap(true);
    note->setAlignment(Qt::AlignTop);
    note->setMinimumHeight(4 * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);

    auto* right = new QVBoxLayout;
    right->addWidget(picture_, 1);
    right->addWidget(note);
    right->addWidget(buttons);
    auto* row = new QHBoxLayout(this);
    row->setSpacing(12);
    row->addWidget(list_);
    row->addLayout(right, 1);

    connect(list_, &QListWidget::currentRowChanged, this, [this, note, entries = std::move(entries)](int index) {
        note->setText(entries.at(index).note);
        picture_->setFigure({});
        emit currentChanged(index);
    });
    connect(list_, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

int Gallery::current() const {
    return list_->currentRow();
}

void Gallery::setCurrent(int index) {
    list_->setCurrentRow(index);
}

void Gallery::setPicture(Figure figure) {
    picture_->setFigure(std::move(figure));
    picture_->resumeFitting();
}

} // namespace lambent
