#include "core/import/grail_source.h"

#include "core/lexicon/whole_source.h"
#include "core/logic/parse_term.h"
#include "core/rules/prolog/reader.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

#include <algorithm>
#include <filesystem>

namespace lambent {
namespace {

/// Declares an operator. Returns false for a directive that may change a result, and is not run.
bool obeyDirective(prolog::Id directive, const GrailData& data, prolog::Operators& operators) {
    static const std::set<std::string> idle{"abolish",   "dynamic",  "discontiguous",
                                            "multifile", "encoding", "style_check"};
    const prolog::Terms& terms = data.terms;
    const auto part = [&](int index) { return terms.argument(directive, index); };
    if (!terms.is(directive, "op", 3) || terms.kind(part(0)) != prolog::Terms::Kind::Integer)
        return !terms.isCompound(directive) || idle.contains(terms.name(directive));
    operators.declare(static_cast<int>(std::clamp<std::int64_t>(terms.value(part(0)), -1, 1201)),
                      data.textOf(part(1)), data.textOf(part(2)));
    return true;
}

} // namespace

void readGrailClauses(const std::string& text, GrailData& data, std::multimap<std::size_t, Omission>& omissions) {
    const WholeSource source(text);
    const prolog::Terms& terms = data.terms;
    prolog::Operators operators;
    prolog::Reader reader(source.letters(), data.terms, operators);
    for (std::size_t faults = 0;;) {
        std::size_t line = 0;
        const auto omit = [&](const std::string& reason) {
            omissions.emplace(line, Omission{Omission::Scope::All, {}, reason});
        };
        try {
            const auto sentence = reader.next();
            if (!sentence)
                return;
            line = source.lineAt(sentence->offset);
            if (!terms.is(sentence->term, ":-", 1) && !terms.is(sentence->term, "?-", 1))
                data.add(sentence->term, line);
            else if (const prolog::Id directive = terms.argument(sentence->term, 0);
                     !obeyDirective(directive, data, operators))
                omit("The directive " + terms.indicator(directive) + " is not run.");
        } catch (const InputError& error) {
            line = line > 0 ? line : source.lineAt(std::max<std::size_t>(error.column(), 1) - 1);
            if (++faults > WholeSource::mostFaults)
                throw InputError("More than 200 clauses cannot be read. Line " + std::to_string(line) + ": " +
                                 error.what());
            omit(std::string("A clause cannot be read. ") + error.what());
        }
    }
}

std::string withLoadedFiles(const std::string& text, const std::string& path) {
    constexpr std::string_view opening = ":- ensure_loaded(";
    std::string whole = text;
    std::set<std::string> loaded;
    for (std::size_t at = 0; (at = text.find(opening, at)) != std::string::npos; at += opening.size()) {
        const std::size_t begin = at + opening.size();
        const std::string name = text.substr(begin, text.find(").", begin) - begin);
        const std::filesystem::path file = std::filesystem::path(path).parent_path() / (name + ".pl");
        std::error_code absent;
        if ((at > 0 && text[at - 1] != '\n') || constantFor(name) != name ||
            !std::filesystem::is_regular_file(file, absent))
            continue;
        whole[at] = '%';
        if (loaded.insert(name).second && !std::filesystem::equivalent(file, path, absent))
            whole += "\n" + readTextFile(file.string());
    }
    return whole;
}

} // namespace lambent
