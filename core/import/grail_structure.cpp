#include "core/import/grail_structure.h"

#include "core/import/grail_postulates.h"
#include "core/logic/parse_term.h"
#include "core/logic/postulates.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {

void GrailStructure::note(const Category& category) {
    if (!category.isAtom())
        used_.emplace(category.isUnary(), category.name);
    products_ = products_ || category.connective == Connective::Product;
    for (const Category& part : category.parts)
        note(part);
}

/// False if the side has a constant for a leaf. `variables` gets those that stand for modes, each with whether it
/// is unary. Throws InputError.
bool GrailStructure::collectModes(Id side, std::set<Mode>& modes, std::map<Id, bool>& variables, int& parts) const {
    const prolog::Terms& terms = data_->terms;
    if (++parts > 2 * maxPostulateSide)
        throw InputError("It is too large.");
    const bool unary = terms.is(side, "zip", 2);
    if (!unary && !terms.is(side, "p", 3))
        return terms.isVariable(side);
    if (const Id mode = terms.argument(side, 0); terms.isVariable(mode))
        variables.emplace(mode, unary);
    else
        modes.emplace(unary, data_->textOf(mode));
    return collectModes(terms.argument(side, 1), modes, variables, parts) &&
           (unary || collectModes(terms.argument(side, 2), modes, variables, parts));
}

void GrailStructure::readPostulates(std::multimap<std::size_t, Omission>& omissions) {
    prolog::Terms& terms = data_->terms;
    for (const char* indicator : {"postulate/3", "conversion/4"}) {
        forEachInstance(*data_, indicator, omissions, [&](Id fact, std::size_t line) {
            const bool edges = terms.arity(fact) == 4;
            const auto side = [&](int index) {
                return edges ? treeOfEdges(terms, terms.argument(fact, index)) : terms.argument(fact, index);
            };
            const Id name = terms.argument(fact, terms.arity(fact) - 1);
            const Rule rule{side(0), side(1),
                            terms.isCompound(name) && terms.arity(name) == 0 ? constantFor(terms.name(name)) : "P"};
            std::set<Mode> modes;
            std::map<Id, bool> variables;
            int parts = 0;
            if (!collectModes(rule.from, modes, variables, parts) ||
                !collectModes(rule.to, modes, variables, parts)) {
                omissions.emplace(
                    line, Omission{.reason = "A postulate has a constant for a leaf, so Grail never uses it."});
                return;
            }
            all_.merge(modes);
            rules_.push_back(rule);
        });
    }
}

void GrailStructure::readExternalModes(std::multimap<std::size_t, Omission>& omissions) {
    for (const bool unary : {false, true}) {
        forEachInstance(*data_, unary ? "external_dia/1" : "external/1", omissions, [&](Id fact, std::size_t) {
            if (const Id mode = data_->terms.argument(fact, 0); data_->terms.isVariable(mode))
                allExternal_.at(unary ? 1 : 0) = true;
            else
                external_.emplace(unary, data_->textOf(mode));
        });
    }
    if (data_->clausesOf("external/1").empty()) {
        allExternal_[0] = true;
        omissions.emplace(
            0,
            Omission{.reason =
                         "No mode is declared external, so Grail would accept only single words. Here all are."});
    }
}

std::set<std::string> GrailStructure::binaryModes() const {
    std::set<std::string> modes;
    for (const auto& [unary, name] : used_)
        if (!unary)
            modes.insert(name);
    return modes;
}

/// The modes in use that have the postulates of associativity in both directions.
std::set<std::string> GrailStructure::associativeModes() {
    std::array<std::set<std::string>, 2> regrouped;
    for (const Rule& rule : rules_)
        for (const bool back : {false, true})
            if (const auto mode = regroupedMode(*data_, back ? rule.to : rule.from, back ? rule.from : rule.to))
                regrouped.at(back ? 1 : 0).insert(*mode);
    std::set<std::string> associative = binaryModes();
    std::erase_if(associative, [&](const std::string& mode) {
        return std::ranges::any_of(regrouped,
                                   [&](const auto& each) { return !each.contains(mode) && !each.contains("*"); });
    });
    return associative;
}

/// Whether some postulate can apply that does more than make the `associative` modes so.
bool GrailStructure::needsPostulates(const std::set<std::string>& associative) {
    return std::ranges::any_of(rules_, [&](const Rule& rule) {
        auto mode = regroupedMode(*data_, rule.from, rule.to);
        mode = mode ? mode : regroupedMode(*data_, rule.to, rule.from);
        if (mode && (*mode == "*" ? associative == binaryModes() : associative.contains(*mode)))
            return false;
        std::set<Mode> needed;
        std::map<Id, bool> variables;
        int parts = 0;
        collectModes(rule.from, needed, variables, parts);
        return std::ranges::includes(used_, needed) &&
               std::ranges::none_of(variables, &std::pair<const Id, bool>::second);
    });
}

