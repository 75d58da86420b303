#include "core/logic/modal_tree.h"

#include <algorithm>

namespace lambent {

ModalTree ModalTree::over(Node node, const ModalTree& left, const ModalTree& right) {
    std::vector<Node> nodes;
    nodes.reserve(1 + left.nodes_.size() + right.nodes_.size());
    nodes.push_back(node);
    for (const ModalTree* child : {&left, &right})
        std::ranges::copy(child->nodes_, std::back_inserter(nodes));
    return ModalTree(std::move(nodes));
}

int ModalTree::endOf(int place) const {
    for (int open = 1; open > 0; ++place)
        open += nodes_[place].children() - 1;
    return place;
}

ModalTree ModalTree::subtree(int place) const {
    return ModalTree({nodes_.begin() + place, nodes_.begin() + endOf(place)});
}

int ModalTree::placeOf(int item) const {
    const auto found = std::ranges::find(nodes_, Node{Kind::Leaf, item});
    return found == nodes_.end() ? -1 : static_cast<int>(found - nodes_.begin());
}

std::vector<int> ModalTree::leaves() const {
    std::vector<int> items;
    for (const Node node : nodes_)
        if (node.kind == Kind::Leaf)
            items.push_back(node.value);
    return items;
}

void ModalTree::replace(int place, const ModalTree& by) {
    nodes_.insert(nodes_.erase(nodes_.begin() + place, nodes_.begin() + endOf(place)), by.nodes_.begin(),
                  by.nodes_.end());
}

bool ModalTree::rewrite(int place, const ModalTree& from, const ModalTree& to) {
    std::vector<int> bound(from.nodes_.size()); // by variable: the place of its subtree
    int at = place;
    for (const Node node : from.nodes_) {
        if (node.isVariable()) {
            bound[node.variable()] = at;
            at = endOf(at);
        } else if (node != nodes_[at++]) {
            return false;
        }
    }
    std::vector<Node> instance;
    for (const Node node : to.nodes_) {
        if (node.isVariable())
            std::ranges::copy(subtree(bound[node.variable()]).nodes_, std::back_inserter(instance));
        else
            instance.push_back(node);
    }
    replace(place, ModalTree(std::move(instance)));
    return true;
}

} // namespace lambent
