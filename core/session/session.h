#pragma once

#include "core/export/composed_figure.h"
#include "core/net/danos_regnier.h"
#include "core/prover/explainer.h"
#include "core/rules/rulebook.h"
#include "core/session/loaded_grammar.h"

namespace lambent {

/// A sequent in a calculus, and the pruner that has been set to work on it. It outlasts changes of the links, so
/// that the proofs are packed only once. A problem with constraints starts from the proofs of the one without.
struct NetProblem {
    NetProblem(std::shared_ptr<const Frame> of, Calculus in)
        : frame(std::move(of)), calculus(in), pruner(*frame, in) {}
    NetProblem(std::shared_ptr<NetProblem> without, Constraints constraints)
        : frame(without->frame), calculus(without->calculus), plain(std::move(without)),
          pruner(plain->pruner, std::move(constraints)) {}

    bool isComplete(const Links& links) const { return 2 * std::ssize(links) == frame->atomCount(); }

    const std::shared_ptr<const Frame> frame;
    const Calculus calculus;
    const std::shared_ptr<NetProblem> plain; ///< null unless there are constraints
    Pruner pruner;
};

/// A document with all that is derived from it. The window, the command line and the library's users all ask their
/// questions of one of these.
///
/// A session never changes: an edit gives a new one, which shares with the old what the edit left alone. So a copy
/// can be handed to another thread, and any number of threads may ask at once. A question takes a Budget. When that
/// runs out, the answer is "undecided" where it has a verdict, and otherwise Stopped is thrown.
class Session {
public:
    /// Throws InputError if the sequent cannot be read, or the links are not of its frame.
    explicit Session(Document document = {});
    /// For a document whose sequent has been read already.
    Session(Document document, Sequent sequent);
    /// For one of many inputs to a grammar, which the document then need not hold a copy of.
    Session(Document document, SharedGrammar grammar);

    /// The session of an edited document. `grammar`, if given, must be that of its text. Throws InputError.
    Session with(Document next, SharedGrammar grammar = {}) const;
    /// The same session, in which these links were made first, and in this order.
    Session withOrder(const Links& order) const;

    const Document& document() const { return *document_; }
    /// The document with the text of its grammar, as it is saved and as an export carries it.
    Document wholeDocument() const;
    const Links& links() const { return document_->links; }
    /// Null unless the document has a grammar.
    const SharedGrammar& grammar() const { return grammar_; }
    /// Null unless the grammar's results are trees. Such a document has no sequent.
    std::shared_ptr<const Rulebook> rules() const;
    /// Null while there is no sequent.
    const std::shared_ptr<NetProblem>& net() const { return net_; }
    /// The same as net(), but without the document's constraints.
    const std::shared_ptr<NetProblem>& plainNet() const { return net_ && net_->plain ? net_->plain : net_; }
    /// Whether there is anything to draw: a sequent, or an input for the rulebook.
    bool hasProblem() const;
    /// A sentence on how the sequent is read that may surprise its author, or nothing.
    std::string warning() const;

    // Questions about the net. They throw InputError if there is none.

    const Frame& frame() const { return *problem().frame; }
    /// Of the sequent, whatever the links and the constraints; as the function prove().
    Answer prove(const ProveOptions& options, Budget& budget, const ProofSink& sink = {}) const;
    /// Requires that prove() has found the sequent underivable.
    Reason whyUnderivable(Budget& budget) const {
        return Explainer(frame(), document_->calculus, {}).whyNoProof(budget);
    }
    /// What is known of each cell, given the links; as Pruner::prune().
    Pruned prune(Pruning level, Budget& budget, const Pruner::Progress& progress = {}) const;
    /// Whether some proof holds the links.
    bool hasProof(Budget& budget) const { return problem().pruner.hasProof(links(), budget); }
    /// Gives the reasons for what prune() and hasProof() have ruled out. It must not outlive the session.
    Explainer explainer() const { return {frame(), document_->calculus, links(), problem().pruner.objector()}; }
    /// A switching that shows the links to be wrong, if there is one.
    std::optional<Switching> failingSwitching() const;
    /// Throws InputError unless the document is an exercise.
    Marking markExercise(Budget& budget) const;

    // Questions for a net and for a rulebook alike.

    /// The run of an engine. A rulebook takes its engine from the document's settings instead.
    std::shared_ptr<const Replay> replay(Engine engine, Budget& budget) const;
    /// What the grammar compiles to. Throws InputError if there is none.
    std::vector<Compiled> compiled(Budget& budget) const;
    /// Throws InputError if the document has no such figure.
    ComposedFigure figure(const ExportOptions& options, const Measure& measure, Budget& budget) const;

private:
    NetProblem& problem() const;
    void adopt(Document document);

    std::shared_ptr<const Document> document_;
    SharedGrammar grammar_;
    std::shared_ptr<NetProblem> net_;
    Links order_; // the links in the order of their making, for overlays; any that it lacks came later
};

} // namespace lambent
