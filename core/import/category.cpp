#include "core/import/category.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace lambent {
namespace {

/// Names for the punctuation categories, since our atoms cannot be punctuation marks.
constexpr std::array markNames{std::pair{',', "comma"}, std::pair{'.', "period"}, std::pair{';', "semicolon"},
                               std::pair{':', "colon"}};

class CcgParser {
public:
    explicit CcgParser(std::string_view text) : whole_(text), rest_(text) {}

    Category run() {
        Category category = slashes(0);
        if (!rest_.empty())
            refuse("\"" + shortened(rest_, 12) + "\" is left over");
        return category;
    }

private:
    [[noreturn]] void refuse(const std::string& why) const {
        throw InputError("The category " + shortened(whole_, 60) + " cannot be read: " + why + ".");
    }

    bool take(char c) {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
        const bool there = rest_.starts_with(c);
        rest_.remove_prefix(there ? 1 : 0);
        return there;
    }

    std::string takeUpTo(std::size_t end) {
        std::string taken(rest_.substr(0, end));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    Category slashes(int depth) {
        Category category = operand(depth);
        for (;;) {
            const bool over = take('/');
            if (!over && !take('\\'))
                return category;
            const std::size_t end = rest_.find_first_not_of(".,_");
            const bool beforeOperand = end != std::string_view::npos && rest_.find_first_of(")/\\") != end;
            std::string restrictions = takeUpTo(beforeOperand ? end : 0); // else the mark is the argument
            category = Category::of(over ? Connective::Over : Connective::Under, std::move(category),
                                    operand(depth), std::move(restrictions));
        }
    }

    Category operand(int depth) {
        if (depth > Category::mostAtoms)
            refuse("it is nested more than 1,000 levels deep");
        if (!take('('))
            return atom();
        Category inside = slashes(depth + 1);
        if (!take(')'))
            refuse("a bracket is never closed");
        return inside;
    }

    Category atom() {
        Category atom{.name = takeUpTo(rest_.find_first_of("()[]/\\_,.;: \t"))};
        if (!std::ranges::all_of(decodeUtf8(atom.name), isLetterOrDigit))
            refuse(shortened(atom.name, 20) + " is not a name");
        for (const auto& [mark, name] : markNames)
            if (atom.name.empty() && take(mark))
                atom.name = name;
        if (atom.name.empty())
            refuse("an atom is missing");
        for (bool more = true; more;) {
            if (take('['))
                readFeatures(atom);
            else if (take('_'))
                readIndex(atom);
            else
                more = false;
        }
        return atom;
    }

    void readFeatures(Category& atom) {
        do
            atom.features.push_back(trimmed(takeUpTo(rest_.find_first_of(",]"))));
        while (take(','));
        if (!take(']'))
            refuse("a \"[\" is never closed");
    }

    void readIndex(Category& atom) {
        const std::string digits = takeUpTo(rest_.find_first_not_of("0123456789"));
        if (std::from_chars(digits.data(), digits.data() + digits.size(), atom.index).ec != std::errc())
            refuse("a number must follow \"_\"");
    }

    std::string_view whole_;
    std::string_view rest_;
};

} // namespace

Category Category::of(Connective connective, Category first, Category second, std::string mode) {
    Category whole{.connective = connective, .name = std::move(mode), .atoms = first.atoms + second.atoms};
    if (whole.atoms > mostAtoms)
        throw InputError("A category has more than 1,000 atoms, which is the limit.");
    whole.parts.push_back(std::move(first));
    whole.parts.push_back(std::move(second));
    return whole;
}

Category Category::unary(Connective connective, Category operand, std::string mode) {
    Category whole{.connective = connective, .name = std::move(mode), .atoms = operand.atoms};
    whole.parts.push_back(std::move(operand));
    return whole;
}

bool Category::isLike(const Category& other) const {
    return connective == other.connective &&
           (isAtom() ? name == other.name : std::ranges::equal(parts, other.parts, &Category::isLike));
}

bool Category::isPunctuation() const {
    constexpr std::array names{"comma", "period", "semicolon", "colon", "LRB", "RRB", "LQU", "RQU"};
    return isAtom() && std::ranges::count(names, name) > 0;
}

void Category::visit(bool positive, const std::function<void(Category&, bool)>& visitor) {
    visitor(*this, positive);
    if (isUnary())
        parts[0].visit(positive, visitor);
    if (parts.size() < 2)
        return;
    const int first = (connective == Connective::Under) != positive ? 1 : 0;
    for (const int part : {first, 1 - first})
        parts[part].visit(positive != (part == 1 && connective != Connective::Product), visitor);
}

bool Category::eraseFeatures() {
    bool some = false;
    visit(false, [&](Category& part, bool) {
        some = some || !part.features.empty();
        part.features.clear();
    });
    return some;
}

bool Category::eraseModes() {
    bool some = false;
    visit(false, [&](Category& part, bool) {
        some = some || (!part.isAtom() && !part.name.empty());
        part.name = part.isAtom() ? part.name : "";
    });
    return some;
}

Category parseCcg(std::string_view text) {
    return CcgParser(text).run();
}

std::string toString(const Category& category, Notation notation,
                     const std::function<std::string(const std::string&)>& modeOf) {
    if (category.isAtom())
        return category.name + (category.features.empty()
                                    ? ""
                                    : "[" + joined(category.features, category.unifies ? "," : "+") + "]");
    const auto operand = [&](int index) {
        const std::string text = toString(category.parts[index], notation, modeOf);
        return category.parts[index].isAtom() ? text : "(" + text + ")";
    };
    const bool under = category.connective == Connective::Under;
    const int left = under && notation == Notation::Lambek ? 1 : 0;
    if (category.connective == Connective::Product)
        return operand(0) + "*" + operand(1);
    return operand(left) + (under ? "\\" : "/") + (modeOf ? "_" + modeOf(category.name) + " " : "") +
           operand(1 - left);
}

} // namespace lambent
