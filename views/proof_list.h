#pragma once

#include "core/draw/text.h"
#include "core/logic/link.h"
#include "core/support/count.h"

#include <QWidget>

class QLabel;
class QToolButton;
class QTreeWidget;

namespace lambent {

/// Some consecutive proofs, out of perhaps very many.
struct ProofPage {
    static constexpr std::size_t size = 50;
    struct Entry {
        Links links;
        Text term;
        long long weight = 0;
        std::optional<Count> number; ///< from 1; a proof of a sentence has none if its reading is not listed
    };

    Count first; ///< the number of the first entry, from 0
    std::vector<Entry> entries;
    std::optional<Count> total;
    bool more = false;      ///< whether later proofs may follow
    std::string remark;     ///< says which proofs are listed, or why the list is short
    bool classical = false; ///< the entries have their links in place of terms
};

/// Shows one ProofPage, and reports the proof that the user chooses or points at.
class ProofList : public QWidget {
    Q_OBJECT

public:
    explicit ProofList(QWidget* parent = nullptr);

    void setPage(ProofPage page);
    const ProofPage& page() const { return page_; }
    /// Says of each entry how it differs from another. With no `differences`, the terms stand alone.
    void setDifferences(const std::vector<std::string>& differences);
    /// Marks the proof with these links, if it is listed.
    void setCurrent(const Links& links);

signals:
    void chosen(const lambent::Links& links);
    /// The mouse is over the proof with these links. They are empty when the mouse leaves.
    void previewed(const lambent::Links& links);
    void pageWanted(const lambent::Count& first);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    ProofPage page_;
    std::vector<Text> terms_;
    QTreeWidget* rows_;
    QLabel* remark_;
    QToolButton* earlier_;
    QToolButton* later_;
};

} // namespace lambent
