#pragma once

#include <functional>
#include <string>
#include <unordered_map>

namespace lambent {

/// What an action does in one part of the window, and whether it is enabled and checked there.
struct Handler {
    std::function<void()> perform;
    std::function<bool()> enabled; ///< if unset, the action is always enabled
    std::function<bool()> checked; ///< if unset, the action is never checked

    bool isEnabled() const { return !enabled || enabled(); }
    bool isChecked() const { return checked && checked(); }
};

/// The actions that one part of the window handles, by their names in the table.
class Handlers {
public:
    void add(const std::string& name, std::function<void()> perform, std::function<bool()> enabled = {},
             std::function<bool()> checked = {});
    /// Null if the action is not handled here.
    const Handler* find(const std::string& name) const;

private:
    std::unordered_map<std::string, Handler> handlers_;
};

} // namespace lambent
