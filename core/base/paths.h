#pragma once

// What Windows' names of files call for. On other systems these do nothing.

#include <QString>

namespace fieldlight {

[[nodiscard]] bool hasWindowsPaths();

/// The absolute path, for a library that opens files itself. A long one is given the prefix that lifts
/// Windows' limit of 260 characters.
[[nodiscard]] QString pathForLibraries(const QString& path);

// Windows signs in to another computer as soon as a name such as \\server\share\dem.tif is looked at. So such
// a name inside a file is followed only if the user has chosen something on that share before.

/// Call it with each path that the user gives. It is remembered in the settings.
void trustShareOf(const QString& path);

[[nodiscard]] bool isOnUnknownShare(const QString& path);

/// The message for a file that names such a path.
[[nodiscard]] QString unknownShareMessage(const QString& path);

}  // namespace fieldlight
