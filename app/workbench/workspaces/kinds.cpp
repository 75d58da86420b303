#include "app/workbench/workspaces/kinds.h"

#include "app/workbench/workspaces/net_workspace.h"
#include "app/workbench/workspaces/tree_workspace.h"

namespace lambent {

Workspace* newWorkspace(OpenDocument& document, const Actions& actions) {
    if (document.session().rules())
        return new TreeWorkspace(document, actions);
    return new NetWorkspace(document, actions);
}

} // namespace lambent
