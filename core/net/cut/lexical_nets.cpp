// A linear λ-term is a proof of LP, once it has types. The word's category gives the type of the whole term, and
// unification finds one for each occurrence of a constant. The term is then read against the frame of those types,
// in its η-long form, and each head is linked to the atom that it has to yield.

#include "core/net/cut/lexical_nets.h"

#include "core/logic/normalise.h"
#include "core/logic/parse_term.h"
#include "core/net/cut/cut_net.h"
#include "core/support/error.h"

#include <algorithm>
#include <map>

namespace lambent {
namespace {

/// Terms with more nodes than this are no lexical entries that anyone would watch.
constexpr std::size_t largestLexicalTerm = 400;

bool mentions(const Term& term, const std::string& variable) {
    switch (term.kind()) {
    case Term::Kind::Constant: return false;
    case Term::Kind::Variable: return term.name() == variable;
    case Term::Kind::Application:
    case Term::Kind::Pair: return mentions(term.part(0), variable) || mentions(term.part(1), variable);
    default: return mentions(term.part(0), variable);
    }
}

/// A normal form keeps the abstraction under a quantifier, as in ιx. P x. Without it, P can be of an atomic
/// category.
Term etaShort(const Term& term) {
    if (term.kind() == Term::Kind::Application)
        return Term::application(etaShort(term.part(0)), etaShort(term.part(1)));
    if (term.kind() != Term::Kind::Abstraction)
        return term;
    const Term body = etaShort(term.part(0));
    const bool redex = body.kind() == Term::Kind::Application && body.part(1).kind() == Term::Kind::Variable &&
                       body.part(1).name() == term.name() && !mentions(body.part(0), term.name());
    return redex ? body.part(0) : Term::abstraction(term.name(), body);
}

/// Finds the sequent that a normal term proves, if the term is linear and can have the category's type.
class TermTyper {
public:
    std::optional<Sequent> run(const Term& term, const Sequent& source, FormulaId category) {
        const int goal = ofCategory(source, category);
        if (goal < 0 || !give(term, goal))
            return std::nullopt;
        sequent_.names = source.names;
        for (const int type : constants_)
            sequent_.antecedent.push_back(formulaOf(type));
        sequent_.goal = formulaOf(goal);
        return std::move(sequent_);
    }

private:
    struct Type {
        int argument = -1; // `argument` and `result` are set for an implication
        int result = -1;
        Connective connective = Connective::Over;
        NameId name = -1; // set for an atom
        int same = -1;    // for an unknown, once it is known
    };

    int add(const Type& type) {
        types_.push_back(type);
        return static_cast<int>(types_.size()) - 1;
    }

    Type known(int& type) const {
        while (types_[type].same >= 0)
            type = types_[type].same;
        return types_[type];
    }

    /// -1 for a category with a product.
    int ofCategory(const Sequent& source, FormulaId id) {
        const Formula& formula = source.formulas[id];
        if (formula.connective == Connective::Atom || formula.connective == Connective::Product)
            return formula.name < 0 ? -1 : add({.name = formula.name});
        const int argument = ofCategory(source, formula.argument());
        const int result = ofCategory(source, formula.result());
        return argument < 0 || result < 0 ? -1 : add({argument, result, formula.connective});
    }

    /// In a linear term no unknown can come to contain itself, so that needs no test.
    bool unify(int one, int other) {
        const Type first = known(one);
        const Type second = known(other);
        if (one == other)
            return true;
        if (first.name < 0 && first.result < 0)
            return (types_[one].same = other) >= 0;
        if (second.name < 0 && second.result < 0)
            return (types_[other].same = one) >= 0;
        return first.name == second.name &&
               (first.name >= 0 || (unify(first.argument, second.argument) && unify(first.result, second.result)));
    }

    bool give(const Term& term, int type) {
        if (term.kind() == Term::Kind::Constant) {
            constants_.push_back(type);
            sequent_.words.push_back(term.name());
            return true;
        }
        if (term.kind() == Term::Kind::Variable) {
            const auto unused = variables_.extract(term.name());
            return unused && unify(unused.mapped(), type);
        }
        const int argument = add({});
        if (term.kind() == Term::Kind::Application)
            return give(term.part(0), add({argument, type})) && give(term.part(1), argument);
        const int result = add({});
        return term.kind() == Term::Kind::Abstraction && unify(add({argument, result}), type) &&
               variables_.emplace(term.name(), argument).second && give(term.part(0), result) &&
               !variables_.contains(term.name());
    }

