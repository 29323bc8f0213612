#pragma once

#include <QImage>

namespace fieldlight {

/// Of a PNG, the quality is how little to compress. The default takes three times as long, to save a tenth.
inline constexpr int kQuickPngQuality = 85;

/// The right way up. Throws if it is no whole picture, or too large a one.
[[nodiscard]] QImage readPicture(const QString& path);

/// Throws unless the suffix of `path` names a picture format that savePicture writes.
void requirePictureFormat(const QString& path);

/// Writes PNG or JPEG, by the suffix, atomically.
void savePicture(const QString& path, const QImage& picture);

}  // namespace fieldlight
