#pragma once

#include "core/engine/pruner.h"
#include "core/formats/document.h"

#include <QObject>
#include <QUndoStack>

#include <memory>

namespace lambent {

/// A sequent in a calculus, and the engine that has been set to work on it. Jobs share it.
struct Subject {
    Subject(std::shared_ptr<const Frame> of, Calculus in)
        : frame(std::move(of)), calculus(in), pruner(*frame, in) {}
    bool isComplete(const Links& links) const { return 2 * std::ssize(links) == frame->atomCount(); }

    const std::shared_ptr<const Frame> frame;
    const Calculus calculus;
    Pruner pruner;
};

/// A document in a tab, with its history. Every change is one step of the undo stack.
class OpenDocument : public QObject {
    Q_OBJECT

public:
    /// The document must be one that readDocument() would accept.
    explicit OpenDocument(Document document, QString path = {});

    const Document& content() const { return state_.document; }
    const Links& links() const { return content().links; }
    /// None while there is no sequent.
    const std::shared_ptr<Subject>& subject() const { return subject_; }
    /// The links whose proofs are listed: the document's own, or in a complete net those that it was reached from.
    Links base() const;
    /// The links in the order in which they were made.
    const Links& order() const { return order_; }
    QUndoStack& history() { return history_; }

    const QString& path() const { return path_; }
    QString name() const;
    bool modified() const { return saved_ != content() || draft_ != content().sequent; }
    void markSaved(const QString& path);
    void markUnsaved();

    /// What stands in the input line. It becomes the sequent when it is entered.
    const std::string& draft() const { return draft_; }
    void setDraft(const std::string& text);
    /// These three throw InputError, and then change nothing.
    void enterDraft();
    void setNotation(Notation notation);
    void setWords(const std::string& text);

    void setCalculus(Calculus calculus);
    void setPruning(Pruning pruning);
    /// Throws InputError unless they are links of the frame.
    void setLinks(Links links, const QString& action);
    /// Shows one of the proofs that hold base(). A run of these is one step to undo.
    void showProof(const Links& proof);

signals:
    /// Anything but the draft and the path.
    void changed();
    /// Anything at all.
    void touched();

private:
    struct State {
        Document document;
        Links base;
    };
    class Change;

    void enter(const std::string& text, Notation notation);
    void push(State state, const QString& action, bool browsing = false);
    void apply(const State& state);

    State state_;
    std::optional<Document> saved_;
    Links order_;
    std::string draft_;
    QString path_;
    std::shared_ptr<Subject> subject_;
    QUndoStack history_;
};

} // namespace lambent
