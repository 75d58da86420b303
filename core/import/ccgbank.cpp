#include "core/import/formats.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <optional>

namespace lambent {
namespace {

struct CcgNode {
    Category category; ///< X[conj] is stored as X\X
    std::string written;
    std::string word;
    std::vector<CcgNode> children;

    bool isConjunct() const { return written.ends_with("[conj]"); }
};

/// Reads (<T category head n> … ) and (<L category POS POS word category>), whose fields have spaces between them.
class AutoParser {
public:
    explicit AutoParser(const std::string& line) : fields_(splitAtSpaces(line)) {}

    CcgNode run() {
        CcgNode root = node(0);
        if (at_ < fields_.size() || closed_ > 0)
            throw InputError("The derivation goes on after its last bracket.");
        return root;
    }

    std::vector<std::string> words;
    bool hadFeatures = false;

private:
    const std::string& field() {
        if (at_ == fields_.size() || closed_ > 0)
            throw InputError("The derivation ends too soon.");
        return fields_[at_++];
    }

    /// Notes the closing brackets at the end of a field.
    void close(std::string_view text) { closed_ = text.size() - (text.find_last_not_of(')') + 1); }

    CcgNode node(std::size_t depth) {
        if (depth > mostWordsOfItem || words.size() >= mostWordsOfItem)
            throw InputError("The derivation has more than 1,000 words or levels, which is the limit.");
        const std::string& kind = field();
        if (kind != "(<T" && kind != "(<L")
            throw InputError(R"(A node begins with "(<T" or "(<L", and not with ")" + shortened(kind, 20) + "\".");
        CcgNode made{.written = field()};
        made.category = parseCcg(made.written.substr(0, made.written.size() - (made.isConjunct() ? 6 : 0)));
        hadFeatures = made.category.eraseFeatures() || hadFeatures;
        if (made.isConjunct())
            made.category = Category::of(Connective::Under, made.category, made.category);
        if (kind == "(<L")
            readLeaf(made);
        else
            readChildren(made, depth);
        if (closed_ == 0)
            throw InputError("The node " + shortened(made.written, 40) + " is not closed where it should be.");
        --closed_;
        return made;
    }

    /// Reads the fields after the category. The extended form has the word first, then its lemma, POS, entity and
    /// chunk.
    void readLeaf(CcgNode& leaf) {
        std::vector<std::string> rest{field(), field(), field(), field()};
        while (rest.back().find(">)") == std::string::npos && rest.size() < 6)
            rest.push_back(field());
        if (rest.size() == 5 || rest.back().find(">)") == std::string::npos)
            throw InputError("The leaf " + shortened(leaf.written, 40) +
                             " has neither CCGbank's 5 fields nor the 7 of the extended form.");
        leaf.word = rest[rest.size() == 4 ? 2 : 0];
        words.push_back(leaf.word);
        close(rest.back());
    }

    /// The extended form names the rule before the head. The name is skipped, since the categories imply the rule.
    void readChildren(CcgNode& parent, std::size_t depth) {
        if (!numberIn<int>(field()))
            field();
        const std::string& count = field();
        if (count != "1>" && count != "2>")
            throw InputError("A node has 1 or 2 children, and not \"" + shortened(count, 20) + "\".");
        for (char child = '0'; child < count[0]; ++child)
            parent.children.push_back(node(depth + 1));
        if (closed_ == 0)
            close(field());
    }

    std::vector<std::string> fields_;
    std::size_t at_ = 0;
    std::size_t closed_ = 0;
};

/// How two constituents combine.
struct Combination {
    enum class Kind { Composition, Absorption, Retyping };

    Kind kind;
    int functor;    ///< the index of the functor child; in an absorption, of the child that stays
    int degree = 0; ///< of a composition; 0 is application
};

std::string ruleOf(const CcgNode& node) {
    std::string text;
    for (const CcgNode& child : node.children)
        text.append(toString(child.category, Notation::Ccg)).append(" ");
    return shortened(text + "→ " + toString(node.category, Notation::Ccg), 120);
}

Connective slashOf(int functor) {
    return functor == 0 ? Connective::Over : Connective::Under;
}

/// The degree at which the child `side`, as functor, composes with the other child to give the node's category, and
/// whether the composition is crossed. Nothing if they do not compose.
std::optional<std::pair<int, bool>> compositionAt(const CcgNode& node, int side) {
    const Category& functor = node.children[side].category;
    const Category* other = &node.children[1 - side].category;
    const Category* whole = &node.category;
    bool crossed = false;
    for (int degree = 0; functor.connective == slashOf(side); ++degree) {
        if (functor.argument().isLike(*other) && functor.result().isLike(*whole))
            return std::pair(degree, crossed);
        if (other->isAtom() || other->connective != whole->connective ||
            !other->argument().isLike(whole->argument()))
            break;
        crossed = crossed || other->connective != functor.connective;
        other = &other->result();
        whole = &whole->result();
    }
    return std::nullopt;
}

/// Whether the node is a substitution with the child `side` as functor: (X/Y)/Z Y/Z → X/Z, or a mirrored or crossed
/// form of that.
bool substitutes(const CcgNode& node, int side) {
    const Category& functor = node.children[side].category;
    const Category& other = node.children[1 - side].category;
    return !functor.isAtom() && !other.isAtom() && !node.category.isAtom() &&
           functor.result().connective == slashOf(side) && functor.argument().isLike(other.argument()) &&
           functor.result().argument().isLike(other.result()) &&
           functor.result().result().isLike(node.category.result());
}

bool isRaising(const CcgNode& node) {
    const Category& whole = node.category;
    return node.children.size() == 1 && !whole.isAtom() && !whole.argument().isAtom() &&
           whole.argument().connective != whole.connective && whole.argument().result().isLike(whole.result()) &&
           whole.argument().argument().isLike(node.children[0].category);
}

/// Turns a CCG derivation into a sequent of L and its links, which are found by unifying the atoms' indices. Where
/// a constituent needs another category than its rule gives, the change is pushed down into its functor.
class Lambekiser {
public:
    Item run(const CcgNode& root, const ListOptions& options) {
        const Category goal = fresh(root.category);
        unify(derive(root, root.category), goal);

        std::map<int, std::vector<int>> classes;
        const auto collect = [&](Category category) {
            category.visit(false, [&](const Category& part, bool) {
                if (part.isAtom())
                    classes[rootOf(part.index)].push_back(part.index);
            });
        };
        for (const TaggedWord& word : words_)
            collect(word.category);
        collect(goal);
        std::vector<std::pair<int, int>> links;
        links.reserve(classes.size());
        for (const auto& [name, members] : classes)
            links.emplace_back(members.front(), members.back());
        item_.document.notation = Notation::Ccg;
        fillItem(item_, std::move(words_), goal, links, options);
        return std::move(item_);
    }

private:
    Category fresh(Category category) {
        category.visit(false, [this](Category& part, bool) {
            part.index = static_cast<int>(parents_.size());
            parents_.push_back(part.index);
        });
        return category;
    }

