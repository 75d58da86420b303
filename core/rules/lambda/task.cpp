#include "core/rules/lambda/task.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <set>

namespace lambent::acg {

std::vector<Setting> settingsOf(const Grammars& grammars) {
    Setting direction{"direction", "Direction", {{"parse"}, {"generate"}}};
    Setting goal{"goal", "Goal", {{"auto"}}};
    Setting lexicon{"lexicon", "Read with", {{"auto"}}};
    std::set<std::string> goals{"auto"};
    for (const Synchronous& grammar : grammars) {
        for (const std::string& name : grammar.nonterminals)
            if (goals.insert(name).second)
                goal.choices.push_back({name});
        for (const Side& side : grammar.sides)
            lexicon.choices.push_back({side.name});
    }
    std::vector<Setting> all{direction, goal, {"engine", "Engine", {{"auto"}, {"magic"}, {"seminaive"}}}};
    if (grammars.empty() || !grammars[0].abstract) {
        if (!grammars.empty() && grammars[0].sides.size() == 1)
            all[0].choices[1].whyNot = "The grammar has no meanings to generate from.";
        return all;
    }
    if (std::ranges::none_of(grammars, &std::string::empty, &Synchronous::whyNoParsing))
        all[0].choices[0].whyNot = all[0].choices[1].whyNot = grammars[0].whyNoParsing;
    all[0].choices.push_back({"interpret"});
    all.insert(all.begin() + 1, {lexicon, {"interpret", "Show with", lexicon.choices}});
    return all;
}

Task::Task(const Grammars& grammars, const Question& question) {
    if (grammars.empty() || grammars[0].rules.empty())
        throw InputError(grammars.empty() ? "The file has no lexicon." : "The grammar has no rules.");
    std::map<std::string, std::string> chosen{{"lexicon", "auto"}, {"interpret", "auto"}};
    for (const Setting& setting : settingsOf(grammars))
        chosen[setting.key] = setting.valueIn(question);
    direction = chosen["direction"];
    magic = chosen["engine"] != "seminaive";
    const std::size_t colon = grammars[0].abstract ? question.input.rfind(':') : std::string::npos;
    input = question.input.substr(0, colon);
    if (colon != std::string::npos)
        type = trimmed(question.input.substr(colon + 1, question.input.find(';', colon) - colon - 1));
    const bool atomic = std::ranges::any_of(
        grammars, [this](const Synchronous& each) { return std::ranges::count(each.nonterminals, type) > 0; });
    if (colon != std::string::npos && !atomic && (direction != "interpret" || type.empty()))
        throw InputError("An atomic type of the abstract signature must follow the colon.",
                         decodeUtf8(input).size() + 1);
    if (atomic)
        chosen["goal"] = type;
    choose(grammars, chosen);
    if (direction == "interpret") {
        target = chosen["interpret"] != "auto" ? target : chosen["lexicon"] != "auto" ? source : nullptr;
        source = &grammar->abstract.value();
    } else if (!grammar->whyNoParsing.empty()) {
        throw InputError(grammar->whyNoParsing);
    }
    if (std::ranges::any_of(grammar->sides,
                            [this](const Side& side) { return !side.read && !side.isString(goal); }))
        throw InputError(grammar->nonterminals[goal] + " does not derive a single string, and cannot be the goal.");
}

void Task::choose(const Grammars& grammars, const std::map<std::string, std::string>& chosen) {
    const auto fits = [&](const char* key, const std::string& name) {
        return chosen.at(key) == "auto" || chosen.at(key) == name;
    };
    using Merit = std::array<bool, 4>;
    std::optional<Merit> best;
    for (const Synchronous& each : grammars) {
        const auto named = std::ranges::find(each.nonterminals, chosen.at("goal"));
        const int start =
            chosen.at("goal") == "auto" ? each.start : static_cast<int>(named - each.nonterminals.begin());
        const auto shown = std::ranges::find(each.sides, chosen.at("interpret"), &Side::name);
        if (start == std::ssize(each.nonterminals) ||
            (shown == each.sides.end() && chosen.at("interpret") != "auto"))
            continue;
        for (const Side& side : each.sides) {
            const Merit merit{each.whyNoParsing.empty(), side.isString(start) != (direction == "generate"),
                              each.sides.size() > 1, side.name != chosen.at("interpret")};
            if (!fits("lexicon", side.name) || merit < best || (merit == best && direction == "generate"))
                continue;
            best = merit;
            grammar = &each;
            source = &side;
            goal = start;
            target = shown == each.sides.end() ? nullptr : &*shown;
        }
    }
    if (!best)
        throw InputError("The lexicons and the goal must belong to one abstract signature.");
    // An .acg file shows the abstract term of a parse, unless it is told otherwise.
    for (const Side& side : grammar->sides)
        if (target == nullptr && &side != source &&
            (!grammar->abstract || (direction == "generate" && side.isString(goal))))
            target = &side;
}

} // namespace lambent::acg
