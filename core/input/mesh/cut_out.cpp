#include "core/input/mesh/cut_out.h"

namespace fieldlight {
namespace {

struct Corner {
    glm::vec3 point;
    glm::vec2 uv;
};

Corner between(const Corner& a, const Corner& b, float share) {
    return {glm::mix(a.point, b.point, share), glm::mix(a.uv, b.uv, share)};
}

bool isOpaque(const Grid<float>& opacity, const glm::vec2& uv) {
    // Textures repeat, but exactly 1 is still the far edge.
    const glm::vec2 wrapped = glm::mix(glm::fract(uv), glm::clamp(uv, 0.0F, 1.0F),
                                       glm::lessThan(glm::abs(uv - 0.5F), glm::vec2(0.501F)));
    return opacity.interpolated(wrapped * glm::vec2(opacity.size()) - 0.5F) >= 0.5F;
}

Corner outlineBetween(const Grid<float>& opacity, Corner inside, Corner outside) {
    for (int halving = 0; halving < 7; ++halving) {
        const Corner middle = between(inside, outside, 0.5F);
        (isOpaque(opacity, middle.uv) ? inside : outside) = middle;
    }
    return inside;
}

void addOpaquePart(Surface& result, const Grid<float>& opacity, const std::array<Corner, 3>& corners) {
    const auto first = static_cast<std::uint32_t>(result.points.size());
    for (std::size_t i = 0; i < 3; ++i) {
        const Corner& from = corners[i];
        const Corner& to = corners[(i + 1) % 3];
        const bool inside = isOpaque(opacity, from.uv);
        if (inside)
            result.points.push_back(from.point);
        if (inside != isOpaque(opacity, to.uv))
            result.points.push_back(outlineBetween(opacity, inside ? from : to, inside ? to : from).point);
    }
    for (std::uint32_t last = first + 2; last < result.points.size(); ++last)
        result.triangles.emplace_back(first, last - 1, last);
}

}  // namespace

Surface cutOut(const Surface& surface, const std::vector<glm::vec2>& uvs, const Grid<float>& opacity) {
    constexpr float kStepsPerTexture = 48.0F;
    constexpr double kMostTriangles = 400000.0;
    float longest = 0.0F;
    for (const glm::uvec3& t : surface.triangles)
        longest = std::max({longest, glm::distance(uvs[t.x], uvs[t.y]), glm::distance(uvs[t.y], uvs[t.z]),
                            glm::distance(uvs[t.z], uvs[t.x])});
    // Every triangle is split alike, so that neighbours meet.
    const double affordable = std::sqrt(kMostTriangles / static_cast<double>(surface.triangles.size()));
    const int steps = std::max(1, static_cast<int>(std::min<double>(
                                      affordable, std::ceil(std::min(longest, 2.0F) * kStepsPerTexture))));

    Surface result;
    bool trimmed = false;
    for (const glm::uvec3& t : surface.triangles) {
        const auto at = [&](int i, int j) {
            const glm::vec3 weights = glm::vec3(steps - i - j, i, j) / static_cast<float>(steps);
            const Corner corner{glm::mat3(surface.points[t.x], surface.points[t.y], surface.points[t.z]) *
                                    weights,
                                glm::mat3x2(uvs[t.x], uvs[t.y], uvs[t.z]) * weights};
            trimmed = trimmed || !isOpaque(opacity, corner.uv);
            return corner;
        };
        for (int i = 0; i < steps; ++i) {
            for (int j = 0; i + j < steps; ++j) {
                addOpaquePart(result, opacity, {at(i, j), at(i + 1, j), at(i, j + 1)});
                if (i + j + 1 < steps)
                    addOpaquePart(result, opacity, {at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)});
            }
        }
    }
    return trimmed ? result : surface;
}

}  // namespace fieldlight
