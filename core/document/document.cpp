#include "core/document/document.h"

#include "core/logic/parse.h"
#include "core/logic/parse_term.h"
#include "core/net/cut/reduction.h"
#include "core/prosody/algebra.h"
#include "core/support/error.h"
#include "core/support/names.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <sstream>
#include <utility>

namespace lambent {
namespace {

using Json = nlohmann::json;

[[noreturn]] void damaged(const std::string& detail) {
    throw InputError("The document is damaged. " + detail);
}

std::string text(const Json& root, const std::string& key, std::optional<std::string_view> fallback = {}) {
    const auto field = root.find(key);
    if (field == root.end() && fallback)
        return std::string(*fallback);
    if (field == root.end() || !field->is_string())
        throw InputError("Its \"" + key + "\" must be a string.");
    return field->get<std::string>();
}

bool isPairOfPlaces(const Json& pair) {
    const auto isPlace = [](const Json& end) { return end.is_number_unsigned() && end <= maxAtoms; };
    return pair.is_array() && pair.size() == 2 && isPlace(pair[0]) && isPlace(pair[1]);
}

Links linksOf(const Json& root, const std::string& key) {
    const auto field = root.find(key);
    if (field == root.end() || !field->is_array() || !std::all_of(field->begin(), field->end(), isPairOfPlaces))
        throw InputError("Its \"" + key + "\" must be a list of pairs of atom numbers.");
    Links links;
    for (const Json& link : *field)
        links.push_back({link[0].get<int>(), link[1].get<int>()});
    return links;
}

Mark markOf(const Json& object) {
    if (!object.is_object() || !object.contains("at") || !isPairOfPlaces(object["at"]))
        throw InputError(R"(Each of its "marks" must be an object whose "at" is a pair of numbers.)");
    const auto [first, last] = std::minmax({object["at"][0].get<int>(), object["at"][1].get<int>()});
    Mark mark{choiceNamed(text(object, "on"), allMarkTargets, "mark on a"), {first, last}};
    for (const auto& [key, value] : object.items()) {
        if ((key == "bold" || key == "dashed") && value.is_boolean())
            (key == "bold" ? mark.bold : mark.dashed) = value.get<bool>();
        else if (key == "colour")
            mark.colour = choiceNamed(text(object, key), allMarkColours, "colour");
        else if (key == "detail")
            mark.detail = choiceNamed(text(object, key), allDetails, "level of detail");
        else if (key == "label")
            mark.label = text(object, key);
        else if (key != "on" && key != "at")
            throw InputError("One of its marks has a \"" + shortened(key, 40) + "\" that cannot be read.");
    }
    checkStyle(mark);
    return mark;
}

Marks marksOf(const Json& root) {
    Marks marks;
    if (!root.contains("marks"))
        return marks;
    if (!root["marks"].is_array())
        throw InputError(R"(Its "marks" must be a list.)");
    std::ranges::transform(root["marks"], std::back_inserter(marks), markOf);
    return marks;
}

void checkWords(const std::vector<std::string>& words, std::size_t count) {
    if (!words.empty() && words.size() != count)
        throw InputError("The antecedent has " + counted(count, "formula") + ", so it cannot take " +
                         counted(words.size(), "word") + ".");
    std::ranges::for_each(words, checkPrintable);
}

std::vector<std::string> stringsOf(const Json& root, const std::string& key) {
    const Json words = root.value(key, Json::array());
    if (!words.is_array() || !std::ranges::all_of(words, [](const Json& word) { return word.is_string(); }))
        throw InputError("Its \"" + key + "\" must be a list of strings.");
    return words;
}

std::vector<Pin> pinsOf(const Json& root) {
    const auto isPin = [](const Json& pin) {
        return pin.is_array() && pin.size() == 4 && pin[0].is_number_unsigned() && pin[1].is_number_unsigned() &&
               pin[0] < pin[1] && pin[1] <= maxAtoms && pin[2].is_string() && pin[3].is_string();
    };
    const Json field = root.value("pins", Json::array());
    if (!field.is_array() || !std::ranges::all_of(field, isPin))
        throw InputError("Each of its \"pins\" must be two positions, a type and a term.");
    std::vector<Pin> pins;
    for (const Json& pin : field)
        pins.push_back({pin[0], pin[1], pin[2], pin[3]});
    return pins;
}

std::map<std::string, std::string> settingsOf(const Json& root) {
    const Json settings = root.value("settings", Json::object());
    if (!settings.is_object() ||
        !std::ranges::all_of(settings, [](const Json& value) { return value.is_string(); }))
        throw InputError("Its \"settings\" must be an object of strings.");
    return settings;
}

std::optional<Exercise> exerciseOf(const Json& root) {
    if (!root.contains("exercise"))
        return std::nullopt;
    const Json& field = root["exercise"];
    if (!field.is_object() || !field.value("no_proof", Json(false)).is_boolean() || text(root, "sequent").empty() ||
        root.contains("grammar"))
        throw InputError(
            R"(Its "exercise" must be an object whose "no_proof" is true or false, with a sequent and no grammar.)");
    return Exercise{text(field, "reading", ""), field.value("no_proof", false)};
}

void checkMeanings(const Document& document) {
    if (!document.meanings.empty() && document.meanings.size() != document.words.size())
        throw InputError(R"(It must have as many "meanings" as "words".)");
    std::vector<std::string> terms = document.meanings;
    if (document.exercise && !document.exercise->reading.empty())
        terms.push_back(document.exercise->reading);
    for (const std::string& meaning : terms) {
        try {
            parseTerm(meaning);
        } catch (const InputError& error) {
            throw InputError("In the meaning \"" + shortened(meaning, 40) + "\": " + error.what());
        }
    }
}

std::vector<Span> stretchesOf(const Json& root, const std::string& key) {
    const Json field = root.value(key, Json::array());
    if (!field.is_array() || !std::ranges::all_of(field, isPairOfPlaces))
        throw InputError("Its \"" + key + "\" must be a list of pairs of word numbers.");
    std::vector<Span> stretches;
    for (const Json& pair : field)
        stretches.push_back({pair[0].get<int>(), pair[1].get<int>()});
    return stretches;
}

std::vector<Decision> decisionsOf(const Json& root) {
    const auto isDecision = [](const Json& each) {
        return each.is_object() && each.size() == 3 && each.contains("link") && isPairOfPlaces(each["link"]);
    };
    const Json field = root.value("answers", Json::array());
    if (!field.is_array() || !std::ranges::all_of(field, isDecision))
        throw InputError(R"(Each of its "answers" must be an object with a "link", a "question" and an "answer".)");
    std::vector<Decision> decisions;
    for (const Json& each : field)
        decisions.push_back(
            {Link::between(each["link"][0], each["link"][1]), text(each, "question"), text(each, "answer")});
    return decisions;
}

CutPart cutPartOf(const Json& part) {
    if (!part.is_object() || !part.value("at", Json(0U)).is_number_unsigned() ||
        part.value("at", Json(0U)) > maxAtoms)
        throw InputError(R"(Each net of its "cuts" must be an object, whose "at" is the number of a formula.)");
    for (const auto& [key, value] : part.items())
        if (key != "sequent" && key != "links" && key != "words" && key != "at")
            throw InputError(R"(A net of its "cuts" has a ")" + shortened(key, 40) + "\" that cannot be read.");
    return {text(part, "sequent"), linksOf(part, "links"), stringsOf(part, "words"), part.value("at", 0)};
}

std::optional<Cuts> cutsOf(const Json& root) {
    if (!root.contains("cuts"))
        return std::nullopt;
    const Json& field = root["cuts"];
    const auto isStep = [](const Json& step) { return step.is_number_unsigned() && step <= maxAtoms; };
    if (!field.is_object() || field.size() != 3 || !field.contains("into") ||
        !field.value("nets", Json()).is_array() || !field.value("steps", Json()).is_array() ||
        !std::ranges::all_of(field["steps"], isStep))
        throw InputError(R"(Its "cuts" must be an object with "into", a list of "nets" and a list of "steps".)");
    Cuts cuts{.host = cutPartOf(field["into"]), .steps = field["steps"]};
    std::ranges::transform(field["nets"], std::back_inserter(cuts.parts), cutPartOf);
    return cuts;
}

void checkCuts(const Document& document, const Frame& frame) {
    const CutNet net(*document.cuts, document.calculus);
    Reduction reduction(net);
    reduction.replay(document.cuts->steps);
    reduction.finish();
    if (toString(net.conclusion()) != toString(frame.sequent()) ||
        (reduction.result() != document.links && !document.exercise) || document.grammar)
        throw InputError(
            R"(With "cuts", its "sequent" and "links" must be their result, and it can have no grammar.)");
}

Document contentOf(const Json& root) {
    Document document{.sequent = text(root, "sequent"),
                      .notation = notationNamed(text(root, "notation", "lambek")),
                      .calculus = calculusNamed(text(root, "calculus")),
                      .pruning = pruningNamed(text(root, "pruning", "exact")),
                      .links = linksOf(root, "links"),
                      .title = text(root, "title", ""),
                      .note = text(root, "note", ""),
                      .words = stringsOf(root, "words"),
                      .meanings = stringsOf(root, "meanings"),
                      .sentence = text(root, "sentence", ""),
                      .pins = pinsOf(root),
                      .grammarFile = text(root, "grammar_file", ""),
                      .formalism = formalismNamed(text(root, "formalism", "tlg")),
                      .settings = settingsOf(root),
                      .exercise = exerciseOf(root),
                      .marks = marksOf(root),
                      .compared = root.contains("compared") ? linksOf(root, "compared") : Links(),
                      .constraints = {root.contains("forbidden") ? linksOf(root, "forbidden") : Links(),
                                      stretchesOf(root, "phrases"), stretchesOf(root, "non_phrases")},
                      .decisions = decisionsOf(root),
                      .cuts = cutsOf(root)};
    document.pruning = document.exercise ? Pruning::Off : document.pruning;
    if (document.formalism != Formalism::Lexicon && (!document.sequent.empty() || !root.contains("grammar")))
        throw InputError(R"(With its "formalism" it must have a "grammar", and no "sequent".)");
    if (root.contains("grammar") || !document.sentence.empty())
        document.grammar = joined(stringsOf(root, "grammar"), "\n");
    checkMeanings(document);
    if (!document.sequent.empty() || !document.links.empty() || !document.words.empty() ||
        needsVersion2(document)) {
        const Frame frame(sequentOf(document));
        document.links = validated(frame, document.links);
        document.compared = validated(frame, document.compared);
        checkMarks(document.marks, frame);
        document.constraints = validated(frame, document.constraints);
        for (const Decision& decision : document.decisions)
            if (!std::ranges::binary_search(document.links, decision.link))
                throw InputError(R"(One of its "answers" has the link )" + toString(decision.link) +
                                 ", which is not made.");
        if (document.cuts)
            checkCuts(document, frame);
    }
    return document;
}

/// Refuses deeply nested JSON, which could overflow the stack: the JSON library copies and compares by recursion.
void checkDepth(std::string_view json) {
    constexpr int deepest = 1000;
    int depth = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < json.size(); at += quoted && json[at] == '\\' ? 2 : 1) {
        const char c = json[at];
        quoted = quoted != (c == '"');
        depth += quoted ? 0 : c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
        if (depth > deepest)
            damaged("It is nested more than 1,000 levels deep.");
    }
}

