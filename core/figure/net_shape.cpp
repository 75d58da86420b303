#include "core/figure/net_shape.h"

#include "core/figure/mark_style.h"

#include <ranges>

namespace lambent {
namespace {

struct NetSpacing {
    double leastPitch; // the least distance between the centres of atoms
    double atomGap;
    double wordGap;
    double storey; // the height of one level of a tree
    ArcSpacing arcs;
};

constexpr NetSpacing roomySpacing{44, 14, 24, 33, {33, 14}};
constexpr NetSpacing tightSpacing{26, 8, 14, 28, {24.5, 9}};
constexpr double underDrop = 21;

/// As low as the tight spacing, and wider by this share of the way to the roomy one.
NetSpacing loosenedSpacing(double share) {
    NetSpacing spacing = tightSpacing;
    for (const auto gap : {&NetSpacing::leastPitch, &NetSpacing::atomGap, &NetSpacing::wordGap})
        spacing.*gap += share * (roomySpacing.*gap - tightSpacing.*gap);
    return spacing;
}

constexpr double turnstileRoom = 26;
constexpr double compactFloor = 32;
constexpr double arrowRoom = 15;
constexpr double wordOverhang = 1; // how far a word may reach into the gap on either side

/// The geometry of one ShapePart, relative to its own x = 0.
struct Block {
    std::vector<int> nodes; // each after its premises
    std::vector<int> atoms;
    Box extent;
    double middle = 0; // the x of the centre of its formula and its word
    double floor = 0;  // the least y of its formula
};

/// Places the parts of a net, each a formula with its atoms and perhaps its tree and word, in lines.
class ShapeLayouter {
public:
    ShapeLayouter(const std::vector<ShapeNode>& nodes, const std::vector<ShapePart>& parts,
                  const ShapeSetting& setting, const NetSpacing& spacing, const Measure& measure)
        : nodes_(&nodes), parts_(&parts), setting_(&setting), spacing_(spacing), measure_(&measure),
          places_(nodes.size()), noteSides_(nodes.size()), partOf_(nodes.size(), -1) {
        drop_ = std::ranges::any_of(nodes, [](const ShapeNode& node) { return node.under.has_value(); }) ? underDrop
                                                                                                         : 0;
        for (const ShapePart& part : parts) {
            blocks_.push_back(blockOf(part));
            slots_.push_back({blocks_.back().extent.width(), part.crossing});
            if (part.turnstile && slots_.size() > 1) // a goal does not begin a line
                slots_[slots_.size() - 2].glued = true;
        }
        widened_ = makeRoomForBraces(setting.braces, slots_, measure);
        for (const ShapeLabel& label : setting.labels)
            makeRoomFor(label);
        const auto width = setting.open && setting.width ? *setting.width - 2 * stubMargin : setting.width;
        plan_ = planLines(slots_, spacing.wordGap, width, setting.open ? 0 : stubMargin);
    }

    bool isOneLine() const { return plan_.lineCount() == 1; }

    NetLayout finish() {
        layout_.nodes.resize(nodes_->size());
        layout_.places.resize(nodes_->size(), {-1, Presence::Hidden});
        layout_.lines.resize(static_cast<std::size_t>(plan_.lineCount()));
        layout_.width = plan_.width;
        layout_.spacing = spacing_.arcs;
        std::vector<Box> extents;
        for (int line = 0; line < plan_.lineCount(); ++line) {
            const auto own = std::views::iota(plan_.starts[line], plan_.starts[line + 1]);
            double floor = 0;
            for (const int part : own)
                floor = std::max(floor, blocks_[part].floor);
            for (const int part : own)
                extents.push_back(placePart(part, line, floor));
            layout_.lines[line].height = sizeOf(Role::Atom) * 0.75;
            layout_.crossings.push_back(crossingsOf(line));
        }
        drawBraces(setting_->braces, plan_, extents, layout_.lines, *measure_);
        return std::move(layout_);
    }

private:
    const ShapeNode& node(int id) const { return (*nodes_)[id]; }
    double depthOf(int height) const { return 8 + spacing_.storey * height + drop_; }

    struct Subtree {
        int height;
        double firstAtom; // the x of the first atom
        double lastAtom;
    };

