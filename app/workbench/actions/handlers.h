#pragma once

#include <functional>
#include <map>
#include <string>

namespace lambent {

/// What an action does where it is handled, and its state there.
struct Handler {
    std::function<void()> perform;
    std::function<bool()> enabled; ///< always, if there is no such function
    std::function<bool()> checked; ///< never, if there is none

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
    std::map<std::string, Handler> handlers_;
};

} // namespace lambent
