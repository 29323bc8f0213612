#include "core/survey/geotag.h"

#include "core/base/error.h"
#include "core/base/gdal_file.h"

#include <QImage>

namespace fieldlight {
namespace {

QString degreesMinutesSeconds(double degrees) {
    const auto tenthsOfMilliseconds = std::llround(std::abs(degrees) * 36e6);
    return QString("(%1) (%2) (%3)")
        .arg(tenthsOfMilliseconds / 36000000)
        .arg(tenthsOfMilliseconds / 600000 % 60)
        .arg(static_cast<double>(tenthsOfMilliseconds % 600000) / 1e4, 0, 'f', 4);
}

QMap<QString, QString> exifOf(const Geotag& tag, const QSize& size) {
    constexpr double kFullFrameDiagonalMm = 43.27;
    const double diagonalSpread = 2.0 * std::tan(glm::radians(0.5 * tag.fieldOfViewDeg)) *
                                  std::hypot(size.width(), size.height()) / size.width();
    QMap<QString, QString> exif{
        {"Make", "Fieldlight"},
        {"Model", "Synthetic camera"},
        {"ImageDescription", "Synthetic"},
        {"DateTimeOriginal", tag.time.toString("yyyy:MM:dd HH:mm:ss")},
        {"FocalLength", QString("(%1)").arg(kFullFrameDiagonalMm / diagonalSpread, 0, 'f', 3)},
        {"FocalLengthIn35mmFilm", QString::number(roundToInt(kFullFrameDiagonalMm / diagonalSpread))}};
    if (tag.location)
        exif.insert({{"GPSVersionID", "0x02 0x03 0x00 0x00"},
                     {"GPSLatitudeRef", tag.location->latitudeDeg < 0.0 ? "S" : "N"},
                     {"GPSLatitude", degreesMinutesSeconds(tag.location->latitudeDeg)},
                     {"GPSLongitudeRef", tag.location->longitudeDeg < 0.0 ? "W" : "E"},
                     {"GPSLongitude", degreesMinutesSeconds(tag.location->longitudeDeg)},
                     {"GPSAltitudeRef", tag.elevationM < 0.0 ? "0x01" : "0x00"},
                     {"GPSAltitude", QString("(%1)").arg(std::abs(tag.elevationM), 0, 'f', 2)},
                     {"GPSImgDirectionRef", "T"},
                     {"GPSImgDirection", QString("(%1)").arg(tag.yawDeg, 0, 'f', 2)}});
    return exif;
}

}  // namespace

Geotag geotagOf(const CameraPose& pose, const Mission& mission, const World& world, const QDateTime& time) {
    const Terrain& terrain = world.terrain();
    const MapFrame& frame = terrain.facts().frame;
    const glm::vec3 eye = pose.eye();
    Geotag tag{.map = frame.toMap(onMap(eye)),
               .elevationM = terrain.elevationOf(eye.y),
               .aboveGroundM = eye.y - terrain.heightAt(onMap(eye)),
               .yawDeg = glm::mod(pose.headingDeg - terrain.facts().trueNorthDeg, 360.0),
               .pitchDeg = pose.pitchDeg,
               .fieldOfViewDeg = mission.fieldOfViewDeg,
               .time = time};
    if (frame.crsWkt.isEmpty())
        return tag;
    std::vector<glm::dvec2> place{tag.map};
    reproject(place, frame.crsWkt, kLonLat);
    if (std::isfinite(place[0].x))
        tag.location = {std::remainder(place[0].x, 360.0), place[0].y};
    return tag;
}

void saveGeotagged(const QString& path, const QImage& picture, const Geotag& tag) {
    saveThroughGdal(path, [&](const char* scratch) {
        QImage ordered = picture.convertToFormat(QImage::Format_RGBX8888);
        const GDALDatasetUniquePtr pixels(GetGDALDriverManager()->GetDriverByName("MEM")->Create(
            "", picture.width(), picture.height(), 3, GDT_Byte, nullptr));
        if (!pixels || pixels->RasterIO(GF_Write, 0, 0, picture.width(), picture.height(), ordered.bits(),
                                        picture.width(), picture.height(), GDT_Byte, 3, nullptr, 4,
                                        ordered.bytesPerLine(), 1, nullptr) != CE_None)
            return false;
        const QMap<QString, QString> exif = exifOf(tag, picture.size());
        for (auto entry = exif.begin(); entry != exif.end(); ++entry)
            pixels->SetMetadataItem(qUtf8Printable("EXIF_" + entry.key()), qUtf8Printable(entry.value()));
        CPLStringList options;
        options.SetNameValue("QUALITY", "95");
        return GDALDatasetUniquePtr(GetGDALDriverManager()->GetDriverByName("JPEG")->CreateCopy(
                   scratch, pixels.get(), FALSE, options.List(), nullptr, nullptr)) != nullptr;
    });
}

}  // namespace fieldlight
