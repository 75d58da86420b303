#pragma once

#include "app/workbench/workspaces/workspace.h"

namespace lambent {

/// A new workspace of the kind that suits the document. This is the one place that knows the kinds.
Workspace* newWorkspace(OpenDocument& document, const Actions& actions);

} // namespace lambent
