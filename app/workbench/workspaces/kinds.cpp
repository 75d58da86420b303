#include "app/workbench/workspaces/kinds.h"

#include "app/workbench/workspaces/cut_workspace.h"
#include "app/workbench/workspaces/net_workspace.h"
#include "app/workbench/workspaces/tree_workspace.h"

namespace lambent {

Workspace* newWorkspace(OpenDocument& document, const Actions& actions) {
    if (document.session().rules())
        return new TreeWorkspace(document, actions);
    if (CutWorkspace::isFor(document.session()))
        return new CutWorkspace(document, actions);
    return new NetWorkspace(document, actions);
}

} // namespace lambent