std::string noteOnUnknownFields(const Json& root) {
    static const std::vector<std::string> known =
        splitAtSpaces("format version title note sequent words meanings notation calculus pruning links compared "
                      "marks forbidden phrases non_phrases answers cuts exercise sentence pins formalism settings "
                      "grammar_file grammar");
    std::vector<std::string> unknown;
    for (const auto& [key, value] : root.items())
        if (std::ranges::count(known, key) == 0)
            unknown.push_back(quotedText(shortened(key, 40)));
    const Json exercise = root.value("exercise", Json::object());
    for (const auto& [key, value] : exercise.items())
        if (key != "reading" && key != "no_proof")
            unknown.push_back(quotedText("exercise." + shortened(key, 40)));
    return unknown.empty() ? "" : "A document has no field " + listed(unknown) + ", so that was not read.";
}

Json parsed(const std::string& json) {
    checkDepth(json);
    try {
        return Json::parse(json);
    } catch (const Json::parse_error& error) {
        if (json.find("\u00A0") != std::string::npos) { // no-break spaces, as in text copied from a web page
            std::vector<std::string> lines = splitLines(json);
            std::ranges::transform(lines, lines.begin(), withPlainSpaces);
            return parsed(joined(lines, "\n"));
        }
        const auto upTo = json.begin() + static_cast<std::ptrdiff_t>(std::min(error.byte, json.size()));
        if (json.find(documentFormat) == std::string::npos)
            throw InputError("This is not a Lambent document.");
        damaged(error.byte > json.find_last_not_of(" \n") + 1
                    ? "It ends too soon."
                    : "Line " + std::to_string(std::count(json.begin(), upTo - 1, '\n') + 1) +
                          " is not JSON in UTF-8.");
    } catch (const Json::out_of_range&) {
        damaged("It holds a number that is too large.");
    }
}

} // namespace

