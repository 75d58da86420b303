#include "core/logic/postulates.h"

#include "core/logic/parse.h"
#include "core/logic/print.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

struct PostulatePackage {
    std::string_view name;
    std::array<std::string_view, 2> postulates;
};

constexpr auto postulatePackages = std::to_array<PostulatePackage>({
    {"associativity", {"Ass1: (A*B)*C -> A*(B*C)", "Ass2: A*(B*C) -> (A*B)*C"}},
    {"commutativity", {"Com: A*B -> B*A"}},
    {"right-extraction", {"RA: (A*B)*◇C -> A*(B*◇C)", "RC: (A*B)*◇C -> (A*◇C)*B"}},
    {"left-extraction", {"LA: ◇A*(B*C) -> (◇A*B)*C", "LC: ◇A*(B*C) -> B*(◇A*C)"}},
});

std::vector<std::string> wordsOfClause(std::string_view value) {
    std::string text(value);
    std::ranges::replace(text, ',', ' ');
    return splitAtSpaces(text);
}

/// Reads a mode of a list: `a` is binary, and `◇`, `◇i`, `◇_i` or `dia_i` is unary.
ModalTree::Node listedMode(std::string word, Sequent& sequent) {
    bool unary = word == "dia";
    word = unary ? "" : word;
    for (const std::string_view sign : {"◇_", "◇", "dia_"}) {
        if (!unary && word.starts_with(sign)) {
            word.erase(0, sign.size());
            unary = true;
        }
    }
    if (!isModeName(word) && !word.empty())
        throw InputError(
            quotedText(shortened(word, 30)) +
            " is no mode. A mode is a name of letters and digits, as in a; that of a bracket is written ◇ or ◇i.");
    return {unary ? ModalTree::Kind::Unary : ModalTree::Kind::Binary, sequent.modeNamed(word)};
}

/// One side of `arrow`, a postulate that was read as a sequent, with the modes of `sequent`.
ModalTree sideOfPostulate(const Sequent& arrow, FormulaId id, Sequent& sequent) {
    const Formula& formula = arrow.formulas[id];
    if (formula.connective == Connective::Atom && arrow.textOfAtom(id).back() != ']')
        return ModalTree::variable(formula.name);
    if ((formula.connective != Connective::Product && formula.connective != Connective::Diamond) ||
        formula.brackets != 0)
        throw InputError("A postulate has only variables, * and ◇, so it cannot hold " +
                         shortened(toString(arrow, id), 60) + ".");
    const int mode = sequent.modeNamed(std::string(arrow.modeOf(id)));
    const ModalTree first = sideOfPostulate(arrow, formula.operands[0], sequent);
    return formula.isUnary() ? ModalTree::unary(mode, first)
                             : ModalTree::binary(mode, first, sideOfPostulate(arrow, formula.operands[1], sequent));
}

void checkLinear(const Postulate& postulate) {
    for (const auto& [side, where] : {std::pair{&postulate.left, "left"}, {&postulate.right, "right"}}) {
        if (side->size() > maxPostulateSide)
            throw InputError("A side of a postulate can have at most " + std::to_string(maxPostulateSide) +
                             " connectives and variables.");
        for (int variable = 0; variable < std::ssize(postulate.variables); ++variable)
            if (const auto uses = std::ranges::count(side->leaves(), ~variable); uses != 1)
                throw InputError("The postulate is not linear: " + shortened(postulate.variables[variable], 30) +
                                 (uses == 0 ? " is missing" : " stands more than once") + " on the " + where +
                                 ". Each variable must stand once on either side.");
    }
}

