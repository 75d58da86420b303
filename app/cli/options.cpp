#include "app/cli/options.h"

#include "app/cli/help.h"
#include "app/cli/option_values.h"
#include "core/logic/parse.h"
#include "core/support/error.h"
#include "core/support/names.h"

#include <CLI/CLI.hpp>

#include <span>

namespace lambent::cli {
namespace {

/// The names of a table's rows, as in "a, b or c".
template <class Rows>
std::string namesIn(const Rows& rows) {
    std::string text;
    for (const auto& row : rows)
        text.append(text.empty() ? "" : &row == &rows.back() ? " or " : ", ").append(row.name);
    return text;
}

/// Adds an option whose text is converted by `read` and stored in `target`.
template <class Target, class Read>
CLI::Option* addOption(CLI::App& command, const std::string& name, const std::string& value, Target& target,
                       Read read, const std::string& help) {
    const auto store = [&target, read](const std::string& text) { target = read(text); };
    return command.add_option_function<std::string>(name, store, help)->type_name(value);
}

CLI::Option* addSetting(CLI::App& command, Options& options, const std::string& key, const std::string& value,
                        const std::string& help) {
    const auto store = [&options, key](const std::string& text) { options.settings[key] = text; };
    return command.add_option_function<std::string>("--" + key, store, help)->type_name(value);
}

/// Adds an option for each setting that a grammar may offer.
void addSettings(CLI::App& command, Options& options) {
    addSetting(command, options, "engine", "E", "One that takes this kind of input");
    addSetting(command, options, "goal", "T", "In place of the grammar's");
    addSetting(command, options, "lexicon", "NAME", "Of an .acg file: the side that is read");
    addSetting(command, options, "interpret", "NAME", "Of an .acg file: the side that is shown");
    addSetting(command, options, "order", "O", "Of Earley's agenda: breadth-first (default) or depth-first");
    addSetting(command, options, "solutions", "S", "Of a program: all (default) or one");
}

/// Adds an option that may be repeated. `read` gets its name and one text.
template <class Value, class Read>
void addRepeated(CLI::App& command, const std::string& name, const std::string& value, std::vector<Value>& target,
                 Read read, const std::string& help) {
    const auto store = [&target, name, read](const std::vector<std::string>& texts) {
        for (const std::string& text : texts)
            target.push_back(read(name, text));
    };
    command.add_option_function<std::vector<std::string>>(name, store, help + "; may be repeated")
        ->type_name(value)
        ->allow_extra_args(false);
}

void addLinks(CLI::App& command, Options& options) {
    Constraints& constraints = options.constraints;
    addRepeated(command, "--link", "I-J", options.links, linkIn, "A link that is made");
    addRepeated(command, "--forbid", "I-J", constraints.forbidden, linkIn, "A link that no proof may hold");
    addRepeated(command, "--phrase", "I-J", constraints.phrases, stretchIn, "Words that must be a phrase");
    addRepeated(command, "--no-phrase", "I-J", constraints.nonPhrases, stretchIn, "Words that must not be one");
}

void addAnswerOptions(CLI::App& command, Options& options) {
    addOption(command, "--timeout", "SECONDS", options.timeout, secondsIn, "For each input (default 60)");
    command.add_flag("--json", options.json, "One JSON object a line");
}

void addCommonOptions(CLI::App& command, Options& options) {
    addOption(command, "--calculus", "C", options.calculus, calculusNamed,
              namesIn(calculusRows) + "; by default the input's own, or L");
    addRepeated(command, "--postulate", "P", options.structural, clauseIn,
                "As in 'P1: A*B -> B*A', or a package's name");
    addRepeated(command, "--external", "MODE", options.structural, clauseIn, "A mode that may join the antecedent");
    addRepeated(command, "--off", "NAME", options.structural, clauseIn, "A postulate to do without");
    addAnswerOptions(command, options);
}

CLI::App& addGrammarCommand(CLI::App& app, Options& options, Options::Command which, const std::string& name,
                            const std::string& help) {
    CLI::App& command = *app.add_subcommand(name, help);
    command.callback([&options, which] {
        options.command = which;
        if (options.file && !options.input.empty())
            throw InputError("Give either one sentence, in quotes, or --file.");
    });
    addOption(command, "GRAMMAR", "", options.grammar, std::identity(),
              "A file of ours, or of Grail, NLTK or ACGtk")
        ->required();
    addCommonOptions(command, options);
    return command;
}

CLI::App& addCommand(CLI::App& app, Options& options, Options::Command which, const std::string& name,
                     const std::string& help) {
    CLI::App& command = *app.add_subcommand(name, help);
    command.callback([&options, &command, which] {
        options.command = which;
        if ((command.count("INPUT") > 0) == options.file.has_value())
            throw InputError(which == Options::Command::Export ? "Give a sequent, in quotes, or a document."
                                                               : "Give either one sequent, in quotes, or --file.");
    });
    command
        .add_option("INPUT", options.input, "A sequent in quotes, a document, an export, or a file as for --file")
        ->type_name("");
    addOption(command, "--item", "N|ID", options.item, std::identity(), "Only this item of the file");
    addOption(command, "--column", "NAME|N", options.column, std::identity(), "Of a table: where the sequents are");

    addOption(command, "--notation", "N", options.notation, notationNamed, "lambek (default) or ccg");
    addCommonOptions(command, options);
    command.add_flag("--ranked", options.ranked, "Number the proofs from the lightest");
    return command;
}

void addSearchOptions(CLI::App& command, Options& options) {
    addOption(command, "--file", "F", options.file, std::identity(),
              "One input a line, a table or a treebank; - is standard input");
    addOption(command, "--limit", "K|all", options.limit, limitIn, "Results to list (default 10; 0 only counts)");
    command.add_flag("--trace", options.trace, "Show the engine's steps");
}

void addSizeOptions(CLI::App& command, ExportOptions& figure) {
    const auto store = [&figure](const std::string& text) { figure.setWidth(text); };
    command
        .add_option_function<std::string>("--width", store,
                                          "Lay out to fit 12cm, or column, text, page, slide or wide-slide")
        ->type_name("LENGTH");
    addOption(command, "--height", "LENGTH", figure.height, lengthIn, "No taller than this");
    addOption(command, "--type-size", "PT", figure.typeSize, typeSizeIn, "By default 10, or down to 8 to fit");
    addOption(
        command, "--detail", "D", figure.detail,
        [](const std::string& name) { return choiceNamed(name, allDetails, "level of detail"); },
        "Of a net: trees, compact or folded; by default the richest that fits");
    addOption(command, "--stretch", "I-J", figure.stretch, std::bind_front(stretchIn, "--stretch"),
              "Only these words, with stubs for other links");
    addOption(command, "--dpi", "N", figure.dpi, dpiIn, "For PNG (default 300)");
}

void addMarkOptions(CLI::App& command, Options& options) {
    const auto store = [&options](const std::vector<std::string>& texts) {
        std::ranges::transform(texts, std::back_inserter(options.marks), markIn);
    };
    command
        .add_option_function<std::vector<std::string>>(
            "--mark", store, "As in 'link 3-4 red: subject', 'word 2', 'subnet 3-7 dashed' or 'refused 5-8'")
        ->type_name("MARK")
        ->allow_extra_args(false);
    addOption(command, "--compare", "K", options.compare, proofIn, "Draw this proof too, and mark what differs");
    command.add_flag("!--no-marks", options.exporting.marks, "Leave out the document's own marks");
}

void addSwitches(CLI::App& command, Options& options) {
    addOption(command, "--switches", "LETTERS", options.exporting.walk.switches, std::identity(),
              "L or R for each par, then for each tensor; by default ones that fail");
}

void addCriteriaCommand(CLI::App& app, Options& options) {
    CLI::App& command = addCommand(app, options, Options::Command::Criteria, "criteria",
                                   "Judge some links by switchings, the long trip, contraction and splitting");
    addRepeated(command, "--link", "I-J", options.links, linkIn, "A link that is made");
    CLI::Option* proof = addOption(command, "--proof", "K", options.proof, proofIn,
                                   "Which proof, if there are no links (default 1)");
    command.add_flag("--bare", options.bare, "No links but those of --link")->excludes(proof);
    addSwitches(command, options);
    command.add_flag("--trace", options.trace, "Show every step");
}

void addCutCommand(CLI::App& app, Options& options) {
    CLI::App& command = *app.add_subcommand("cut", "Join two proofs by a cut, and eliminate it");
    command.callback([&options] { options.command = Options::Command::Cut; });
    command.add_option("LEFT", options.input, "A sequent in quotes, or a document; its last formula is cut")
        ->type_name("")
        ->required();
    command.add_option("RIGHT", options.right, "The same, for the other end of the cut")->type_name("")->required();
    addOption(command, "--at", "K", options.at, placeIn, "Which input of RIGHT; by default the first that fits");
    addOption(command, "--calculus", "C", options.calculus, calculusNamed,
              "L, L*, LP, MLL, MLL+mix or CyMLL; by default the inputs' own");
    addOption(command, "--notation", "N", options.notation, notationNamed, "lambek (default) or ccg");
    addOption(command, "--limit", "K|all", options.limit, limitIn,
              "Pairs of proofs to list (default 10; 0 only counts)");
    addOption(command, "-o,--output", "FILE", options.output, std::identity(),
              "Save the first pair, with its cut, as a document");
    addAnswerOptions(command, options);
}

void addExportCommand(CLI::App& app, Options& options) {
    CLI::App& command = addCommand(app, options, Options::Command::Export, "export", "Write a figure");
    ExportOptions& figure = options.exporting;
    const auto choice = [&](const std::string& names, std::optional<bool>& target, const std::string& help) {
        command.add_flag_function(names, [&target](std::int64_t given) { target = given > 0; }, help);
    };
    addOption(command, "-o,--output", "FILE", options.output, std::identity(),
              "Its ending picks .tex, .tikz, .svg, .pdf, .png or .dot; - is standard output")
        ->required();
    addOption(command, "--format", "F", options.format, formatNamed, "In place of the ending");
    addOption(command, "--figure", "F", figure.figure, figureKindNamed, namesIn(figureRows) + "; by default net");
    addSettings(command, options);
    addSetting(command, options, "direction", "D", "With a grammar: parse (default), generate or interpret");
    command.add_flag("!--no-labels", figure.lettering.labels, "Leave the prosodic labels out of a net");
    CLI::Option* proof = addOption(command, "--proof", "K", options.proof, proofIn,
                                   "Which proof, of those that hold the links (default 1)");
    addLinks(command, options);
    command.add_flag("--bare", options.bare, "No links but those of --link")->excludes(proof);
    addOption(command, "--pruning", "P", options.pruning, pruningNamed, "For the matrices: exact, paper or off");
    addOption(command, "--grammar", "G", options.grammar, std::identity(),
              "INPUT is a sentence, and --proof counts its readings");

    command
        .add_flag("--ambiguity", figure.ambiguity,
                  "With only the links of --link: show what is settled, and what is not")
        ->excludes(proof);
    command.add_flag("--weights", figure.lettering.weights, "The links' lengths in the matrices");
    addOption(command, "--words", "TEXT", options.words, std::identity(),
              "A word for each formula, between spaces or on lines");
    addSizeOptions(command, figure);
    addMarkOptions(command, options);
    command.add_flag("--svg-text", figure.svgText, "SVG with text that needs our fonts, in place of outlines");
    choice("--colour,--color,!--black-and-white", figure.colour,
           "LaTeX is black and white by default, the rest in colour");
    command.add_flag("!--no-numbers", figure.lettering.numbers, "Leave out the atoms' numbers");
    command.add_flag("!--no-polarities", figure.lettering.polarities, "Leave out the polarities");
    command.add_flag("!--no-words", figure.lettering.words, "Leave out the words");
    command.add_flag("--terms", figure.lettering.terms, "The term under a net, or at each step of a derivation");
    command.add_flag("--strings", figure.lettering.strings, "The words at each step of a derivation");
    command.add_flag("!--no-structural", figure.lettering.structural, "Leave the postulates out of a derivation");
    command.add_flag("--classical", figure.lettering.classical, "A net of L, L* or LP as its classical net");
    addSwitches(command, options);
    command.add_flag("--bussproofs", figure.bussproofs, "In place of ebproof");
    addOption(command, "--step", "N", figure.step, stepIn,
              "The engine, criterion or reduction after this step; 0 is its start");
    choice("--triangle,!--arcs", figure.triangle, "How the chart is drawn; a triangle for long input");
    command.add_flag("--overlays", figure.overlays,
                     "Every link, or step of the engine, as a Beamer overlay or a PDF page");
    command.add_flag("!--no-failures", figure.failures, "No overlays for failed attempts");
    addOption(
        command, "--stride", "S", figure.stride,
        [](const std::string& name) { return choiceNamed(name, allStrides, "stride"); },
        "An overlay for each attempt (default), success, cell or width, or each step of the proof");
}

void addProveCommand(CLI::App& app, Options& options) {
    CLI::App& prove =
        addCommand(app, options, Options::Command::Prove, "prove", "Count and list a sequent's proofs");
    addSearchOptions(prove, options);
    addSetting(prove, options, "engine", "E", namesIn(engineRows()) + "; by default auto");
    addSetting(prove, options, "goal", "T", "For a supertagger's lines, in their notation");
    prove.add_flag("--decide", options.decide, "Stop at the first proof");
}

void addLinkCommand(CLI::App& app, Options& options) {
    CLI::App& link = addCommand(app, options, Options::Command::Link, "link",
                                "Say which links are still possible, and what is left to choose");
    addSearchOptions(link, options);
    addLinks(link, options);
    addSetting(link, options, "goal", "T", "For a supertagger's lines, in their notation");
    addOption(link, "--grammar", "G", options.grammar, std::identity(),
              "INPUT is a sentence, whose best entries are linked");
    addRepeated(link, "--entry", "WORD=K", options.entries, entryIn, "The entry that a word of a sentence has");
    addOption(link, "--words", "TEXT", options.words, std::identity(),
              "A word for each formula, between spaces or on lines");
    addOption(link, "--pruning", "P", options.pruning, pruningNamed, "exact (default), paper or off");
}

void addGrammarCommands(CLI::App& app, Options& options) {
    CLI::App& parse = addGrammarCommand(app, options, Options::Command::Parse, "parse",
                                        "List a sentence's readings, lightest first");
    parse.add_option("SENTENCE", options.input, "In quotes; by default the grammar's examples")->type_name("");
    addSearchOptions(parse, options);
    addSettings(parse, options);
    addOption(parse, "--meaning", "STYLE", options.meaning, meaningStyleNamed,
              "logic (default), term, latex or first-order");
    parse.add_flag("--decide", options.decide, "Stop at the first reading");
    parse.add_flag("--ranked", options.ranked, "Readings are always ranked");
    for (const auto& [name, help] : {std::pair{"generate", "List the sentences that have a meaning"},
                                     {"interpret", "Give the values of an abstract term of an .acg file"}}) {
        CLI::App& command = addGrammarCommand(app, options, Options::Command::Parse, name, help);
        command.preparse_callback(
            [&options, direction = name](std::size_t) { options.settings["direction"] = direction; });
        command.add_option("TERM", options.input, "In quotes; by default the grammar's examples")->type_name("");
        addSearchOptions(command, options);
        addSettings(command, options);
        command.add_flag("--decide", options.decide, "Stop at the first result");
    }

    CLI::App& query =
        addGrammarCommand(app, options, Options::Command::Query, "query", "List the answers of a logic program");
    query.add_option("GOAL", options.input, "In quotes; by default the program's own queries")->type_name("");
    addSearchOptions(query, options);
    addSettings(query, options);
    query.add_flag("--decide", options.decide, "Stop at the first answer");

    addGrammarCommand(app, options, Options::Command::Test, "test", "Run a grammar's own examples");

    CLI::App& compile =
        addGrammarCommand(app, options, Options::Command::Compile, "compile", "Print what a grammar compiles to");
    compile.add_option("INPUT", options.input, "For the forms that depend on one")->type_name("");
    addOption(compile, "--stage", "NAME", options.stage, std::identity(), "Only this form");
    addSettings(compile, options);
    addSetting(compile, options, "direction", "D", "parse (default) or generate");

    CLI::App& convert =
        addGrammarCommand(app, options, Options::Command::Convert, "convert",
                          "Write a grammar of Grail or NLTK as a .tlg file, or a list as a table or LCGbank's XML");
    addOption(convert, "-o,--output", "FILE", options.output, std::identity(),
              "By default standard output; a list is written as XML if this ends in .xml");
}

void addCheckCommand(CLI::App& app, Options& options) {
    CLI::App& check = *app.add_subcommand("check", "Mark the answers to exercises");
    check.callback([&options] { options.command = Options::Command::Check; });
    check.add_option("DOCUMENT", options.documents, "Saved by the students")->type_name("")->required();
    addAnswerOptions(check, options);
}

struct CommandAdder {
    std::string_view name; // of the first command that it adds
    void (*add)(CLI::App&, Options&);
};

// In the order of --help.
constexpr auto commandAdders = std::to_array<CommandAdder>({{"prove", addProveCommand},
                                                            {"link", addLinkCommand},
                                                            {"export", addExportCommand},
                                                            {"criteria", addCriteriaCommand},
                                                            {"cut", addCutCommand},
                                                            {"parse", addGrammarCommands},
                                                            {"check", addCheckCommand}});

} // namespace

std::optional<Options> parseOptions(const std::vector<std::string>& arguments) {
    Options options;
    CLI::App app("Proof nets for the Lambek calculi, without a window.", "lambent-cli");

    app.set_version_flag("--version", "lambent-cli " LAMBENT_VERSION);
    app.require_subcommand(0, 1);

    // Making all the options takes longer than proving a sentence, so a command that is named makes only its own.
    const auto named =
        std::ranges::find(commandAdders, arguments.empty() ? "" : arguments.front(), &CommandAdder::name);
    for (const CommandAdder& adder :
         named == commandAdders.end() ? std::span<const CommandAdder>(commandAdders) : std::span(&*named, 1))
        adder.add(app, options);

    app.footer([] { return helpFooter({}); });
    for (CLI::App* command : app.get_subcommands({}))
        command->footer([command] { return helpFooter(command->get_name()); });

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
    settle(options);
    return options;
}

} // namespace lambent::cli
