#include "core/figure/net_labels.h"

#include "core/figure/logic_text.h"
#include "core/logic/one_sided.h"
#include "core/net/bindings.h"
#include "core/net/clauses.h"
#include "core/net/variables.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

/// Makes the labels of a frame's nodes and formulas, with the annotations that the lettering asks for.
class FrameLabeller {
public:
    FrameLabeller(const Frame& frame, Calculus calculus, Lettering lettering, const Measure& measure)
        : frame_(&frame), lettering_(lettering), measure_(&measure) {
        if (frame.isClassical() || lettering.classical) {
            lettering_.polarities = false;
            if (!frame.isClassical())
                mirror();
            return;
        }
        if (lettering.variables && !frame.sequent().modal &&
            std::ranges::count(frame.sequent().formulas, Connective::Product, &Formula::connective) == 0)
            variables_ = frameLabels(frame);
        if (isLabelled(calculus) && lettering.labels)
            clauses_.emplace(frame, calculus);
    }

    ShapeNode shapeOf(NodeId id) const {
        const Frame::Node& node = (*frame_)[id];
        if (node.isAtom())
            return {.label =
                        nodeLabel(*frame_, id, withVariables(atomText(*frame_, node.atoms.first, lettering_), id),
                                  Role::Atom, *measure_),
                    .under = clauses_ ? prosodyOf(id) : roomForBindings(node.atoms.first)};
        if (node.isLeaf())
            return {nodeLabel(*frame_, id, connectiveText(frame_->sequent(), id), Role::Atom, *measure_)};
        const std::span<const NodeId> premises = frame_->premisesOf(id);
        constexpr double circle = 21;
        Label label = nodeLabel(*frame_, id, signOf(id), Role::Connective, *measure_);
        label.plate = {Box::around({}, circle, circle), circle / 2, Ink::None, Ink::Muted, label.plate.tag};
        return {std::move(label), {premises.begin(), premises.end()}, noteOf(id)};
    }

    Label formulaOf(NodeId root) const {
        const Text text =
            mirrored_ ? formulaText(mirrored_->sequent(), images_[root]) : formulaText(frame_->sequent(), root);
        if (!(*frame_)[root].isLeaf())
            return nodeLabel(*frame_, root, withVariables(text, root), Role::Formula, *measure_);
        Label label = labelAt(text, Role::Formula, {}, *measure_);
        label.name = ((*frame_)[root].isAtom() ? "f" : "u") + std::to_string(root + 1);
        return label;
    }

private:
    /// Makes the classical frame, and finds the image of each node in it.
    void mirror() {
        mirrored_.emplace(mirroredClassical(frame_->sequent()));
        images_.resize(static_cast<std::size_t>(frame_->nodeCount()));
        for (std::size_t place = 0; place < frame_->roots().size(); ++place)
            images_[frame_->roots()[place]] = mirrored_->roots()[place];
        for (NodeId node = frame_->nodeCount(); node-- > 0;)
            for (std::size_t side = 0; const NodeId premise : frame_->premisesOf(node))
                images_[premise] = (*mirrored_)[images_[node]].premises.at(side++);
    }

    Text signOf(NodeId node) const {
        if (frame_->isClassical() || mirrored_)
            return symbols((*frame_)[node].isPar() ? "⅋" : "⊗");
        return connectiveText(frame_->sequent(), node);
    }

    /// The atom's prosodic label. A long one, such as the goal's whole sentence, loses its
    /// middle.
    Label prosodyOf(NodeId atom) const {
        constexpr double widest = 170;
        const Text text = prosodyText(clauses_->labels().written(clauses_->bare(atom)));
        return underAtom(elided(text, sizeOf(Role::Note), widest, *measure_), (*frame_)[atom].atoms.first,
                         Ink::Muted);
    }

