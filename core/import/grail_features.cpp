#include "core/import/grail_features.h"

#include "core/logic/parse_term.h"
#include "core/support/error.h"

#include <algorithm>

namespace lambent {

GrailFeatures::GrailFeatures(const GrailData& data) : data_(&data) {
    const prolog::Terms& terms = data.terms;
    for (const GrailData::Clause& clause : data.clausesOf("custom_first_order/4")) {
        const prolog::Id formula = terms.argument(clause.head, 0);
        if (terms.is(formula, "lit", 1) && !terms.isGround(formula) && terms.arity(terms.argument(formula, 0)) > 0)
            widths_[terms.name(terms.argument(formula, 0))].resize(
                static_cast<std::size_t>(terms.arity(terms.argument(formula, 0))));
    }
    for (const prolog::Id head : widths_.empty() ? std::vector<prolog::Id>() : data.allHeads())
        measure(head);
}

void GrailFeatures::measure(prolog::Id term) {
    const prolog::Terms& terms = data_->terms;
    if (terms.isGround(term) || terms.arity(term) == 0)
        return;
    const prolog::Id atom = terms.argument(term, 0);
    const auto known =
        terms.is(term, "lit", 1) && terms.arity(atom) > 0 ? widths_.find(terms.name(atom)) : widths_.end();
    if (known != widths_.end() && std::ssize(known->second) == terms.arity(atom))
        for (int place = 0; place < terms.arity(atom); ++place)
            if (const prolog::Id argument = terms.argument(atom, place); !terms.isGround(argument))
                known->second[place] = std::max(known->second[place], terms.arity(argument));
    for (int index = 0; index < terms.arity(term); ++index)
        measure(terms.argument(term, index));
}

std::string GrailFeatures::constantOf(prolog::Id term) const {
    const prolog::Terms& terms = data_->terms;
    if (terms.is(term, frozenName, 1))
        throw InputError("A variable of its formula stands too deep within a feature.");
    const std::string name = terms.arity(term) == 0 ? data_->textOf(term) : terms.name(term);
    std::string text = name == "-" || name == "+" ? name : constantFor(name);
    for (int index = 0; index < terms.arity(term); ++index)
        text += "-" + constantOf(terms.argument(term, index));
    return text;
}

std::optional<std::vector<std::string>> GrailFeatures::argumentsOf(prolog::Id atom) const {
    const prolog::Terms& terms = data_->terms;
    const auto known = terms.isCompound(atom) ? widths_.find(terms.name(atom)) : widths_.end();
    if (known == widths_.end() || (terms.arity(atom) > 0 && terms.arity(atom) != std::ssize(known->second)))
        return std::nullopt;
    const auto isVariable = [&](prolog::Id term) { return terms.is(term, frozenName, 1); };
    const auto featureOf = [&](prolog::Id term) {
        return isVariable(term) ? "?" + data_->textOf(terms.argument(term, 0)) : constantOf(term);
    };
    std::vector<std::string> features;
    for (int place = 0; place < std::ssize(known->second); ++place) {
        const int width = known->second[place];
        const prolog::Id argument = terms.arity(atom) == 0 ? -1 : terms.argument(atom, place);
        for (int part = 0; part <= width; ++part) {
            if (argument < 0)
                features.emplace_back("?");
            else if (isVariable(argument))
                features.push_back(featureOf(argument) + (part == 0 ? "" : "_" + std::to_string(part)));
            else if (terms.arity(argument) == 0 || terms.arity(argument) > width)
                features.push_back(part == 0 ? constantOf(argument) : "_");
            else if (part == 0)
                features.push_back(terms.name(argument) == "-" ? "-" : constantFor(terms.name(argument)));
            else
                features.push_back(part <= terms.arity(argument) ? featureOf(terms.argument(argument, part - 1))
                                                                 : "_");
        }
    }
    return features;
}

void nameFeatureVariables(Category& category) {
    std::map<std::string, int> uses;
    category.visit(false, [&](const Category& part, bool) {
        for (const std::string& feature : part.features)
            ++uses[feature];
    });
    std::map<std::string, std::string> names;
    category.visit(false, [&](Category& part, bool) {
        for (std::string& feature : part.features)
            if (feature.starts_with('?'))
                feature = feature == "?" || uses[feature] == 1
                              ? "?"
                              : names.try_emplace(feature, "?" + variableName(names.size())).first->second;
    });
}

} // namespace lambent