    /// A type that stays unknown, such as that of what a constant passes to another, becomes the atom t.
    FormulaId formulaOf(int id) {
        const Type type = known(id);
        Formula formula{.name = type.name};
        if (type.result >= 0) {
            const std::array operands{formulaOf(type.argument), formulaOf(type.result)};
            formula = {type.connective,
                       type.connective == Connective::Under ? operands : std::array{operands[1], operands[0]}};
        } else if (type.name < 0) {
            formula.name = static_cast<NameId>(std::ranges::find(sequent_.names, "t") - sequent_.names.begin());
            if (formula.name == std::ssize(sequent_.names))
                sequent_.names.emplace_back("t");
        }
        sequent_.formulas.push_back(formula);
        return static_cast<FormulaId>(sequent_.formulas.size()) - 1;
    }

    std::vector<Type> types_;
    std::map<std::string, int> variables_; // those that are bound and not yet used
    std::vector<int> constants_;           // the type of each occurrence, from left to right
    Sequent sequent_;
};

/// Links the frame of a TermTyper's sequent as the term says.
class TermLinker {
public:
    explicit TermLinker(const Frame& frame) : frame_(&frame) {}

    Links run(const Term& term) {
        give({term}, frame_->goal());
        return validated(*frame_, std::move(links_));
    }

private:
    /// A part of the term, or else a hypothesis that only its η-long form has.
    struct Value {
        std::optional<Term> term;
        NodeId hypothesis = -1;
    };

    void give(Value value, NodeId output) {
        std::vector<Value> arguments;
        for (; (*frame_)[output].isImplication(); output = (*frame_)[output].result) {
            if (value.term && value.term->kind() == Term::Kind::Abstraction) {
                hypotheses_[value.term->name()] = (*frame_)[output].argument;
                value.term = value.term->part(0);
            } else {
                arguments.push_back({.hypothesis = (*frame_)[output].argument});
            }
        }
        for (; value.term && value.term->kind() == Term::Kind::Application; value.term = value.term->part(0))
            arguments.insert(arguments.begin(), {value.term->part(1)});
        NodeId input = !value.term                                  ? value.hypothesis
                       : value.term->kind() == Term::Kind::Variable ? hypotheses_.at(value.term->name())
                                                                    : frame_->roots()[constants_++];
        for (const Value& argument : arguments) {
            give(argument, (*frame_)[input].argument);
            input = (*frame_)[input].result;
        }
        links_.push_back(Link::between((*frame_)[input].atoms.first, (*frame_)[output].atoms.first));
    }

    const Frame* frame_;
    std::map<std::string, NodeId> hypotheses_;
    std::size_t constants_ = 0; // how many occurrences have been met
    Links links_;
};

/// The sequent without what LP has no use for: its groups, and the features that unify.
Sequent withTypesAlone(Sequent sequent) {
    for (const Formula& formula : sequent.formulas)
        if (formula.features >= 0)
            sequent.names[formula.name].resize(
                std::min(sequent.names[formula.name].find('['), sequent.names[formula.name].size()));
    for (Formula& formula : sequent.formulas)
        formula.features = -1;
    sequent.featured.clear();
    sequent.groups.clear();
    return sequent;
}

} // namespace

MeaningCuts cutsOfMeaning(const Frame& frame, Calculus calculus, const Links& proof) {
    if (frame.sequent().meanings.empty())
        throw InputError("There are no cuts, and no lexical terms to cut in. Open a sentence of a lexicon, or join "
                         "two nets by a cut.");
    if (dialectOf(calculus) != Dialect::Plain)
        throw InputError("Lexical terms can be cut into the nets of L, L*, NL and LP only.");
    Sequent host = withTypesAlone(frame.sequent());
    MeaningCuts result;
    for (std::size_t word = 0; word < host.antecedent.size(); ++word) {
        std::optional<Term> term = normalised(parseTerm(host.meanings[word]));
        if (term && term->size() > largestLexicalTerm)
            term.reset();
        const auto typing = [&] {
            return term && term->kind() != Term::Kind::Constant
                       ? TermTyper().run(*term, host, host.antecedent[word])
                       : std::nullopt;
        };
        if (term && !typing())
            term = etaShort(*term);
        if (const std::optional<Sequent> typed = typing())
            result.cuts.parts.push_back(
                cutPartOf(*typed, TermLinker(Frame(*typed)).run(*term), static_cast<int>(word) + 1));
        else if (term && term->kind() == Term::Kind::Constant)
            host.words[word] = term->name();
        else
            result.whole.push_back(host.words[word]);
    }
    if (result.cuts.parts.empty())
        throw InputError(result.whole.empty()
                             ? "Every word's term is a constant, so the proof's term is the meaning already."
                             : "No word has a term that is a net. It must use each of its variables once, and have "
                               "the type of its category.");
    result.cuts.host = cutPartOf(std::move(host), proof);
    return result;
}

} // namespace lambent
