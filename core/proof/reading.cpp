#include "core/proof/reading.h"

#include "core/logic/drs.h"
#include "core/logic/normalise.h"
#include "core/logic/parse_term.h"
#include "core/support/error.h"
#include "core/support/stack.h"

#include <algorithm>
#include <charconv>

namespace lambent {
namespace {

/// Computes the terms of a proof. It reads from the conclusion up, so that each antecedent formula has its term
/// before a premise uses it.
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
        case Rule::DiamondLeft:
        case Rule::BoxLeft: terms[first] = terms[index]; break;
        case Rule::DiamondRight:
        case Rule::BoxRight:
        case Rule::Structural: break;
        }
        return read(line.premises[0]);
    }

    const Proof* proof_;
    ProofTerms terms_;
    std::size_t variables_ = 0;
};

/// Writes the term of a focused proof without products straight to text, without building a Term. Variables get the
/// same names as in Reader.
class TermWriter {
public:
    explicit TermWriter(const Proof& proof) : lines_(&proof.lines()), inputs_(lines_->size()) {
        for (int word = 0; const int line : proof.antecedent())
            inputs_[line].name = ++word;
        text_.reserve(5 * lines_->size());
    }

    std::string run() {
        withStack(lines_->size(), [&] { write(static_cast<int>(lines_->size()) - 1, false); });
        return std::move(text_);
    }

private:
    /// The term of an antecedent formula. If `functor` is a line, the formula is the result of the implication that
    /// this line introduces. Otherwise it is word number `name` if that is above 0, or else variable number
    /// -`name`.
    struct Input {
        int name = 0;
        int functor = -1;
    };

    void writeName(int name) {
        if (name <= 0) {
            text_ += variableName(static_cast<std::size_t>(-name));
            return;
        }
        std::array<char, 12> digits{'w'};
        text_.append(digits.data(), std::to_chars(digits.data() + 1, digits.data() + digits.size(), name).ptr);
    }

    void writeInput(int index) {
        const Input input = inputs_[index];
        if (input.functor < 0) {
            writeName(input.name);
            return;
        }
        writeInput(input.functor);
        text_ += ' ';
        write((*lines_)[input.functor].premises[1], true);
    }

    void write(int index, bool isArgument) {
        const bool enclosed = isArgument && (*lines_)[index].inference.rule != Rule::Axiom;
        if (enclosed)
            text_ += '(';
        for (bool binding = false;; index = (*lines_)[index].premises[0]) {
            const Inference& inference = (*lines_)[index].inference;
            const bool binds = inference.rule == Rule::OverRight || inference.rule == Rule::UnderRight;
            if (binds) {
                text_ += binding ? ' ' : '\\';
                writeName(inputs_[inference.consumed[0]].name = -variables_++);
            } else if (binding) {
                text_ += ". ";
            }
            binding = binds;
            if (inference.rule == Rule::Axiom)
                break;
            if (!binds)
                inputs_[inference.consumed[0]].functor = index;
        }
        writeInput(index);
        if (enclosed)
            text_ += ')';
    }

    const std::vector<Proof::Line>* lines_;
    std::vector<Input> inputs_; // by the line that introduces the formula
    int variables_ = 0;
    std::string text_;
};

/// Whether TermWriter applies: the proof has rules for implications only, and each left rule consumes the formula
/// that its main premise has just introduced.
bool isFocusedWithoutProducts(const Proof& proof) {
    return std::ranges::all_of(proof.lines(), [](const Proof::Line& line) {
        const Rule rule = line.inference.rule;
        const bool left = rule == Rule::OverLeft || rule == Rule::UnderLeft;
        return left ? line.inference.consumed[0] == line.premises[0]
                    : rule == Rule::Axiom || rule == Rule::OverRight || rule == Rule::UnderRight;
    });
}

} // namespace

std::optional<std::string> writtenTerm(const Proof& proof) {
    if (isClassical(proof.calculus()))
        return std::nullopt;
    return isFocusedWithoutProducts(proof) ? TermWriter(proof).run() : toString(termOf(proof));
}

std::optional<Term> meaningOf(const Sequent& sequent, const Proof& proof) {
    std::vector<Term> words;
    words.reserve(sequent.meanings.size());
    for (const std::string& meaning : sequent.meanings)
        words.push_back(parseTerm(meaning));
    const std::optional<Term> meaning = normalised(termOf(proof), words);
    const auto mayHaveDrs = [](const std::string& text) {
        return text.find('[') != std::string::npos || text.find("drs") != std::string::npos;
    };
    return meaning && std::ranges::any_of(sequent.meanings, mayHaveDrs) ? withDrssReduced(*meaning) : meaning;
}

ProofTerms termsOf(const Proof& proof) {
    if (isClassical(proof.calculus()))
        throw InputError("A classical proof has no λ-term.");
    return Reader(proof).run();
}

Term termOf(const Proof& proof) {
    return termsOf(proof).goals.back();
}

} // namespace lambent
