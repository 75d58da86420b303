#include "app/cli/options.h"

#include "core/logic/parse.h"
#include "core/support/error.h"

#include <CLI/CLI.hpp>

#include <charconv>
#include <limits>

namespace lambent::cli {
namespace {

constexpr auto examples = R"(Examples:
  lambent-cli prove 's/(np\s), (np\s)/np, (s/np)\s => s'
  lambent-cli prove --file sequents.txt --limit 0 --json
  lambent-cli link 's/(np\s), (s/(np\s))\s => s' --calculus LP --link 3-4

Exit status: 0 derivable, 1 underivable, 2 bad input, 3 undecided.)";

template <class Number>
std::optional<Number> numberIn(std::string_view text) {
    Number value{};
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    return error == std::errc() && end == text.end() ? std::optional(value) : std::nullopt;
}

Link linkIn(const std::string& text) {
    for (const std::string_view dash : {"-", "–"}) {
        if (const auto at = text.find(dash); at != std::string::npos) {
            const auto low = numberIn<int>(text.substr(0, at));
            const auto high = numberIn<int>(text.substr(at + dash.size()));
            if (low && high)
                return Link::between(*low, *high);
        }
    }
    throw InputError("--link takes two atom numbers, as in 3-4, not \"" + text + "\".");
}

std::uint64_t limitIn(const std::string& text) {
    const auto limit = text == "all" ? std::numeric_limits<std::uint64_t>::max() : numberIn<std::uint64_t>(text);
    if (!limit)
        throw InputError(R"(--limit takes a whole number or "all", not ")" + text + "\".");
    return *limit;
}

double secondsIn(const std::string& text) {
    if (const auto seconds = numberIn<double>(text); seconds && *seconds > 0)
        return *seconds;
    throw InputError("--timeout takes a number of seconds above 0, not \"" + text + "\".");
}

/// An option whose value `read` turns into `target`.
template <class Target, class Read>
CLI::Option* addOption(CLI::App& command, const std::string& name, const std::string& value, Target& target,
                       Read read, const std::string& help) {
    const auto store = [&target, read](const std::string& text) { target = read(text); };
    return command.add_option_function<std::string>(name, store, help)->type_name(value);
}

void addLinks(CLI::App& command, Options& options) {
    const auto store = [&options](const std::vector<std::string>& texts) {
        for (const std::string& text : texts)
            options.links.push_back(linkIn(text));
    };
    command.add_option_function<std::vector<std::string>>("--link", store, "A link that is made; may be repeated")
        ->type_name("I-J")
        ->allow_extra_args(false);
}

CLI::App& addCommand(CLI::App& app, Options& options, Options::Command which, const std::string& name,
                     const std::string& help) {
    CLI::App& command = *app.add_subcommand(name, help);
    command.callback([&options, &command, which] {
        options.command = which;
        if ((command.count("INPUT") > 0) == options.file.has_value())
            throw InputError("Give either one sequent, in quotes, or --file.");
    });
    command.add_option("INPUT", options.input, "A sequent in quotes, or a .lambent document")->type_name("");
    addOption(command, "--calculus", "C", options.calculus, calculusNamed, "L (default; LP with -o), L*, NL or LP");
    addOption(command, "--notation", "N", options.notation, notationNamed, "lambek (default) or ccg");
    addOption(command, "--timeout", "SECONDS", options.timeout, secondsIn, "For each input (default 60)");
    command.add_flag("--json", options.json, "One JSON object a line");
    return command;
}

void addSearchOptions(CLI::App& command, Options& options) {
    addOption(command, "--file", "F", options.file, std::identity(), "One sequent a line; - is standard input");
    addOption(command, "--limit", "K|all", options.limit, limitIn, "Proofs to list (default 10; 0 only counts)");
    command.add_flag("--trace", options.trace, "Show the engine's steps");
}

} // namespace

std::optional<Options> parseOptions(const std::vector<std::string>& arguments) {
    Options options;
    CLI::App app("Proof nets for the Lambek calculi, without a window.", "lambent-cli");
    app.footer(examples);
    app.set_version_flag("--version", "lambent-cli " LAMBENT_VERSION);
    app.require_subcommand(0, 1);

    CLI::App& prove =
        addCommand(app, options, Options::Command::Prove, "prove", "Count and list a sequent's proofs");
    addSearchOptions(prove, options);
    addOption(prove, "--engine", "E", options.engine, engineNamed, "auto (default), net, focus or chart");
    prove.add_flag("--decide", options.decide, "Stop at the first proof");

    CLI::App& link = addCommand(app, options, Options::Command::Link, "link", "Say which links are still possible");
    addSearchOptions(link, options);
    addLinks(link, options);
    addOption(link, "--pruning", "P", options.pruning, pruningNamed, "exact (default), paper or off");

    std::vector<std::string> reversed(arguments.rbegin(), arguments.rend());
    for (std::string& argument : reversed)
        if (argument.starts_with("->")) // a sequent with an empty antecedent, not a flag
            argument.insert(0, " ");
    try {
        app.parse(reversed);
    } catch (const CLI::Success& done) {
        app.exit(done);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw InputError(std::string(error.what()) + ". A sequent goes in quotes; see lambent-cli --help.");
    }
    if (app.get_subcommands().empty())
        throw InputError("Name a command.\n\n" + app.help());
    return options;
}

} // namespace lambent::cli
