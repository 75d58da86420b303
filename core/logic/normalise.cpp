#include "core/logic/normalise.h"

#include "core/logic/parse_term.h"
#include "core/support/budget.h"
#include "core/support/limits.h"
#include "core/support/stack.h"

#include <deque>
#include <set>

namespace lambent {
namespace {

/// A Krivine machine. It reduces the head first, and so finds a normal form whenever there is one.
class Normaliser {
public:
    Normaliser(const std::vector<Term>& words, std::set<std::string> taken, std::size_t deepest)
        : words_(&words), taken_(std::move(taken)), deepest_(deepest) {}

    Term run(const Term& term) { return readBack({term, nullptr, !words_->empty()}, false, 0); }
    const std::set<std::string>& constants() const { return constants_; }
    bool ranOutOfSteps() const { return steps_ > limits::stepsOfNormalising; }

private:
    struct Binding;
    struct Closure {
        Term term;
        Binding* scope = nullptr;
        bool ofProof = false; // the term's constants w1, w2 … stand for the words
    };
    struct Binding {
        std::string name;
        std::optional<Closure> value; // none for a variable that stays bound in the result
        Binding* outer = nullptr;
        std::string renamed;
        int uses = 0;
    };
    /// An entry of the machine's stack: an argument or a projection that waits to be applied to the head.
    struct Waiting {
        Term::Kind kind;
        std::optional<Closure> argument;
    };

    void spend() {
        if (++steps_ > limits::stepsOfNormalising)
            throw Stopped("too many steps");
    }

    static Closure part(const Closure& closure, int index) {
        return {closure.term.part(index), closure.scope, closure.ofProof};
    }

    static Binding* bindingOf(const Closure& variable) {
        Binding* binding = variable.scope;
        while (binding->name != variable.term.name())
            binding = binding->outer;
        return binding;
    }

    /// Takes one step of the machine. False if the head cannot be reduced further.
    bool reduce(Closure& head, std::vector<Waiting>& stack) {
        using enum Term::Kind;
        spend();
        const Term::Kind kind = head.term.kind();
        const Term::Kind waiting = stack.empty() ? Constant : stack.back().kind;
        if (kind == Application || kind == First || kind == Second) {
            stack.push_back({kind, kind == Application ? std::optional(part(head, 1)) : std::nullopt});
            head = part(head, 0);
        } else if (kind == Abstraction && waiting == Application) {
            head = {head.term.part(0),
                    &bindings_.emplace_back(Binding{head.term.name(), stack.back().argument, head.scope}),
                    head.ofProof};
            stack.pop_back();
        } else if (kind == Pair && (waiting == First || waiting == Second)) {
            head = part(head, waiting == First ? 0 : 1);
            stack.pop_back();
        } else if (kind == Variable && bindingOf(head)->value) {
            head = *bindingOf(head)->value;
        } else if (kind == Constant && head.ofProof) {
            head = {words_->at(std::stoul(head.term.name().substr(1)) - 1)};
        } else {
            return false;
        }
        return true;
    }

    Binding& freshVariable(const std::string& name, Binding* scope) {
        std::string renamed;
        do
            renamed = variableName(variables_++);
        while (taken_.contains(renamed));
        return bindings_.emplace_back(Binding{name, std::nullopt, scope, renamed});
    }

    Term readHead(const Closure& head, bool keepAbstraction, std::size_t depth) {
        if (head.term.kind() == Term::Kind::Constant) {
            constants_.insert(head.term.name());
            return head.term;
        }
        if (head.term.kind() == Term::Kind::Variable) {
            ++bindingOf(head)->uses;
            return Term::variable(bindingOf(head)->renamed);
        }
        if (head.term.kind() == Term::Kind::Pair) {
            const Term first = readBack(part(head, 0), false, depth + 1);
            return Term::pair(first, readBack(part(head, 1), false, depth + 1));
        }
        Binding& variable = freshVariable(head.term.name(), head.scope);
        const Term body = readBack({head.term.part(0), &variable, head.ofProof}, false, depth + 1);
        const bool eta = !keepAbstraction && variable.uses == 1 && body.kind() == Term::Kind::Application &&
                         body.part(1).kind() == Term::Kind::Variable && body.part(1).name() == variable.renamed;
        return eta ? body.part(0) : Term::abstraction(variable.renamed, body);
    }

    Term readBack(Closure head, bool keepAbstraction, std::size_t depth) {
        std::vector<Waiting> stack;
        while (reduce(head, stack))
            ;
        if (depth + stack.size() > deepest_)
            throw Stopped("too deep");
        Term term = readHead(head, keepAbstraction && stack.empty(), depth);
        for (; !stack.empty(); stack.pop_back()) {
            if (!stack.back().argument) {
                term = stack.back().kind == Term::Kind::First ? Term::first(term) : Term::second(term);
                continue;
            }
            const bool binds = term.kind() == Term::Kind::Constant && isQuantifier(term.name());
            Term argument = readBack(*stack.back().argument, binds, depth + stack.size());
            if (binds && argument.kind() != Term::Kind::Abstraction) {
                const std::string name = freshVariable({}, nullptr).renamed;
                argument = Term::abstraction(name, Term::application(argument, Term::variable(name)));
            }
            term = Term::application(term, argument);
        }
        return term;
    }

    const std::vector<Term>* words_;
    std::set<std::string> taken_;
    std::size_t deepest_;
    std::set<std::string> constants_;
    std::deque<Binding> bindings_;
    std::size_t variables_ = 0;
    std::size_t steps_ = 0;
};

} // namespace

std::optional<Term> normalised(const Term& term, const std::vector<Term>& words) {
    // Most terms fit the stack that is at hand; a deep one gets a stack of its own.
    for (const std::size_t deepest : {400, 5000}) {
        Normaliser reducer(words, {}, deepest);
        try {
            std::optional<Term> result;
            withStack(2 * deepest, [&] {
                const Term reduced = reducer.run(term);
                // A second pass renames the variables that are left, avoiding the names of constants.
                const std::vector<Term> none;
                result = Normaliser(none, reducer.constants(), deepest).run(reduced);
            });
            return result;
        } catch (const Stopped&) {
            if (reducer.ranOutOfSteps())
                break;
        }
    }
    return std::nullopt;
}

} // namespace lambent
