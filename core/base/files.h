#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

class QImage;
class QIODevice;

namespace fieldlight {

/// Throws an Error that says why, unless `path` is a file with something in it that can be read.
void requireReadableFile(const QString& path);

[[nodiscard]] QByteArray readWholeFile(const QString& path,
                                       qint64 mostBytes = std::numeric_limits<qint64>::max());

/// The right way up. Throws if it is no whole picture, or too large a one.
[[nodiscard]] QImage readPicture(const QString& path);

/// Throws an Error that says why, unless a file could be written at `path`. Call it before long work.
void requireWritablePath(const QString& path);

/// Replaces the file whole, or throws and leaves what was there.
void writeAtomically(const QString& path, const QByteArray& bytes);
void writeAtomically(const QString& path, const std::function<void(QIODevice&)>& write);

/// Throws unless the suffix of `path` names a picture format that savePicture writes.
void requirePictureFormat(const QString& path);

/// Writes PNG or JPEG, by the suffix, atomically.
void savePicture(const QString& path, const QImage& picture);

}  // namespace fieldlight
