#include "core/figure/scout.h"

#include "core/base/random.h"
#include "core/light/canopy_light.h"
#include "core/world/green_leaves.h"
#include "core/world/specimens.h"

namespace fieldlight {
namespace {

constexpr double kNoonElevationDeg = 60.0;

std::vector<BladeShape> variantOf(const Scene& scene, GrowthStage stage, const Vigour& vigour, int variant) {
    return maizeBlades(stage, vigour, hashOf(scene.seed, variant));
}

}  // namespace

bool Scout::Crop::hasWorseLeafThan(const Crop& other) const {
    return std::ranges::any_of(blades, [&](const auto& blade) {
        return other.blades.at(blade.first).green - blade.second.green >= kVisibleLoss;
    });
}

Scout::Scout(const Scene& scene)
    : m_appearance(appearanceFrom(scene.textures)), m_daylight(daylight(kNoonElevationDeg, kClearHaze)) {
    // One plant stands for the stand's several, by the ratio of their areas when they are full grown.
    for (int variant = 0; variant < kMaizeVariants; ++variant)
        m_standPerPlant += leafAreaM2(variantOf(scene, {}, {}, variant)) /
                           leafAreaM2(variantOf(scene, {}, {}, 0)) / kMaizeVariants;
}

Scout::Crop Scout::lookAt(const Scene& scene) const {
    Crop crop{.blades = bladeStatesOf(scene, m_appearance), .fromAbove = {}};
    const std::vector<BladeShape> shapes =
        variantOf(scene, scene.stage, scene.stunting ? vigourUnder(scene.deficiencies) : Vigour(), 0);
    const double plantsPerM2 = m_standPerPlant * scene.planting.standingPerM2();
    for (const BladeShape& blade : shapes)
        crop.greenLai += plantsPerM2 * blade.areaM2() * crop.blades.at(blade.tag.rank).green;
    // An even layer of the upper leaves, over the soil.
    const auto lai = static_cast<float>(plantsPerM2 * leafAreaM2(shapes));
    const LeafOptics optics =
        scene.colourModel().optics(typicalSunlitTissue(scene.condition(), m_appearance));
    LeafFace face;
    face.finish.bloom = scene.condition().bloom;
    const auto sine = static_cast<float>(std::sin(glm::radians(kNoonElevationDeg)));
    const Illumination above{
        .sun = m_daylight.sun * sine, .sky = m_daylight.skyIrradiance(1.0F, 0.0F), .sinSunElevation = sine};
    crop.fromAbove =
        LinearRgb::from(canopyLight(above, skyGaps(m_daylight, lai), lai,
                                    face.finished({optics.diffuse().vector(), optics.transmittance.vector()}),
                                    soilColour(scene.soilWetness).vector())
                            .front()
                            .up);
    return crop;
}

}  // namespace fieldlight
