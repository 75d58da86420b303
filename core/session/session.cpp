#include "core/session/session.h"

#include "core/export/compose_results.h"
#include "core/lexicon/sentence_replay.h"
#include "core/net/cut/reduction.h"
#include "core/rules/questions.h"
#include "core/support/assertion.h"
#include "core/support/error.h"

namespace lambent {
namespace {

std::shared_ptr<NetProblem> netOf(Sequent sequent, Calculus calculus) {
    return std::make_shared<NetProblem>(std::make_shared<Frame>(std::move(sequent)), calculus);
}

bool hasSameFrame(const Document& a, const Document& b) {
    return isClassical(a.calculus) == isClassical(b.calculus) && a.sequent == b.sequent &&
           a.notation == b.notation && a.words == b.words && a.meanings == b.meanings;
}

} // namespace

Session::Session(Document document) : Session(std::move(document), SharedGrammar()) {}

Session::Session(Document document, Sequent sequent) : net_(netOf(std::move(sequent), document.calculus)) {
    adopt(std::move(document));
}

Session::Session(Document document, SharedGrammar grammar)
    : grammar_(std::move(grammar)),
      net_(document.sequent.empty() ? nullptr : netOf(sequentOf(document), document.calculus)) {
    adopt(std::move(document));
}

/// Takes a document once its net is there.
void Session::adopt(Document document) {
    if (!grammar_ && document.grammar)
        grammar_ = std::make_shared<LoadedGrammar>(*document.grammar, document.formalism);
    LAMBENT_ASSERT(!grammar_ || grammar_->formalism() == document.formalism);
    LAMBENT_ASSERT(!document.grammar || grammar_->text() == *document.grammar);
    if (net_ && !document.links.empty())
        document.links = validated(*net_->frame, std::move(document.links));
    std::erase_if(document.decisions,
                  [&](const Decision& each) { return !std::ranges::binary_search(document.links, each.link); });
    if (net_ && document.constraints != net_->pruner.constraints()) {
        document.constraints = validated(*net_->frame, std::move(document.constraints));
        net_ = document.constraints.empty() ? plainNet()
                                            : std::make_shared<NetProblem>(plainNet(), document.constraints);
    }
    document_ = std::make_shared<const Document>(std::move(document));
}

Session Session::with(Document next, SharedGrammar grammar) const {
    Session result = *this;
    if (next.sequent.empty())
        result.net_.reset();
    else if (!net_ || !hasSameFrame(next, document()))
        result.net_ = netOf(sequentOf(next), next.calculus);
    else if (next.calculus != net_->calculus)
        result.net_ = std::make_shared<NetProblem>(net_->frame, next.calculus);
    if (next.grammar != document().grammar || next.formalism != document().formalism)
        result.grammar_ = std::move(grammar);
    result.order_ = inOrderOfMaking(next.links, inOrderOfMaking(links(), order_));
    result.adopt(std::move(next));
    return result;
}

Session Session::withOrder(const Links& order) const {
    Session result = *this;
    result.order_ = order;
    return result;
}

Document Session::wholeDocument() const {
    Document whole = document();
    if (grammar_ && !whole.grammar)
        whole.grammar = grammar_->text();
    return whole;
}

std::shared_ptr<const Rulebook> Session::rules() const {
    return grammar_ && grammar_->formalism() != Formalism::Lexicon ? grammar_->grammar().rules : nullptr;
}

bool Session::hasProblem() const {
    return net_ || (rules() && !document().sentence.empty());
}

std::string Session::warning() const {
    return net_ ? warningOnUnits(net_->frame->sequent(), net_->calculus) : "";
}

NetProblem& Session::problem() const {
    if (!net_)
        throw InputError(document().sentence.empty() || rules()
                             ? "There is no sequent."
                             : "There is no sequent until a reading of the sentence is chosen.");
    return *net_;
}

Answer Session::prove(const ProveOptions& options, Budget& budget, const ProofSink& sink) const {
    return lambent::prove(frame(), document().calculus, options, budget, sink);
}

Pruned Session::prune(Pruning level, Budget& budget, const Pruner::Progress& progress) const {
    return problem().pruner.prune(links(), level, budget, progress);
}

std::optional<Switching> Session::failingSwitching() const {
    if (frame().isClassical())
        return findClassicalFault(frame(), links(), document().calculus);
    return findFailingSwitching(frame(), partnersOf(links(), frame().atomCount()));
}

Marking Session::markExercise(Budget& budget) const {
    if (!document().exercise)
        throw InputError("The document is no exercise.");
    Marking marking = mark(*document().exercise, frame(), document().calculus, links(), budget);
    if (!marking.right || !document().cuts)
        return marking;
    const CutNet net(*document().cuts, document().calculus);
    Reduction reduction(net);
    reduction.finish();
    marking.right = reduction.result() == links();
    marking.text = marking.right
                       ? "Right, this is what is left when the cuts are reduced."
                       : "This is a proof, but not the one that the cuts reduce to. Follow each link through them.";
    return marking;
}

std::shared_ptr<const Replay> Session::replay(Engine engine, Budget& budget) const {
    return rules() ? rules()->replay(questionOf(document()), budget)
                   : replayOfNet(engine, wholeDocument(), frame(), budget);
}

std::vector<Compiled> Session::compiled(Budget& budget) const {
    if (!grammar_)
        throw InputError("There is no grammar to compile.");
    return compiledOf(grammar_->grammar(), document(), budget);
}

ComposedFigure Session::figure(const ExportOptions& options, const Measure& measure, Budget& budget) const {
    return rules() ? composeFigure(*rules(), wholeDocument(), options, measure, budget)
                   : composeFigure(frame(), problem().pruner, wholeDocument(), order_, options, measure, budget);
}

} // namespace lambent
