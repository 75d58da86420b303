#include "core/export/writers.h"
#include "core/support/text.h"

namespace lambent {
namespace {

/// Quotes a label. Graphviz interprets both backslashes and entities in it, so both are escaped.
std::string dotString(std::string_view text) {
    std::string result = "\"";
    for (const char c : text)
        result += c == '&' ? "&amp;" : c == '"' || c == '\\' ? std::string{'\\', c} : std::string{c};
    return result + "\"";
}

std::string dotStatements(const Graph& graph, const std::string& prefix, Palette palette) {
    const auto nameOf = [&](int node) { return dotString(prefix + graph.nodes[node].name); };
    const auto colour = [&](const std::string& key, Ink ink) {
        return ink == Ink::Main || palette == Palette::BlackAndWhite
                   ? ""
                   : ", " + key + "=" + dotString(hexOf(colourOf(ink, palette)));
    };
    std::string dot;
    for (int node = 0; const Label& label : graph.nodes)
        dot += "  " + nameOf(node++) + " [label=" + dotString(toString(label.text)) +
               colour("fontcolor", label.ink) + "];\n";
    for (const auto& row : graph.rows) {
        std::vector<std::string> names;
        std::ranges::transform(row, std::back_inserter(names), nameOf);
        dot += "  { rank=same; " + joined(names, "; ") + "; }\n";
        for (std::size_t i = 1; i < row.size(); ++i) // an edge between neighbours keeps their order
            if (std::ranges::none_of(graph.edges, [&](const Graph::Edge& edge) {
                    return edge.from == row[i - 1] && edge.to == row[i];
                }))
                dot += "  " + names[i - 1] + " -> " + names[i] + " [style=invis];\n";
    }
    for (const Graph::Edge& edge : graph.edges) {
        const std::string style = edge.pen == Pen::Par        ? "dotted"
                                  : edge.pen == Pen::Proposed ? "dashed"
                                  : edge.pen == Pen::Axiom    ? "bold"
                                                              : "solid";

        dot += "  " + nameOf(edge.from) + " -> " + nameOf(edge.to) + " [style=" + style +
               (edge.arrow ? "" : ", dir=none") + colour("color", edge.ink) + "];\n";
    }
    return dot;
}

} // namespace

std::string writeDot(const ComposedFigure& composed, const ExportOptions& options) {
    std::string dot = "// Made by Lambent.\ndigraph figure {\n  ordering=" +
                      std::string(has(options.figure, FigureTrait::Typeset) ? "in" : "\"\"") +
                      ";\n  node [shape=plaintext, width=0, height=0.3, "
                      "margin=0.03];\n  edge [arrowsize=0.6];\n";
    for (const auto& [title, graph] : composed.graphs) {
        if (title.empty())
            dot += dotStatements(graph, "", options.palette());
        else
            dot += "subgraph " + dotString("cluster " + title) + " {\n  label=" + dotString(title) + ";\n" +
                   dotStatements(graph, title + " ", options.palette()) + "}\n";
    }
    return dot + "}\n";
}

} // namespace lambent
