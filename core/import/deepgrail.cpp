#include "core/import/deepgrail.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

class DeepGrailParser {
public:
    DeepGrailParser(std::string_view text, std::set<std::string>& erased)
        : whole_(text), rest_(text), erased_(&erased) {}

    Category run() {
        Category category = formula(0);
        if (!rest_.empty())
            refuse();
        return category;
    }

private:
    [[noreturn]] void refuse() const {
        throw InputError("The category " + shortened(whole_, 60) + " is not one of Grail's, such as dr(0,np,n).");
    }

    std::string name() {
        std::string taken(rest_.substr(0, rest_.find_first_of("(),")));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    void expect(char c) {
        if (!rest_.starts_with(c))
            refuse();
        rest_.remove_prefix(1);
    }

    Category atom(const std::string& text) {
        const Category atom{.name = text.substr(0, text.find('_'))};
        if (atom.name.empty() || !std::ranges::all_of(decodeUtf8(atom.name), isLetterOrDigit))
            refuse();
        if (atom.name != text || rest_.starts_with('('))
            erased_->insert("features");
        for (int open = 0; open > 0 || rest_.starts_with('('); rest_.remove_prefix(1)) {
            if (rest_.empty())
                refuse();
            open += rest_[0] == '(' ? 1 : rest_[0] == ')' ? -1 : 0;
        }
        return atom;
    }

    Category formula(int depth) {
        if (depth > Category::mostAtoms)
            throw InputError("A category is nested more than 1,000 levels deep, which is the limit.");
        const std::string functor = name();
        const bool unary = functor == "dia" || functor == "box";
        const bool binary = functor == "dr" || functor == "dl" || functor == "p";
        if (!rest_.starts_with('(') || (!unary && !binary && functor != "lit"))
            return atom(functor);
        expect('(');
        if (unary || binary) {
            name();
            expect(',');
            erased_->insert(unary ? "◇ and □" : "modes");
        }
        Category first = formula(depth + 1);
        if (binary) {
            expect(',');
            Category second = formula(depth + 1);
            first = functor == "dl" ? Category::of(Connective::Under, std::move(second), std::move(first))
                                    : Category::of(functor == "p" ? Connective::Product : Connective::Over,
                                                   std::move(first), std::move(second));
        }
        expect(')');
        return first;
    }

    std::string_view whole_;
    std::string_view rest_;
    std::set<std::string>* erased_;
};

} // namespace

Category parseDeepGrail(std::string_view text, std::set<std::string>& erased) {
    return DeepGrailParser(text, erased).run();
}

} // namespace lambent
