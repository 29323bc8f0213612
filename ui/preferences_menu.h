#pragma once

class QMenu;

namespace fieldlight {

class Document;
class MessageBar;

void addPaperChoice(QMenu& menu, Document& document);

/// Adds the choices of language and theme, which are kept from one run to the next.
void addPreferences(QMenu& menu, MessageBar& messages);

/// Whether the user has chosen there to draw without the graphics card.
[[nodiscard]] bool prefersSoftware();

}  // namespace fieldlight