void GrailStructure::settle(bool modal, std::multimap<std::size_t, Omission>& omissions) {
    all_ = used_;
    readPostulates(omissions);
    readExternalModes(omissions);
    const std::set<std::string> modes = binaryModes();
    const std::set<std::string> associative = associativeModes();
    modal_ = modal || (modes.size() > 1 && products_) || needsPostulates(associative) ||
             std::ranges::any_of(used_, [this](const Mode& mode) { return mode.first || !isExternal(mode); });
    if (modal_) {
        writeModal();
    } else if (modes.size() > 1) {
        all_ = used_;
        directives_ = {"@calculus multimodal"};
        for (const std::string& mode : modes)
            directives_.push_back("@mode " + nameOf({false, mode}) +
                                  (associative.contains(mode) ? " associative" : " non-associative"));
    } else {
        plain_ = used_;
        directives_ = {associative.empty() ? "@calculus NL" : "@calculus L"};
    }
}

/// The first binary mode that is external becomes the plain one; and so does a unary mode that is the only one.
void GrailStructure::writeModal() {
    if (const auto first =
            std::ranges::find_if(used_, [this](const Mode& mode) { return !mode.first && isExternal(mode); });
        first != used_.end())
        plain_.insert(*first);
    if (std::ranges::count_if(all_, &Mode::first) == 1)
        plain_.insert(*all_.rbegin());
    directives_ = {"@calculus modal"};
    std::vector<std::string> external;
    for (const Mode& mode : all_)
        if (isExternal(mode) && (mode.first || !plain_.contains(mode)))
            external.push_back((mode.first ? "◇" : "") + (plain_.contains(mode) ? "" : nameOf(mode)));
    if (!external.empty())
        directives_.push_back("@external " + joined(external, " "));
    for (const Rule& rule : rules_) {
        std::set<Mode> modes;
        std::map<Id, bool> variables;
        int parts = 0;
        collectModes(rule.from, modes, variables, parts);
        collectModes(rule.to, modes, variables, parts);
        writePostulate(rule, variables, {});
    }
}

/// Writes the postulate once for each way to give modes to the `variables`. Our arrow is the other way round.
void GrailStructure::writePostulate(const Rule& rule, std::map<Id, bool> variables,
                                    std::map<Id, std::string> values) {
    if (directives_.size() > 2 * static_cast<std::size_t>(maxPostulates))
        throw Stopped("its postulates stand for more than " + std::to_string(maxPostulates));
    if (!variables.empty()) {
        const auto variable = variables.extract(variables.begin());
        for (const auto& [unary, name] : all_) {
            values[variable.key()] = name;
            if (unary == variable.mapped())
                writePostulate(rule, variables, values);
        }
        return;
    }
    std::vector<Id> leaves;
    const std::string left = sideText(rule.to, values, leaves, false);
    const int earlier = names_[rule.name]++;
    directives_.push_back("@postulate " + rule.name + (earlier == 0 ? "" : "." + std::to_string(earlier + 1)) +
                          ": " + left + " -> " + sideText(rule.from, values, leaves, false));
}

std::string GrailStructure::sideText(Id side, const std::map<Id, std::string>& values, std::vector<Id>& leaves,
                                     bool inner) const {
    const prolog::Terms& terms = data_->terms;
    if (terms.isVariable(side)) {
        constexpr std::size_t letters = 26;
        const auto number = static_cast<std::size_t>(std::ranges::find(leaves, side) - leaves.begin());
        if (number == leaves.size())
            leaves.push_back(side);
        return static_cast<char>('A' + number % letters) + std::string(number / letters, '\'');
    }
    const Id mode = terms.argument(side, 0);
    const bool unary = terms.arity(side) == 2;
    const std::string mark = subscriptOf({unary, terms.isVariable(mode) ? values.at(mode) : data_->textOf(mode)});
    const std::string first = sideText(terms.argument(side, 1), values, leaves, true);
    if (unary)
        return "◇" + mark + first;
    const std::string both =
        first + (mark.empty() ? "*" : " *") + mark + sideText(terms.argument(side, 2), values, leaves, true);
    return inner ? "(" + both + ")" : both;
}

std::string GrailStructure::nameOf(const Mode& mode) const {
    return isModeName(mode.second) && mode.second != modes::wrap
               ? mode.second
               : "mode" + std::to_string(std::distance(all_.begin(), all_.find(mode)));
}

std::string GrailStructure::subscriptOf(const Mode& mode) const {
    return plain_.contains(mode) ? "" : "_" + nameOf(mode) + " ";
}

bool GrailStructure::has(const Category& category) const {
    return category.isAtom() ||
           (all_.contains({category.isUnary(), category.name}) &&
            (modal_ || used_.contains({category.isUnary(), category.name})) &&
            (modal_ || category.connective != Connective::Product || binaryModes().size() < 2) &&
            std::ranges::all_of(category.parts, [this](const Category& part) { return has(part); }));
}

std::string GrailStructure::written(const Category& category) const {
    if (category.isAtom())
        return toString(category, Notation::Lambek);
    const auto operand = [&](int index) {
        const std::string text = written(category.parts[index]);
        return category.parts[index].parts.size() < 2 ? text : "(" + text + ")";
    };
    const std::string mark = subscriptOf({category.isUnary(), category.name});
    switch (category.connective) {
    case Connective::Diamond: return "◇" + mark + operand(0);
    case Connective::Box: return "□" + mark + operand(0);
    case Connective::Under: return operand(1) + "\\" + mark + operand(0);
    default: return operand(0) + (category.connective == Connective::Over ? "/" : "*") + mark + operand(1);
    }
}

} // namespace lambent