Postulate parsePostulate(std::string_view text, Sequent& sequent) {
    Postulate postulate;
    std::string arrowText(text);
    if (const std::size_t colon = text.find(':'); colon != std::string_view::npos) {
        postulate.name = toNfc(trimmed(text.substr(0, colon)));
        if (wordsOfClause(postulate.name) != std::vector{postulate.name})
            throw InputError("The name of a postulate is one word, as in P1: A*B -> B*A.", 1);
        checkPrintable(postulate.name);
        arrowText.replace(0, colon + 1, decodeUtf8(text.substr(0, colon + 1)).size(), ' '); // columns stay true
    }
    const std::string_view form = "A postulate is an arrow between two formulas, as in A*B -> B*A";
    if (text.find(';') != std::string_view::npos || arrowText.find(':') != std::string::npos)
        throw InputError(std::string(form) + ".");
    if (!hasSequentArrow(arrowText))
        throw InputError(std::string(form) + ", or one of the packages " + listed(packageNames()) + ".");
    const Sequent arrow = parseSequent(arrowText, Notation::Lambek, Dialect::Modal);
    if (arrow.antecedent.size() != 1)
        throw InputError(std::string(form) + ".");
    postulate.left = sideOfPostulate(arrow, arrow.antecedent.front(), sequent);
    postulate.right = sideOfPostulate(arrow, arrow.goal, sequent);
    postulate.variables = arrow.names;
    checkLinear(postulate);
    return postulate;
}

/// Adds the postulate under a name that no other has.
void addPostulate(Postulate postulate, Sequent& sequent) {
    if (std::ssize(sequent.postulates) == maxPostulates)
        throw InputError("There are more than " + std::to_string(maxPostulates) +
                         " postulates, which is the limit.");
    if (postulate.name.empty())
        postulate.name = "P" + std::to_string(sequent.postulates.size() + 1);
    while (std::ranges::count(sequent.postulates, postulate.name, &Postulate::name) > 0)
        postulate.name += '\'';
    sequent.postulates.push_back(std::move(postulate));
}

/// Adds a package's postulates, with the modes that follow its name in place of the plain ones.
void addPackage(const PostulatePackage& package, const std::vector<std::string>& words, Sequent& sequent) {
    for (const std::string_view text : package.postulates) {
        if (text.empty())
            continue;
        Postulate postulate = parsePostulate(text, sequent);
        for (std::size_t word = 1; word < words.size(); ++word) {
            const ModalTree::Node mode = listedMode(words[word], sequent);
            for (ModalTree* side : {&postulate.left, &postulate.right}) {
                std::vector<ModalTree::Node> nodes = side->nodes();
                if (std::ranges::count(nodes, ModalTree::Node{mode.kind, -1}) == 0)
                    throw InputError(words[0] + " has no place for the mode " + shortened(words[word], 30) + ".");
                std::ranges::replace(nodes, ModalTree::Node{mode.kind, -1}, mode);
                *side = ModalTree(std::move(nodes));
            }
        }
        addPostulate(std::move(postulate), sequent);
    }
}

std::string_view keywordAt(std::string_view text, std::size_t semicolon) {
    const std::size_t begin = std::min(text.find_first_not_of(" \t", semicolon + 1), text.size());
    return text.substr(begin, text.find_first_of(" \t;", begin) - begin);
}

/// The next semicolon that is not LaTeX's \; or else the length of the text.
std::size_t nextSemicolon(std::string_view text, std::size_t from) {
    std::size_t at = text.find(';', from);
    while (at != std::string_view::npos && at > 0 && text[at - 1] == '\\')
        at = text.find(';', at + 1);
    return std::min(at, text.size());
}

std::string sideText(const ModalTree& side, int place, const Postulate& postulate, const Sequent& sequent) {
    const ModalTree::Node node = side[place];
    if (node.isVariable())
        return postulate.variables[node.variable()];
    const std::string mode = node.value < 0 ? "" : "_" + sequent.modes[node.value] + " ";
    const auto child = [&](int number) { return sideText(side, side.childOf(place, number), postulate, sequent); };
    if (node.kind == ModalTree::Kind::Unary)
        return "◇" + mode + child(0);
    const std::string product = child(0) + (mode.empty() ? "*" : " *") + mode + child(1);
    return place == 0 ? product : "(" + product + ")";
}

} // namespace

