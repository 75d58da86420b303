#include "core/proof/structure.h"

#include <algorithm>

namespace lambent {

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
    return tokens_.size() <= 1 ? tokens_ : std::vector(tokens_.begin() + 1, tokens_.end() - 1);
}

} // namespace lambent
