#include "core/formats/large_raster.h"

#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include "core/base/temporary_files.h"

#include <QFile>

namespace fieldlight {
namespace {

constexpr int kWrittenSide = 1024;

/// The first has the system's cause, after the name of the function that met it. The rest only follow from
/// it.
void keepFirstFailure(CPLErr kind, CPLErrorNum /*number*/, const char* message) {
    QString& first = *static_cast<QString*>(CPLGetErrorHandlerUserData());
    if (kind >= CE_Failure && first.isEmpty())
        first = QString::fromUtf8(message).section(':', -1).trimmed();
}

bool addOverviews(GDALDataset& tiff, const Progress& progress) {
    std::vector<int> factors;
    for (int factor = 2; std::max(tiff.GetRasterXSize(), tiff.GetRasterYSize()) / factor >= 128; factor *= 2)
        factors.push_back(factor);
    struct Watch {
        const Progress& progress;
        bool cancelled = false;
    } watch{progress};
    // An exception must not pass through GDAL.
    const auto report = [](double share, const char*, void* data) {
        try {
            static_cast<Watch*>(data)->progress.report(share);
        } catch (const Cancelled&) {
            static_cast<Watch*>(data)->cancelled = true;
        }
        return static_cast<Watch*>(data)->cancelled ? 0 : 1;
    };
    const CPLErr result = GDALBuildOverviews(&tiff, "AVERAGE", static_cast<int>(factors.size()),
                                             factors.data(), 0, nullptr, report, &watch);
    if (watch.cancelled)
        throw Cancelled();
    return result == CE_None;
}

/// GDAL 3.10 can lose a write that failed, or its cause. One that ran out of room leaves none for a further
/// byte.
void requireRoomLeft(const QString& part, const QString& path) {
    QFile file(part);
    const qint64 size = file.size();
    if (!file.open(QIODevice::Append | QIODevice::Unbuffered) || file.write("\0", 1) != 1 ||
        !file.resize(size))
        failToWrite(path, file.errorString());
}

}  // namespace

void LargeRaster::write(const QString& path, const Progress& progress) const {
    const GdalSession gdal;
    const PartFile part(path);
    CPLStringList options(CSLTokenizeString(
        "TILED=YES COMPRESS=ZSTD ZSTD_LEVEL=1 PREDICTOR=3 BIGTIFF=YES NUM_THREADS=ALL_CPUS"));
    QString cause;
    const CPLErrorHandlerPusher listener(keepFirstFailure, &cause);
    GDALDatasetUniquePtr tiff(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
        qUtf8Printable(part.path()), size.x, size.y, 1, GDT_Float32, options.List()));
    bool written = tiff != nullptr && tiff->GetRasterBand(1)->SetNoDataValue(NAN) == CE_None;
    if (written && place) {
        tiff->SetGeoTransform(std::array(place->geoTransform).data());
        tiff->SetProjection(qUtf8Printable(place->crsWkt));
        tiff->SetMetadataItem("TIFFTAG_SOFTWARE", "Fieldlight (synthetic)");
    }
    const glm::ivec2 blocks = (size + kWrittenSide - 1) / kWrittenSide;
    const int count = blocks.x * blocks.y;
    const auto cornerOf = [&](int block) {
        return kWrittenSide * glm::ivec2(block % blocks.x, block / blocks.x);
    };
    for (int first = 0; first < count && written; first += 2) {
        progress.report(0.7 * first / count);
        std::vector<Grid<float>> pair(static_cast<std::size_t>(std::min(2, count - first)));
        tbb::parallel_for(0, static_cast<int>(pair.size()), [&](int i) {
            const GdalSession reading;  // What could not be read is the source's to report.
            pair[static_cast<std::size_t>(i)] =
                heightsIn(cornerOf(first + i), glm::min(size - cornerOf(first + i), kWrittenSide));
        });
        int block = first;
        for (Grid<float>& values : pair) {
            const glm::ivec2 at = cornerOf(block++);
            written = written &&
                      tiff->GetRasterBand(1)->RasterIO(GF_Write, at.x, at.y, values.columns(), values.rows(),
                                                       values.cells().data(), values.columns(), values.rows(),
                                                       GDT_Float32, 0, 0) == CE_None;
        }
        written = written && tiff->GetRasterBand(1)->FlushCache() == CE_None;
    }
    written = written && (!overviews || addOverviews(*tiff, progress.step({}, 0.7, 1.0)));
    tiff.reset();
    requireRoomLeft(part.path(), path);
    if (!written || !cause.isEmpty())
        failToWrite(path, cause);
    part.commit();
}

}  // namespace fieldlight
