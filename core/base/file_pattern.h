#pragma once

#include <QDir>

namespace fieldlight {

/// A file pattern is a path within a folder, each part of which may hold one range of numbers, as a shell
/// writes it: `images/{000001..000012}.png`. So a short list can name millions of files, and no others.

/// As `{7..12}`, or with `digits` as `{0007..0012}`.
[[nodiscard]] QString numberRange(qint64 first, qint64 last, int digits = 0);

enum class Links { Follow, Skip };

/// The paths within `folder` that exist and fit one of the patterns. None leads out of it by `..`.
[[nodiscard]] QStringList filesMatching(const QDir& folder, const QStringList& patterns, Links links);

}  // namespace fieldlight
