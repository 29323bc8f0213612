#include "core/measure/blade_pattern.h"

#include <numeric>

namespace fieldlight {
namespace {

// The weights were set by hand; docs/accuracy.md says on which pictures.

/// The first places in a pattern.
enum : std::size_t { kPallor, kLightness, kFineStripes, kBroadStripes };

/// For each stretch along the blade: the mean of each sign, and how each band across it differs from that.
/// The bands count for more, as they tell a V from scorched margins.
void addPlaces(const BladeSigns& blade, const std::vector<float>& widths, float spread,
               std::vector<float>& pattern) {
    constexpr int kStretches = 8;
    constexpr std::array kBandEdges{0.17F, 0.42F, 0.67F, 0.86F, 1.0F};
    constexpr auto kBands = static_cast<float>(kBandEdges.size());
    constexpr glm::vec4 kForMean(1.0F, 0.6F, 2.0F, 0.2F);
    constexpr glm::vec4 kForBand(2.0F, 1.2F, 1.2F, 0.7F);
    const auto add = [&](const glm::vec4& values) {
        pattern.insert(pattern.end(), {values.x, values.y, values.z, values.w});
    };
    const glm::ivec2 size = blade.signs.size();
    for (int stretch = 0; stretch < kStretches; ++stretch) {
        const int first = stretch * size.x / kStretches;
        const int last = (stretch + 1) * size.x / kStretches;
        std::array<glm::vec4, kBandEdges.size()> bands{};
        std::array<float, kBandEdges.size()> counts{};
        for (int y = 0; y < size.y; ++y) {
            const float outward =
                std::abs(2.0F * (static_cast<float>(y) + 0.5F) / static_cast<float>(size.y) - 1.0F);
            const auto band = static_cast<std::size_t>(
                std::ranges::upper_bound(kBandEdges, std::pow(outward, spread)) - kBandEdges.begin());
            counts[band] += static_cast<float>(last - first);
            for (int x = first; x < last; ++x) {
                const Sign& sign = blade.signs(x, y);
                bands[band] += glm::vec4(sign.lost, sign.dead + sign.purple, sign.purple, sign.paler);
            }
        }
        std::ranges::transform(bands, counts, bands.begin(), std::divides());
        const glm::vec4 mean = std::reduce(bands.begin(), bands.end(), glm::vec4(0.0F)) / kBands;
        const float area = std::reduce(widths.begin() + first, widths.begin() + last);
        add(std::sqrt(area) * kForMean * mean);
        for (const glm::vec4& band : bands)
            add(std::sqrt(area / kBands) * kForBand * (band - mean));
    }
}

/// The mean strength of each part of BladeSigns::texture in living tissue, where the blade is wide enough to
/// show it.
glm::vec3 textureStrengthOf(const BladeSigns& blade, const std::vector<float>& widths) {
    glm::vec4 sum(0.0F, 0.0F, 0.0F, 1e-9F);
    for (int y = blade.signs.rows() / 10; y < blade.signs.rows() * 9 / 10; ++y) {
        for (int x = 0; x < blade.signs.columns(); ++x) {
            const Sign& sign = blade.signs(x, y);
            sum += widths[static_cast<std::size_t>(x)] *
                   glm::vec4(saturate(1.0F - sign.dead - sign.purple) * glm::abs(blade.texture(x, y)), 1.0F);
        }
    }
    return glm::vec3(sum) / sum.w;
}

/// `relief` is what the light on the veins' ridges is taken to have added to the stripes.
BladePattern patternWith(const BladeSigns& blade, const std::vector<float>& widths, float spread,
                         const glm::vec2& relief) {
    std::vector<float> pattern;
    addPlaces(blade, widths, spread, pattern);
    const glm::vec3 texture = textureStrengthOf(blade, widths);
    const glm::vec2 stripes = glm::sqrt(glm::max(square(glm::vec2(texture)) - square(relief), 0.0F));
    // Stripes that wander a little read as flecks too.
    const float flecks = std::max(0.0F, texture.z - 0.25F * (texture.x + texture.y) - 0.002F);
    const float pallor = std::exp(-(std::max(blade.healthyHueDeg, 55.0F) - 66.0F) / 25.0F);
    // Shadows give any edge a little of a thread, and only a part of a real one can be seen.
    const float thread = std::clamp(blade.purpleRim - 0.04F, 0.0F, 0.06F);
    pattern.insert(pattern.begin(), {0.7F * pallor, 1.5F * blade.lightness, 7.0F * stripes.x,
                                     10.0F * stripes.y, 11.0F * flecks, 4.0F * thread});
    return {pattern.data(), pattern.size()};
}

}  // namespace

BladePattern patternOf(const BladeSigns& blade, const std::vector<float>& widths, float spread) {
    return patternWith(blade, widths, spread, glm::vec2(0.0F));
}

SeenPattern::SeenPattern(const UnrolledBlade& blade, const BladeSigns& signs) {
    constexpr glm::vec2 kMostRelief(0.026F, 0.016F);
    // Narrow parts count for less than their area, as the background blurs into them.
    std::ranges::transform(blade.reaches, std::back_inserter(m_widths),
                           [](const glm::vec2& reach) { return std::pow(reach.x + reach.y + 1e-4F, 1.5F); });
    const float total = std::reduce(m_widths.begin(), m_widths.end());
    for (float& width : m_widths)
        width /= total;
    m_least = patternWith(signs, m_widths, 1.0F, kMostRelief);
    m_most = patternOf(signs, m_widths);
    // A soft lens, or a small picture, hides the veins of any blade.
    m_most[kFineStripes] = std::max(m_most[kFineStripes], 0.11F);
    m_most[kBroadStripes] = std::max(m_most[kBroadStripes], 0.1F);
}

float SeenPattern::misfitOfSigns(const BladePattern& simulated) const {
    float sum = 0.0F;
    for (std::size_t i = kFineStripes; i < simulated.size(); ++i)
        sum += square(simulated[i] - std::clamp(simulated[i], m_least[i], m_most[i]));
    return sum;
}

float SeenPattern::misfitOf(const BladePattern& simulated) const {

    // Phones make leaves greener than they are, so in a very green blade a large difference in these says
    // little.
    const float most = glm::mix(0.006F, 0.2F, glm::smoothstep(0.22F, 0.5F, m_most[kPallor]));
    float sum = misfitOfSigns(simulated);
    for (const std::size_t i : {kPallor, kLightness}) {
        const float own = square(simulated[i] - m_most[i]);
        sum += own * most / (own + most);
    }
    return sum;
}

}  // namespace fieldlight
