#pragma once

#include "ui/viewport.h"

class QDockWidget;
class QMainWindow;
class QMenu;
class QToolBar;

namespace fieldlight {

class Jobs;
class MessageBar;
class ValidationPanel;

/// Docks every panel in the window, with an entry in the menu for each.
ValidationPanel& addDocks(QMainWindow& window, Document& document, Viewport& viewport, MessageBar& messages,
                          Jobs& jobs, QMenu& menu, QToolBar& toolbar);

/// Whether it is shown, and not behind another's tab. Qt moves those off the window.
[[nodiscard]] bool isInSight(const QDockWidget& dock);

}  // namespace fieldlight
