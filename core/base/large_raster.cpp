#include "core/base/large_raster.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include <QFileInfo>
#include <QScopeGuard>
#include <QUuid>
#include <filesystem>

namespace fieldlight {
namespace {

constexpr int kWrittenSide = 1024;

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

}  // namespace

void LargeRaster::write(const QString& path, const Progress& progress) const {
    requireWritablePath(path);
    const GdalSession gdal;
    QFile partial(path + '.' + QUuid::createUuid().toString(QUuid::Id128).left(8) + ".part");
    const auto tidy = qScopeGuard([&] { partial.remove(); });
    CPLStringList options(CSLTokenizeString(
        "TILED=YES COMPRESS=ZSTD ZSTD_LEVEL=1 PREDICTOR=3 BIGTIFF=YES NUM_THREADS=ALL_CPUS"));
    GDALDatasetUniquePtr tiff(
        partial.open(QIODevice::NewOnly | QIODevice::WriteOnly)
            ? GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
                  qUtf8Printable(partial.fileName()), size.x, size.y, 1, GDT_Float32, options.List())
            : nullptr);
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
            pair[static_cast<std::size_t>(i)] =
                heightsIn(cornerOf(first + i), glm::min(size - cornerOf(first + i), kWrittenSide));
        });
        CPLErrorReset();  // What could not be read is the source's to report.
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
    std::error_code failure;
    if (written && CPLGetLastErrorType() < CE_Failure)
        std::filesystem::rename(partial.filesystemFileName(), QFileInfo(path).filesystemFilePath(), failure);
    if (!written || CPLGetLastErrorType() >= CE_Failure || failure)
        throw Error(path, Text::tr("It could not be written (%1). Check that the folder can be written to, "
                                   "and that the disk has room.")
                              .arg(partial.isOpen() ? GdalSession::lastMessage() : partial.errorString()));
    removeDerivedFiles(path);
}

}  // namespace fieldlight
