#pragma once

#include "core/scene/open_file.h"

class QWidget;

namespace fieldlight {

/// Where a file has several layers, bands or columns that could fill a role, asks which. Returns the file's
/// name, as FILE#PART if there was a choice, or nothing if the user cancels. Throws if the file cannot be
/// read.
[[nodiscard]] QString askWhichPart(QWidget* parent, const QString& path, FileRole role);

}  // namespace fieldlight
