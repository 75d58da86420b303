#include "core/logic/latex_commands.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <map>
#include <optional>
#include <set>

namespace lambent {
namespace {

class LatexCommands {
public:
    explicit LatexCommands(std::vector<Token> tokens) : tokens_(std::move(tokens)) {
        for (std::size_t at = 0; at < tokens_.size(); ++at) {
            if (tokens_[at].kind == Token::Kind::Atom && (at == 0 || !beginsName(at - 1)))
                atoms_.insert(tokens_[at].text);
            speltSlashes_ =
                speltSlashes_ || (tokens_[at].kind == Token::Kind::Backslash && tokens_[at].text.size() > 3);
        }
    }

    std::vector<Token> run() const {
        std::vector<Token> result;
        for (std::size_t at = 0; at < tokens_.size(); ++at) {
            if (beginsName(at) && isCommand(at + 1)) {
                const std::string& name = tokens_[++at].text;
                if (!known().contains(name))
                    throw InputError("The command \\" + shortened(name, 30) +
                                         " is not known. If it is a slash and an atom, put a space between them.",
                                     tokens_[at - 1].column);
                if (const auto kind = known().at(name))
                    result.push_back({*kind, tokens_[at - 1].column, "\\" + name});
            } else if (!isSpacing(at)) {
                result.push_back(tokens_[at]);
            }
        }
        return result;
    }

private:
    /// The known commands, with their tokens. A command without a token affects only spacing or size.
    static const std::map<std::string, std::optional<Token::Kind>>& known() {
        using enum Token::Kind;
        static const std::map<std::string, std::optional<Token::Kind>> commands{
            {"to", Arrow},    {"implies", Arrow}, {"cdot", Product},   {"times", Product},
            {"slash", Slash}, {"bs", Backslash},  {"lolli", Lollipop}, {"left", {}},
            {"right", {}},    {"big", {}},        {"quad", {}},        {"qquad", {}}};
        return commands;
    }

    bool beginsName(std::size_t at) const {
        return tokens_[at].text == "\\" && tokens_[at + 1].kind == Token::Kind::Atom &&
               tokens_[at + 1].column == tokens_[at].column + 1;
    }

    bool isCommand(std::size_t at) const {
        const std::string& name = tokens_[at].text;
        if (name.size() < 2 || name[0] == '_' || atoms_.contains(name))
            return false;
        return speltSlashes_ || tokens_[at + 1].beginsFormula() || (known().contains(name) && name != "to");
    }

    /// Whether the token is LaTeX's "\ ", a space. A backslash before a space counts as one if no formula ends
    /// before it, or if it touches the token before it in a text that spells its backslashes as commands.
    bool isSpacing(std::size_t at) const {
        if (tokens_[at].text != "\\" || tokens_[at + 1].column == tokens_[at].column + 1)
            return false;
        if (at == 0 || !tokens_[at - 1].endsFormula())
            return true;
        return speltSlashes_ &&
               tokens_[at - 1].column + decodeUtf8(tokens_[at - 1].text).size() == tokens_[at].column;
    }

    std::vector<Token> tokens_;
    std::set<std::string> atoms_;
    bool speltSlashes_ = false;
};

} // namespace

std::vector<Token> withLatexCommands(std::vector<Token> tokens) {
    return LatexCommands(std::move(tokens)).run();
}

} // namespace lambent
