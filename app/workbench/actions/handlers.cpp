#include "app/workbench/actions/handlers.h"

#include "app/workbench/actions/action_table.h"
#include "core/support/assertion.h"

#include <algorithm>

namespace lambent {
namespace {

bool isInTable(const std::string& name) {
    static const std::vector<MenuRow> menus = menuRows();
    return std::ranges::any_of(
        menus, [&](const MenuRow& menu) { return std::ranges::count(menu.actions, name, &ActionRow::name) > 0; });
}

} // namespace

void Handlers::add(const std::string& name, std::function<void()> perform, std::function<bool()> enabled,
                   std::function<bool()> checked) {
    LAMBENT_ASSERT(isInTable(name) && !handlers_.contains(name));
    handlers_[name] = {std::move(perform), std::move(enabled), std::move(checked)};
}

const Handler* Handlers::find(const std::string& name) const {
    const auto found = handlers_.find(name);
    return found == handlers_.end() ? nullptr : &found->second;
}

} // namespace lambent
