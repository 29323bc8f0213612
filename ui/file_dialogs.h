#pragma once

#include "core/scene/parameter.h"
#include "ui/document.h"

class QWidget;

namespace fieldlight {

/// Asks for the file or folder of a parameter, and puts it in the document.
void chooseFileFor(const Parameter& parameter, Document& document, QWidget* parent);

/// Empty if the user declines.
[[nodiscard]] QString askWhereToSavePicture(QWidget* parent);
[[nodiscard]] QString askForFolder(QWidget* parent, const QString& title);

}  // namespace fieldlight
