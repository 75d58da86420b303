#pragma once

#include "core/lexicon/grammar.h"
#include "core/support/error.h"

#include <functional>
#include <map>
#include <set>

namespace lambent {

/// The lines of a grammar file, for its reader. A fault that is thrown while a line is read is noted with its
/// place, and the other lines are still read.
class GrammarSource {
public:
    static constexpr std::size_t nowhere = std::string_view::npos;

    explicit GrammarSource(const std::string& text);

    void forEachLine(const std::function<void()>& read);
    /// Counted from 0.
    void onLine(std::size_t line, const std::function<void()>& read);
    /// With its faults in order.
    Grammar finish();

    /// The rest are of the line that is being read.
    std::size_t line() const { return line_; }
    const GrammarLine& parts() const { return parts_; }
    /// Without the comment.
    std::string_view between(std::size_t begin, std::size_t end = nowhere) const;
    /// The "@name" that it begins with, or nothing; and where the rest begins.
    std::pair<std::string_view, std::size_t> directive() const;
    /// The pieces of a part of it, between spaces.
    static std::vector<std::string_view> piecesOf(std::string_view part);

    /// Calls `read` on a part of the line, and gives a fault the column that it has in the line.
    template <class Read>
    auto within(std::string_view part, const Read& read) const {
        try {
            return read(part);
        } catch (const InputError& error) {
            refuse(part, error.what(), error.column());
        }
    }
    [[noreturn]] void refuse(std::string_view part, const std::string& message, std::size_t column = 0) const;
    /// Refuses a directive that an earlier line has given.
    void once(std::string_view name);
    bool given(std::string_view name) const { return settings_.contains(name); }
    /// What follows "@example".
    void readExample(std::size_t rest);

    Grammar grammar;

private:
    std::vector<std::string> lines_;
    std::size_t line_ = 0;
    GrammarLine parts_{};
    std::map<std::string, std::size_t, std::less<>> settings_; // each with its line
    std::set<std::size_t> faulty_;
};

} // namespace lambent