    Subtree placeTree(int id, Block& block, double& right) {
        const ShapeNode& at = node(id);
        partOf_[id] = static_cast<int>(blocks_.size());
        if (at.premises.empty()) {
            const double pitch = std::max(
                spacing_.leastPitch, std::max(at.label.width, at.under ? at.under->width : 0) + spacing_.atomGap);
            places_[id] = {right + pitch / 2, 0};
            right += pitch;
            block.nodes.push_back(id);
            block.atoms.push_back(id);
            return {0, places_[id].x, places_[id].x};
        }
        const Subtree left = placeTree(at.premises.front(), block, right);
        const Subtree other = at.premises.size() > 1 ? placeTree(at.premises.back(), block, right) : left;
        const double middle = (places_[at.premises.front()].x + places_[at.premises.back()].x) / 2;
        const int height = 1 + std::max(left.height, other.height);
        // Staying between the two subtrees keeps an edge clear of the other subtree.
        places_[id] = {at.premises.size() > 1 ? std::clamp(middle, left.lastAtom, other.firstAtom) : middle,
                       depthOf(height)};
        for (const int premise : at.premises) // a note goes on the side away from the parent
            noteSides_[premise] = places_[id].x <= places_[premise].x ? 1 : -1;
        block.nodes.push_back(id);
        return {height, left.firstAtom, other.lastAtom};
    }

    Label noteOf(int id) const {
        Label note = *node(id).note;
        note.align = noteSides_[id] > 0 ? Align::Left : Align::Right;
        return moved(std::move(note), places_[id] + Point{noteSides_[id] * (12.5 + node(id).note->width / 2), 5});
    }

    Box atomsOf(const Block& block) const {
        Box box;
        for (const int atom : block.atoms) {
            box = box.united(node(atom).label.box().moved(places_[atom]));
            if (node(atom).under)
                box = box.united(node(atom).under->box().moved(places_[atom] + Point{0, underDrop}));
        }
        return box;
    }

    Block blockOf(const ShapePart& part) {
        Block block;
        double right = 0;
        const int height = placeTree(part.root, block, right).height;
        const Box atoms = atomsOf(block);
        block.middle = part.tree ? places_[part.root].x : atoms.centre().x;
        block.floor = part.tree ? depthOf(std::max(1, height)) + spacing_.storey - 19
                                : compactFloor + drop_ + (setting_->arrows ? arrowRoom : 0);
        const double below =
            std::max(part.formula.width, part.word ? part.word->box().width() - 2 * wordOverhang : 0);
        block.extent = atoms.united(Box::around({block.middle, 0}, below, 0));
        for (const int id : block.nodes)
            if (part.tree && id != part.root && node(id).note)
                block.extent = block.extent.united(noteOf(id).box());
        block.extent.left -= part.turnstile ? turnstileRoom : 0;
        return block;
    }

    void makeRoomFor(const ShapeLabel& label) {
        const Span arc{partOf_[label.first], partOf_[label.last]};
        // The label is on a stub.
        if (const int part = std::max(arc.first, arc.last); (arc.first < 0) != (arc.last < 0)) {
            const double inset = arc.first < 0 ? places_[label.last].x - blocks_[part].extent.left
                                               : blocks_[part].extent.right - places_[label.first].x;
            const double added =
                2 * std::max(0.0, widthForArcLabel(label.text, *measure_) - inset - widened_[part] / 2);
            slots_[part].width += added;
            widened_[part] += added;
        }
        if (arc.first >= 0 && arc.last >= 0)
            makeRoomForArcLabel(label.text, arc,
                                {blocks_[arc.first].extent.right - places_[label.first].x,
                                 places_[label.last].x - blocks_[arc.last].extent.left},
                                slots_, *measure_);
    }

    NetLayout::Crossings crossingsOf(int line) const {
        const int first = plan_.starts[line];
        const int end = plan_.starts[line + 1];
        NetLayout::Crossings crossings{first > 0 ? slots_[first - 1].crossing : 0, slots_[end - 1].crossing};
        for (int part = first; part < end; ++part)
            crossings.most = std::max(crossings.most, slots_[part].crossing);
        return crossings;
    }

    /// Hides a node. It keeps a box, so that it can still be highlighted.
    void hide(int id, int line, const Box& box) {
        layout_.nodes[id] = {.plate = {.box = box}};
        layout_.places[id] = {line, Presence::Hidden};
    }

    void hideTree(int root, int line, const Box& box) {
        for (std::vector<int> pending{root}; !pending.empty();) {
            const int id = pending.back();
            pending.pop_back();
            if (partOf_[id] >= 0)
                continue;
            hide(id, line, box);
            pending.insert(pending.end(), node(id).premises.begin(), node(id).premises.end());
        }
    }

