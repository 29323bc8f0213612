#include "core/terrain/dem/terrain_cache.h"

#include "core/base/gdal_file.h"
#include "core/base/large_raster.h"
#include "core/base/text.h"
#include "core/input/dataset_files.h"
#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

namespace fieldlight {
namespace {

constexpr qint64 kMostCachedBytes = qint64{16} << 30U;

QDir terrainCacheFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/fieldlight/terrain"};
}

/// The files that were made longest ago go first, and so does what a crash left.
void pruneTerrainCache() {
    qint64 bytes = 0;
    for (const QFileInfo& file : terrainCacheFolder().entryInfoList(QDir::Files, QDir::Time)) {
        bytes += file.size();
        if (bytes > kMostCachedBytes ||
            (file.suffix() == "part" && file.lastModified().daysTo(QDateTime::currentDateTime()) > 1))
            QFile::remove(file.filePath());
    }
}

}  // namespace

QString cacheFileFor(const DemWindows::Source& source, const QString& suffix) {
    const QStringList files = source.files + filesOfDataset(source.name);
    QStringList facts{QString::number(source.metresPerValue, 'g', 17),
                      QString::number(source.offsetM, 'g', 17)};
    for (const QString& name : files) {
        if (const QFileInfo file(name); file.exists() && !name.endsWith(".aux.xml"))
            facts << file.absoluteFilePath() << QString::number(file.size())
                  << QString::number(file.lastModified().toMSecsSinceEpoch())
                  << QString::number(
                         file.metadataChangeTime().toMSecsSinceEpoch());  // A copy can keep the other.
    }
    terrainCacheFolder().mkpath(".");
    return terrainCacheFolder().filePath(
        QCryptographicHash::hash(facts.join('\n').toUtf8(), QCryptographicHash::Sha1).toHex() + suffix);
}

QString reducedCopyOf(const DemWindows& raster, const Progress& progress) {
    QString path = cacheFileFor(raster.source(), ".tif");
    if (const GdalSession gdal; openRaster(path))
        return path;
    pruneTerrainCache();
    const glm::ivec2 size = (raster.size() + 1) / 2;
    const glm::dvec2 step = glm::dvec2(raster.size()) / glm::dvec2(size);
    LargeRaster{size,
                [&](glm::ivec2 corner, glm::ivec2 count) {
                    // In small pieces, so that a bad block takes little with it.
                    constexpr int kPiece = 128;
                    Grid<float> values(count.x, count.y);
                    for (int top = 0; top < count.y; top += kPiece) {
                        for (int left = 0; left < count.x; left += kPiece) {
                            const Grid<float> piece = raster.sample(
                                {.first = (glm::dvec2(corner + glm::ivec2(left, top)) + 0.5) * step - 0.5,
                                 .step = step,
                                 .count = glm::min(count - glm::ivec2(left, top), kPiece)});
                            for (int y = 0; y < piece.rows(); ++y)
                                std::copy_n(&piece(0, y), piece.columns(), &values(left, top + y));
                        }
                    }
                    return values;
                }}
        .write(path, progress.step(Text::tr("Building overviews, once"), 0.0, 1.0));
    return path;
}

}  // namespace fieldlight
