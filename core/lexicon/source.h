#pragma once

#include "core/lexicon/grammar.h"
#include "core/support/error.h"

#include <functional>
#include <map>
#include <set>

namespace lambent {

/// The lines of a grammar file, for a reader that goes line by line. An InputError that is thrown while a line is
/// read is recorded as a fault with its place, and the other lines are still read.
class GrammarSource {
public:
    static constexpr std::size_t nowhere = std::string_view::npos;

    explicit GrammarSource(const std::string& text);

    void forEachLine(const std::function<void()>& read);
    /// Makes `line` (from 0) the current line, and calls `read`. Only the first fault of a line is recorded.
    void onLine(std::size_t line, const std::function<void()>& read);
    /// Hands over the grammar, with its faults sorted by line.
    Grammar finish();

    /// The current line, from 0. The functions below work on this line.
    std::size_t line() const { return line_; }
    const GrammarLine& parts() const { return parts_; }
    /// The bytes of the line from `begin` up to `end`, or up to its comment if that comes first.
    std::string_view between(std::size_t begin, std::size_t end = nowhere) const;
    /// The "@name" that the line begins with, and the offset just after it. The name is empty if there is none.
    std::pair<std::string_view, std::size_t> directive() const;
    /// Splits a part of the line at spaces and tabs. The pieces are views into `part`.
    static std::vector<std::string_view> piecesOf(std::string_view part);

    /// Calls `read` on a part of the line. An InputError is thrown again with its column counted from the start of
    /// the line.
    template <class Read>
    auto within(std::string_view part, const Read& read) const {
        try {
            return read(part);
        } catch (const InputError& error) {
            refuse(part, error.what(), error.column());
        }
    }
    /// Throws InputError at `column` of `part`, or for 0 at its first non-blank. `part` must be a view into the
    /// line.
    [[noreturn]] void refuse(std::string_view part, const std::string& message, std::size_t column = 0) const;
    /// Refuses a directive that an earlier line has given.
    void once(std::string_view name);
    bool given(std::string_view name) const { return settings_.contains(name); }
    /// Reads the text after "@example", which begins at offset `rest`, into `grammar.examples`.
    void readExample(std::size_t rest);

    Grammar grammar;

private:
    std::vector<std::string> lines_;
    std::size_t line_ = 0;
    GrammarLine parts_{};
    std::map<std::string, std::size_t, std::less<>> settings_; // the directives passed to once(), with their lines
    std::set<std::size_t> faulty_;
};

} // namespace lambent
