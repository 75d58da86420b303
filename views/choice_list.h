#pragma once

#include <QListWidget>

namespace lambent {

/// Questions with their options, or the answers that have been given. It only reports what the user does.
class ChoiceList : public QListWidget {
    Q_OBJECT

public:
    struct Row {
        enum class Kind {
            Question,
            Option,
            Given,   ///< an answer or a constraint, which can be taken back
            Finding, ///< something to read and point at, and not to choose
            Note
        };

        Kind kind = Kind::Note;
        QString text;
        QString aside;         ///< at the right, such as an option's count; for Given, the question, in its tooltip
        bool checked = false;  ///< the option is that of the proof on show
        bool refusable = true; ///< the option can be ruled out
    };

    explicit ChoiceList(const QString& name, QWidget* parent = nullptr);

    /// If there is a `current` row, it has the cursor.
    void setRows(std::vector<Row> rows, int current);
    const std::vector<Row>& rows() const { return rows_; }
    /// From 1 to 9 for the options of the question that has the cursor, and otherwise 0.
    int digitOf(int row) const;

signals:
    /// A click, Enter or the row's digit.
    void chosen(int row);
    /// Delete, or a right click on an option.
    void rejected(int row);
    /// Backspace.
    void backedOut();
    /// The mouse or the cursor is on this row; or with -1, on none.
    void pointed(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    int questionOf(int row) const;

    std::vector<Row> rows_;
};

} // namespace lambent
