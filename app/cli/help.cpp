#include "app/cli/help.h"

#include "core/support/platform.h"

#include <array>
#include <filesystem>
#include <string_view>

namespace lambent::cli {
namespace {

struct Usage {
    std::string_view line;
    bool onFirstPage = false;
};

constexpr auto usages = std::to_array<Usage>({
    {R"(lambent-cli prove 's/(np\s), (np\s)/np, (s/np)\s => s')", true},
    {R"(lambent-cli prove 'a -o b, b -o c => a -o c' --json)"},
    {R"(echo 'np, np\s => s' | lambent-cli prove --file - --limit 0)"},
    {R"(lambent-cli link 's/(np\s), (s/(np\s))\s => s' --calculus LP --link 3-4)", true},
    {"lambent-cli link samples/07-attachment.lambent --phrase 3-5"},
    {"lambent-cli link --grammar samples/english.tlg 'Every student read a book.'"},
    {R"(lambent-cli export 'np, np\s => s' --words 'Ada sleeps' --figure natural -o proof.tex)", true},
    {"lambent-cli export --grammar samples/english.tlg 'Every student read a book.' --proof 2 -o net.pdf"},
    {R"(lambent-cli export 'np, np\s => s' --mark 'link 1-2 red: subject' --width column --format svg -o -)"},
    {"lambent-cli criteria '|- a * b, b^ | a^' --trace"},
    {"lambent-cli criteria '|- a * a^, a | a^' --link 1-4 --link 2-3 --switches R"},
    {"lambent-cli cut '|- a^, b^, b * a' '|- a^ | b^, b * a'"},
    {R"(lambent-cli cut 'np => s/(np\s)' 's/(np\s), np\s => s' -o raised.lambent)"},
    {"lambent-cli parse samples/english.tlg 'Every student read a book.'", true},
    {R"(lambent-cli parse samples/grail.pl 'swims and dives' --goal vp)"},
    {"lambent-cli generate samples/unicorn.cfg 'exists y. unicorn y & find y John'", true},
    {"lambent-cli interpret samples/strings.acg 'ADMIRE GRACE ADA'"},
    {"lambent-cli query samples/reachability.pl 'route(utrecht, To)'"},
    {"lambent-cli test samples/english.tlg"},
    {"lambent-cli compile samples/reachability.pl 'route(utrecht, To)' --stage magic"},
    {"lambent-cli convert samples/grail.pl -o ducks.tlg"},
    {"lambent-cli convert samples/formats/table.csv -o bank.xml"},
    {"lambent-cli check samples/exercises/*.lambent"},
});

/// A line of help that names the folder of the samples. Empty unless the program is installed.
std::string whereSamplesAre() {
    std::error_code unknown;
    const auto folder =
        std::filesystem::path(platform::programFile()).parent_path().parent_path() / "share/lambent";
    return std::filesystem::is_directory(folder / "samples", unknown)
               ? "\nThe folder samples is in " + folder.string() + "."
               : "";
}

} // namespace

std::string helpFooter(const std::string& command) {
    std::string text = "Examples:\n";
    for (const auto& [line, onFirstPage] : usages)
        if (command.empty() ? onFirstPage : line.find("lambent-cli " + command + " ") != std::string_view::npos)
            text.append("  ").append(line).append("\n");
    return text + whereSamplesAre() +
           (command == "check" || command == "test"
                ? "\nExit status: 0 all are right, 1 one is wrong, 2 bad input, 3 undecided."
                : "\nExit status: 0 derivable, 1 underivable, 2 bad input, 3 undecided.");
}

} // namespace lambent::cli
