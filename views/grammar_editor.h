#pragma once

#include "core/lexicon/grammar.h"

#include <QPlainTextEdit>

namespace lambent {

/// The text of a grammar, highlighted, with its faults underlined.
class GrammarEditor : public QPlainTextEdit {
public:
    explicit GrammarEditor(QWidget* parent = nullptr);

    /// The text exactly as typed; toPlainText() would replace no-break spaces.
    std::string text() const;
    void replaceText(const std::string& text, bool undoable);
    void setFormalism(Formalism formalism);
    void setFaults(const std::vector<GrammarFault>& faults);
    /// Moves the cursor. `line` and `column` count from 1, the column in code points.
    void goTo(std::size_t line, std::size_t column);

protected:
    void changeEvent(QEvent* event) override;

private:
    class Highlighter;
    QTextCursor cursorAt(std::size_t line, std::size_t column) const;

    Formalism formalism_ = Formalism::Lexicon;
    Highlighter* highlighter_;
};

} // namespace lambent
