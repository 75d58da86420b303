#include "core/logic/parse_term.h"
#include "core/rules/lambda/long_form.h"
#include "core/rules/lambda/rule_lines.h"
#include "core/support/text.h"

#include <algorithm>
#include <set>

namespace lambent::acg {
namespace {

struct TagNode {
    enum class Kind { Word, Inner, Foot, Substitution };
    Kind kind = Kind::Word;
    std::string label;
    bool adjoins = false;
    bool obligatory = false;
    std::string link;
    std::vector<TagNode> children;
    std::string variable; ///< in the rule's term: stands for the tree that is adjoined or substituted here
};

/// The elementary trees of one line, which are adjoined or substituted together.
struct TreeSet {
    std::string name;
    std::string text;
    std::vector<TagNode> trees;
    std::vector<std::string> kinds; ///< for each tree: the label of its root, with a star if it has a foot
    /// A single node, or several linked nodes, where the trees of one set are adjoined or substituted together.
    struct Site {
        std::string link;
        std::vector<std::string> kinds;
        Strings::Premise variables;
        bool obligatory = false;
    };
    std::vector<Site> sites;
};

class TagReader {
public:
    explicit TagReader(const std::string& text) : lines_(text) {}

    Grammar read() {
        lines_.read([this] { readSet(); });
        Synchronous& grammar = lines_.grammar;
        grammar.sides = {{"words"}, {.name = "trees", .shape = Side::Shape::Trees, .read = parseTerm}};
        std::map<std::vector<std::string>, std::vector<const TreeSet*>> offered;
        for (const TreeSet& set : sets_) {
            offered[set.kinds].push_back(&set);
            nonterminalOf(set.kinds, false);
        }
        // A node where nothing can adjoin needs no premise.
        for (TreeSet& set : sets_) {
            std::erase_if(set.sites, [&](const TreeSet::Site& site) {
                return isOptional(site.kinds, site.obligatory) && !offered.contains(site.kinds);
            });
            for (const TreeSet::Site& site : set.sites)
                nonterminalOf(site.kinds, site.obligatory);
        }
        for (int head = 0; head < std::ssize(kinds_); ++head) {
            for (const TreeSet* set : offered[kinds_[head].first])
                addRule(*set, head);
            if (isOptional(kinds_[head].first, kinds_[head].second))
                addNothing(head);
        }
        const auto initial = std::ranges::find_if(
            sets_, [](const TreeSet& set) { return set.kinds.size() == 1 && !isAuxiliary(set.kinds[0]); });
        return lines_.finish(initial == sets_.end() ? "" : initial->kinds[0]);
    }

private:
    using Kind = TagNode::Kind;

    static bool isAuxiliary(const std::string& kind) { return kind.ends_with('*'); }
    static bool isOptional(const std::vector<std::string>& kinds, bool obligatory) {
        return !obligatory && std::ranges::all_of(kinds, isAuxiliary);
    }

    int nonterminalOf(const std::vector<std::string>& kinds, bool obligatory) {
        obligatory = obligatory && std::ranges::all_of(kinds, isAuxiliary);
        const int number = lines_.grammar.nonterminal(joined(kinds, "+") + (obligatory ? ":oa" : ""));
        if (number < std::ssize(kinds_))
            return number;
        kinds_.emplace_back(kinds, obligatory);
        for (Side& side : lines_.grammar.sides) {
            const Type one = Strings(side).type();
            std::vector<Type> members;
            std::ranges::transform(kinds, std::back_inserter(members), [&](const std::string& kind) {
                return isAuxiliary(kind) ? Type(one, one) : one;
            });
            side.types.push_back(Strings::tupleOf(members));
        }
        return number;
    }

    /// Reads a node's label with its marks, as in S, S:na, S:oa, S^1, NP!, NP↓^1 or S*.
    TagNode readLabel(std::string_view piece, bool inner) const {
        TagNode node{inner ? Kind::Inner : Kind::Word, toNfc(std::string(piece))};
        const auto strip = [&](std::string_view mark) {
            const bool there = node.label.size() > mark.size() && node.label.ends_with(mark);
            node.label.resize(node.label.size() - (there ? mark.size() : 0));
            return there;
        };
        if (const std::size_t hat = node.label.rfind('^'); hat != std::string::npos && hat > 0) {
            node.link = node.label.substr(hat);
            node.label.resize(hat);
        }
        node.obligatory = inner && strip(":oa");
        node.adjoins = inner && !strip(":na");
        if (!inner)
            node.kind = strip("*") ? Kind::Foot : strip("!") || strip("↓") ? Kind::Substitution : Kind::Word;
        if ((inner && node.label.find_first_of(":*\"") != std::string::npos) ||
            (!node.link.empty() && !node.adjoins && node.kind != Kind::Substitution))
            lines_.source.refuse(
                piece, "An inner node is as in S, S:na, S:oa or S^1, and a leaf is a word, S*, NP! or NP!^1.");
        return node;
    }

    void addSite(TagNode& node, TreeSet& set) const {
        auto site = std::ranges::find(set.sites, node.link, &TreeSet::Site::link);
        if (node.link.empty() || site == set.sites.end())
            site = set.sites.insert(set.sites.end(), {node.link});
        node.variable = "x" + std::to_string(site - set.sites.begin()) + "_" + std::to_string(site->kinds.size());
        site->kinds.push_back(node.label + (node.adjoins ? "*" : ""));
        site->variables.push_back(node.variable);
        site->obligatory = site->obligatory || node.obligatory;
        if (site->kinds.size() > 20 || set.sites.size() > 100)
            throw InputError("A link may join at most 20 nodes, and a line may have 100 places for other trees.");
    }

