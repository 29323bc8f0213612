#include "core/terrain/ground/ground_cover.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/formats/picture_file.h"
#include "core/input/file_kind.h"
#include "core/terrain/warp.h"

#include <QImage>

namespace fieldlight {
namespace {

Grid<glm::vec3> linearPicture(const QString& path) {
    constexpr int kPictureSide = 1024;
    const QImage file = readPicture(path);
    const QImage image =
        file.convertToFormat(QImage::Format_RGB32)
            .scaled(kPictureSide, kPictureSide, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    return Grid<glm::vec3>::generate(kPictureSide, kPictureSide, [&](int x, int y) {
        return glm::vec3(toLinearRgb(image.pixelColor(x, y)).vector());
    });
}

glm::dvec3 meanColourOf(const Grid<glm::vec3>& picture) {
    return std::accumulate(
               picture.cells().begin(), picture.cells().end(), glm::dvec3(0.0),
               [](const glm::dvec3& sum, const glm::vec3& colour) { return sum + glm::dvec3(colour); }) /
           static_cast<double>(picture.cells().size());
}

Grid<Texel> ratiosIn(const QString& path) {
    const Grid<glm::vec3> picture = linearPicture(path);
    const glm::vec3 average = meanColourOf(picture);
    return Grid<Texel>::generate(picture.columns(), picture.rows(), [&](int x, int y) {
        return toTexel({0.25F * (picture(x, y) + 1e-3F) / (average + 1e-3F), 1.0F});
    });
}

/// A picture's codes are sRGB already. Other values are linear, and are stretched.
Grid<Texel> toPicture(const WarpedRaster& raster) {
    const bool encoded = raster.whiteOfCodes > 0.0F;
    std::vector<double> values;
    for (std::size_t i = 0; i < raster.bands[0].cells().size() && !encoded; i += 97) {
        for (const Grid<float>& band : raster.bands)
            values.insert(values.end(), std::isnan(band.cells()[i]) ? 0 : 1, band.cells()[i]);
    }
    const auto white =
        static_cast<float>(encoded ? raster.whiteOfCodes : std::max(1e-9, 1.4 * quantile(values, 0.98)));
    return Grid<Texel>::generate(raster.placement.size.x, raster.placement.size.y, [&](int x, int y) {
        const auto band = [&](std::size_t i) {
            return raster.bands[std::min(i, raster.bands.size() - 1)](x, y) / white;
        };
        const glm::vec3 colour(band(0), band(1), band(2));
        return glm::any(glm::isnan(colour))
                   ? Texel(0)
                   : toTexel(
                         {encoded ? colour : glm::pow(glm::max(colour, 0.0F), glm::vec3(1.0F / 2.2F)), 1.0F});
    });
}

}  // namespace

LinearRgb groundColourIn(const QString& picture) {
    return LinearRgb::from(0.5 *
                           meanColourOf(linearPicture(picture)));  // Cameras show ground brighter than it is.
}

GroundCover readGroundCover(const CoverSource& source, const Terrain& terrain) {
    GroundCover cover{.layers = source.layers.empty() ? defaultGroundLayers(terrain.facts()) : source.layers};
    for (const GroundLayer& layer : cover.layers) {
        const auto index = static_cast<int>(cover.pictures.size());
        cover.pictureOfLayer.push_back(layer.picture.isEmpty() ? -1 : index);
        if (layer.picture.isEmpty())
            continue;
        if (index == kMostGroundPictures)
            throw Error(
                layer.picture,
                Text::tr("At most %1 ground layers can have pictures. Give the others a built-in pattern.")
                    .arg(kMostGroundPictures));
        cover.pictures.push_back(ratiosIn(layer.picture));
        cover.picturesPerM[index] = 1.0F / layer.pictureSizeM;
    }
    if (!source.soilPicture.isEmpty())
        cover.soil = ratiosIn(source.soilPicture);
    if (!source.aerialFile.isEmpty()) {
        const WarpedRaster aerial = readAs(Use::Aerial, {source.aerialFile}, [&] {
            return warpPicture(source.aerialFile, terrain, 4096, cover.warnings);
        });
        cover.aerial = toPicture(aerial);
        cover.aerialPlacement = aerial.placement;
    }
    return cover;
}

}  // namespace fieldlight
