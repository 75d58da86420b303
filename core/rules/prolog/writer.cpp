#include "core/rules/prolog/writer.h"

#include "core/rules/prolog/scanner.h"
#include "core/support/text.h"

#include <algorithm>
#include <utility>

namespace lambent::prolog {
namespace {

std::string inQuotes(const std::string& text, char quote) {
    std::string out(1, quote);
    for (const char c : text) {
        if (c == '\n' || c == '\t')
            out += c == '\n' ? "\\n" : "\\t";
        else if (isControl(c))
            out += {'\\', static_cast<char>('0' + c / 8), static_cast<char>('0' + c % 8), '\\'};
        else
            out += c == quote || c == '\\' ? std::string{'\\', c} : std::string{c};
    }
    return out + quote;
}

std::string atomAsWritten(const std::string& name) {
    const std::u32string letters = decodeUtf8(name);
    const auto isWord = [&] {
        return std::ranges::all_of(letters, isNameLetter) && !isCapital(letters[0]) && letters[0] >= 'a';
    };
    const bool bare = name == "[]" || name == "{}" || name == "!" || name == ";" ||
                      (!name.empty() && name != "." && !name.starts_with("/*") &&
                       (isWord() || std::ranges::all_of(letters, isSymbolLetter)));
    return bare ? name : inQuotes(name, '\'');
}

class TermWriter {
public:
    TermWriter(const Terms& terms, const Operators& operators, const std::vector<std::string>& names)
        : terms_(&terms), operators_(&operators), names_(&names) {}

    void write(Id term, int most) {
        if (isFull())
            return;
        switch (terms_->kind(term)) {
        case Terms::Kind::Variable: emit(variableName(terms_->number(term))); break;
        case Terms::Kind::Integer: emit(std::to_string(terms_->value(term))); break;
        case Terms::Kind::String: emit(inQuotes(terms_->name(term), '"')); break;
        case Terms::Kind::Decimal: emit(terms_->name(term)); break;
        case Terms::Kind::Compound: writeCompound(term, most); break;
        }
    }
    std::string finish() { return isFull() ? out_ + "…" : std::move(out_); }

private:
    using Fix = Operators::Fix;

    bool isFull() const { return out_.size() > 1'000'000; }

    std::string variableName(int number) const {
        if (number < std::ssize(*names_))
            return (*names_)[number];
        return std::string{'_', static_cast<char>('A' + number % 26)} +
               (number < 26 ? "" : std::to_string(number / 26));
    }

    /// Appends a token, after a space if it would otherwise run together with the one before.
    void emit(const std::string& token) {
        if (isFull())
            return;
        const std::u32string letters = decodeUtf8(token);
        if ((isNameLetter(last_) && isNameLetter(letters[0])) ||
            (isSymbolLetter(last_) && isSymbolLetter(letters[0])) ||
            (std::exchange(afterPrefix_, false) && (letters[0] == '(' || (letters[0] >= '0' && letters[0] <= '9'))))
            out_ += ' ';
        afterPrefix_ = false;
        out_ += token;
        last_ = letters.back();
    }

    void writeOperand(Id term, int most) {
        const bool bare =
            terms_->isCompound(term) && terms_->arity(term) == 0 && operators_->has(terms_->name(term));
        if (bare)
            emit("(" + atomAsWritten(terms_->name(term)) + ")");
        else
            write(term, most);
    }

    void writeList(Id term) {
        for (const char* mark = "["; terms_->is(term, "[|]", 2); term = terms_->argument(term, 1)) {
            emit(std::exchange(mark, ","));
            write(terms_->argument(term, 0), 999);
        }
        if (!terms_->is(term, "[]", 0)) {
            emit("|");
            write(term, 999);
        }
        emit("]");
    }

    bool writeOperation(Id term, int most) {
        const std::string& name = terms_->name(term);
        const int arity = terms_->arity(term);
        const Fix fix = arity == 2                                       ? Fix::Infix
                        : operators_->find(name, Fix::Prefix) != nullptr ? Fix::Prefix
                                                                         : Fix::Postfix;
        const auto* op = (arity == 1 || arity == 2) ? operators_->find(name, fix) : nullptr;
        if (op == nullptr)
            return false;
        if (op->priority > most)
            emit("(");
        if (fix != Fix::Prefix)
            writeOperand(terms_->argument(term, 0), op->left);
        const std::string token = name == "," || name == "|" ? name : atomAsWritten(name);
        emit(fix == Fix::Infix && isNameLetter(decodeUtf8(token)[0]) ? " " + token + " " : token);
        afterPrefix_ = fix == Fix::Prefix;
        if (fix != Fix::Postfix)
            writeOperand(terms_->argument(term, arity - 1), op->right);
        if (op->priority > most)
            emit(")");
        return true;
    }

    void writeCompound(Id term, int most) {
        if (terms_->is(term, "[|]", 2)) {
            writeList(term);
        } else if (terms_->is(term, "{}", 1)) {
            emit("{");
            write(terms_->argument(term, 0), 1200);
            emit("}");
        } else if (!writeOperation(term, most)) {
            emit(atomAsWritten(terms_->name(term)));
            for (int index = 0; index < terms_->arity(term); ++index) {
                emit(index == 0 ? "(" : ",");
                write(terms_->argument(term, index), 999);
            }
            if (terms_->arity(term) > 0)
                emit(")");
        }
    }

    const Terms* terms_;
    const Operators* operators_;
    const std::vector<std::string>* names_;
    std::string out_;
    char32_t last_ = ' ';
    bool afterPrefix_ = false;
};

} // namespace

std::string written(const Terms& terms, const Operators& operators, Id term,
                    const std::vector<std::string>& names) {
    TermWriter writer(terms, operators, names);
    writer.write(term, 1200);
    return writer.finish();
}

} // namespace lambent::prolog
