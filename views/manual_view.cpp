#include "views/manual_view.h"

#include "views/controls.h"

#include <QBoxLayout>
#include <QFile>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace lambent {
namespace {

class PageBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        constexpr int widest = 720;
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        QImage image = QImage::fromData(resource.toByteArray());
        // Images are made for print.
        const double ratio = std::max(2.0, static_cast<double>(image.width()) / widest);
        image = image.scaledToWidth(static_cast<int>(image.width() / ratio * devicePixelRatioF()),
                                    Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }

protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/) override {
        QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderCollapse(true);
                format.setBorderBrush(palette().mid());
                format.setCellPadding(5);
                table->setFormat(format);
            }
        }
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() > 0) {
                format.setTopMargin(16);
                format.setBottomMargin(6);
                QTextCursor heading(block);
                heading.setBlockFormat(format);
                QTextCharFormat anchor; // Qt gives a heading none
                anchor.setAnchor(true);
                anchor.setAnchorNames({block.text().toLower().replace(' ', '-')});
                heading.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
                heading.mergeCharFormat(anchor);
            } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
                format.setBackground(palette().alternateBase());
                format.setLeftMargin(16);
                QTextCursor(block).setBlockFormat(format);
            }
        }
        if (name.hasFragment())
            scrollToAnchor(name.fragment());
    }
};

} // namespace

ManualView::ManualView(const QString& contents, QWidget* parent) : QDialog(parent), page_(new PageBrowser) {
    setWindowTitle(tr("Manual"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1060, 660);
    auto* topics = new QListWidget;
    topics->setAccessibleName(tr("Topics"));
    topics->setFrameShape(QFrame::NoFrame);
    topics->setSpacing(3);
    topics->setFixedWidth(13 * fontMetrics().height());
    QTextBrowser* page = page_;
    page->setAccessibleName(tr("Page"));
    page->setFrameShape(QFrame::NoFrame);
    page->document()->setDocumentMargin(18);
    QBoxLayout* row = newRow(this);
    row->setContentsMargins(0, 0, 0, 0);
    auto* search = new QLineEdit;
    search->setAccessibleName(tr("Find in this page"));
    search->setPlaceholderText(tr("Find in this page (Ctrl+F)"));
    search->setFixedWidth(topics->width());
    const auto find = [page, search](QTextCursor::MoveOperation from) {
        page->moveCursor(from);
        if (page->find(search->text()))
            return;
        page->moveCursor(QTextCursor::Start);
        page->find(search->text());
    };
    connect(search, &QLineEdit::textEdited, page, [find] { find(QTextCursor::Start); });
    connect(search, &QLineEdit::returnPressed, page, [find] { find(QTextCursor::EndOfWord); });
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, search,
            [search] { search->setFocus(); });
    QBoxLayout* side = newColumn();
    side->addWidget(topics, 1);
    side->addWidget(search);
    row->addLayout(side);
    row->addWidget(page, 1);

    QFile file(contents);
    const QString text = file.open(QIODevice::ReadOnly) ? QString(file.readAll()) : QString();
    for (const auto& link : QRegularExpression(R"(\| \[(.+?)\]\((.+?)\))").globalMatch(text))
        (new QListWidgetItem(link.captured(1), topics))
            ->setData(Qt::UserRole, QUrl("qrc" + contents).resolved(link.captured(2)));
    connect(topics, &QListWidget::currentItemChanged, page,
            [page](const QListWidgetItem* item) { page->setSource(item->data(Qt::UserRole).toUrl()); });
    connect(page, &QTextBrowser::sourceChanged, topics, [topics](const QUrl& source) {
        const QSignalBlocker quiet(topics);
        for (int index = 0; index < topics->count(); ++index)
            if (topics->item(index)->data(Qt::UserRole).toUrl().fileName() == source.fileName())
                topics->setCurrentRow(index);
    });
    topics->setCurrentRow(0);
}

} // namespace lambent
