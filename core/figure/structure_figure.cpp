#include "core/figure/structure_figure.h"

#include "core/draw/lines.h"
#include "core/draw/tree_fit.h"
#include "core/figure/logic_text.h"
#include "core/net/mentions.h"
#include "core/net/tree_text.h"

#include <utility>

namespace lambent {
namespace {

Text bracketText(ModalTree::Node node, const Sequent& sequent) {
    return {{Face::Symbol, node.kind == ModalTree::Kind::Binary ? "∘" : "⟨\u2009⟩",
             node.value < 0 ? "" : sequent.modes[node.value]}};
}

Text leafOfNet(const Frame& frame, NodeId node) {
    const Sequent& sequent = frame.sequent();
    if (frame[node].positive)
        return {{Face::Italic, frame.name(frame[node].atoms.first), std::to_string(frame[node].atoms.first), "+"}};
    if (frame[node].parent >= 0)
        return variableText(hypothesisName(frame, node));
    return hasWords(frame)
               ? wordText(sequent, static_cast<std::size_t>(wordOfAtom(frame, frame[node].atoms.first) - 1))
               : formulaText(sequent, node);
}

/// The rule of a par link, with the hypotheses that it withdraws or provides.
Text parText(const Frame& frame, NodeId link) {
    const Frame::Node& node = frame[link];
    const auto name = [&](NodeId hypothesis) { return variableText(hypothesisName(frame, hypothesis)); };
    const Text rule = connectiveText(frame.sequent(), link) + symbols(node.positive ? "R" : "L");
    if (node.positive)
        return node.isUnary() ? rule : rule + symbols(" [") + name(node.argument) + symbols("]");
    return name(node.premises[0]) + prose(" by ") + rule +
           (node.isUnary() ? Text() : prose(" with ") + name(node.premises[1]));
}

/// Makes a node for each place, children first.
template <class NodeAt>
Tree treeOfPlaces(const ModalTree& tree, const NodeAt& nodeAt) {
    Tree drawn{.storey = 39}; // these trees are deep, and their labels short
    std::vector<int> roots;   // of the subtrees after the place, the nearest last
    for (int place = tree.size(); place-- > 0;) {
        Tree::Node& node = drawn.nodes.emplace_back(nodeAt(place));
        for (int child = 0; child < tree[place].children(); ++child, roots.pop_back())
            node.children.push_back(roots.back());
        roots.push_back(static_cast<int>(drawn.nodes.size()) - 1);
    }
    return drawn;
}

Text sideOfArrow(const ModalTree& side, int place, const Postulate& postulate, const Sequent& sequent) {
    const ModalTree::Node node = side[place];
    if (node.isVariable())
        return variableText(postulate.variables[node.variable()]);
    const auto child = [&](int number) {
        return sideOfArrow(side, side.childOf(place, number), postulate, sequent);
    };
    const Text sign{
        {Face::Symbol, node.children() == 1 ? "◇" : "•", node.value < 0 ? "" : sequent.modes[node.value]}};
    if (node.children() == 1)
        return sign + child(0);
    return place == 0 ? child(0) + sign + child(1) : symbols("(") + child(0) + sign + child(1) + symbols(")");
}

Figure cardOfPostulate(const Sequent& sequent, int number, const std::string& note, const Measure& measure) {
    constexpr double arrowRoom = 64;
    const Postulate& postulate = sequent.postulates[number];
    Figure card;
    double arrow = 0;
    for (const ModalTree* side : {&postulate.left, &postulate.right}) {
        Figure figure = withoutNames(treesSideBySide(
            {treeOfPlaces(*side,
                          [&](int place) {
                              const ModalTree::Node node = (*side)[place];
                              return Tree::Node{node.isVariable()
                                                    ? variableText(postulate.variables[node.variable()])
                                                    : bracketText(node, sequent)};
                          })},
            measure));
        arrow = card.labels.empty() ? 0 : card.bounds().right + arrowRoom / 2;
        const double shift = card.labels.empty() ? 0 : arrow + arrowRoom / 2 - figure.bounds().left;
        card.add(std::move(figure), {shift, 0});
    }
    const Box trees = card.bounds();
    card.strokes.push_back({.points = {{arrow + 16, trees.centre().y}, {arrow - 16, trees.centre().y}},
                            .ink = Ink::Muted,
                            .arrow = true});
    const Text title =
        prose(postulate.name + (postulate.on ? ": " : " (off): ")) + postulateText(postulate, sequent);
    card.labels.push_back(labelAt(title, Role::Word, {trees.centre().x, trees.top - 16}, measure));
    if (!postulate.on) {
        for (Label& label : card.labels)
            label.ink = Ink::Muted;
        for (Stroke& stroke : card.strokes)
            stroke.ink = Ink::Faint;
    }
    if (!note.empty())
        addCaption(card, sentenceText(note), Role::Note, measure);
    card.plates.push_back(
        {card.bounds().grown(12, 6), 8, postulate.on ? Ink::None : Ink::Wash, Ink::Faint, Tag::item(number)});
    return card;
}

} // namespace

Tree drawnStructure(const Frame& frame, const ModalTree& tree, StructureMarks marks) {
    return treeOfPlaces(tree, [&](int place) {
        const ModalTree::Node top = tree[place];
        const bool par = top.kind == ModalTree::Kind::Par;
        return Tree::Node{.text = par                                 ? parText(frame, top.value)
                                  : top.kind == ModalTree::Kind::Leaf ? leafOfNet(frame, top.value)
                                                                      : bracketText(top, frame.sequent()),
                          .ink = place == marks.blamed ? Ink::Blame : Ink::Main,
                          .lit = place == marks.lit,
                          .pen = par ? Pen::Par : Pen::Tensor,
                          .tag = Tag::item(place)};
    });
}

std::vector<Tree> drawnStructures(const Frame& frame, const Links& links) {
    const Partners partners = partnersOf(links, frame.atomCount());
    std::vector<Tree> all;
    const auto addPart = [&](NodeId root, Text conclusion) {
        Tree& part = all.emplace_back(drawnStructure(frame, treeOfNode(frame, partners, root)));
        for (Tree::Node& node : part.nodes)
            node.tag = {};
        part.add(std::move(conclusion), {static_cast<int>(part.nodes.size()) - 1});
        part.nodes.back().ink = Ink::Muted;
    };
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
        if (!frame.isPositive(atom) && partners[atom] == 0)
            addPart(frame.nodeOf(atom), {{Face::Italic, frame.name(atom), std::to_string(atom), "−"}});
    addPart(frame.goal(), symbols("⊢ ") + formulaText(frame.sequent(), frame.goal()));
    return all;
}

Figure structuresFigure(const std::vector<Tree>& parts, std::optional<double> width, const Measure& measure) {
    std::vector<Figure> figures;
    figures.reserve(parts.size());
    for (const Tree& part : parts)
        figures.push_back(withoutNames(treesWithin({part}, width, measure)));
    return inRows(std::move(figures), width.value_or(Box::far), {30, 24});
}

Text postulateText(const Postulate& postulate, const Sequent& sequent) {
    return sideOfArrow(postulate.left, 0, postulate, sequent) + symbols(" → ") +
           sideOfArrow(postulate.right, 0, postulate, sequent);
}

Figure postulatesFigure(const Sequent& sequent, double width, const Measure& measure,
                        const std::vector<std::string>& notes) {
    std::vector<Figure> cards;
    cards.reserve(sequent.postulates.size());
    for (int number = 0; number < std::ssize(sequent.postulates); ++number)
        cards.push_back(cardOfPostulate(sequent, number, notes.empty() ? "" : notes[number], measure));
    return inRows(std::move(cards), width, {14, 14});
}

} // namespace lambent
