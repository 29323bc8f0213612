// From the nearest triangle at each sample to the texels of a shadow map or the G-buffer.
#include "core/frame/raster/plant_raster.h"
#include "core/frame/surface_rules.h"

#include "core/base/per_thread.h"

#include <bit>

namespace fieldlight {
namespace {

/// As rules::fractionBits.
Ints fractionBitsOfFour(Floats fractions, rules::BitField field) {
    return truncated(least(most(fractions, Floats{}), Floats{} + 1.0F) *
                         static_cast<float>(rules::largestIn(field)) +
                     0.5F)
           << field.first;
}

/// As rules::directionBits.
Ints normalBitsOfFour(Floats x, Floats y, Floats z) {
    constexpr unsigned kBits = rules::kNormalBits.count / 2;
    constexpr float kMiddle = 0.5F * ((1U << kBits) - 2);
    const Floats perLength = kMiddle / (most(x, -x) + most(y, -y) + most(z, -z) + 1e-20F);
    const Floats fold = most(-y, Floats{});
    const auto steps = [&](Floats part) {
        return truncated((part + (part < 0.0F ? -fold : fold)) * perLength + (kMiddle + 0.5F));
    };
    return (steps(x) | steps(z) << kBits) << rules::kNormalBits.first;
}

}  // namespace

/// A triangle that is seen. Its normal and the place on its blade are linear in the picture, once they are
/// divided by w. Each is its value at a tile's corner, and what a step rightward and upward adds.
struct PlantRaster::Facet {
    std::array<Floats, 3> normal;  ///< The fourth is the divisor.
    std::array<Floats, 3> blade;
    Ints words;  ///< The bits that are the same all over it
};

void PlantRaster::drawShadows(int firstRow, std::span<std::uint16_t> depths) const {
    static_assert(std::endian::native == std::endian::little);
    const std::ptrdiff_t width = m_view.size.x;
    forEachTile(firstRow, static_cast<int>(std::ssize(depths) / width), false,
                [&](const DepthTile& tile, const Pieces&, glm::ivec2 corner, glm::ivec2 size) {
                    for (int row = 0; row < size.y; row += 4) {
                        std::uint16_t* line = depths.data() + (corner.y - firstRow + row) * width + corner.x;
                        const auto codes = [&](int column) {
                            return truncated(65535.5F - 65535.0F * tile.nearness(column, row));
                        };
                        const auto pair = [&](int column) { return codes(column) | codes(column + 1) << 16; };
                        for (int column = 0; column < size.x; column += 8) {
                            const std::array rows = transposed<Ints>(
                                {pair(column), pair(column + 2), pair(column + 4), pair(column + 6)});
                            for (std::size_t i = 0; i < rows.size(); ++i)
                                std::memcpy(line + static_cast<std::ptrdiff_t>(i) * width + column, &rows[i],
                                            sizeof(Ints));
                        }
                    }
                });
}

PlantRaster::Facet PlantRaster::facetOf(const Piece& piece, std::size_t triangle, glm::vec2 corner,
                                        glm::vec2 seenAt) const {
    const glm::vec2 origin = corner + seenAt;
    using namespace rules;
    const Plant& plant = *piece.plant;
    std::array<const PlantVertex*, 3> vertices{};
    std::array<glm::vec3, 3> points{};  // From the origin, and not divided by w (Olano and Greer 1997)
    for (std::size_t i = 0; i < 3; ++i) {
        vertices[i] = piece.cluster->vertices[piece.cluster->triangles[triangle][static_cast<int>(i)]];
        const Floats point = plant.placed(vertices[i]->position);
        points[i] = {point[0] - origin.x * point[3], point[1] - origin.y * point[3], point[3]};
    }
    Facet facet{};
    glm::vec2 middle(0.0F);
    for (std::size_t i = 0; i < 3; ++i) {
        const glm::vec3 weight = glm::cross(points[(i + 1) % 3], points[(i + 2) % 3]);
        const Floats normal = floatsOf({plant.instance.turned(vertices[i]->normal) * plant.perSize, 1.0F});
        const Floats blade{vertices[i]->blade.x, vertices[i]->blade.y, 0.0F, 0.0F};
        facet.normal = {facet.normal[0] + weight.z * normal, facet.normal[1] + weight.x * normal,
                        facet.normal[2] + weight.y * normal};
        facet.blade = {facet.blade[0] + weight.z * blade, facet.blade[1] + weight.x * blade,
                       facet.blade[2] + weight.y * blade};
        middle += vertices[i]->blade / 3.0F;
    }
    // On the underside the area and the weights are negative, so the normal faces the eye.
    const float area = glm::dot(points[0], glm::cross(points[1], points[2]));
    const float perPixel =
        static_cast<float>(m_view.side) * (points[0].z + points[1].z + points[2].z) / (3.0F * area);
    const auto stepOf = [&](std::size_t axis) {
        return perPixel *
               (glm::vec2(facet.blade[axis][0], facet.blade[axis][1]) - middle * facet.normal[axis][3]);
    };
    const std::uint32_t face = faceBits(textureLevelOf(stepOf(1), stepOf(2)), area < 0.0F);

    const PlantVertex& last = *vertices[2];  // OpenGL takes what is flat from that one.
    const std::uint32_t tangent = directionBits(plant.instance.turned(last.tangent) + 1e-7F, kTangentBits);
    const std::uint32_t sown = sownTag(last.tag, plant.instance.id);
    const std::uint32_t tag = m_view.numbersPlants ? (last.tag & ~maskOf(kPlantBits)) | plant.instance.id
                              : m_hasClasses
                                  ? withNumber(sown, kClassBits, static_cast<std::uint32_t>(plant.fieldClass))
                                  : sown;
    facet.words = std::bit_cast<Ints>(glm::uvec4(0, tangent, face, tag));
    for (std::array<Floats, 3>* plane : {&facet.normal, &facet.blade})
        (*plane)[0] -= seenAt.x * (*plane)[1] + seenAt.y * (*plane)[2];
    return facet;
}

void PlantRaster::writeWords(const DepthTile& tile, const Pieces& pieces, glm::ivec2 corner, glm::ivec2 size,
                             glm::uvec4* words) const {
    const Camera& camera = m_view.camera;
    const float spanM = camera.farM - camera.nearM;
    struct Room {
        std::vector<Facet> facets;  ///< The first stands for no triangle.
        std::vector<std::uint32_t> facetOfNumber;
    };
    std::vector<Facet>& facets = perThread<Room>().facets;
    std::vector<std::uint32_t>& facetOfNumber = perThread<Room>().facetOfNumber;
    facets.assign(1, Facet{});
    facetOfNumber.assign(pieces.size() * Cluster::kMostTriangles + 1, UINT32_MAX);
    facetOfNumber.front() = 0;
    for (int row = 0; row < size.y; row += 4) {
        for (int column = 0; column < size.x; ++column) {
            const Ints numbers = tile.numbers(column, row);
            std::array<Floats, 4> normals{};
            std::array<Floats, 4> blades{};
            std::array<Ints, 4> bits{};
#pragma GCC unroll 4
            for (std::size_t i = 0; i < 4; ++i) {
                const glm::vec2 place(column, row + static_cast<int>(i));
                const auto number = static_cast<std::size_t>(numbers[i]);
                std::uint32_t& index = facetOfNumber[number + 1];
                if (index == UINT32_MAX) [[unlikely]] {
                    index = static_cast<std::uint32_t>(facets.size());
                    facets.push_back(facetOf(*pieces[number / Cluster::kMostTriangles],
                                             number % Cluster::kMostTriangles, glm::vec2(corner) + 0.5F,
                                             place));
                }
                const Facet& facet = facets[index];
                normals[i] = facet.normal[0] + place.x * facet.normal[1] + place.y * facet.normal[2];
                blades[i] = facet.blade[0] + place.x * facet.blade[1] + place.y * facet.blade[2];
                bits[i] = facet.words;
            }
            normals = transposed(normals);
            blades = transposed(blades);
            const Floats nearness = tile.nearness(column, row);
            const Floats depthM = camera.spread > 0.0F
                                      ? camera.nearM * camera.farM / (nearness * spanM + camera.nearM)
                                      : camera.farM - nearness * spanM;
            const Floats w = 1.0F / normals[3];
            const std::array own = transposed<Ints>(
                {std::bit_cast<Ints>(depthM), normalBitsOfFour(normals[0], normals[1], normals[2]),
                 fractionBitsOfFour(blades[0] * w, rules::kAlongBits) |
                     fractionBitsOfFour(0.5F + 0.5F * blades[1] * w, rules::kAcrossBits),
                 Ints{}});
#pragma GCC unroll 4
            for (std::size_t i = 0; i < 4; ++i) {
                if (const int y = row + static_cast<int>(i); y < size.y)
                    words[std::ptrdiff_t{y} * m_view.size.x + column] =
                        std::bit_cast<glm::uvec4>(own[i] | bits[i]);
            }
        }
    }
}

void PlantRaster::drawSurfaces(int firstRow, std::span<std::uint32_t> depths,
                               std::span<glm::uvec4> words) const {
    constexpr int kFurthest = 0xFFFFFF;
    const std::ptrdiff_t width = m_view.size.x;
    const int rows = static_cast<int>(std::ssize(depths) / width);
    forEachTile(
        firstRow, rows, true,
        [&](const DepthTile& tile, const Pieces& pieces, glm::ivec2 corner, glm::ivec2 size) {
            const std::ptrdiff_t first = (corner.y - firstRow) * width + corner.x;
            if (!pieces.empty())
                writeWords(tile, pieces, corner, size, words.data() + first);
            for (int row = 0; row < size.y; row += 4) {
                const auto codes = [&](int column) {
                    return (kFurthest - (truncated(0.5F + (kFurthest - 1.0F) * tile.nearness(column, row)) &
                                         (tile.numbers(column, row) >= 0)))
                           << 8;
                };
                for (int column = 0; column < size.x; column += 4) {
                    const std::array lines = transposed<Ints>(
                        {codes(column), codes(column + 1), codes(column + 2), codes(column + 3)});
                    for (int i = 0; i < std::min(4, size.y - row); ++i) {
                        std::uint32_t* to = depths.data() + first + (row + i) * width + column;
                        const Ints& line = lines[static_cast<std::size_t>(i)];
                        if (column + 4 <= size.x)
                            std::memcpy(to, &line, sizeof(line));
                        else
                            std::memcpy(to, &line, sizeof(*to) * static_cast<std::size_t>(size.x - column));
                    }
                }
            }
        });
}

}  // namespace fieldlight
