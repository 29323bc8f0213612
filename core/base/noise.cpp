#include "core/base/noise.h"

#include "core/base/random.h"

namespace fieldlight {

float gradientNoise(glm::vec2 point, std::uint32_t seed, glm::ivec2 period) {
    const glm::ivec2 cell(floorToInt(point.x), floorToInt(point.y));
    const glm::vec2 within = point - glm::vec2(cell);
    const auto corner = [&](int dx, int dy) {
        glm::ivec2 at = cell + glm::ivec2(dx, dy);
        if (period.x > 0)
            at = {wrap(at.x, period.x), wrap(at.y, period.y)};
        const std::uint32_t bits = hash(static_cast<std::uint32_t>(at.x) * 0x9E3779B1U +
                                        static_cast<std::uint32_t>(at.y) * 0x85EBCA77U + seed * 0xC2B2AE3DU);
        const glm::vec2 gradient = glm::vec2(bits & 0xFFFFU, bits >> 16U) / 32767.5F - 1.0F;
        return glm::dot(gradient, within - glm::vec2(dx, dy));
    };
    const glm::vec2 fade = within * within * within * (within * (within * 6.0F - 15.0F) + 10.0F);
    return 1.8F * glm::mix(glm::mix(corner(0, 0), corner(1, 0), fade.x),
                           glm::mix(corner(0, 1), corner(1, 1), fade.x), fade.y);
}

float fractalNoise(glm::vec2 point, std::uint32_t seed, int octaves, glm::ivec2 period, float gain) {
    float sum = 0.0F;
    float power = 0.0F;
    float weight = 1.0F;
    for (int octave = 0; octave < octaves; ++octave) {
        sum += weight * gradientNoise(point, hashOf(seed, octave), period);
        power += weight * weight;
        weight *= gain;
        point = point * 2.0F + 0.37F;  // The shift keeps the octaves' zeros apart.
        period *= 2;
    }
    return sum / std::sqrt(power);
}

}  // namespace fieldlight
