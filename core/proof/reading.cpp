#include "core/proof/reading.h"

#include "core/support/stack.h"

namespace lambent {
namespace {

/// Reads from the conclusion up, so that each antecedent formula has its term before a premise uses it.
class Reader {
public:
    explicit Reader(const Proof& proof) : proof_(&proof) {
        terms_.introduced.resize(proof.lines().size());
        terms_.goals.assign(proof.lines().size(), Term::constant({}));
        for (std::size_t i = 0; i < proof.antecedent().size(); ++i)
            terms_.introduced[proof.antecedent()[i]] = Term::constant("w" + std::to_string(i + 1));
    }

    ProofTerms run() {
        withStack(terms_.goals.size(), [&] { read(static_cast<int>(terms_.goals.size()) - 1); });
        return std::move(terms_);
    }

private:
    Term read(int index) { return terms_.goals[index] = goalTerm(index); }

    Term goalTerm(int index) {
        const Proof::Line& line = proof_->lines()[index];
        const auto [first, second] = line.inference.consumed;
        auto& terms = terms_.introduced;
        switch (line.inference.rule) {
        case Rule::Axiom: return terms[index].value();
        case Rule::OverLeft:
        case Rule::UnderLeft: terms[first] = Term::application(terms[index].value(), read(line.premises[1])); break;
        case Rule::ProductLeft:
            terms[first] = Term::first(terms[index].value());
            terms[second] = Term::second(terms[index].value());
            break;
        case Rule::OverRight:
        case Rule::UnderRight: {
            const std::string name = variableName(variables_++);
            terms[first] = Term::variable(name);
            return Term::abstraction(name, read(line.premises[0]));
        }
        case Rule::ProductRight: {
            const Term left = read(line.premises[0]);
            return Term::pair(left, read(line.premises[1]));
        }
        }
        return read(line.premises[0]);
    }

    const Proof* proof_;
    ProofTerms terms_;
    std::size_t variables_ = 0;
};

} // namespace

ProofTerms termsOf(const Proof& proof) {
    return Reader(proof).run();
}

Term termOf(const Proof& proof) {
    return termsOf(proof).goals.back();
}

} // namespace lambent
