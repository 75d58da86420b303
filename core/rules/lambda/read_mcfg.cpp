#include "core/rules/lambda/long_form.h"
#include "core/rules/lambda/rule_lines.h"
#include "core/support/text.h"

#include <map>
#include <set>

namespace lambent::acg {
namespace {

class McfgReader {
public:
    McfgReader(const std::string& text, Side::Shape shape) : lines_(text), side_{"words", shape}, strings_(side_) {}

    Grammar read() {
        std::vector<std::size_t> ruleLines;
        lines_.read([&] {
            heads_.insert(toNfc(std::string(Pieces(lines_.source, marks).name("a nonterminal"))));
            ruleLines.push_back(lines_.source.line());
        });
        for (const std::size_t line : ruleLines)
            lines_.source.onLine(line, [this] { readRule(); });
        for (const Form form : forms_)
            side_.types.push_back(Type::taking(std::vector(form.parameters, strings_.type()),
                                               Strings::tupleOf(std::vector(form.members, strings_.type()))));
        lines_.grammar.sides = {side_};
        return lines_.finish("");
    }

    /// Whether some rule uses a string twice.
    bool copies() const { return copies_; }

private:
    static constexpr std::string_view marks = "(),";
    struct Form {
        std::size_t members = 1;
        std::size_t parameters = 0;
        bool operator==(const Form&) const = default;
    };

    int nonterminalOf(std::string_view piece, Form form) {
        const std::string name = toNfc(std::string(piece));
        if (!heads_.contains(name))
            lines_.source.refuse(piece, "No rule is for " + name + ".");
        if (form.members + form.parameters > 100)
            lines_.source.refuse(piece, "A nonterminal may have at most 100 strings.");
        const int number = lines_.grammar.nonterminal(name);
        if (number == std::ssize(forms_))
            forms_.push_back(form);
        if (forms_[number] != form)
            lines_.source.refuse(piece, "Before this, " + name + " has " +
                                            counted(forms_[number].members, "string") + " and " +
                                            counted(forms_[number].parameters, "parameter") + ".");
        return number;
    }

    std::vector<std::string> readVariables(Pieces& pieces) {
        std::vector<std::string> names;
        pieces.expect("(");
        do {
            const std::string_view name = pieces.name("a variable");
            if (!uses_.try_emplace(std::string(name), name, 0).second)
                lines_.source.refuse(name, "The variable " + std::string(name) + " is bound twice.");
            names.emplace_back(name);
        } while (pieces.take(","));
        pieces.expect(")");
        return names;
    }

    /// Reads a list of strings in round brackets, separated by commas.
    std::vector<Term> readStrings(Pieces& pieces, bool macro) {
        std::vector<Term> all;
        pieces.expect("(");
        do
            all.push_back(readString(pieces, macro));
        while (pieces.take(","));
        pieces.expect(")");
        return all;
    }

    Term readString(Pieces& pieces, bool macro) {
        std::vector<Term> parts;
        while (!pieces.atEnd() && pieces.peek() != "," && pieces.peek() != ")") {
            const std::string_view piece = pieces.name("a word or a variable");
            if (const auto variable = uses_.find(std::string(piece)); variable != uses_.end()) {
                ++variable->second.second;
                parts.push_back(Term::variable(variable->first));
            } else if (macro && (pieces.peek() == "(" || heads_.contains(toNfc(std::string(piece))))) {
                const std::size_t place = premises_.size();
                premises_.push_back({"X" + std::to_string(place + 1) + " "});
                rule_.body.push_back(0);
                const std::vector<Term> arguments =
                    pieces.peek() == "(" ? readStrings(pieces, true) : std::vector<Term>();
                rule_.body[place] = nonterminalOf(piece, {1, arguments.size()});
                parts.push_back(applied(Term::variable(premises_[place][0]), arguments));
            } else {
                for (const std::string& word : lines_.wordsOf(piece))
                    parts.push_back(strings_.word(word));
            }
        }
        return strings_.joined(parts);
    }

    Term readMacro(Pieces& pieces, std::string_view head) {
        const std::vector<std::string> parameters =
            pieces.peek() == "(" ? readVariables(pieces) : std::vector<std::string>();
        rule_.head = nonterminalOf(head, {1, parameters.size()});
        if (!pieces.take("→"))
            pieces.expect("->");
        const Term value = abstracted(parameters, readString(pieces, true));
        return Strings::ruleOf(premises_, {value}, 0);
    }

    /// The body is read first, since it says which names in the head are variables.
    Term readClause(Pieces& pieces, std::string_view head) {
        Pieces front = pieces;
        std::size_t members = 1;
        for (; !pieces.atEnd() && !pieces.take(":-"); pieces.next())
            members += pieces.peek() == "," ? 1 : 0;
        rule_.head = nonterminalOf(head, {members});
        for (bool more = !pieces.atEnd(); more; more = pieces.take(",")) {
            const std::string_view name = pieces.name("a nonterminal");
            premises_.push_back(readVariables(pieces));
            rule_.body.push_back(nonterminalOf(name, {premises_.back().size()}));
        }
        const std::vector<Term> values = readStrings(front, false);
        if (!front.atEnd() && front.peek() != ":-")
            front.refuse("\":-\" or the end of the line");
        return Strings::ruleOf(premises_, values, strings_.type().atoms() - 1);
    }

    void readRule() {
        Pieces pieces(lines_.source, marks);
        uses_.clear();
        premises_.clear();
        rule_ = {.text = lines_.text()};
        rule_.name = "r" + std::to_string(lines_.grammar.rules.size() + 1);
        bool macro = false;
        for (Pieces ahead = pieces; !ahead.atEnd(); ahead.next())
            macro = macro || ahead.peek() == "->" || ahead.peek() == "→";
        const std::string_view head = pieces.next();
        const Term term = macro ? readMacro(pieces, head) : readClause(pieces, head);
        if (!pieces.atEnd())
            pieces.refuse("the end of the line");
        for (const auto& [name, use] : uses_) {
            if (use.second == 0)
                lines_.source.refuse(use.first,
                                     "The variable " + name + " is not used, and a rule must not erase.");
            copies_ = copies_ || use.second > 1;
        }
        side_.terms.push_back(term);
        lines_.grammar.rules.push_back(rule_);
    }

    RuleLines lines_;
    Side side_;
    Strings strings_;
    std::set<std::string> heads_;
    std::vector<Form> forms_;
    bool copies_ = false;
    // The state of the rule that is being read.
    Synchronous::Rule rule_;
    std::vector<Strings::Premise> premises_;
    std::map<std::string, std::pair<std::string_view, int>> uses_;
};

} // namespace

Grammar readMcfg(const std::string& text) {
    Grammar grammar;
    withLambdaStack([&] {
        McfgReader linear(text, Side::Shape::Terms);
        grammar = linear.read();
        if (linear.copies())
            grammar = McfgReader(text, Side::Shape::Yields).read();
    });
    return grammar;
}

} // namespace lambent::acg
