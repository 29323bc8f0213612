#include "core/terrain/dem/sample_terrain.h"

#include "core/base/large_raster.h"
#include "core/base/noise.h"

namespace fieldlight {

Dem sampleDem(bool level) {
    constexpr float kCellM = 2.0F;
    const glm::ivec2 size(450, 300);
    Dem dem;
    dem.cellM = glm::dvec2(kCellM);
    dem.elevationsM = Grid<float>::generate(size.x, size.y, [&](int x, int y) {
        const glm::vec2 place = glm::vec2(x, y) * kCellM;
        // A shallow valley crosses the field, so that from its western edge the far slope is in view.
        const float valley =
            -9.0F * std::exp(-square((place.x - 130.0F - 0.12F * (place.y - 300.0F)) / 115.0F));
        return 300.0F + (level ? 0.0F : valley + 8.0F * fractalNoise(place / 330.0F, 12, 4, {}, 0.33F));
    });
    const auto [lowest, highest] =
        std::minmax_element(dem.elevationsM.cells().begin(), dem.elevationsM.cells().end());
    dem.facts.columns = size.x;
    dem.facts.rows = size.y;
    dem.facts.extentM = glm::dvec2(size) * dem.cellM;
    dem.facts.lowestM = *lowest;
    dem.facts.highestM = *highest;
    dem.facts.centre = kSampleLocation;
    dem.facts.frame = MapFrame::about(kSampleLocation);
    return dem;
}

void writeSyntheticDem(const QString& path, int side, bool overviews, const Progress& progress) {
    // Noise at every cell would take minutes, so broad land is worked out coarsely, and fine relief repeats.
    constexpr int kBroadStep = 16;
    constexpr int kPeriod = 1024;
    constexpr double kCellM = 10.0;
    const Grid<float> fine = Grid<float>::generate(kPeriod, kPeriod, [](int x, int y) {
        return 55.0F * fractalNoise(glm::vec2(x, y) / 64.0F, 5, 6, glm::ivec2(kPeriod / 64), 0.44F);
    });
    const auto heightsIn = [&](glm::ivec2 corner, glm::ivec2 size) {
        const Grid<glm::vec2> broad =
            Grid<glm::vec2>::generate(size.x / kBroadStep + 2, size.y / kBroadStep + 2, [&](int x, int y) {
                const glm::vec2 at = glm::vec2(corner + kBroadStep * glm::ivec2(x, y) - side / 2) / 2600.0F;
                const float rugged = glm::smoothstep(
                    0.0F, 0.45F, fractalNoise(at, 3, 2) + 0.35F * std::min(1.0F, glm::length(at)) - 0.1F);
                return glm::vec2(
                    300.0F + rugged * 2100.0F *
                                 square(saturate(1.0F - std::abs(fractalNoise(1.6F * at, 4, 5, {}, 0.47F)))),
                    0.04F + rugged);
            });
        return Grid<float>::generate(size.x, size.y, [&](int x, int y) {
            const glm::vec2 land = broad.interpolated(glm::vec2(x, y) / float{kBroadStep});
            return std::round(16.0F *
                              (land.x + land.y * fine((corner.x + x) % kPeriod, (corner.y + y) % kPeriod))) /
                   16.0F;
        });
    };
    const MapFrame frame = MapFrame::about(kSampleLocation);
    LargeRaster{.size = glm::ivec2(side),
                .heightsIn = heightsIn,
                .place = TiffPlace{frame.geoTransform(glm::dvec2(-0.5 * kCellM * side), glm::dmat2(kCellM)),
                                   frame.crsWkt},
                .overviews = overviews}
        .write(path, progress);
}

}  // namespace fieldlight
