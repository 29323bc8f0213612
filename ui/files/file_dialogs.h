#pragma once

#include "core/scene/parameter.h"
#include "ui/document.h"

class QWidget;

namespace fieldlight {

/// Asks for the file or folder of a parameter, and puts it in the document.
void chooseFileFor(const Parameter& parameter, Document& document, QWidget* parent);

[[nodiscard]] bool mayReplace(QWidget* parent, const QString& path);

/// Empty if the user declines.
[[nodiscard]] QString askWhereToSave(QWidget* parent, const QString& title, const QString& filter,
                                     const QString& suggestion);
/// The same, from the folder of the last export.
[[nodiscard]] QString askWhereToExport(QWidget* parent, const QString& title, const QString& filter,
                                       const QString& name);

[[nodiscard]] QString askForFile(QWidget* parent, const QString& title, const QString& filter);
[[nodiscard]] QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter = {});
[[nodiscard]] QString askForFolder(QWidget* parent, const QString& title);

}  // namespace fieldlight
