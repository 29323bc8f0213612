#include "core/base/tiff.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"

#include <QImage>
#include <QUuid>

namespace fieldlight {
namespace {

/// Pixels whose channels lie side by side.
struct Interleaved {
    const void* first;
    glm::ivec2 size;
    GDALDataType type;
    int pixelBytes;
};

void saveTiff(const QString& path, const Interleaved& pixels, const QStringList& bandNames,
              const std::optional<TiffPlace>& place, const QImage& texts = {}) {
    requireTiffName(path);
    const GdalSession gdal;
    const QByteArray scratch = "/vsimem/" + QUuid::createUuid().toByteArray(QUuid::Id128) + ".tif";
    const auto bands = static_cast<int>(bandNames.size());
    CPLStringList options;
    options.SetNameValue("COMPRESS", "DEFLATE");
    options.SetNameValue("BIGTIFF", "IF_SAFER");
    GDALDatasetUniquePtr tiff(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
        scratch.constData(), pixels.size.x, pixels.size.y, bands, pixels.type, options.List()));
    bool written = tiff != nullptr;
    if (written) {
        tiff->SetMetadataItem("TIFFTAG_SOFTWARE", "Fieldlight (synthetic)");
        for (const QString& key : texts.textKeys())
            tiff->SetMetadataItem(qUtf8Printable(key), qUtf8Printable(texts.text(key)));
        for (int band = 0; band < bands; ++band)
            tiff->GetRasterBand(band + 1)->SetDescription(qUtf8Printable(bandNames[band]));
        if (place) {
            tiff->SetGeoTransform(std::array(place->geoTransform).data());
            tiff->SetProjection(qUtf8Printable(place->crsWkt));
        }
        // GDAL takes one kind of pointer for reading and for writing.
        written =
            tiff->RasterIO(GF_Write, 0, 0, pixels.size.x, pixels.size.y, const_cast<void*>(pixels.first),
                           pixels.size.x, pixels.size.y, pixels.type, bands, nullptr, pixels.pixelBytes,
                           GSpacing{pixels.pixelBytes} * pixels.size.x, GDALGetDataTypeSizeBytes(pixels.type),
                           nullptr) == CE_None;
        tiff.reset();
    }
    vsi_l_offset length = 0;
    const std::unique_ptr<GByte, void (*)(void*)> bytes(
        VSIGetMemFileBuffer(scratch.constData(), &length, TRUE), VSIFree);
    if (!written || !bytes)
        throw Error(path, Text::tr("The TIFF could not be encoded (%1). Try a smaller size.")
                              .arg(GdalSession::lastMessage()));
    writeAtomically(path, QByteArray::fromRawData(reinterpret_cast<const char*>(bytes.get()),
                                                  static_cast<qsizetype>(length)));
}

}  // namespace

bool hasTiffSuffix(const QString& path) {
    return path.endsWith(".tif", Qt::CaseInsensitive) || path.endsWith(".tiff", Qt::CaseInsensitive);
}

void requireTiffName(const QString& path) {
    if (!hasTiffSuffix(path))
        throw Error(path, Text::tr("These numbers are written as a float TIFF. End the name in .tif."));
}

void saveFloatTiff(const QString& path, const Grid<glm::vec4>& values, const QStringList& bandNames,
                   int firstChannel, const std::optional<TiffPlace>& place) {
    saveTiff(path, {&values(0, 0)[firstChannel], values.size(), GDT_Float32, sizeof(glm::vec4)}, bandNames,
             place);
}

void saveColourTiff(const QString& path, const QImage& picture, const TiffPlace& place) {
    const QImage ordered = picture.convertToFormat(QImage::Format_RGBX8888);
    saveTiff(path, {ordered.constBits(), {picture.width(), picture.height()}, GDT_Byte, 4},
             {"Red", "Green", "Blue"}, place, picture);
}

}  // namespace fieldlight
