#include "core/net/bindings.h"

#include "core/net/mentions.h"
#include "core/support/text.h"

#include <algorithm>
#include <numeric>

namespace lambent {

FeatureBindings::FeatureBindings(const Frame& frame) : frame_(&frame), parents_(frame.sequent().features.size()) {
    std::iota(parents_.begin(), parents_.end(), 0);
}

int FeatureBindings::valueOf(int feature) const {
    while (parents_[feature] != feature)
        feature = parents_[feature];
    return feature;
}

std::optional<FeatureBindings::Clash> FeatureBindings::unify(int one, int other) {
    const Sequent& sequent = frame_->sequent();
    one = valueOf(one);
    other = valueOf(other);
    if (one != other && !sequent.isVariable(one) && !sequent.isVariable(other))
        return Clash{one, other};
    if (sequent.isVariable(one) && (!sequent.isVariable(other) || other < one))
        parents_[one] = other;
    else
        parents_[other] = one;
    return std::nullopt;
}

std::optional<FeatureBindings::Clash> FeatureBindings::unify(Link link) {
    const std::span<const int> low = argumentsOf(*frame_, link.low);
    const std::span<const int> high = argumentsOf(*frame_, link.high);
    for (std::size_t place = 0; place < low.size(); ++place)
        if (const auto clash = unify(low[place], high[place]))
            return clash;
    return std::nullopt;
}

std::span<const int> argumentsOf(const Frame& frame, AtomId atom) {
    const int features = frame.sequent().formulas[frame.nodeOf(atom)].features;
    return features < 0 ? std::span<const int>() : frame.sequent().featured[features].arguments;
}

bool unifies(const Frame& frame, const Links& links) {
    if (!frame.hasFeatures())
        return true;
    FeatureBindings bindings(frame);
    return std::ranges::none_of(links, [&](Link link) { return bindings.unify(link).has_value(); });
}

std::optional<Reason> clashAmong(const Frame& frame, const Links& links) {
    if (unifies(frame, links))
        return std::nullopt;
    // The fewest links that clash: the last of them is the first link that does, and each other one is needed.
    FeatureBindings all(frame);
    Links blamed(links.begin(),
                 std::ranges::find_if(links, [&](Link link) { return all.unify(link).has_value(); }) + 1);
    std::erase_if(blamed, [&](Link link) { return argumentsOf(frame, link.low).empty(); });
    for (std::size_t at = blamed.size() - 1; at-- > 0;) {
        Links fewer = blamed;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(at));
        if (!unifies(frame, fewer))
            blamed = std::move(fewer);
    }
    FeatureBindings needed(frame);
    FeatureBindings::Clash clash;
    std::vector<std::string> carriers;
    for (const Link link : blamed) {
        if (const auto found = needed.unify(link))
            clash = *found;
        else
            carriers.push_back(mentionOfLink(frame, link));
    }
    const Link last = blamed.back();
    const std::vector<std::string>& features = frame.sequent().features;
    return Reason{.kind = Reason::Kind::Clash,
                  .text = "The features of " + mentionOfAtom(frame, last.low) + " and " +
                          mentionOfAtom(frame, last.high) + " clash: " + features[clash.one] + " is not " +
                          features[clash.other] +
                          (carriers.empty()       ? ""
                           : carriers.size() == 1 ? ", given the link "
                                                  : ", given the links ") +
                          listed(carriers, 3) + ".",
                  .nodes = {frame.nodeOf(last.low), frame.nodeOf(last.high)},
                  .links = blamed};
}

std::vector<std::string> bindingTexts(const Frame& frame, const Links& links) {
    const Sequent& sequent = frame.sequent();
    std::vector<std::string> texts(static_cast<std::size_t>(frame.atomCount()) + 1);
    FeatureBindings bindings(frame);
    for (const Link link : links)
        if (FeatureBindings tried = bindings; !tried.unify(link))
            bindings = std::move(tried);
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom) {
        std::vector<std::string> arguments;
        bool bound = false;
        for (const int feature : argumentsOf(frame, atom)) {
            const int value = bindings.valueOf(feature);
            bound = bound || (value != feature && !sequent.isVariable(value));
            arguments.push_back(sequent.features[sequent.isVariable(value) ? feature : value]);
        }
        texts[atom] = bound ? "[" + joined(arguments, ",") + "]" : "";
    }
    return texts;
}

} // namespace lambent