Sequent sequentOf(const Document& document) {
    Sequent sequent = parseSequent(document.sequent, document.notation, dialectOf(document.calculus));
    checkFits(sequent, document.calculus);
    if (sequent.classical) { // the words are kept for another calculus
        checkWords(document.words, static_cast<std::size_t>(sequent.moved));
        return sequent;
    }
    checkWords(document.words, sequent.antecedent.size());
    if (!document.words.empty())
        sequent.words = document.words;
    sequent.meanings = document.meanings;
    return sequent;
}

std::vector<std::string> wordsIn(const std::string& text, std::size_t count) {
    const std::string whole = toNfc(trimmed(text));
    std::vector<std::string> words;
    if (count == 1 || whole.find('\n') != std::string::npos) {
        std::istringstream lines(whole);
        for (std::string line; std::getline(lines, line);)
            if (!isBlank(line))
                words.push_back(trimmed(line));
    } else {
        words = splitAtSpaces(whole);
    }
    checkWords(words, count);
    return words;
}

void checkMarks(const Marks& marks, const Frame& frame) {
    const std::size_t words = frame.sequent().antecedent.size();
    for (const Mark& mark : marks) {
        try {
            if (!mark.isOnWords())
                validated(frame, {mark.link()});
            else if (frame.isClassical())
                throw InputError("A classical sequent has no words.");
            else if (mark.at.first < 1 || std::cmp_greater(mark.at.last, words))
                throw InputError("Words count from 1, and the sequent has " + withCommas(words) + ".");
        } catch (const InputError& error) {
            throw InputError("There can be no mark on the " + targetText(mark) + ". " + error.what());
        }
    }
}

Document readDocument(const std::string& json) {
    std::string note;
    return readDocument(json, note);
}

Document readDocument(const std::string& json, std::string& note) {
    const Json root = parsed(json);
    if (!root.is_object() || !root.contains("format") || root["format"] != Json(documentFormat))
        throw InputError("This is not a Lambent document.");
    if (!root.contains("version") || !root["version"].is_number_unsigned() || root["version"] == 0)
        damaged("Its \"version\" must be a whole number from 1.");
    if (root["version"] > documentVersion)
        throw InputError("The document was saved by a newer Lambent, in format " + root["version"].dump() +
                         ". This one reads up to format " + std::to_string(documentVersion) + ".");
    try {
        Document document = contentOf(root);
        note = noteOnUnknownFields(root);
        return document;
    } catch (const InputError& error) {
        const std::string place = "In column " + std::to_string(error.column()) + " of its sequent: ";
        damaged((error.column() > 0 ? place : "") + error.what());
    }
}

} // namespace lambent