bool isClauseKeyword(std::string_view word) {
    return word == "postulate" || word == "external" || word == "off";
}

std::size_t beginOfClauses(std::string_view text) {
    const std::size_t semicolon = nextSemicolon(text, 0);
    return semicolon < text.size() && isClauseKeyword(keywordAt(text, semicolon)) ? semicolon : text.size();
}

void readClause(std::string_view keyword, std::string_view value, Sequent& sequent) {
    sequent.modal = true;
    const std::vector<std::string> words = wordsOfClause(value);
    if (keyword == "postulate") {
        const auto* package =
            std::ranges::find(postulatePackages, words.empty() ? "" : words[0], &PostulatePackage::name);
        if (package != postulatePackages.end() && value.find(':') == std::string_view::npos)
            addPackage(*package, words, sequent);
        else
            addPostulate(parsePostulate(value, sequent), sequent);
        return;
    }
    if (words.empty())
        throw InputError(keyword == "off" ? "The name of a postulate is missing." : "A mode is missing.");
    for (const std::string& word : words) {
        if (keyword == "external") {
            const ModalTree::Node mode = listedMode(word, sequent);
            if (!sequent.isExternal(mode))
                (mode.kind == ModalTree::Kind::Unary ? sequent.externalBrackets : sequent.externalModes)
                    .push_back(mode.value);
            continue;
        }
        const auto postulate = std::ranges::find(sequent.postulates, toNfc(word), &Postulate::name);
        if (postulate == sequent.postulates.end())
            throw InputError("There is no postulate " + shortened(word, 30) + " to switch off.");
        postulate->on = false;
    }
}

void readClauses(std::string_view text, std::size_t begin, Sequent& sequent) {
    for (const bool switches : {false, true}) { // a postulate can be switched off before it is given
        for (std::size_t at = begin; at < text.size(); at = nextSemicolon(text, at + 1)) {
            const std::string_view keyword = keywordAt(text, at);
            const auto value = static_cast<std::size_t>(keyword.end() - text.begin());
            try {
                if (!isClauseKeyword(keyword))
                    throw InputError(R"(A clause begins with "postulate", "external" or "off".)");
                if ((keyword == "off") == switches)
                    readClause(keyword, text.substr(value, nextSemicolon(text, value) - value), sequent);
            } catch (const InputError& error) {
                throw InputError(error.what(), error.column() == 0
                                                   ? decodeUtf8(text.substr(0, at)).size() + 1
                                                   : decodeUtf8(text.substr(0, value)).size() + error.column());
            }
        }
    }
}

std::string clausesOf(const Sequent& sequent) {
    std::string text;
    std::vector<std::string> off;
    for (const Postulate& postulate : sequent.postulates) {
        text += "; postulate " + postulate.name + ": " + toString(postulate, sequent);
        if (!postulate.on)
            off.push_back(postulate.name);
    }
    std::vector<std::string> external;
    external.reserve(sequent.externalModes.size() + sequent.externalBrackets.size());
    for (const int mode : sequent.externalModes)
        external.push_back(sequent.modes[mode]);
    for (const int mode : sequent.externalBrackets)
        external.push_back("◇" + (mode < 0 ? "" : sequent.modes[mode]));
    return text + (external.empty() ? "" : "; external " + joined(external, ", ")) +
           (off.empty() ? "" : "; off " + joined(off, ", "));
}

std::string toString(const Postulate& postulate, const Sequent& sequent) {
    return sideText(postulate.left, 0, postulate, sequent) + " -> " +
           sideText(postulate.right, 0, postulate, sequent);
}

std::vector<std::string> packageNames() {
    std::vector<std::string> names;
    names.reserve(postulatePackages.size());
    for (const PostulatePackage& package : postulatePackages)
        names.emplace_back(package.name);
    return names;
}

} // namespace lambent