    void placeNodes(const ShapePart& part, const Block& block, int line, Point shift) {
        for (const int id : block.nodes) {
            const ShapeNode& at = node(id);
            if (!part.tree && !at.premises.empty()) {
                hide(id, line,
                     layout_.nodes[at.premises.front()].box().united(layout_.nodes[at.premises.back()].box()));
                continue;
            }
            layout_.nodes[id] = moved(at.label, places_[id] + shift);
            layout_.places[id] = {line, part.tree ? Presence::InTree : Presence::Alone};
            if (at.under)
                layout_.prosody.emplace(id, moved(*at.under, places_[id] + shift + Point{0, underDrop}));
            if (at.note && id != part.root)
                layout_.lines[line].figure.labels.push_back(moved(noteOf(id), shift));
        }
    }

    /// Draws the bracket and the line that join atoms to their formula where no tree does.
    void addTie(const ShapePart& part, const Box& atoms, const Label& formula, Figure& figure) const {
        const double top = atoms.bottom + (part.tree ? 0 : 3.5 + (setting_->arrows ? arrowRoom : 0));
        const double x = formula.box().centre().x;
        if (!part.tree)
            figure.strokes.push_back(
                {{{atoms.left, top - 3}, {atoms.left, top}, {atoms.right, top}, {atoms.right, top - 3}},
                 Pen::Rule,
                 Ink::Muted});
        if (formula.box().top > top + 8)
            figure.strokes.push_back(
                {{{x, top}, formula.box().north()}, Pen::Rule, part.tree ? Ink::Main : Ink::Muted});
    }

    /// Places a part in its line, and returns the box that its formula and its word take.
    Box placePart(int index, int line, double floor) {
        const ShapePart& part = (*parts_)[index];
        const Block& block = blocks_[index];
        FigureLine& drawn = layout_.lines[line];
        const Point shift{plan_.lefts[index] + widened_[index] / 2 - block.extent.left, 0};
        placeNodes(part, block, line, shift);

        Label formula = moved(part.formula, shift + Point{block.middle, floor});
        Box below = formula.box();
        const bool bare = node(part.root).premises.empty();
        if (bare || !part.tree)
            addTie(part, atomsOf(block).moved(shift), formula, drawn.figure);
        if (part.turnstile)
            drawn.figure.labels.push_back(
                labelAt(symbols("⊢"), Role::Formula, shift + Point{block.extent.left + 7, floor}, *measure_));
        if (part.word) {
            const double y = below.bottom + part.word->box().height() / 2;
            drawn.figure.labels.push_back(moved(*part.word, {below.centre().x, y + 0.01}));
            below = below.united(drawn.figure.labels.back().box());
        }
        if (bare) {
            drawn.figure.labels.push_back(std::move(formula));
        } else {
            layout_.nodes[part.root] = std::move(formula);
            layout_.places[part.root] = {line, part.tree ? Presence::InTree : Presence::Alone};
        }
        for (const int root : part.folded)
            hideTree(root, line, below);
        drawn.depth = std::max(drawn.depth, below.bottom);
        return below.grown(widened_[index] / 2, 0);
    }

    const std::vector<ShapeNode>* nodes_;
    const std::vector<ShapePart>* parts_;
    const ShapeSetting* setting_;
    NetSpacing spacing_;
    const Measure* measure_;
    double drop_ = 0;           // extra depth for the prosodic labels under the atoms
    std::vector<Point> places_; // by node, within its block
    std::vector<int> noteSides_;
    std::vector<int> partOf_;
    std::vector<Block> blocks_; // by part, as are `slots_` and `widened_`
    std::vector<Slot> slots_;
    std::vector<double> widened_;
    LinePlan plan_;
    NetLayout layout_;
};

} // namespace

NetLayout layOutShape(const std::vector<ShapeNode>& nodes, const std::vector<ShapePart>& parts,
                      const ShapeSetting& setting, const Measure& measure) {
    if (ShapeLayouter roomy(nodes, parts, setting, roomySpacing, measure); roomy.isOneLine())
        return roomy.finish();
    ShapeLayouter tight(nodes, parts, setting, tightSpacing, measure);
    if (!tight.isOneLine())
        return tight.finish();
    for (const double share : {0.75, 0.5, 0.25})
        if (ShapeLayouter looser(nodes, parts, setting, loosenedSpacing(share), measure); looser.isOneLine())
            return looser.finish();
    return tight.finish();
}

} // namespace lambent
