#pragma once

#include <QStringList>

namespace fieldlight {

/// The names and versions of the main libraries in use.
[[nodiscard]] QStringList libraryVersions();

}  // namespace fieldlight
