#include "core/formats/heif.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/limits.h"

#include <QColorSpace>
#include <libheif/heif.h>

#include <memory>

namespace fieldlight {
namespace {

QColorSpace colourSpaceOf(const heif_image_handle& picture) {
    QByteArray icc(static_cast<qsizetype>(heif_image_handle_get_raw_color_profile_size(&picture)), '\0');
    if (!icc.isEmpty() && heif_image_handle_get_raw_color_profile(&picture, icc.data()).code == heif_error_Ok)
        return QColorSpace::fromIccProfile(icc);
    heif_color_profile_nclx* stated = nullptr;
    if (heif_image_handle_get_nclx_color_profile(&picture, &stated).code != heif_error_Ok)
        return {};
    const heif_color_primaries primaries = stated->color_primaries;
    heif_nclx_color_profile_free(stated);
    if (primaries == heif_color_primaries_ITU_R_BT_2020_2_and_2100_0)
        return {{0.3127, 0.3290},
                {0.708, 0.292},
                {0.170, 0.797},
                {0.131, 0.046},
                QColorSpace::TransferFunction::SRgb};
    return primaries == heif_color_primaries_SMPTE_EG_432_1 ? QColorSpace(QColorSpace::DisplayP3)
                                                            : QColorSpace();
}

}  // namespace

bool isHeif(const QByteArray& start) {
    return start.mid(4, 4) == "ftyp" &&
           QByteArrayList{"heic", "heix", "heim", "heis", "mif1", "avif"}.contains(start.mid(8, 4));
}

QImage readHeif(const QString& path) {
    const auto require = [&](const heif_error& result) {
        if (result.code != heif_error_Ok)
            throw Error(path, Text::tr("This is not a whole picture (%1). Use JPEG, PNG, TIFF, WebP or HEIC.")
                                  .arg(QString::fromUtf8(result.message)));
    };
    const QByteArray whole = readWholeFile(path);
    const std::unique_ptr<heif_context, void (*)(heif_context*)> file(heif_context_alloc(),
                                                                      heif_context_free);
    require(heif_context_read_from_memory_without_copy(file.get(), whole.constData(),
                                                       static_cast<std::size_t>(whole.size()), nullptr));
    heif_image_handle* primary = nullptr;
    require(heif_context_get_primary_image_handle(file.get(), &primary));
    const std::unique_ptr<heif_image_handle, void (*)(const heif_image_handle*)> handle(
        primary, heif_image_handle_release);
    requireWithin(path, Counted::Pixels,
                  qint64{heif_image_handle_get_width(primary)} * heif_image_handle_get_height(primary),
                  limits::kPicturePixels);
    heif_image* decoded = nullptr;
    require(heif_decode_image(primary, &decoded, heif_colorspace_RGB, heif_chroma_interleaved_RGBA, nullptr));
    const std::unique_ptr<heif_image, void (*)(const heif_image*)> pixels(decoded, heif_image_release);
    int stride = 0;
    const std::uint8_t* bytes = heif_image_get_plane_readonly(decoded, heif_channel_interleaved, &stride);
    QImage picture =
        QImage(bytes, heif_image_get_width(decoded, heif_channel_interleaved),
               heif_image_get_height(decoded, heif_channel_interleaved), stride, QImage::Format_RGBA8888)
            .copy();
    picture.setColorSpace(colourSpaceOf(*primary));
    return picture;
}

}  // namespace fieldlight
