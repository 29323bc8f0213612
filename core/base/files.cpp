#include "core/base/files.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/paths.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace fieldlight {
namespace {

/// Those that exist, under the names that GDAL, QGIS and ArcGIS give them.
QStringList derivedFilesOf(const QString& raster) {
    if (!QStringList{"tif", "tiff", "png", "jpg", "jpeg"}.contains(QFileInfo(raster).suffix().toLower()))
        return {};
    QStringList files;
    for (const QString& name : {raster, QFileInfo(raster).symLinkTarget()}) {
        for (const QString suffix : {".ovr", ".ovr.aux.xml", ".aux.xml", ".msk", ".msk.ovr"}) {
            for (const QString& file : {name + suffix, name + suffix.toUpper()}) {
                if (!name.isEmpty() && QFileInfo(file).isFile())
                    files << file;
            }
        }
    }
    return files;
}

[[noreturn]] void failToReplace(const QString& path) {
    throw Error(path, Text::tr("Another program, such as Excel, has it open. Close it there, or choose "
                               "another name. The file is unchanged."));
}

}  // namespace

QByteArray startOfFile(const QString& path, qint64 bytes) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(bytes) : QByteArray();
}

void requireReadableFile(const QString& path) {
    const QFileInfo file(path);
    if (!file.exists())
        throw Error(path, Text::tr("There is no such file. Check the name and the folder."));
    if (!file.isFile())
        throw Error(path, Text::tr("This is a folder or a device, not a file. Choose a file."));
    if (!file.isReadable())
        throw Error(path, Text::tr("You may not read this file. Check its permissions."));
    if (file.size() == 0)
        throw Error(path, Text::tr("The file is empty. Copy or download it again."));
}

QByteArray readWholeFile(const QString& path, qint64 mostBytes) {
    requireReadableFile(path);
    requireWithin(path, Counted::Bytes, QFileInfo(path).size(), mostBytes);
    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError)
        throw Error(path, Text::tr("It could not be read (%1). Copy it to this computer, and try again.")
                              .arg(file.errorString()));
    return bytes;
}

void requireWritablePath(const QString& path, InputGuard::Holds content) {
    const QFileInfo file(path);
    const QFileInfo folder(file.absolutePath());
    if (file.isDir())
        throw Error(path, Text::tr("This is a folder. Give the name of a file to write."));
    if (!folder.isDir())
        throw Error(path, Text::tr("Its folder does not exist. Create it, or choose another."));
    if (!folder.isWritable())
        throw Error(path, Text::tr("You may not write in its folder. Choose another."));
    InputGuard::requireUnguarded(path, content);
    trustShareOf(path);
    // Windows replaces no file that another program holds.
    if (hasWindowsPaths() && file.isFile() && file.isWritable() && !QFile(path).open(QIODevice::ReadWrite))
        failToReplace(path);
    for (const QString& derived : derivedFilesOf(path))
        InputGuard::requireUnguarded(derived);
}

void failToWrite(const QString& path, const QString& cause) {
    throw Error(
        path, Text::tr("It could not be written (%1). Free some space, or choose another place.").arg(cause));
}

void writeAtomically(const QString& path, const QByteArray& bytes, InputGuard::Holds content) {
    writeAtomically(
        path, [&](const Append& append) { append(bytes); }, content);
}

void writeAtomically(const QString& path, const std::function<void(const Append&)>& write,
                     InputGuard::Holds content) {
    requireWritablePath(path, content);
    QSaveFile file(path);
    // Qt 6.4 commits a file whose buffer failed to reach a full disk, so there is no buffer.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        failToWrite(path, file.errorString());
    write([&](const QByteArray& bytes) {
        // A disk that fills up takes what fits, with no error. Only the next write gives the cause.
        for (qint64 done = 0; done < bytes.size();) {
            const qint64 count = file.write(bytes.constData() + done, bytes.size() - done);
            if (count <= 0)
                failToWrite(path, file.errorString());
            done += count;
        }
    });
    if (!file.commit())
        hasWindowsPaths() && file.error() == QFile::RenameError ? failToReplace(path)
                                                                : failToWrite(path, file.errorString());
    removeDerivedFiles(path);
}

void removeDerivedFiles(const QString& raster) {
    for (const QString& derived : derivedFilesOf(raster)) {
        if (!QFile::remove(derived) && QFileInfo::exists(derived))
            throw Error(derived, Text::tr("It was made from the old picture, and a GIS would show it in "
                                          "place of the new one. Remove it."));
    }
}

}  // namespace fieldlight
