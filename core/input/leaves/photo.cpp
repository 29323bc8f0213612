#include "core/input/leaves/photo.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"

#include <QColorSpace>
#include <lcms2.h>

namespace fieldlight {
namespace {

using Profile = std::unique_ptr<void, cmsBool (*)(cmsHPROFILE)>;

/// Qt drops a profile that it cannot use itself, as a scanner's often is, so GDAL is asked first.
QByteArray profileOf(const QString& path, const QImage& pixels) {
    const GdalSession gdal;
    const GDALDatasetUniquePtr raster = openRaster(path);
    const QByteArray stored =
        raster ? QByteArray::fromBase64(raster->GetMetadataItem("SOURCE_ICC_PROFILE", "COLOR_PROFILE"))
               : QByteArray();
    return stored.isEmpty() ? pixels.colorSpace().iccProfile() : stored;
}

Profile linearSrgbProfile() {
    const cmsCIExyY white{0.3127, 0.3290, 1.0};
    const cmsCIExyYTRIPLE primaries{{0.64, 0.33, 1.0}, {0.30, 0.60, 1.0}, {0.15, 0.06, 1.0}};
    const std::unique_ptr<cmsToneCurve, void (*)(cmsToneCurve*)> line(cmsBuildGamma(nullptr, 1.0),
                                                                      cmsFreeToneCurve);
    const std::array curves{line.get(), line.get(), line.get()};
    return {cmsCreateRGBProfile(&white, &primaries, curves.data()), cmsCloseProfile};
}

}  // namespace

Photo::Photo(const QString& path) : m_path(path), m_pixels(readPicture(path)) {
    const QByteArray icc = profileOf(path, m_pixels);
    const Profile profile(
        icc.isEmpty() ? cmsCreate_sRGBProfile()
                      : cmsOpenProfileFromMem(icc.constData(), static_cast<cmsUInt32Number>(icc.size())),
        cmsCloseProfile);
    if (profile)
        m_toLinear.reset(cmsCreateTransform(profile.get(), TYPE_RGB_DBL, linearSrgbProfile().get(),
                                            TYPE_RGB_DBL, INTENT_RELATIVE_COLORIMETRIC, 0),
                         [](void* transform) {
                             if (transform != nullptr)
                                 cmsDeleteTransform(transform);
                         });
    if (!m_toLinear)
        throw Error(
            path,
            Text::tr("Its colour profile is damaged, or is not for RGB. Export the picture again as sRGB."));
}

QImage Photo::preview(QSize within) const {
    const QImage smaller =
        m_pixels.scaled(within.boundedTo(size()), Qt::KeepAspectRatio, Qt::SmoothTransformation);
    return smaller.colorSpace().isValid() ? smaller.convertedToColorSpace(QColorSpace::SRgb) : smaller;
}

std::vector<Photo::Pixel> Photo::pixelsIn(const QPolygonF& outline) const {
    const QRect area = (outline.boundingRect() & QRectF(m_pixels.rect())).toAlignedRect();
    const int stride = 1 + static_cast<int>(std::sqrt(1e-5 * area.width() * area.height()));
    std::vector<Pixel> pixels;
    for (int y = area.top(); y <= area.bottom(); y += stride) {
        for (int x = area.left(); x <= area.right(); x += stride) {
            const QColor stored = m_pixels.pixelColor(x, y);
            if (stored.alpha() < 128 || !outline.containsPoint({x + 0.5, y + 0.5}, Qt::OddEvenFill))
                continue;
            const glm::dvec3 encoded(stored.redF(), stored.greenF(), stored.blueF());
            Pixel& pixel =
                pixels.emplace_back(Pixel{{}, std::max({encoded.r, encoded.g, encoded.b}) > 0.995});
            cmsDoTransform(m_toLinear.get(), &encoded, &pixel.colour, 1);
        }
    }
    return pixels;
}

}  // namespace fieldlight
