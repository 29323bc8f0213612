#include "core/base/noise.h"

#include "core/base/random.h"

namespace fieldlight {

float gradientNoise(glm::vec2 point, std::uint32_t seed, glm::ivec2 period) {
    const glm::ivec2 cell(glm::ivec2(point) - glm::ivec2(glm::lessThan(point, glm::vec2(glm::ivec2(point)))));
    const glm::vec2 within = point - glm::vec2(cell);
    glm::ivec2 low = cell;
    glm::ivec2 high = cell + 1;
    for (int axis = 0; axis < 2 && period.x > 0;
         ++axis) {  // Division is most of the cost, and is seldom needed.
        low[axis] = low[axis] >= 0 && low[axis] < period[axis] ? low[axis] : wrap(low[axis], period[axis]);
        high[axis] = low[axis] + 1 == period[axis] ? 0 : low[axis] + 1;
    }
    const auto corner = [&](int dx, int dy) {
        const std::uint32_t bits =
            hash(static_cast<std::uint32_t>(dx == 0 ? low.x : high.x) * 0x9E3779B1U +
                 static_cast<std::uint32_t>(dy == 0 ? low.y : high.y) * 0x85EBCA77U + seed * 0xC2B2AE3DU);
        const glm::vec2 gradient =
            glm::vec2(glm::ivec2(bits & 0xFFFFU, bits >> 16U)) * (1.0F / 32767.5F) - 1.0F;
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
