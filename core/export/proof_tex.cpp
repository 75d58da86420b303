#include "core/export/proof_tex.h"

#include "core/support/text.h"

namespace lambent {
namespace {

std::string ruleLabel(const ProofTree::Node& node, TexText& text) {
    const std::string name = text.inText(node.rule);
    return (name.starts_with('$') ? "\\footnotesize" : "\\footnotesize ") + name;
}

std::string ebproofStep(const ProofTree::Node& node, TexText& text) {
    const std::string conclusion = "{" + text.math(node.text) + "}";
    if (node.bar == ProofTree::Bar::None)
        return "\\hypo" + conclusion;
    if (node.bar == ProofTree::Bar::Dots)
        return "\\ellipsis{}" + conclusion;
    return "\\infer" + std::to_string(node.premises.size()) +
           (node.rule.empty() ? "" : "[" + ruleLabel(node, text) + "]") + conclusion;
}

std::string bussproofsStep(const ProofTree::Node& node, TexText& text) {
    const std::string conclusion = "{" + text.inText(node.text) + "}";
    if (node.bar == ProofTree::Bar::None)
        return "\\AxiomC" + conclusion;
    if (node.bar == ProofTree::Bar::Dots)
        return R"(\noLine\UnaryInfC{$\vdots$}\noLine\UnaryInfC)" + conclusion;
    return (node.premises.empty() ? "\\AxiomC{}" : "") +
           (node.rule.empty() ? "" : "\\RightLabel{" + ruleLabel(node, text) + "}") +
           (node.premises.size() == 2 ? "\\BinaryInfC" : "\\UnaryInfC") + conclusion;
}

/// Both packages take the nodes in postfix order. A step is indented by the number of subproofs not yet used.
std::string treeTex(const ProofTree& tree, bool bussproofs, TexText& text) {
    constexpr std::size_t deepest = 12;
    std::string tex = tree.name.empty() ? "" : "$" + text.math(tree.name) + " = {}$\n";
    tex += bussproofs ? "" : "\\begin{prooftree}\n";
    std::size_t waiting = 0;
    for (const ProofTree::Node& node : tree.nodes) {
        waiting = waiting + 1 - node.premises.size();
        tex += std::string(2 * std::min(waiting, deepest), ' ') +
               (bussproofs ? bussproofsStep : ebproofStep)(node, text) + "%\n";
    }
    return tex + (bussproofs ? "\\DisplayProof" : "\\end{prooftree}");
}

} // namespace

std::string treesTex(const std::vector<ProofTree>& trees, bool bussproofs, TexText& text) {
    TreeRows column;
    for (const ProofTree& tree : trees)
        column.rows.push_back({tree});
    return treeRowsTex(column, bussproofs, text);
}

std::string treeRowsTex(const TreeRows& trees, bool bussproofs, TexText& text) {
    std::vector<std::string> rows;
    for (const std::vector<ProofTree>& row : trees.rows) {
        std::vector<std::string> parts;
        parts.reserve(row.size());
        for (const ProofTree& tree : row)
            parts.push_back(treeTex(tree, bussproofs, text));
        rows.push_back(joined(parts, "\\qquad\n"));
    }
    std::vector<std::string> key;
    key.reserve(trees.key.size());
    for (const Text& line : trees.key)
        key.push_back(text.inText(line));
    if (!key.empty())
        rows.push_back(joined(key, " \\\\\n"));
    if (rows.size() == 1 && trees.rows.front().size() == 1)
        return rows.front();
    return "\\begin{tabular}{@{}l@{}}\n" + joined(rows, "\n\\\\ \\noalign{\\medskip}\n") + "\n\\end{tabular}";
}

std::string tableTex(const Table& table, TexText& text) {
    std::size_t columns = 2;
    for (const Table::Row& row : table.rows)
        columns = std::max(columns, row.cells.size());
    std::string rows;
    for (const Table::Row& row : table.rows) {
        std::vector<std::string> cells;
        cells.reserve(row.cells.size());
        for (const Text& cell : row.cells)
            cells.push_back(
                (cells.size() == 1 && row.indent > 0 ? "\\hspace*{" + std::to_string(row.indent) + "em}" : "") +
                text.inText(cell));
        if (cells.size() == 2 && columns > 2)
            cells[1] = "\\multicolumn{" + std::to_string(columns - 1) + "}{@{}l@{}}{" + cells[1] + "}";
        rows += (row.ruled ? "  \\noalign{\\smallskip\\hrule\\smallskip}\n  " : "  ") + joined(cells, " & ") +
                " \\\\\n";
    }
    return "\\begingroup\\def\\arraystretch{1.25}%\n\\begin{tabular}{@{}r@{\\enskip}" +
           std::string(columns - 1, 'l') + "@{}}\n" + rows + "\\end{tabular}\\endgroup";
}

std::string fitchTex(const std::vector<FitchLine>& lines, TexText& text) {
    std::string tex = "\\def\\sub{\\vline\\hskip.6em\\relax}% the bar of a subderivation\n"
                      "\\def\\arraystretch{1.25}%\n"
                      "\\begin{tabular}{@{}r@{\\quad}l@{\\qquad}l@{}}\n";
    for (int number = 0; const FitchLine& line : lines) {
        tex += line.continues ? "  & " : "  " + std::to_string(++number) + ". & ";
        for (int level = 0; level < line.depth; ++level)
            tex += "\\sub ";
        const std::string body = (line.continues ? "\\quad " : "") + text.inText(line.text);
        tex += line.closes ? R"(\kern-.6em\underline{\kern.6em\smash{)" + body + "}\\vphantom{j}}" : body;
        tex += " & " + text.inText(line.reason) + " \\\\\n";
    }
    return "\\begingroup\n" + tex + "\\end{tabular}\\endgroup"; // Beamer would take a brace for the frame's title
}

} // namespace lambent
