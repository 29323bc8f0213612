#include "core/base/float_tiff.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"

#include <QUuid>

namespace fieldlight {

void requireTiffName(const QString& path) {
    if (!path.endsWith(".tif", Qt::CaseInsensitive) && !path.endsWith(".tiff", Qt::CaseInsensitive))
        throw Error(path, Text::tr("These numbers are written as a float TIFF. End the name in .tif."));
}

void saveFloatTiff(const QString& path, const Grid<glm::vec4>& values, const QStringList& bandNames,
                   int firstChannel) {
    requireTiffName(path);
    const GdalSession gdal;
    const QByteArray scratch = "/vsimem/" + QUuid::createUuid().toByteArray(QUuid::Id128) + ".tif";
    const auto bands = static_cast<int>(bandNames.size());
    CPLStringList options;
    options.SetNameValue("COMPRESS", "DEFLATE");
    GDALDatasetUniquePtr tiff(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
        scratch.constData(), values.columns(), values.rows(), bands, GDT_Float32, options.List()));
    bool written = tiff != nullptr;
    if (written) {
        tiff->SetMetadataItem("TIFFTAG_SOFTWARE", "Fieldlight (synthetic)");
        for (int band = 0; band < bands; ++band)
            tiff->GetRasterBand(band + 1)->SetDescription(bandNames[band].toUtf8().constData());
        // GDAL takes one kind of pointer for reading and for writing.
        auto* first = const_cast<float*>(&values(0, 0)[firstChannel]);
        written =
            tiff->RasterIO(GF_Write, 0, 0, values.columns(), values.rows(), first, values.columns(),
                           values.rows(), GDT_Float32, bands, nullptr, sizeof(glm::vec4),
                           GSpacing{sizeof(glm::vec4)} * values.columns(), sizeof(float), nullptr) == CE_None;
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

}  // namespace fieldlight
