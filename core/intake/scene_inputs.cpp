#include "core/intake/scene_inputs.h"

#include "core/base/file_part.h"
#include "core/formats/archive.h"
#include "core/formats/file_formats.h"
#include "core/input/dataset_files.h"
#include "core/input/elevation/dem_file.h"
#include "core/input/mesh/mesh_file.h"
#include "core/input/vector/isoxml.h"
#include "core/photo/photo.h"
#include "core/scene/scene_file.h"

#include "core/input/mesh/scan_file.h"
#include "core/input/raster/map_files.h"
#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonDocument>

namespace fieldlight {

QStringList filesReadWith(const QString& name) {
    const QString path = FilePart::of(name).file;
    if (!QFileInfo::exists(path))
        return {};
    if (QStringList organs = organFilesIn(path); !organs.isEmpty())
        return organs;
    if (const bool task = isIsoxml(path) && !isZip(path);
        task || (QFileInfo(path).isDir() && demTilesIn(path).isEmpty())) {
        const Archive folder(QFileInfo(path).isDir() ? path : QFileInfo(path).path());
        QStringList parts = filesOfDataset(path);
        for (const QString& member : folder.members()) {
            if (task ? member.endsWith(".xml", Qt::CaseInsensitive) ||
                           member.endsWith(".bin", Qt::CaseInsensitive)
                     : formats::spectra().match(member) || formats::vectors().match(member) ||
                           formats::aerialImages().match(member))
                parts << filesOfDataset(folder.gdalName(member));
        }
        return parts + picturesIn(path);
    }
    if (!QFileInfo(path).isDir())
        return isPlyCloud(path) || isScanText(path) ? QStringList(path)
               : formats::meshes().match(path)      ? filesOfMesh(path)
                                                    : filesOfDataset(path) + bandFilesWith(path);
    QStringList files = filesOfDataset(path) + picturesIn(path);  // An ArcInfo grid is a folder.
    for (const QString& tile : demTilesIn(path))
        files << filesOfDataset(tile);
    return files;
}

QStringList inputFilesOf(Scene scene) {
    QStringList files;
    forEachFile(scene, [&, dem = scene.terrain.file](const QString& name) {
        const QStringList textures = textureFilesIn(name);
        files << textures << (textures.isEmpty() || name == dem ? filesReadWith(name) : QStringList());
    });
    forEachSource(scene.leaves, [&](const QString& source) { files << source; });
    files.removeDuplicates();
    return files;
}

QString fingerprintOf(Scene scene) {
    scene.leaves = {};
    QCryptographicHash hash(QCryptographicHash::Sha1);
    hash.addData(QJsonDocument(standaloneScene(scene)).toJson());
    QStringList files;
    for (const QString& name : inputFilesOf(scene))
        files << QFileInfo(name).canonicalFilePath();
    files.sort();
    files.removeDuplicates();
    for (const QString& name : files) {
        QFile file(name);
        hash.addData(QByteArray::number(file.size()) + ':');
        if (file.open(QIODevice::ReadOnly))
            hash.addData(&file);
    }
    return hash.result().toHex();
}

}  // namespace fieldlight
