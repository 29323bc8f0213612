#pragma once

#include <QStringList>

namespace fieldlight {

/// The commit that was built, and its date. The build writes this function.
[[nodiscard]] const char* buildName();

/// "Fieldlight 0.2.0 (1a2b3c4, 2026-12-24)"
[[nodiscard]] QString versionLine();

/// The lines that every report of a fault starts with. They are in English, for whoever reads them.
[[nodiscard]] QStringList systemReport();

}  // namespace fieldlight
