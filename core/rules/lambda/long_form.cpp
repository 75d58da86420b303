#include "core/rules/lambda/long_form.h"

#include "core/support/limits.h"
#include "core/support/stack.h"
#include "core/support/text.h"

#include <deque>
#include <functional>
#include <set>
#include <unordered_map>

namespace lambent::acg {
namespace {

/// Normalisation by evaluation. Values and scopes are indices into tables that last as long as the normaliser.
class Normaliser {
public:
    Normaliser(const Signature& signature, Budget& budget, LongForm& out)
        : signature_(&signature), budget_(&budget), out_(&out) {}

    int evaluate(const Term& term, int scope) {
        const Level level(*this);
        switch (term.kind()) {
        case Term::Kind::Abstraction: return add({.code = term, .scope = scope});
        case Term::Kind::Application: {
            const int function = evaluate(term.part(0), scope);
            return apply(function, evaluate(term.part(1), scope));
        }
        case Term::Kind::Variable:
            while (values_[scopes_[scope].closure].code->name() != term.name())
                scope = values_[scopes_[scope].closure].scope;
            return scopes_[scope].value;
        default: return constant(term);
        }
    }

    int readBack(int value, const Type* type) {
        const Level level(*this);
        const int number = static_cast<int>(out_->nodes.size());
        out_->nodes.emplace_back();
        LongForm::Node node;
        for (; !type->isAtom(); type = &type->to()) {
            node.binders.push_back(static_cast<int>(out_->names.size()));
            out_->names.push_back(values_[value].type == nullptr ? trimmed(values_[value].code->name()) : "x");
            value = apply(value, add({.type = &type->from(), .variable = node.binders.back()}));
        }
        node.firstInner = static_cast<int>(out_->names.size());
        std::vector<int> spine;
        for (; values_[value].function >= 0; value = values_[value].function)
            spine.insert(spine.begin(), value);
        node.variable = values_[value].variable;
        node.constant = node.variable < 0 ? values_[value].code->name() : "";
        for (const int step : spine)
            node.arguments.push_back(
                readBack(values_[step].argument, &values_[values_[step].function].type->from()));
        out_->nodes[number] = std::move(node);
        return number;
    }

private:
    /// A closure, which is an abstraction with its scope, if `type` is null. Otherwise a variable, a constant, or
    /// one of these applied to arguments.
    struct Value {
        std::optional<Term> code;
        int scope = -1;
        const Type* type = nullptr;
        int variable = -1;
        int function = -1;
        int argument = -1;
    };
    /// Binds the variable of `closure` to `value`. Other variables are looked up in that closure's own scope.
    struct Scope {
        int closure;
        int value;
    };
    /// Guards one level of recursion: charges the budget, and throws Stopped if the recursion is too deep.
    class Level {
    public:
        explicit Level(Normaliser& of) : depth_(&of.depth_) {
            of.budget_->spend(20);
            of.budget_->hold(4 * sizeof(Value) * (of.values_.size() + of.out_->nodes.size()));
            if (++*depth_ > limits::depthOfEvaluation)
                throw Stopped("a λ-term is more than " + withCommas(limits::depthOfEvaluation) + " deep");
        }
        Level(const Level&) = delete;
        Level& operator=(const Level&) = delete;
        ~Level() { --*depth_; }

    private:
        int* depth_;
    };

    int add(Value value) {
        values_.push_back(std::move(value));
        return static_cast<int>(values_.size()) - 1;
    }

    int constant(const Term& term) {
        const auto definition = signature_->definitions.find(term.name());
        if (definition == signature_->definitions.end())
            return add({.code = term, .type = &signature_->constants.at(term.name())});
        return evaluate(definition->second, -1);
    }

    int apply(int function, int argument) {
        if (const Type* type = values_[function].type)
            return add({.type = &type->to(), .function = function, .argument = argument});
        scopes_.push_back({function, argument});
        return evaluate(values_[function].code->part(0), static_cast<int>(scopes_.size()) - 1);
    }

    const Signature* signature_;
    Budget* budget_;
    LongForm* out_;
    std::deque<Value> values_;
    std::vector<Scope> scopes_;
    int depth_ = 0;
};

} // namespace

void withLambdaStack(const std::function<void()>& work) {
    runOnDeepStack(2 * limits::depthOfEvaluation, work);
}

LongForm::LongForm(const Term& term, const Type& type, const Signature& signature, Budget& budget) {
    Normaliser normaliser(signature, budget, *this);
    normaliser.readBack(normaliser.evaluate(term, -1), &type);
}

Term LongForm::term(std::size_t premises) const {
    std::set<std::string> constants;
    for (const Node& node : nodes)
        constants.insert(node.constant);
    std::vector<std::string> given(names.size());
    const auto build = [&](const auto& self, const Node& node, std::size_t next, std::size_t hidden) -> Term {
        std::vector<std::string> bound;
        for (std::size_t at = 0; at < node.binders.size(); ++at) {
            while (constants.contains(variableName(next)))
                ++next;
            given[node.binders[at]] =
                at < hidden ? "X" + std::to_string(at + 1) : bound.emplace_back(variableName(next++));
        }
        Term body = node.variable >= 0 ? Term::variable(given[node.variable]) : Term::constant(node.constant);
        for (const int argument : node.arguments)
            body = Term::application(body, self(self, nodes[argument], next, 0));
        return abstracted(bound, body);
    };
    return build(build, nodes[0], 0, premises);
}

std::optional<std::vector<std::string>> LongForm::words() const {
    std::vector<std::string> all;
    for (const Node& node : nodes) {
        if (node.binders.size() != (all.empty() ? 1U : 0U) ||
            node.arguments.size() != (node.variable < 0 ? 1U : 0U))
            return std::nullopt;
        all.push_back(node.constant);
    }
    all.pop_back();
    return all;
}

} // namespace lambent::acg
