#include "tests/support/tile_reader.h"

#include <cstring>
#include <stdexcept>

namespace fieldlight::test {
namespace {

struct ByteReader {
    const QByteArray& bytes;
    qsizetype at = 0;

    template <typename Value>
    Value take() {
        Value value{};
        if ((at += sizeof(Value)) > bytes.size())
            throw std::runtime_error("The tile is cut short.");
        std::memcpy(&value, bytes.constData() + at - sizeof(Value), sizeof(Value));
        return value;
    }
};

}  // namespace

DecodedTile::DecodedTile(const QByteArray& bytes) {
    ByteReader in{bytes, 24};
    lowest = in.take<float>();
    highest = in.take<float>();
    sphere = in.take<glm::dvec4>();
    occlusionPoint = in.take<glm::dvec3>();
    vertices.resize(in.take<std::uint32_t>());
    for (int axis = 0; axis < 3; ++axis) {
        int value = 0;
        for (glm::ivec3& vertex : vertices) {
            const int code = in.take<std::uint16_t>();
            vertex[axis] = value += (code >> 1) ^ -(code & 1);
        }
    }
    indexBytes = vertices.size() > 65536 ? 4 : 2;
    in.at = (in.at + indexBytes - 1) / indexBytes * indexBytes;
    const auto index = [&]() -> std::uint32_t {
        return indexBytes == 4 ? in.take<std::uint32_t>() : in.take<std::uint16_t>();
    };
    triangles.resize(in.take<std::uint32_t>());
    std::uint32_t highWater = 0;
    for (glm::uvec3& triangle : triangles) {
        for (int i = 0; i < 3; ++i) {
            const std::uint32_t code = index();
            triangle[i] = highWater - code;
            highWater += code == 0 ? 1 : 0;
        }
    }
    for (std::vector<std::uint32_t>& edge : edges) {
        edge.resize(in.take<std::uint32_t>());
        std::generate(edge.begin(), edge.end(), index);
    }
    const bool hasNormals = in.take<std::uint8_t>() == 1;
    normals.resize(in.take<std::uint32_t>() / 2);
    for (glm::dvec3& normal : normals) {
        const glm::dvec2 flat = glm::dvec2(in.take<glm::u8vec2>()) / 127.5 - 1.0;
        const double up = 1.0 - std::abs(flat.x) - std::abs(flat.y);
        normal = glm::normalize(glm::dvec3(flat - glm::sign(flat) * std::max(0.0, -up), up));
    }
    if (!hasNormals || in.at != bytes.size() || highWater != vertices.size())
        throw std::runtime_error("The tile is malformed.");
}

double heightInTriangle(const std::array<glm::dvec3, 3>& corners, const glm::dvec2& place) {
    const glm::dvec3 b = corners[1] - corners[0];
    const glm::dvec3 c = corners[2] - corners[0];
    const double x = place.x - corners[0].x;
    const double y = place.y - corners[0].y;
    const double area = b.x * c.y - b.y * c.x;
    const double alongB = (x * c.y - y * c.x) / area;
    const double alongC = (y * b.x - x * b.y) / area;
    return alongB > -1e-9 && alongC > -1e-9 && alongB + alongC < 1.0 + 1e-9
               ? corners[0].z + alongB * b.z + alongC * c.z
               : NAN;
}

double DecodedTile::heightAt(const glm::dvec2& place) const {
    const auto corner = [&](std::uint32_t i) {
        return glm::dvec3(vertices[i].x, vertices[i].y, heightOf(i));
    };
    for (const glm::uvec3& each : triangles) {
        if (const double height = heightInTriangle({corner(each.x), corner(each.y), corner(each.z)}, place);
            !std::isnan(height))
            return height;
    }
    return NAN;
}

}  // namespace fieldlight::test
