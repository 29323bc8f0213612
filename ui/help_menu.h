#pragma once

class QMainWindow;

namespace fieldlight {

class Document;
class MessageBar;

void addHelpMenu(QMainWindow& window, Document& document, MessageBar& messages);

}  // namespace fieldlight
