#pragma once

#include "core/session/editing.h"
#include "core/session/settling.h"
#include "core/support/saving.h"

#include <QUndoStack>

namespace lambent {

/// A document in a tab: its Session, its undo history, its file, and what is typed but not yet entered. The edits
/// themselves are those of core/session/editing.h. Every change is one step of the undo stack.
class OpenDocument : public QObject {
    Q_OBJECT

public:
    /// The document must be one that readDocument() would accept. `grammar`, if given, is that of its text.
    explicit OpenDocument(Document document, QString path = {}, SharedGrammar grammar = {});

    const Session& session() const { return session_; }
    const Document& content() const { return session_.document(); }
    const Links& links() const { return session_.links(); }
    /// The links whose proofs are listed: the document's links or, in a complete net, the partial links from which
    /// the net was reached.
    Links base() const;
    QUndoStack& history() { return history_; }

    const QString& path() const { return path_; }
    QString name() const;
    /// Whether closing would lose something. Sentences that are only tried on a grammar do not count.
    bool modified() const;
    /// Whether the document is saved with a grammar that has no file of its own.
    bool keepsOnlyCopyOfGrammar() const {
        return content().grammar && content().grammarFile.empty() && !path_.isEmpty();
    }
    void markSaved(const QString& path);
    void markUnsaved();
    /// The fingerprint that the file had when it was last read or written here.
    std::optional<Fingerprint> onDisk() const { return onDisk_; }
    void setOnDisk(std::optional<Fingerprint> fingerprint) { onDisk_ = fingerprint; }

    /// What stands in the input line. It becomes the sequent or the sentence when it is entered.
    const std::string& draft() const { return draft_; }
    void setDraft(const std::string& text);

    // An edit that throws InputError has changed nothing.

    void enterDraft() { enterDraftIn(content().notation); }
    void enterDraftIn(Notation notation);
    void enterExample(const Example& example);
    /// Replaces the document, as a step named `action` in the Undo menu. `edited` must keep the links as they are,
    /// or have none.
    void edit(Document edited, const QString& action);
    void setCalculus(Calculus calculus);
    void setPruning(Pruning pruning);
    void setLinks(Links links, const QString& action);
    void settle(Settled settled, const QString& action);
    void setMarks(Marks marks, Links compared, const QString& action);

    /// Shows one of the proofs that hold base(). Consecutive calls are one step to undo.
    void showProof(const Links& proof);
    /// Shows the net for a choice of entries. Unless the user has `chosen` it, it is undone together with the edit
    /// that led to it.
    void showReading(const Lattice& lattice, const Lattice::Path& path, const Links& links, bool chosen);
    /// Takes away the net of a sentence that the grammar no longer covers.
    void dropNet();
    /// Replaces the document by an item of a list, which has no file of its own. Unless the list has
    /// `kept` the user's work on the document that is replaced, Undo brings that back.
    void showItem(const Document& item, bool kept);
    /// Whether the history has work that is no longer shown, and that no list has kept.
    bool hasShelvedWork() const { return !shelved_.empty(); }
    const std::vector<Document>& shelved() const { return shelved_; }

    void setGrammar(const SharedGrammar& grammar, const std::string& file);
    /// Sets the grammar's text as the user types. Consecutive calls are one step to undo.
    void editGrammar(const SharedGrammar& grammar);
    /// The same as a step of its own.
    void changeGrammar(const SharedGrammar& grammar) { pushGrammar(grammar, content().grammarFile, Kind::Single); }
    void markGrammarSaved(const std::string& file);

signals:
    /// The session has changed.
    void changed();
    /// The session, the draft or the path has changed.
    void touched();

private:
    /// What the undo history keeps. It holds no Session, since that would keep the packed proofs of every earlier
    /// sequent alive.
    struct State {
        Document document;
        Links base;
        SharedGrammar grammar; // null unless the grammar has been read already
    };
    /// Consecutive changes of one kind merge into one undo step, unless they are Single. A Consequence merges into
    /// whatever change precedes it.
    enum class Kind { Single, Browsing, Listing, Typing, Consequence };
    class Change;

    void enter(Document entered);
    void follow(State state);
    void pushGrammar(const SharedGrammar& grammar, const std::string& file, Kind kind);
    bool onlyTriesGrammar() const;
    void push(State state, const QString& action, Kind kind = Kind::Single);
    void apply(const State& state);

    Session session_;
    Links base_;
    std::optional<Document> saved_;
    std::optional<std::string> keptGrammar_; // a text that a file or the gallery has too
    std::vector<Document> shelved_;
    std::string draft_;
    QString path_;
    std::optional<Fingerprint> onDisk_;
    QUndoStack history_;
};

} // namespace lambent
