#include "core/figure/meaning_text.h"
#include "core/import/conversion.h"
#include "core/import/grail_data.h"
#include "core/logic/drs.h"
#include "core/logic/normalise.h"
#include "core/logic/parse_term.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <numeric>

namespace lambent {
namespace {

/// Writes Grail's lambda, appl, quant and bool as a term. Any other functor is a constant with its arguments.
class GrailMeaning {
public:
    explicit GrailMeaning(const GrailData& data) : data_(&data), terms_(&data.terms) {}

    /// Reads the term twice. The first pass only collects the constants, so that no variable is given a constant's
    /// name.
    std::string run(prolog::Id id) {
        read(id, 0);
        variables_.clear();
        free_.clear();
        names_ = 0;
        parts_ = 0;
        const std::string term = written(read(id, 0));
        return free_.empty() ? term : "fresh " + joined({free_.begin(), free_.end()}, " ") + ". " + term;
    }

private:
    /// A term with a DRS is written with brackets and signs, if that can be read again.
    static std::string written(const Term& term) {
        std::string plain = toString(term).value();
        std::string text;
        for (const Run& run : hasDrs(term) ? logicText(term) : Text())
            text += run.text + run.sub;
        try {
            const std::optional<Term> meant = text.empty() ? std::nullopt : normalised(parseTerm(plain));
            const std::optional<Term> read = meant ? normalised(parseTerm(text)) : std::nullopt;
            return read && logicText(*read) == logicText(*meant) ? text : plain;
        } catch (const InputError&) {
            return plain;
        }
    }

    Term constant(const std::string& text) {
        static const std::map<std::string, std::string> signs{
            {"&", "and"},  {"/\\", "and"}, {"\\/", "or"},   {"->", "implies"}, {"=", "eq"},   {"\\=", "neq"},
            {"<", "lt"},   {">", "gt"},    {"=<", "leq"},   {">=", "geq"},     {"+", "plus"}, {"-", "minus"},
            {"[]", "nil"}, {".", "cons"},  {"[|]", "cons"}, {"?", "unknown"}};
        const auto sign = signs.find(text);
        return Term::constant(*constants_
                                   .insert(sign == signs.end() ? (constantFor(text) == "_" ? convertedConstant(text)
                                                                                           : constantFor(text))
                                                               : sign->second)
                                   .first);
    }

    std::string variable(prolog::Id id) {
        std::string& name = variables_[id];
        while (name.empty() || constants_.contains(name))
            name = variableName(names_++);
        return name;
    }

    Term read(prolog::Id id, int depth) {
        if (depth > deepestInGrail || ++parts_ > 20'000)
            throw InputError("Its meaning has more than 400 levels or 20,000 parts.");
        if (terms_->isVariable(id) && std::ranges::count(bound_, id) == 0)
            free_.insert(variable(id));
        if (terms_->isVariable(id))
            return Term::variable(variable(id));
        if (terms_->arity(id) == 0)
            return constant(data_->textOf(id));

        const auto part = [&](int index) { return read(terms_->argument(id, index), depth + 1); };
        const auto bound = [&](int index) {
            const std::string name = variable(terms_->argument(id, index));
            bound_.push_back(terms_->argument(id, index));
            const Term body = part(index + 1);
            bound_.pop_back();
            return Term::abstraction(name, body);
        };
        if (terms_->is(id, "lambda", 2) && terms_->isVariable(terms_->argument(id, 0)))
            return bound(0);
        if (terms_->is(id, "quant", 3) && terms_->isVariable(terms_->argument(id, 1)))
            return Term::application(part(0), bound(1));
        if (terms_->is(id, "pi1", 1) || terms_->is(id, "fst", 1))
            return Term::first(part(0));
        if (terms_->is(id, "pi2", 1) || terms_->is(id, "snd", 1))
            return Term::second(part(0));

        std::vector<Term> parts;
        parts.reserve(static_cast<std::size_t>(terms_->arity(id)) + 1);
        for (int index = 0; index < terms_->arity(id); ++index)
            parts.push_back(part(index));
        if (terms_->is(id, "pair", 2))
            return Term::pair(parts[0], parts[1]);
        if (terms_->is(id, "bool", 3))
            std::swap(parts[0], parts[1]);
        else if (!terms_->is(id, "appl", 2))
            parts.insert(parts.begin(), constant(terms_->name(id)));
        if (parts.size() > deepestInGrail)
            throw InputError("Its meaning has a functor with more than 400 arguments.");
        return std::accumulate(parts.begin() + 1, parts.end(), parts[0], Term::application);
    }

    const GrailData* data_;
    const prolog::Terms* terms_;
    std::set<std::string> constants_;
    std::map<prolog::Id, std::string> variables_;
    std::vector<prolog::Id> bound_;
    std::set<std::string> free_; // free variables, which are fresh at each use of the entry
    std::size_t names_ = 0;
    int parts_ = 0;
};

} // namespace

std::string GrailData::meaningOf(Id term) {
    return GrailMeaning(*this).run(term);
}

} // namespace lambent
