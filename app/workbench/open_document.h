#pragma once

#include "core/lexicon/grammar_index.h"
#include "core/lexicon/lattice.h"
#include "core/prover/pruner.h"
#include "core/support/saving.h"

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
    /// None unless the document has one.
    const std::shared_ptr<const Grammar>& grammar() const { return grammar_; }
    /// Of that grammar, which it keeps alive.
    std::shared_ptr<const GrammarIndex> index() const;
    /// None unless its grammar has one. Such a document has no sequent.
    std::shared_ptr<const Rulebook> rules() const { return grammar_ ? grammar_->rules : nullptr; }
    /// The links whose proofs are listed: the document's own, or in a complete net those that it was reached from.
    Links base() const;
    /// The links in the order in which they were made.
    const Links& order() const { return order_; }
    QUndoStack& history() { return history_; }

    const QString& path() const { return path_; }
    QString name() const;
    /// On how its sequent is read, or nothing.
    std::string warning() const {
        return subject_ ? warningOnUnits(subject_->frame->sequent(), subject_->calculus) : "";
    }
    bool modified() const { return saved_ != content() || draft_ != content().input(); }
    /// Whether it is saved with a grammar that has no file of its own.
    bool keepsOnlyCopyOfGrammar() const { return grammar_ && content().grammarFile.empty() && !path_.isEmpty(); }
    void markSaved(const QString& path);
    void markUnsaved();
    /// Of its file, when that was last read or written here.
    std::optional<Fingerprint> onDisk() const { return onDisk_; }
    void setOnDisk(std::optional<Fingerprint> fingerprint) { onDisk_ = fingerprint; }

    /// What stands in the input line. It becomes the sequent or the sentence when it is entered.
    const std::string& draft() const { return draft_; }
    void setDraft(const std::string& text);
    /// These four throw InputError, and then change nothing.
    void enterDraft();
    void setNotation(Notation notation);
    void setWords(const std::string& text);

    void setCalculus(Calculus calculus);
    void setPruning(Pruning pruning);
    /// The answer to an exercise, in place of its links.
    void claimNoProof(bool claimed);
    /// Throws InputError unless they are links of the frame.
    void setLinks(Links links, const QString& action);
    /// Throws InputError unless they are on the frame.
    void setMarks(Marks marks, Links compared, const QString& action);
    /// Shows one of the proofs that hold base(). A run of these is one step to undo.
    void showProof(const Links& proof);

    /// Shows the net of a choice of entries. One that the user has not `chosen` is undone with what led to it.
    void showReading(const Lattice& lattice, const Lattice::Path& path, const Links& links, bool chosen);
    /// Becomes an item of a list, which is in no file of its own. What the user had done can be had back by
    /// undoing.
    void showItem(const Document& item);
    /// Whether the history has work on an item that is no longer shown.
    bool hasShelvedWork() const { return shelved_; }
    /// For a sentence that the grammar no longer covers.
    void dropNet();
    /// A pin without a type frees its words.
    void setPin(const Pin& pin);
    /// Puts in the input of an example, with its settings.
    void enterExample(const Example& example);
    void setSetting(const std::string& key, const std::string& value);
    void setGrammar(const std::string& text, const std::string& file, Formalism formalism);
    /// A run of these is one step to undo.
    void editGrammar(const std::string& text);
    void markGrammarSaved(const std::string& file);

signals:
    /// Anything but the draft and the path.
    void changed();
    /// Anything at all.
    void touched();

private:
    struct State {
        Document document;
        Links base;
        std::shared_ptr<const Grammar> grammar; // if it has been read already
    };
    /// Changes of the middle kinds join their like, and a consequence joins any.
    enum class Kind { Single, Browsing, Listing, Typing, Consequence };
    class Change;

    void enter(const std::string& text, Notation notation);
    void checkCalculus(Calculus calculus) const;
    void changeCalculus(Document& document, Calculus calculus) const;
    State withoutNet() const;
    void follow(State state);
    void enterSentence(const std::string& text);
    void pushGrammar(const std::string& text, const std::string& file, Formalism formalism, Kind kind);
    void push(State state, const QString& action, Kind kind = Kind::Single);
    void apply(const State& state);

    State state_;
    std::optional<Document> saved_;
    bool shelved_ = false;
    Links order_;
    std::string draft_;
    QString path_;
    std::optional<Fingerprint> onDisk_;
    std::shared_ptr<Subject> subject_;
    std::shared_ptr<const Grammar> grammar_;
    mutable std::shared_ptr<const GrammarIndex> index_; // once it has been asked for
    QUndoStack history_;
};

} // namespace lambent
