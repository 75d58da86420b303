#include "tests/support/label_oracle.h"

#include "core/net/frame.h"
#include "tests/support/oracle.h"

#include <algorithm>

namespace lambent::test {
namespace {

/// `op` is a mode, "[" or "]" for the brackets, or without parts a word or "0".
struct Sign {
    std::string op = "0";
    std::vector<Sign> parts;

    bool operator==(const Sign&) const = default;
    bool has(const Sign& word) const {
        return *this == word || std::ranges::any_of(parts, [&](const Sign& part) { return part.has(word); });
    }
    std::string text() const {
        std::string all;
        for (const Sign& part : parts)
            all += (all.empty() ? "" : op == "," ? ", " : " +" + op + " ") + part.text();
        return parts.empty() ? op : op == "[" ? "[" + all + "]" : op == "]" ? "[" + all + "]^-1" : "(" + all + ")";
    }
};

struct NoLabel {};

bool associates(const std::string& op) {
    return op.empty() || op == "i";
}

std::vector<Sign> itemsOf(const std::string& op, const Sign& sign) {
    return sign.op == op ? sign.parts : sign == Sign() ? std::vector<Sign>() : std::vector{sign};
}

Sign sequence(const std::string& op, std::vector<Sign> items) {
    return items.empty() ? Sign() : items.size() == 1 ? items[0] : Sign{op, std::move(items)};
}

Sign enclose(Sign sign, int times) {
    for (; times != 0; times += times > 0 ? -1 : 1)
        sign = sign.op == (times > 0 ? "]" : "[") ? Sign(sign.parts[0]) : Sign{times > 0 ? "[" : "]", {sign}};
    return sign;
}

Sign adjoin(const std::string& op, const Sign& a, const Sign& b) {
    if (associates(op)) {
        std::vector<Sign> items = itemsOf(op, a);
        std::ranges::copy(itemsOf(op, b), std::back_inserter(items));
        return sequence(op, items);
    }
    if ((op == "l" || op == "r") && (a == Sign() || b == Sign()))
        return a == Sign() ? b : a;
    if (op == "W" && a.op == ",")
        return adjoin("", adjoin("", a.parts[0], b), a.parts[1]);
    if (op == "h" && a.op == "r")
        return adjoin("r", a.parts[0], adjoin("h", a.parts[1], b));
    if (op == "h" && a.op == "l")
        return adjoin("l", adjoin("h", a.parts[0], b), a.parts[1]);
    if (op == "h" && a.op == "[")
        return enclose(adjoin("l", b, a.parts[0]), 1);
    return {op, {a, b}};
}

/// The sign without a word that was head-adjoined to it.
Sign behead(Sign sign, const Sign& word) {
    if (sign.op == "r" || sign.op == "l") {
        Sign& head = sign.parts[sign.op == "r" ? 1 : 0];
        head = behead(head, word);
        return sign;
    }
    if (sign.op == "[" && sign.parts[0] == word)
        return {"[", {Sign()}};
    if (sign.op == "[" && sign.parts[0].op == "l" && sign.parts[0].parts[0] == word)
        return {"[", {sign.parts[0].parts[1]}};
    if (sign.op == "h" && sign.parts[1] == word)
        return sign.parts[0];
    throw NoLabel();
}

Sign withdrawn(const std::string& op, bool over, const Sign& sign, const Sign& word) {
    if (op == "h" && over)
        return behead(sign, word);
    std::vector<Sign> items = itemsOf(op == "W" && over && sign.op != "W" ? "" : op, sign);
    const auto at = std::ranges::find(items, word);
    if (at != items.end() && op == "W" && over && sign.op != "W")
        return {",", {sequence("", {items.begin(), at}), sequence("", {at + 1, items.end()})}};
    if (at != (over ? items.end() - 1 : items.begin()))
        throw NoLabel();
    items.erase(at);
    return sequence(op, items);
}

class SignReader {
public:
    SignReader(const Frame& frame, Calculus calculus, const Links& links)
        : frame_(&frame), calculus_(calculus), partners_(partnersOf(links, frame.atomCount())) {}

    Sign positive(NodeId id) const {
        const Frame::Node& node = (*frame_)[id];
        const Sign bare = node.isAtom() ? negative(frame_->nodeOf(partners_[node.atoms.first]))
                                        : withdrawn(modeOf(id), node.connective == Connective::Over,
                                                    positive(node.result), wordOf(node.argument));
        Sign whole = enclose(bare, frame_->sequent().formulas[id].brackets);
        if (bare == Sign() || whole == Sign())
            throw NoLabel();
        return whole;
    }

private:
    std::string modeOf(NodeId id) const {
        const std::string mode(frame_->sequent().modeOf(id));
        return mode == "W" && calculus_ == Calculus::Headed ? "h" : mode;
    }

    Sign wordOf(NodeId input) const {
        const auto& words = frame_->sequent().antecedent;
        const auto word = std::ranges::find(words, input);
        return {word == words.end() ? "k" + std::to_string(input) : "w" + std::to_string(word - words.begin() + 1)};
    }

    /// Under its bracket operators.
    Sign negative(NodeId id) const {
        const NodeId parent = (*frame_)[id].parent;
        Sign sign = wordOf(id);
        if (parent >= 0 && !(*frame_)[parent].positive) {
            const Sign functor = negative(parent);
            const Sign argument = positive((*frame_)[parent].argument);
            const bool over = (*frame_)[parent].connective == Connective::Over;
            sign = adjoin(modeOf(parent), over ? functor : argument, over ? argument : functor);
        }
        return enclose(sign, -frame_->sequent().formulas[id].brackets);
    }

    const Frame* frame_;
    Calculus calculus_;
    std::vector<AtomId> partners_;
};

} // namespace

std::map<Links, std::string> oracleLabels(const Sequent& sequent, Calculus calculus) {
    const Frame frame(sequent);
    std::map<Links, std::string> labels;
    for (const Links& links : oracleProofs(sequent, Calculus::LP)) {
        try {
            labels.emplace(links, SignReader(frame, calculus, links).positive(frame.goal()).text());
        } catch (const NoLabel&) {
            continue;
        }
    }
    return labels;
}

} // namespace lambent::test
