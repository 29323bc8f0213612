#include "core/frame/detail.h"

#include <algorithm>
#include <array>

namespace fieldlight {

Detail Detail::of(Quality quality, bool software) {
    if (quality == Quality::Fast)
        return {.facetPx = 12.0F, .voxelPx = 2.14F, .shadowTexels = 1024, .wholeCropPlants = 700};
    return quality == Quality::Best || (quality == Quality::Automatic && !software)
               ? Detail{.facetPx = 3.0F, .voxelPx = 0.64F}
               : Detail();
}

Detail Detail::reduced(int step) const {
    const Detail balanced;
    const std::array<Detail, kLowestStep + 1> steps{*this,
                                                    {.resolution = 1.0F,
                                                     .facetPx = balanced.facetPx,
                                                     .voxelPx = balanced.voxelPx,
                                                     .terrainSlack = 2.0F,
                                                     .shadowTexels = 1024,
                                                     .wholeCropPlants = 2000,
                                                     .isDraft = true},
                                                    {.resolution = 0.75F,
                                                     .facetPx = 10.0F,
                                                     .voxelPx = 1.4F,
                                                     .terrainSlack = 3.0F,
                                                     .shadowTexels = 1024,
                                                     .wholeCropPlants = 1000,
                                                     .isDraft = true},
                                                    {.resolution = 0.5F,
                                                     .facetPx = 10.0F,
                                                     .voxelPx = 1.87F,
                                                     .terrainSlack = 4.0F,
                                                     .shadowTexels = 1024,
                                                     .wholeCropPlants = 700,
                                                     .isDraft = true}};
    Detail detail = steps[static_cast<std::size_t>(step)];
    detail.facetPx = std::max(detail.facetPx, facetPx);
    detail.voxelPx = std::max(detail.voxelPx, voxelPx);
    detail.shadowTexels = std::min(detail.shadowTexels, shadowTexels);
    detail.wholeCropPlants = std::min(detail.wholeCropPlants, wholeCropPlants);
    detail.reliefMeasured = reliefMeasured;
    return detail;
}

}  // namespace fieldlight
