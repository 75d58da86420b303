#include "core/proof/structure.h"

#include <algorithm>

namespace lambent {

Structure::Structure(const ModalTree& tree, const std::function<Structure(int)>& ofLeaf) {
    std::vector<std::pair<ModalTree::Node, int>> unclosed; // each with the number of its children that are to come
    for (const ModalTree::Node node : tree.nodes()) {
        if (node.kind != ModalTree::Kind::Leaf) {
            tokens_.push_back(node.kind == ModalTree::Kind::Binary ? open : openUnary);
            unclosed.emplace_back(node, node.children());
            continue;
        }
        std::ranges::copy(ofLeaf(node.value).tokens_, std::back_inserter(tokens_));
        for (; !unclosed.empty() && --unclosed.back().second == 0; unclosed.pop_back()) {
            const ModalTree::Node done = unclosed.back().first;
            tokens_.push_back(done.kind == ModalTree::Kind::Binary ? close : closeUnary);
            if (done.value >= 0)
                tokens_.push_back(modeOf(done.value)); // which is its own inverse
        }
    }
}

Structure operator+(const Structure& left, const Structure& right) {
    if (left.tokens_.empty() || right.tokens_.empty())
        return left.tokens_.empty() ? right : left;
    Structure both(Structure::open);
    both.tokens_.insert(both.tokens_.end(), left.tokens_.begin(), left.tokens_.end());
    both.tokens_.insert(both.tokens_.end(), right.tokens_.begin(), right.tokens_.end());
    both.tokens_.push_back(Structure::close);
    return both;
}

void Structure::replace(int item, const Structure& by) {
    const auto at = std::ranges::find(tokens_, item);
    if (!by.tokens_.empty() || tokens_.size() == 1) {
        tokens_.insert(tokens_.erase(at), by.tokens_.begin(), by.tokens_.end());
        return;
    }
    const auto enclosing = [&](int step, int wanted) {
        auto token = at + step;
        for (int depth = 0; *token != wanted || depth > 0; token += step)
            depth += *token >= 0 ? 0 : *token == wanted ? -1 : 1;
        return token;
    };
    *enclosing(1, close) = item;
    *enclosing(-1, open) = item;
    std::erase(tokens_, item);
}

std::vector<int> Structure::items() const {
    std::vector<int> result = tokens_;
    std::erase_if(result, [](int token) { return token < 0; });
    return result;
}

std::vector<int> Structure::bracketed() const {
    return tokens_.empty() || tokens_.back() != close ? tokens_
                                                      : std::vector(tokens_.begin() + 1, tokens_.end() - 1);
}

} // namespace lambent
