#include "core/input/dataset_files.h"

#include "core/base/gdal_file.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace fieldlight {
namespace {

/// For a name inside an archive, that is the archive. Empty if there is none.
QString fileOnDisk(QString name) {
    static const QRegularExpression archive("^(/vsi(zip|gzip|tar)/\\{?|/vsisubfile/[^,]*,)+");
    if (!name.contains(archive))
        return QFileInfo(name).isFile() ? name : QString();
    name.remove(archive);
    while (!name.isEmpty() && !QFileInfo(name).isFile())
        name.truncate(std::max<qsizetype>({0, name.lastIndexOf('/'), name.lastIndexOf('}')}));
    return name;
}

/// GDAL lists only the sidecars that it needed, and none for a file that it cannot open.
QStringList sidecarsOf(const QString& path) {
    static const QStringList afterStem = QString("shp shx dbf prj cpg qix sbn sbx qpj hdr stx blw wld tfw "
                                                 "tifw tiffw pgw pngw jgw jpgw j2w aux rrd")
                                             .split(' ');
    static const QStringList afterName{".ovr", ".aux.xml", ".msk", ".xml", "-wal"};
    const QFileInfo file(path);
    QStringList endings;
    for (const QString& suffix : afterStem) {
        for (const QString& spelt : {suffix, suffix.toUpper()})
            endings << '.' + spelt;
    }
    for (const QString& suffix : afterName)
        endings << '.' + file.suffix() + suffix;
    QStringList found;
    for (const QString& ending : endings) {
        if (const QFileInfo sidecar(file.dir(), file.completeBaseName() + ending); sidecar.isFile())
            found << sidecar.filePath();
    }
    return found;
}

}  // namespace

QStringList filesOfDataset(const QString& name) {
    const GdalSession gdal;
    QStringList files;
    QStringList waiting{name};
    QSet<QString> seen;
    while (!waiting.isEmpty()) {
        const QString next = waiting.takeFirst();
        const QFileInfo info(next);
        // Opening a pipe or a device would never end.
        if (seen.contains(info.exists() ? info.canonicalFilePath() : next) ||
            (info.exists() && !info.isFile() && !info.isDir()))
            continue;
        seen << (info.exists() ? info.canonicalFilePath() : next);
        if (const QString file = fileOnDisk(next); !file.isEmpty())
            files << file << sidecarsOf(file);
        const GDALDatasetUniquePtr dataset(
            GDALDataset::Open(qUtf8Printable(next), GDAL_OF_RASTER | GDAL_OF_VECTOR | GDAL_OF_READONLY));
        const CPLStringList parts(dataset ? dataset->GetFileList() : nullptr);
        for (int i = 0; i < parts.size(); ++i)
            waiting << QString::fromUtf8(parts[i]);
    }
    files.removeDuplicates();
    return files;
}

}  // namespace fieldlight
