#include "core/photo/photo.h"

#include "core/base/error.h"
#include "core/base/gdal_file.h"
#include "core/formats/file_formats.h"
#include "core/formats/picture_file.h"

#include <QColorSpace>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QPainter>
#include <exiv2/exiv2.hpp>
#include <lcms2.h>
#include <span>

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

enum class ExifColours { Usual, AdobeRgb, Uncalibrated };

/// A camera set to Adobe RGB embeds no profile, and says so in two tags (DCF 2.0, section 4.5.4).
ExifColours exifColoursOf(const QString& path) {
    try {
        Exiv2::LogMsg::setLevel(Exiv2::LogMsg::mute);
        QFile file(path);
        const uchar* bytes = file.open(QIODevice::ReadOnly) ? file.map(0, file.size()) : nullptr;
        const auto image = Exiv2::ImageFactory::open(bytes, bytes != nullptr ? file.size() : 0);
        image->readMetadata();
        Exiv2::ExifData& tags = image->exifData();
        const std::string space = tags["Exif.Photo.ColorSpace"].toString();
        if (space == "2" ||
            (space != "1" && tags["Exif.Iop.InteroperabilityIndex"].toString().starts_with("R03")))
            return ExifColours::AdobeRgb;
        return space == "65535" ? ExifColours::Uncalibrated : ExifColours::Usual;
    } catch (const std::exception&) {
        return ExifColours::Usual;  // The pixels were read, and need no tags.
    }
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

Photo::Photo(const QString& path, int bits) : m_path(path), m_pixels(readPicture(path)) {
    QByteArray icc = profileOf(path, m_pixels);
    fillRange(bits, !icc.isEmpty());
    const ExifColours tagged = icc.isEmpty() ? exifColoursOf(path) : ExifColours::Usual;
    if (tagged == ExifColours::AdobeRgb) {
        m_pixels.setColorSpace(QColorSpace::AdobeRgb);
        icc = m_pixels.colorSpace().iccProfile();
    } else if (tagged == ExifColours::Uncalibrated) {
        m_warnings << path + ": " +
                          Text::tr("It says that it is not sRGB, but has no profile, so it is read as sRGB. "
                                   "Export it with its profile, or mark a colour chart.");
    }
    m_colourSpace = icc.isEmpty() ? Text::tr("sRGB (assumed)") : m_pixels.colorSpace().description();
    if (m_colourSpace.isEmpty())
        m_colourSpace = Text::tr("its own profile");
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

void Photo::fillRange(int bits, bool hasProfile) {
    if (m_pixels.depth() != 64 && m_pixels.format() != QImage::Format_Grayscale16)
        return;
    m_pixels.convertTo(QImage::Format_RGBA64);
    const std::span pixels(reinterpret_cast<QRgba64*>(m_pixels.bits()),
                           static_cast<std::size_t>(m_pixels.sizeInBytes() / 8));
    quint16 brightest = 0;
    for (const QRgba64& pixel : pixels)
        brightest = std::max({brightest, pixel.red(), pixel.green(), pixel.blue()});
    for (int fewer = 14; fewer >= 8; fewer -= 2)
        m_likelyBits = brightest < 1 << fewer ? fewer : m_likelyBits;
    if (bits == 0 && m_likelyBits > 0) {
        // A program that embeds a profile has also filled the range, so such a picture is only dark.
        bits = hasProfile ? 16 : m_likelyBits;
        m_warnings << m_path + ": " +
                          Text::tr("The picture uses a small part of its 16-bit range: its brightest value "
                                   "is %1. It is read as %2-bit. If that is wrong, give the depth (--bits).")
                              .arg(brightest)
                              .arg(bits);
    }
    if (bits == 0 || bits == 16)
        return;
    const auto filled = [top = (1 << bits) - 1](int value) {
        return static_cast<quint16>(std::min(value, top) * 65535LL / top);
    };
    for (QRgba64& pixel : pixels)
        pixel = QRgba64::fromRgba64(filled(pixel.red()), filled(pixel.green()), filled(pixel.blue()),
                                    pixel.alpha());
}

QImage Photo::preview(QSize within) const {
    const QImage smaller =
        m_pixels.scaled(within.boundedTo(size()), Qt::KeepAspectRatio, Qt::SmoothTransformation);
    return smaller.colorSpace().isValid() ? smaller.convertedToColorSpace(QColorSpace::SRgb) : smaller;
}

std::vector<Photo::Pixel> Photo::Selection::pixels() const {
    std::vector<Pixel> inside;
    for (const std::optional<Pixel>& cell : cells.cells()) {
        if (cell)
            inside.push_back(*cell);
    }
    return inside;
}

Photo::Selection Photo::select(const QPolygonF& outline) const {
    const QRect area = (outline.boundingRect() & QRectF(m_pixels.rect())).toAlignedRect();
    if (area.isEmpty())
        return {};
    const int stride = 1 + static_cast<int>(std::sqrt(1e-5 * area.width() * area.height()));
    QImage mask((area.width() - 1) / stride + 1, (area.height() - 1) / stride + 1, QImage::Format_Alpha8);
    mask.fill(0);
    QPainter painter(&mask);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::black);
    painter.translate(0.5, 0.5);
    painter.scale(1.0 / stride, 1.0 / stride);
    painter.drawPolygon(outline.translated(-0.5 - area.left(), -0.5 - area.top()));
    painter.end();
    const auto cellAt = [&](int x, int y) -> std::optional<Pixel> {
        const QColor stored = m_pixels.pixelColor(area.topLeft() + stride * QPoint(x, y));
        if (stored.alpha() < 128 || mask.constScanLine(y)[x] == 0)
            return std::nullopt;
        const glm::dvec3 encoded(stored.redF(), stored.greenF(), stored.blueF());
        Pixel pixel{{}, std::max({encoded.r, encoded.g, encoded.b}) > 0.995};
        cmsDoTransform(m_toLinear.get(), &encoded, &pixel.colour, 1);
        return pixel;
    };
    return {QRectF(area.topLeft(), stride * mask.size()),
            Grid<std::optional<Pixel>>::generate(mask.width(), mask.height(), cellAt)};
}

QStringList picturesIn(const QString& folder) {
    QStringList names = QDir(folder).entryList(QDir::Files, QDir::Name);
    names.removeIf([](const QString& name) { return !formats::photographs().match(name); });
    for (QString& name : names)
        name = QDir(folder).filePath(name);
    return names;
}

}  // namespace fieldlight