    int rootOf(int index) {
        while (parents_[index] != index)
            index = parents_[index] = parents_[parents_[index]];
        return index;
    }

    void unify(const Category& a, const Category& b) {
        parents_[rootOf(a.index)] = a.isAtom() ? rootOf(b.index) : rootOf(a.index);
        for (std::size_t part = 0; part < a.parts.size(); ++part)
            unify(a.parts[part], b.parts[part]);
    }

    Category compose(const Category& functor, const Category& other, int degree) {
        if (degree > 0)
            return Category::of(other.connective, compose(functor, other.result(), degree - 1), other.argument());
        unify(functor.argument(), other);
        return functor.result();
    }

    Combination classify(const CcgNode& node) {
        using enum Combination::Kind;
        std::string cause = "a rule that CCG does not have";
        for (const int side : {0, 1}) {
            const auto found = compositionAt(node, side);
            if (found && !found->second)
                return {Composition, side, found->first};
            if (found || substitutes(node, side))
                cause = std::string(side == 0 ? "forward" : "backward") +
                        (found ? " crossed composition" : " substitution");
        }
        for (const int side : {0, 1}) {
            if (node.children[1 - side].category.isPunctuation() &&
                node.children[side].category.isLike(node.category)) {
                item_.erased.insert("punctuation");
                return {Absorption, side};
            }
        }
        if (const Category& left = node.children[0].category;
            (left.isAtom() && left.name == "conj") || node.isConjunct() || node.children[1].isConjunct()) {
            item_.pushed.insert("coordination");
            return {Retyping, left.name == "conj" || left.isPunctuation() ? 0 : 1};
        }
        for (const int side : {0, 1}) {
            if (node.children[side].category.isPunctuation()) {
                item_.pushed.insert(ruleOf(node));
                return {Retyping, side};
            }
        }
        throw InputError("The derivation has no counterpart in L. At \"" + firstWordOf(node.children[1]) +
                         "\" it uses " + cause + ": " + ruleOf(node) + ".");
    }

    static std::string firstWordOf(const CcgNode& node) {
        return node.children.empty() ? shortened(node.word, 30) : firstWordOf(node.children[0]);
    }

    Category deriveUnary(const CcgNode& node, const Category& wanted) {
        const CcgNode& child = node.children[0];
        if (isRaising(node) && wanted.isLike(node.category)) {
            const Category result = fresh(wanted.result());
            return Category::of(wanted.connective, result,
                                Category::of(wanted.argument().connective, result, derive(child, child.category)));
        }
        if (!isRaising(node) && !child.category.isLike(node.category))
            item_.pushed.insert(ruleOf(node));
        return derive(child, wanted);
    }

    /// Derives the node as `wanted`, and appends its words to `words_`. Returns `wanted` with indices on its atoms.
    Category derive(const CcgNode& node, const Category& wanted) {
        if (node.children.empty())
            return words_.emplace_back(node.word, fresh(wanted)).category;
        if (node.children.size() == 1)
            return deriveUnary(node, wanted);

        auto [kind, side, degree] = classify(node);
        if (kind == Combination::Kind::Absorption)
            return derive(node.children[side], wanted);
        std::vector parts{node.children[0].category, node.children[1].category};
        if (kind == Combination::Kind::Retyping || !wanted.isLike(node.category)) {
            if (isRaising(node.children[side])) { // undo the raising: the raised child becomes the argument
                parts[side] = node.children[side].children[0].category;
                side = 1 - side;
            }
            parts[side] = Category::of(slashOf(side), wanted, parts[1 - side]);
            degree = 0;
        }
        for (const int child : {0, 1})
            parts[child] = derive(node.children[child], parts[child]);
        return compose(parts[side], parts[1 - side], degree);
    }

    Item item_;
    std::vector<TaggedWord> words_;
    std::vector<int> parents_;
};

} // namespace

Item readCcgDerivation(const std::string& line, const ListOptions& options) {
    AutoParser parser(line);
    const CcgNode root = parser.run();
    // What EasyCCG and depccg print in place of a derivation.
    if (root.children.empty() && root.written == "NP" &&
        (root.word == "FAILED" || (root.word == "fail" && line.find(" N>)") != std::string::npos)))
        throw InputError("The sentence has no derivation: its parser failed on it.");
    Item item = Lambekiser().run(root, options);
    item.text = joined(parser.words, " ");
    if (parser.hadFeatures)
        item.erased.insert("features");
    return item;
}

} // namespace lambent
