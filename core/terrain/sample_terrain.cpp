#include "core/terrain/sample_terrain.h"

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

}  // namespace fieldlight
