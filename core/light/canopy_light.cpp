#include "core/light/canopy_light.h"

namespace fieldlight {
namespace {

/// Leaves that face all ways cast half their area in shadow. In rows they overlap a little more than by
/// chance.
constexpr float kShadowOfLeafArea = 0.46F;
/// What the cuticle reflects of light from all directions.
constexpr float kGloss = 0.045F;
/// The mean cosine, from the vertical, of diffuse light in a canopy.
constexpr float kDiffuseCosine = 0.55F;

}  // namespace

SkyGaps skyGaps(const Daylight& daylight, float leafAreaIndex) {
    constexpr int kRings = 12;
    constexpr int kBearings = 8;
    std::array<glm::vec2, kLightDepths> sums{};
    for (int ring = 0; ring < kRings; ++ring) {
        const float up = (static_cast<float>(ring) + 0.5F) / kRings;
        float radiance = 1e-12F;
        for (int i = 0; i < kBearings; ++i)
            radiance += luminance(skyRadiance(
                daylight.sky, compassDirection(180.0 * (i + 0.5) / kBearings, glm::degrees(std::asin(up))),
                compassDirection(0.0)));
        glm::vec2 through = radiance * glm::vec2(up, std::sqrt(1.0F - up * up));
        const float passed = std::exp(-kShadowOfLeafArea * leafAreaIndex / (kLightDepths - 1) / up);
        for (glm::vec2& sum : sums) {
            sum += through;
            through *= passed;
        }
    }
    SkyGaps gaps;
    std::ranges::transform(sums, gaps.begin(), [&](const glm::vec2& sum) {
        return SkyGap{sum.x / sums[0].x, sum.y / sums[0].y};
    });
    return gaps;
}

CanopyLight canopyLight(const Illumination& above, const SkyGaps& gaps, float leafAreaIndex,
                        const Scattering& leaf, const glm::vec3& soil) {
    const glm::vec3 reflected = leaf.diffuse + kGloss;
    const glm::vec3 scattered = glm::clamp(reflected + leaf.transmittance, 0.0F, 0.99F);
    // Light that comes steeply meets the more level leaves, and so more of what they reflect goes back.
    const auto sentBack = [&](float cosine) {
        return 0.5F * scattered + (reflected - leaf.transmittance) * (cosine / 3.0F);
    };
    const float layerShadow = kShadowOfLeafArea * leafAreaIndex / (kLightDepths - 1);
    const float stopped = 1.0F - std::exp(-layerShadow / kDiffuseCosine);
    const glm::vec3 back = stopped * sentBack(kDiffuseCosine);
    const glm::vec3 onward = 1.0F - stopped + stopped * scattered - back;
    const float sunCosine = std::max(above.sinSunElevation, 0.05F);
    const auto sunAt = [&](std::size_t depth) {
        return above.sun * std::exp(-layerShadow * static_cast<float>(depth) / sunCosine);
    };

    // At each depth, up = albedo × down + rising.
    constexpr std::size_t kSoil = kLightDepths - 1;
    std::array<glm::vec3, kLightDepths> albedo{};
    std::array<glm::vec3, kLightDepths> rising{};
    std::array<glm::vec3, kLightDepths>
        sinking{};  // What the layer below that depth scatters down from sun and sky
    albedo[kSoil] = soil;
    rising[kSoil] = soil * (sunAt(kSoil) + above.sky * gaps[kSoil].level);
    for (std::size_t i = kSoil; i-- > 0;) {
        const glm::vec3 sun = sunAt(i) - sunAt(i + 1);
        const glm::vec3 sky = above.sky * (gaps[i].level - gaps[i + 1].level);
        const glm::vec3 returned = sun * sentBack(sunCosine) + sky * sentBack(kDiffuseCosine);
        sinking[i] = (sun + sky) * scattered - returned;
        const glm::vec3 escaping = onward / (1.0F - back * albedo[i + 1]);
        albedo[i] = back + escaping * albedo[i + 1] * onward;
        rising[i] = returned + escaping * (rising[i + 1] + albedo[i + 1] * sinking[i]);
    }
    CanopyLight light;
    light[0].up = rising[0];
    for (std::size_t i = 1; i < light.size(); ++i) {
        light[i].down =
            (onward * light[i - 1].down + sinking[i - 1] + back * rising[i]) / (1.0F - back * albedo[i]);
        light[i].up = albedo[i] * light[i].down + rising[i];
    }
    return light;
}

}  // namespace fieldlight
