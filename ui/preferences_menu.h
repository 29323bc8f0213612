#pragma once

class QMenu;

namespace fieldlight {

class MessageBar;

/// Adds the choices of language and theme, which are kept from one run to the next.
void addPreferences(QMenu& menu, MessageBar& messages);

}  // namespace fieldlight
