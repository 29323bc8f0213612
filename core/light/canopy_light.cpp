#include "core/light/canopy_light.h"

namespace fieldlight {

CanopyLight canopyLight(const Illumination& above, float leafAreaIndex, const Scattering& leaf,
                        const glm::vec3& soil) {
    constexpr float kSkyExtinction = 0.62F;
    const float sunExtinction = 0.45F / std::max(above.sinSunElevation, 0.08F);
    const glm::vec3 root = glm::sqrt(glm::clamp(0.97F - leaf.diffuse - leaf.transmittance, 0.02F, 1.0F));
    CanopyLight light;
    for (std::size_t i = 0; i < light.size(); ++i) {
        const float over = leafAreaIndex * static_cast<float>(i) / (kLightDepths - 1);
        const float gaps = std::exp(-kSkyExtinction * over);
        const glm::vec3 total = above.sun * glm::exp(-sunExtinction * over * root) +
                                above.sky * glm::exp(-kSkyExtinction * over * root);
        light[i] = {gaps, total - above.sun * std::exp(-sunExtinction * over) - above.sky * gaps,
                    total * glm::mix((1.0F - root) / (1.0F + root), soil,
                                     std::exp(-2.0F * kSkyExtinction * (leafAreaIndex - over)))};
    }
    return light;
}

}  // namespace fieldlight
