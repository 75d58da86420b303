#include "views/gallery.h"

#include "core/figure/net_figure.h"
#include "views/controls.h"
#include "views/figure_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>

namespace lambent {

Gallery::Gallery(std::vector<Document> documents, QWidget* parent)
    : QDialog(parent), documents_(std::move(documents)) {
    setWindowTitle(tr("Gallery"));
    resize(900, 470);
    auto* list = new QListWidget;
    list->setAccessibleName(tr("Samples"));
    for (const Document& document : documents_) {
        auto* item = new QListWidgetItem(
            qString(document.title + "  (" +
                    std::string(document.formalism == Formalism::Lexicon ? nameOf(document.calculus)
                                                                         : nameOf(document.formalism)) +
                    ")"),
            list);
        item->setSizeHint({0, fontMetrics().height() + 12});
    }
    list->setFixedWidth(20 * fontMetrics().height());
    auto* picture = new FigureView(tr("Picture of the sample"));
    picture->setFitRange(0.4, 1.2);
    picture->setFocusPolicy(Qt::NoFocus);
    QLabel* note = plainLabel();
    note->setWordWrap(true);
    note->setAlignment(Qt::AlignTop);
    note->setMinimumHeight(4 * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);

    auto* right = new QVBoxLayout;
    right->addWidget(picture, 1);
    right->addWidget(note);
    right->addWidget(buttons);
    auto* row = new QHBoxLayout(this);
    row->setSpacing(12);
    row->addWidget(list);
    row->addLayout(right, 1);

    connect(list, &QListWidget::currentRowChanged, this, [=, this](int index) {
        const Document& document = documents_.at(index);
        note->setText(qString(document.note));
        picture->setPlaceholder(qString(document.sentence));
        if (document.sequent.empty()) {
            picture->setFigure({});
            return;
        }
        const Frame frame(sequentOf(document));
        picture->setFigure(netFigure(frame, layOutFrame(frame, document.calculus, {}, measureText), document.links,
                                     false, {}, measureText));
        picture->resumeFitting();
    });
    list->setCurrentRow(0);
    connect(list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [=, this] { emit chosen(documents_.at(list->currentRow())); });
}

} // namespace lambent
