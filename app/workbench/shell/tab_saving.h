#pragma once

class QWidget;

/// Saving what a tab holds, with the dialogs that this takes. Failures are reported to the user.
namespace lambent {

class DocumentTab;

/// Saves the list if the document is one of its rows, and otherwise the document. Returns whether that is now
/// saved.
bool saveTab(QWidget& parent, DocumentTab& tab, bool askForName);

enum class Closing { Refused, Allowed, DiscardAll };
/// Asks what is to become of a tab's unsaved work, if it has any. With `othersFollow`, the user may also discard
/// that of all the other tabs.
Closing askToClose(QWidget& parent, DocumentTab& tab, bool othersFollow);

} // namespace lambent
