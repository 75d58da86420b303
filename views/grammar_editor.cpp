#include "views/grammar_editor.h"

#include "views/controls.h"
#include "views/paint/fonts.h"
#include "views/paint/painting.h"
#include "views/theme.h"

#include <QSyntaxHighlighter>

namespace lambent {

class GrammarEditor::Highlighter : public QSyntaxHighlighter {
public:
    explicit Highlighter(GrammarEditor& editor) : QSyntaxHighlighter(editor.document()), editor_(&editor) {}

protected:
    void highlightBlock(const QString& text) override {
        const std::string line = text.toStdString();
        const GrammarLine parts = partsOfLine(line);
        const auto paint = [&](std::size_t begin, std::size_t end, Ink ink, bool bold, bool italic) {
            const auto placeOf = [&](std::size_t bytes) {
                return static_cast<int>(qString(std::string_view(line).substr(0, bytes)).size());
            };
            QTextCharFormat format;
            format.setForeground(qColour(ink, paletteOf(*editor_)));
            format.setFontWeight(bold ? QFont::Bold : QFont::Normal);
            format.setFontItalic(italic);
            setFormat(placeOf(begin), placeOf(end) - placeOf(begin), format);
        };
        const std::size_t start = std::min(line.find_first_not_of(" \t"), line.size());
        const bool directive = line[start] == '@';
        if (editor_->formalism_ == Formalism::Prolog) {
            const std::size_t comment = std::min(line.find('%'), line.size());
            const std::size_t neck = std::min(line.find(":-"), line.find("-->"));
            if (neck < comment)
                paint(start, neck == start ? comment : neck, neck == start ? Ink::Muted : Ink::Main, neck != start,
                      false);
            else if (line.compare(start, 2, "?-") == 0)
                paint(start, comment, Ink::Accent, false, false);
            paint(comment, line.size(), Ink::Muted, false, true);
            return;
        }
        if (editor_->formalism_ == Formalism::Acg) {
            highlightAcg(line, paint);
            return;
        }
        if (editor_->formalism_ != Formalism::Lexicon && !directive) {
            const std::size_t arrow = std::min({line.find("->"), line.find("→"), line.find(":-"), parts.equals});
            paint(start, arrow == std::string::npos ? start : arrow, Ink::Main, true, false);
            paint(parts.comment, line.size(), Ink::Muted, false, true);
            return;
        }
        if (directive)
            paint(start, line.find_first_of(" \t", start), Ink::Muted, true, false);
        else
            paint(start, parts.colon, Ink::Main, true, false);
        if (parts.colon != std::string::npos)
            paint(parts.colon + 1, std::min(parts.equals, parts.weight), Ink::Accent, false, false);
        else if (parts.equals != std::string::npos && line.compare(start, 5, "@type") == 0)
            paint(parts.equals + 1, line.size(), Ink::Accent, false, false);
        paint(parts.weight, line.size(), Ink::Muted, false, false);
        paint(parts.comment, line.size(), Ink::Muted, false, true);
    }

private:
    /// The state of a block is how many comments are open at its end.
    template <class Paint>
    void highlightAcg(const std::string& line, const Paint& paint) {
        const std::size_t start = std::min(line.find_first_not_of(" \t"), line.size());
        for (const std::string_view keyword : {"signature ", "lexicon ", "nl_lexicon ", "end"})
            if (line.compare(start, keyword.size(), keyword) == 0)
                paint(start, line.size(), Ink::Main, true, false);
        int depth = std::max(previousBlockState(), 0);
        for (std::size_t at = 0, from = 0; at <= line.size(); ++at) {
            const bool closes = line.compare(at, 2, "*)") == 0;
            if (line.compare(at, 2, "(*") == 0) {
                from = depth++ == 0 ? at : from;
                ++at;
            } else if (depth > 0 && (closes || at == line.size())) {
                paint(from, at + 2, Ink::Muted, false, true);
                depth -= closes ? 1 : 0;
            }
        }
        setCurrentBlockState(depth);
    }

    const GrammarEditor* editor_;
};

GrammarEditor::GrammarEditor(QWidget* parent) : QPlainTextEdit(parent), highlighter_(new Highlighter(*this)) {
    setAccessibleName(tr("Grammar"));
    setFont(typewriterFont());
    followFont(*this, [this] { setTabStopDistance(4 * QFontMetricsF(font()).horizontalAdvance(' ')); });
    setFrameShape(QFrame::NoFrame);
    setLineWrapMode(NoWrap);
    setTabChangesFocus(true);
    document()->setDocumentMargin(8);
}

std::string GrammarEditor::text() const {
    return document()
        ->toRawText()
        .replace(QChar::ParagraphSeparator, '\n')
        .replace(QChar::LineSeparator, '\n')
        .toStdString();
}

void GrammarEditor::replaceText(const std::string& text, bool undoable) {
    QTextCursor all(document());
    all.select(QTextCursor::Document);
    all.insertText(qString(text));
    moveCursor(QTextCursor::Start);
    if (!undoable)
        document()->clearUndoRedoStacks();
}

QTextCursor GrammarEditor::cursorAt(std::size_t line, std::size_t column) const {
    const QTextBlock block = document()->findBlockByNumber(std::min(static_cast<int>(line), blockCount()) - 1);
    const std::u32string before = block.text().toStdU32String().substr(0, std::max<std::size_t>(column, 1) - 1);
    QTextCursor cursor(block);
    cursor.setPosition(block.position() + static_cast<int>(QString::fromStdU32String(before).size()));
    return cursor;
}

void GrammarEditor::setFormalism(Formalism formalism) {
    if (std::exchange(formalism_, formalism) != formalism)
        highlighter_->rehighlight();
}

void GrammarEditor::setFaults(const std::vector<GrammarFault>& faults) {
    QList<QTextEdit::ExtraSelection> marks;
    for (const GrammarFault& fault : faults) {
        QTextEdit::ExtraSelection line{cursorAt(fault.line, fault.column), {}};
        QTextEdit::ExtraSelection place = line;
        line.format.setBackground(qColour(Ink::BlameWash, paletteOf(*this)));
        line.format.setProperty(QTextFormat::FullWidthSelection, true);
        place.cursor.movePosition(place.cursor.atBlockEnd() ? QTextCursor::StartOfBlock : QTextCursor::EndOfBlock,
                                  QTextCursor::KeepAnchor);
        place.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        place.format.setUnderlineColor(qColour(Ink::Blame, paletteOf(*this)));
        marks << line << place;
    }
    setExtraSelections(marks);
}

void GrammarEditor::goTo(std::size_t line, std::size_t column) {
    setTextCursor(cursorAt(line, column));
    setFocus();
}

void GrammarEditor::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        QMetaObject::invokeMethod(highlighter_, &QSyntaxHighlighter::rehighlight, Qt::QueuedConnection);
}

} // namespace lambent
