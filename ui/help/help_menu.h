#pragma once

#include <QString>

#include <functional>

class QMainWindow;

namespace fieldlight {

class Document;
class MessageBar;

/// `page` names the page of the manual that F1 opens.
void addHelpMenu(QMainWindow& window, Document& document, MessageBar& messages,
                 const std::function<QString()>& page, const std::function<void()>& offerSamples);

}  // namespace fieldlight
