#pragma once

#include "core/base/grid.h"

#include <cstdint>

namespace fieldlight {

/// Values from -1 to 1 over the land, in bytes, which a software rasteriser filters fastest.
struct SignedMap {
    Grid<std::uint8_t> codes{1, 1, codeOf(0.0F)};
    /// From world x and z to the coordinates of Grid::interpolated.
    glm::vec2 scale{0.0F};
    glm::vec2 offset{0.0F};

    [[nodiscard]] static std::uint8_t codeOf(float value) {
        return static_cast<std::uint8_t>(128.5F + 127.0F * std::clamp(value, -1.0F, 1.0F));
    }
    /// As `signedAt` in the shaders.
    [[nodiscard]] float at(const glm::vec2& place) const {
        return (codes.interpolated<float>(place * scale + offset) - 128.0F) / 127.0F;
    }
    /// The scale and the offset that lead to a texture's 0..1.
    [[nodiscard]] glm::vec4 toTexture() const {
        const glm::vec2 size(codes.size());
        return {scale / size, (offset + 0.5F) / size};
    }
};

}  // namespace fieldlight