    /// A label as wide as the atom's arguments can become, if they have a variable.
    std::optional<Label> roomForBindings(AtomId atom) const {
        const Sequent& sequent = frame_->sequent();
        const std::span<const int> own = argumentsOf(*frame_, atom);
        if (std::ranges::none_of(own, [&](int feature) { return sequent.isVariable(feature); }))
            return std::nullopt;
        std::vector<std::string> widest(own.size());
        for (const FeaturedAtom& other : sequent.featured)
            for (std::size_t place = 0; place < own.size() && other.arguments.size() == own.size(); ++place)
                if (const std::string& text = sequent.features[other.arguments[place]];
                    text.size() > widest[place].size())
                    widest[place] = text;
        return underAtom({{Face::Italic, "[" + joined(widest, ",") + "]"}}, atom, Ink::Accent);
    }

    Label underAtom(Text text, AtomId atom, Ink ink) const {
        Label label = labelAt(std::move(text), Role::Note, {}, *measure_);
        label.plate.box = Box::around({}, label.width, 16);
        label.name = "p" + std::to_string(atom);
        return inked(std::move(label), ink);
    }

    /// The variables of a node's label. A long label shows only its surface variable and its last argument.
    Text variablesOf(NodeId node) const {
        constexpr std::size_t most = 4;
        const std::vector<std::string>& label = variables_[node];
        if (label.size() > most)
            return variableText(label.front()) + symbols("…") + variableText(label.back());
        Text text;
        for (const std::string& variable : label)
            text += variableText(variable);
        return text;
    }
    Text withVariables(const Text& text, NodeId node) const {
        return variables_.empty() ? text : text + symbols(":") + variablesOf(node);
    }

    std::optional<Label> noteOf(NodeId node) const {
        Text text = variables_.empty() ? Text() : variablesOf(node);
        if (const std::string sign = polaritySign(*frame_, node); lettering_.polarities && text.empty())
            text = symbols(sign);
        else if (lettering_.polarities)
            text += Text{{.sup = sign}};
        if (const Text brackets = bracketsText(frame_->sequent().formulas[node].brackets); !brackets.empty())
            text = brackets + symbols(" ") + text;
        if (text.empty())
            return std::nullopt;
        return inked(labelAt(std::move(text), Role::Badge, {}, *measure_), Ink::Muted);
    }

    const Frame* frame_;
    Lettering lettering_;
    const Measure* measure_;
    std::vector<std::vector<std::string>> variables_; // by node; empty unless variables are shown
    std::optional<Clauses> clauses_;                  // if prosodic labels are shown
    std::optional<Frame> mirrored_;                   // if a frame with one goal is lettered as a classical one
    std::vector<NodeId> images_;                      // by node: its node in `mirrored_`
};

} // namespace

std::string polaritySign(const Frame& frame, NodeId node) {
    return frame[node].positive ? "+" : "−";
}

Label nodeLabel(const Frame& frame, NodeId node, Text text, Role role, const Measure& measure) {
    Label label = labelAt(std::move(text), role, {}, measure);
    const AtomId atom = frame[node].atoms.first;
    label.plate.tag = frame[node].isAtom() ? Tag::atom(atom) : Tag{Tag::Kind::Node, node};
    label.name = frame[node].isAtom() ? "a" + std::to_string(atom) : "f" + std::to_string(node + 1);
    return label;
}

Label wordLabel(const Sequent& sequent, std::size_t index, const Measure& measure) {
    Label label = labelAt(wordText(sequent, index), Role::Word, {}, measure);
    label.name = "w" + std::to_string(index + 1);
    label.plate.tag = {Tag::Kind::Word, static_cast<int>(index)};
    return inked(std::move(label), sequent.words.empty() ? Ink::Muted : Ink::Main);
}

FrameShape shapeOfFrame(const Frame& frame, Calculus calculus, Lettering lettering, const Measure& measure) {
    const FrameLabeller labeller(frame, calculus, lettering, measure);
    FrameShape shape;
    shape.nodes.reserve(static_cast<std::size_t>(frame.nodeCount()));
    for (NodeId node = 0; node < frame.nodeCount(); ++node)
        shape.nodes.push_back(labeller.shapeOf(node));
    for (const NodeId root : frame.sequent().antecedent)
        shape.formulas.push_back(labeller.formulaOf(root));
    shape.formulas.push_back(labeller.formulaOf(frame.goal()));
    return shape;
}

} // namespace lambent
