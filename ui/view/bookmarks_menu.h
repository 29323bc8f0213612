#pragma once

#include "ui/view/viewport.h"

class QMenu;

namespace fieldlight {

/// Adds a submenu that keeps, recalls and removes the scene's cameras.
void addBookmarksMenu(QMenu& menu, Document& document, Viewport& viewport);

}  // namespace fieldlight
