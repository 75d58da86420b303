#include "core/document/document.h"
#include "core/logic/features.h"
#include "core/logic/parse.h"
#include "core/support/text.h"

#include <nlohmann/json.hpp>

#include <sstream>

namespace lambent {
namespace {

using Json = nlohmann::json;

std::string dumped(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json jsonOf(const Links& links) {
    Json pairs = Json::array();
    for (const Link link : links)
        pairs.push_back({link.low, link.high});
    return pairs;
}

Json jsonOf(const std::vector<Span>& stretches) {
    Json pairs = Json::array();
    for (const Span words : stretches)
        pairs.push_back({words.first, words.last});
    return pairs;
}

std::string lineOf(const Mark& mark) {
    std::string object =
        R"({"on":")" + std::string(nameOf(mark.on)) + R"(","at":)" + jsonOf(Links{mark.link()})[0].dump();
    object += std::string(mark.bold ? R"(,"bold":true)" : "") + (mark.dashed ? R"(,"dashed":true)" : "");
    if (mark.colour)
        object += R"(,"colour":)" + Json(nameOf(*mark.colour)).dump();
    if (mark.detail)
        object += R"(,"detail":)" + Json(nameOf(*mark.detail)).dump();
    if (!mark.label.empty())
        object += R"(,"label":)" + Json(mark.label).dump();
    return object + "}";
}

std::string lineOf(const Decision& decision) {
    return R"({"link":)" + jsonOf(Links{decision.link})[0].dump() + R"(,"question":)" + dumped(decision.question) +
           R"(,"answer":)" + dumped(decision.answer) + "}";
}

std::string lineOf(const std::string& text) {
    return dumped(text);
}

std::string lineOf(const CutPart& part) {
    return R"({"sequent":)" + dumped(part.sequent) + R"(,"links":)" + jsonOf(part.links).dump() +
           (part.words.empty() ? "" : R"(,"words":)" + dumped(part.words)) +
           (part.at == 0 ? "" : R"(,"at":)" + std::to_string(part.at)) + "}";
}

std::string cutsField(const Cuts& cuts) {
    std::string text = ",\n  \"cuts\": {\n    \"into\": " + lineOf(cuts.host) + ",\n    \"nets\": [";
    for (const CutPart& part : cuts.parts)
        text += (&part == cuts.parts.data() ? "\n      " : ",\n      ") + lineOf(part);
    return text + "\n    ],\n    \"steps\": " + dumped(cuts.steps) + "\n  }";
}

/// A further field, whose value is a list with a line for each member.
template <class Member>
std::string onLines(const std::string& key, const std::vector<Member>& members) {
    std::vector<std::string> lines;
    lines.reserve(members.size());
    for (const Member& member : members)
        lines.push_back(lineOf(member));
    return ",\n  \"" + key + "\": [\n    " + joined(lines, ",\n    ") + "\n  ]";
}

} // namespace

bool needsVersion2(const Document& document) {
    return !document.marks.empty() || !document.compared.empty() || !document.constraints.empty() ||
           !document.decisions.empty() || document.cuts;
}

std::string writeDocument(const Document& document) {
    // Written by hand so that the links share one line and a change makes a short diff.
    std::string json = "{";
    const auto field = [&](const std::string& key, const Json& value) {
        json += (json.size() > 1 ? ",\n  \"" : "\n  \"") + key + "\": ";
        json += dumped(value);
    };
    field("format", documentFormat);
    // A reader of version 1 would silently drop the newer fields, and take the newer logics for damage.
    const bool newerLogic =
        hasPostulates(document.calculus) || isClassical(document.calculus) || hasUnifyingFeatures(document.sequent);
    field("version", needsVersion2(document) || newerLogic ? 2 : 1);
    if (!document.title.empty())
        field("title", document.title);
    if (!document.note.empty())
        field("note", document.note);
    field("sequent", document.sequent);
    if (!document.words.empty())
        field("words", document.words);
    if (!document.meanings.empty())
        field("meanings", document.meanings);
    field("notation", nameOf(document.notation));
    field("calculus", nameOf(document.calculus));
    field("pruning", nameOf(document.pruning));
    field("links", jsonOf(document.links));
    if (!document.compared.empty())
        field("compared", jsonOf(document.compared));
    if (!document.marks.empty())
        json += onLines("marks", document.marks);
    const Constraints& constraints = document.constraints;
    if (!constraints.forbidden.empty())
        field("forbidden", jsonOf(constraints.forbidden));
    if (!constraints.phrases.empty())
        field("phrases", jsonOf(constraints.phrases));
    if (!constraints.nonPhrases.empty())
        field("non_phrases", jsonOf(constraints.nonPhrases));
    if (!document.decisions.empty())
        json += onLines("answers", document.decisions);
    if (document.cuts)
        json += cutsField(*document.cuts);
    if (document.exercise)
        field("exercise",
              {{"reading", document.exercise->reading}, {"no_proof", document.exercise->claimsNoProof}});
    if (!document.sentence.empty())
        field("sentence", document.sentence);
    Json pins = Json::array();
    for (const Pin& pin : document.pins)
        pins.push_back({pin.from, pin.to, pin.type, pin.meaning});
    if (!pins.empty())
        field("pins", pins);
    if (document.formalism != Formalism::Lexicon)
        field("formalism", nameOf(document.formalism));
    if (!document.settings.empty())
        field("settings", document.settings);
    if (!document.grammarFile.empty())
        field("grammar_file", document.grammarFile);
    if (document.grammar) {
        std::vector<std::string> lines;
        std::istringstream grammar(*document.grammar + "\n");
        for (std::string line; std::getline(grammar, line);)
            lines.push_back(line);
        json += onLines("grammar", lines);
    }
    return json + "\n}\n";
}

} // namespace lambent
