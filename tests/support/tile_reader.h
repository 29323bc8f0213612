#pragma once

#include "core/base/maths.h"

#include <QByteArray>

#include <array>
#include <vector>

namespace fieldlight::test {

/// A quantized-mesh-1.0 tile, decoded from the specification and apart from the writer's code.
struct DecodedTile {
    /// Throws unless the bytes are one whole tile.
    explicit DecodedTile(const QByteArray& bytes);

    [[nodiscard]] double heightOf(std::uint32_t vertex) const {
        return lowest + (double{highest} - lowest) * vertices[vertex].z / 32767.0;
    }
    /// At a place from 0 to 32767.
    [[nodiscard]] double heightAt(const glm::dvec2& place) const;

    float lowest = 0.0F;
    float highest = 0.0F;
    glm::dvec4 sphere{0.0};
    glm::dvec3 occlusionPoint{0.0};
    std::vector<glm::ivec3> vertices;
    int indexBytes = 2;
    std::vector<glm::uvec3> triangles;
    std::array<std::vector<std::uint32_t>, 4> edges;  ///< West, south, east, north
    std::vector<glm::dvec3> normals;
};

/// The height of a triangle at a place, or NaN outside it.
[[nodiscard]] double heightInTriangle(const std::array<glm::dvec3, 3>& corners, const glm::dvec2& place);

}  // namespace fieldlight::test
