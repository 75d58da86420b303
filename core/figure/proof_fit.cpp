#include "core/figure/proof_fit.h"

#include "core/draw/lines.h"

namespace lambent {
namespace {

constexpr double lemmaGap = 36;
constexpr double lemmaRowGap = 16;
constexpr double nameAndRuleRoom = 90; // for the lemma's name on the left of a line, and the rule's on the right

TreeRows inRowsOf(std::vector<ProofTree> lemmas, double width, const Measure& measure) {
    TreeRows result;
    double used = 0;
    for (ProofTree& lemma : lemmas) {
        const double needed = treesFigure({lemma}, measure).bounds().width();
        if (result.rows.empty() || used + needed > width) {
            result.rows.emplace_back();
            used = 0;
        }
        used += needed + lemmaGap;
        result.rows.back().push_back(std::move(lemma));
    }
    return result;
}

} // namespace

Lettering elidedToWidth(TreeMaker make, const Sequent& sequent, const Proof& proof, Lettering lettering,
                        double width, const Measure& measure) {
    const int words = static_cast<int>(sequent.antecedent.size());
    constexpr int mostWhole = 60; // in words; writing out a longer sentence only to measure it would be slow
    for (const int limit : {0, 8, 6, 4, 3, 2}) {
        lettering.longest = limit;
        if (limit == 0 && words > mostWhole)
            continue;
        // Leave room for two premises side by side, except that a small derivation is kept whole if each line fits.
        const double room = (limit == 0 && words <= 8 ? 1 : 0.62) * (width - nameAndRuleRoom);
        if (std::ranges::all_of(make(sequent, proof, lettering).nodes, [&](const ProofTree::Node& node) {
                return typeset(node.text, sizeOf(Role::Formula), measure) <= room;
            }))
            break;
    }
    return lettering;
}

TreeRows treeRowsWithin(const ProofTree& tree, const Folds& folds, double width, const Measure& measure) {
    TreeRows result = inRowsOf(lemmasWithin(tree, folds, width, measure), width, measure);
    if (result.rows.size() > 2) {
        TreeRows paired = inRowsOf(lemmasWithin(tree, folds, (width - lemmaGap) / 2, measure), width, measure);
        if (treeRowsFigure(paired, measure).bounds().height() <
            0.85 * treeRowsFigure(result, measure).bounds().height())
            result = std::move(paired);
    }
    if (!tree.key.empty())
        result.key = wrapped(tree.key, sizeOf(Role::Formula), width, measure);
    return result;
}

Figure treeRowsFigure(const TreeRows& trees, const Measure& measure) {
    Figure all;
    double top = 0;
    for (const std::vector<ProofTree>& row : trees.rows) {
        Figure line;
        for (double left = 0; const ProofTree& tree : row) {
            Figure figure = treesFigure({tree}, measure);
            const Box box = figure.bounds();
            line.add(std::move(figure), {left, -box.centre().y});
            left += box.width() + lemmaGap;
        }
        const Box box = line.bounds();
        all.add(std::move(line), {0, top - box.top});
        top += box.height() + lemmaRowGap;
    }
    for (const Text& line : trees.key) {
        all.labels.push_back(labelAt(line, Role::Formula, {0, top + 14}, measure, Align::Left));
        top += 26;
    }
    return all;
}

std::vector<FitchLine> fitchWithin(const std::vector<FitchLine>& lines, double width, const Measure& measure) {
    constexpr double narrowest = 90;
    const int size = sizeOf(Role::Formula);
    double reasons = 0;
    for (const FitchLine& line : lines)
        reasons = std::max(reasons, typeset(line.reason, size, measure));
    width -= reasons + fitchGaps + typeset(symbols(std::to_string(lines.size()) + "."), size, measure);
    std::vector<FitchLine> result;
    for (const FitchLine& line : lines) {
        const double room = std::max(narrowest, width - fitchIndent * line.depth);
        const bool whole = typeset(line.text, size, measure) <= room;
        const std::vector<Text> parts =
            whole ? std::vector<Text>{line.text} : wrapped(line.text, size, room - size, measure);
        for (const Text& part : parts) {
            const bool first = &part == &parts.front();
            const bool last = &part == &parts.back();
            result.push_back({part, last ? line.reason : Text(), line.depth, line.opens && first,
                              line.closes && last, line.node, !first});
        }
    }
    return result;
}

} // namespace lambent