    /// Records a constant as a word or as an inner node. Both are constants of one signature, so a name that is
    /// used for both is refused.
    void claim(const std::string& constant, bool word) {
        if (isWord_.try_emplace(constant, word).first->second != word)
            throw InputError(constant + " is both a word and the name of an inner node in a derived tree.");
    }

    static std::string constantOf(const TagNode& inner) {
        return inner.label + "_" + std::to_string(std::max<std::size_t>(inner.children.size(), 1));
    }

    TagNode readTree(Pieces& pieces, TreeSet& set, std::vector<std::string_view>& feet) {
        pieces.expect("(");
        TagNode node = readLabel(pieces.name("a label"), true);
        if (node.adjoins)
            addSite(node, set);
        while (!pieces.take(")")) {
            if (pieces.peek() == "(") {
                node.children.push_back(readTree(pieces, set, feet));
                continue;
            }
            const std::string_view piece = pieces.name("a node or \")\"");
            TagNode leaf = piece.starts_with('"') ? TagNode() : readLabel(piece, false);
            if (leaf.kind == Kind::Word) {
                for (const std::string& word : lines_.wordsOf(piece))
                    claim(node.children.emplace_back(TagNode{Kind::Word, word}).label, true);
                continue;
            }
            if (leaf.kind == Kind::Foot)
                feet.push_back(piece);
            else
                addSite(leaf, set);
            node.children.push_back(std::move(leaf));
        }
        claim(constantOf(node), false);
        return node;
    }

    void readSet() {
        Pieces pieces(lines_.source, "(),");
        const std::string_view name = pieces.name("the name of a tree");
        TreeSet set{toNfc(std::string(name)), lines_.text()};
        if (!names_.insert(set.name).second)
            lines_.source.refuse(name, "Another tree is named " + set.name + ".");
        pieces.expect("=");
        do {
            std::vector<std::string_view> feet;
            const std::string root = set.trees.emplace_back(readTree(pieces, set, feet)).label;
            if (feet.size() > 1 || (feet.size() == 1 && toNfc(std::string(feet[0])) != root + "*"))
                lines_.source.refuse(feet.back(), "A tree has at most one foot, with the label of its root.");
            set.kinds.push_back(root + (feet.empty() ? "" : "*"));
        } while (set.trees.size() < 20 && pieces.take(","));
        if (!pieces.atEnd())
            pieces.refuse("the end of the line, or a comma and one of at most 20 trees,");
        sets_.push_back(std::move(set));
    }

    static Term termOf(const TagNode& node, const std::set<std::string>& sites, Side& side) {
        const Strings strings(side);
        if (node.kind != Kind::Inner)
            return node.kind == Kind::Word ? strings.word(node.label)
                                           : Term::variable(node.kind == Kind::Foot ? "foot" : node.variable);
        std::vector<Term> parts;
        std::ranges::transform(node.children, std::back_inserter(parts),
                               [&](const TagNode& child) { return termOf(child, sites, side); });
        Term below = strings.joined(side.shape == Side::Shape::Trees ? std::vector<Term>() : parts);
        if (side.shape == Side::Shape::Trees) {
            parts.resize(std::max<std::size_t>(parts.size(), 1), below);
            const std::string name = constantOf(node);
            side.signature.constants.insert_or_assign(name,
                                                      Type::taking(std::vector(parts.size(), Type()), Type()));
            below = applied(Term::constant(name), parts);
        }
        return sites.contains(node.variable) ? Term::application(Term::variable(node.variable), below) : below;
    }

    void addRule(const TreeSet& set, int head) {
        Synchronous::Rule rule{set.name, head, {}, set.text};
        std::vector<Strings::Premise> premises;
        std::set<std::string> variables;
        for (const TreeSet::Site& site : set.sites) {
            rule.body.push_back(nonterminalOf(site.kinds, site.obligatory));
            premises.push_back(site.variables);
            variables.insert(site.variables.begin(), site.variables.end());
        }
        for (Side& side : lines_.grammar.sides) {
            std::vector<Term> values;
            for (std::size_t at = 0; at < set.trees.size(); ++at) {
                const Term tree = termOf(set.trees[at], variables, side);
                values.push_back(isAuxiliary(set.kinds[at]) ? Term::abstraction("foot", tree) : tree);
            }
            side.terms.push_back(Strings::ruleOf(
                premises, values, Strings(side).type().atoms() - (isAuxiliary(set.kinds[0]) ? 0 : 1)));
        }
        lines_.grammar.rules.push_back(std::move(rule));
    }

    void addNothing(int head) {
        lines_.grammar.rules.push_back({"none", head, {}, "no adjunction at " + lines_.grammar.nonterminals[head]});
        for (Side& side : lines_.grammar.sides)
            side.terms.push_back(Strings::ruleOf(
                {}, std::vector(kinds_[head].first.size(), Term::abstraction("x", Term::variable("x"))), 0));
    }

    RuleLines lines_;
    std::vector<TreeSet> sets_;
    std::set<std::string> names_;
    std::map<std::string, bool> isWord_;
    std::vector<std::pair<std::vector<std::string>, bool>> kinds_; // by nonterminal: kinds, and whether obligatory
};

} // namespace

Grammar readTag(const std::string& text) {
    Grammar grammar;
    withLambdaStack([&] { grammar = TagReader(text).read(); });
    return grammar;
}

} // namespace lambent::acg
