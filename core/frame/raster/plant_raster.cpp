#include "core/frame/raster/plant_raster.h"

#include "core/frame/surface_rules.h"

namespace fieldlight {
namespace {

Floats floatsOf(const glm::vec4& vector) {
    return Floats{vector.x, vector.y, vector.z, vector.w};
}

Floats projected(Floats point) {
    return point / point[3];
}

/// Of a triangle that may reach to the eye's side of the near plane, fills the rest.
void fillClipped(DepthTile& tile, const std::array<Floats, 3>& corners, int number) {
    std::array<Floats, 4> kept{};
    std::size_t count = 0;
    const auto beyond = [](Floats point) { return point[3] - point[2]; };
    for (std::size_t i = 0; i < 3; ++i) {
        Floats inside = corners[i];
        Floats outside = corners[(i + 1) % 3];
        if (beyond(inside) >= 0.0F)
            kept[count++] = projected(inside);
        else
            std::swap(inside, outside);
        if (beyond(inside) >= 0.0F && beyond(outside) < 0.0F)
            kept[count++] = projected(inside + (outside - inside) *
                                                   (beyond(inside) / (beyond(inside) - beyond(outside))));
    }
    for (std::size_t i = 2; i < count; ++i)
        tile.fill(kept[0], kept[i - 1], kept[i], number);
}

}  // namespace

/// A triangle that is seen. Its normal and the place on its blade are linear in the picture, once they are
/// divided by w. Each is its value at an origin, and what a step rightward and upward adds.
struct PlantRaster::Facet {
    std::array<Floats, 3> normal;  ///< The fourth is the divisor.
    std::array<Floats, 3> blade;
    std::uint32_t tangent;
    std::uint32_t face;
    std::uint32_t tag;
};

PlantRaster::PlantRaster(const World& world, ClusteredMeshes& meshes, const PlantBatches& plants,
                         const View& view)
    : m_view(view), m_hasClasses(world.field != nullptr),
      m_tileColumns((view.size.x + DepthTile::kColumns - 1) / DepthTile::kColumns),
      m_tiles(static_cast<std::size_t>(m_tileColumns *
                                       ((view.size.y + DepthTile::kRows - 1) / DepthTile::kRows))) {
    const Camera& camera = view.camera;
    const bool flat = camera.spread == 0.0F;
    const glm::vec4 w = flat ? glm::vec4(0.0F, 0.0F, 0.0F, 1.0F) : glm::vec4(camera.forward, 0.0F);
    const glm::vec2 perScreen = glm::vec2(view.size) / glm::vec2(view.window.z, view.window.w);
    const float halfHeight = camera.spread + camera.halfHeightM;
    m_toPicture = glm::transpose(glm::mat4(
        perScreen.x * (glm::vec4(camera.right / (halfHeight * camera.aspect()), 0.0F) - view.window.x * w),
        perScreen.y * (glm::vec4(camera.up / halfHeight, 0.0F) - view.window.y * w),
        glm::vec4(-camera.forward, camera.farM) *
            ((flat ? 1.0F : camera.nearM) / (camera.farM - camera.nearM)),
        w));
    if (view.untilDepthM < camera.farM)
        m_leastNearness =
            projected(floatsOf(m_toPicture * glm::vec4(view.untilDepthM * camera.forward, 1.0F)))[2];

    meshes.prepare(plants);
    struct Listed {
        const PlantInstance* instance;
        const std::vector<Cluster>* clusters;
        std::size_t firstPiece;
    };
    std::vector<Listed> listed;
    std::size_t pieces = 0;
    for (std::size_t model = 0; model < plants.size(); ++model) {
        for (std::size_t level = 0; level < plants[model].size(); ++level) {
            for (const PlantInstance& instance : plants[model][level]) {
                listed.push_back({&instance, &meshes.of(model, level), pieces});
                pieces += meshes.of(model, level).size();
            }
        }
    }
    m_plants.resize(listed.size());
    m_pieces.resize(pieces);
    tbb::parallel_for(std::size_t{0}, listed.size(), [&](std::size_t i) {
        m_plants[i] = place(world, *listed[i].instance);
        std::ranges::transform(*listed[i].clusters, &m_pieces[listed[i].firstPiece],
                               [&](const Cluster& cluster) { return pieceOf(m_plants[i], cluster); });
    });
    const glm::vec2 size = view.size;
    const glm::vec2 perTile = 1.0F / glm::vec2(DepthTile::kColumns, DepthTile::kRows);
    for (const Piece& piece : m_pieces) {
        const glm::vec2 low = glm::max(glm::vec2(piece.low[0], piece.low[1]), 0.5F);
        const glm::vec2 high = glm::min(glm::vec2(piece.high[0], piece.high[1]), size - 0.5F);
        if (low.x > high.x || low.y > high.y || piece.high[2] <= m_leastNearness)
            continue;
        const glm::ivec2 first = low * perTile;
        const glm::ivec2 last = high * perTile;
        for (int row = first.y; row <= last.y; ++row) {
            for (int tile = row * m_tileColumns + first.x; tile <= row * m_tileColumns + last.x; ++tile)
                m_tiles[static_cast<std::size_t>(tile)].push_back(&piece);
        }
    }
}

PlantRaster::Plant PlantRaster::place(const World& world, const PlantInstance& instance) const {
    // As finely as the shaders' field map holds them.
    const Vigour vigour = world.sizeAt(onMap(instance.foot));
    const glm::vec3 size =
        glm::round(127.0F * glm::vec3(vigour.leaves, vigour.height, vigour.leaves)) / 127.0F;
    const auto column = [&](const glm::vec3& axis) {
        return floatsOf(m_toPicture * glm::vec4(instance.scale * axis, 0.0F));
    };
    return {.toPicture = {column(instance.turned({size.x, 0.0F, 0.0F})),
                          column(atHeight(instance.lean, size.y)),
                          column(instance.turned({0.0F, 0.0F, size.z})),
                          floatsOf(m_toPicture * glm::vec4(instance.foot - m_view.camera.eye, 1.0F))},
            .instance = instance,
            .perSize = 1.0F / size,
            .fieldClass = world.classAt(onMap(instance.foot))};
}

PlantRaster::Piece PlantRaster::pieceOf(const Plant& plant, const Cluster& cluster) {
    const Floats half = 0.5F * (cluster.high - cluster.low);
    const Floats middle = cluster.low + half;
    const Floats centre = plant.placed({middle[0], middle[1], middle[2]});
    const auto reachOf = [&](const auto& along) {
        Floats reach{};
        for (std::size_t i = 0; i < 3; ++i) {
            const Floats step = half[i] * along(plant.toPicture[i]);
            reach += most(step, -step);
        }
        return reach;
    };
    const Floats reach = reachOf([](Floats axis) { return axis; });
    if (centre[2] + reach[2] > centre[3] - reach[3]) {
        // It may cross the near plane. Then it could be anywhere, unless it is wholly on the eye's side.
        const float far = centre[2] - reach[2] > centre[3] + reach[3] ? -1e9F : 1e9F;
        return {.low = Floats{} - far, .high = Floats{} + far, .plant = &plant, .cluster = &cluster};
    }
    const Floats seen = projected(centre);
    const Floats spread =
        reachOf([&](Floats axis) { return axis - seen * axis[3]; }) / (centre[3] - reach[3]);
    return {.low = seen - spread, .high = seen + spread, .plant = &plant, .cluster = &cluster};
}

void PlantRaster::fill(DepthTile& tile, const Piece& piece, int firstNumber) {
    const Cluster& cluster = *piece.cluster;
    const bool clips = piece.high[2] > 1.0F;
    std::array<Floats, Cluster::kMostVertices>
        points;  // NOLINT(cppcoreguidelines-pro-type-member-init): filled next
    std::ranges::transform(cluster.positions, points.begin(), [&](const glm::vec3& position) {
        return clips ? piece.plant->placed(position) : projected(piece.plant->placed(position));
    });
    int number = firstNumber;
    for (const glm::u8vec3& triangle : cluster.triangles) {
        const Floats a = points[triangle.x];
        const Floats b = points[triangle.y];
        const Floats c = points[triangle.z];
        if (clips)
            fillClipped(tile, {a, b, c}, number);
        else if (!(cluster.isTube && (b - a)[0] * (c - a)[1] < (b - a)[1] * (c - a)[0]) &&
                 !tile.hides(least(a, least(b, c)), most(a, most(b, c))))
            tile.fill(a, b, c, number);
        number += number != DepthTile::kNone ? 1 : 0;
    }
}

void PlantRaster::forEachTile(int firstRow, int rows, bool numbered, const TileJob& job) const {
    constexpr std::size_t kSurveys = 8;
    const int firstTile = firstRow / DepthTile::kRows * m_tileColumns;
    tbb::parallel_for(
        0, (rows + DepthTile::kRows - 1) / DepthTile::kRows * m_tileColumns,
        [&](int index) {
            const glm::ivec2 corner(index % m_tileColumns * DepthTile::kColumns,
                                    firstRow + index / m_tileColumns * DepthTile::kRows);
            const glm::ivec2 size = glm::min(glm::ivec2(DepthTile::kColumns, DepthTile::kRows),
                                             glm::ivec2(m_view.size.x, firstRow + rows) - corner);
            Pieces pieces = m_tiles[static_cast<std::size_t>(firstTile) + static_cast<std::size_t>(index)];
            std::ranges::stable_sort(pieces, std::greater(),
                                     [](const Piece* piece) { return piece->high[2]; });
            thread_local DepthTile tile;
            tile.reset(corner, size, m_leastNearness);
            const std::size_t between = std::max<std::size_t>(32, pieces.size() / kSurveys);
            for (std::size_t i = 0; i < pieces.size(); ++i) {
                if (i % between == between - 1)
                    tile.survey();
                if (!tile.hides(pieces[i]->low, pieces[i]->high))
                    fill(tile, *pieces[i],
                         numbered ? static_cast<int>(i) * Cluster::kMostTriangles : DepthTile::kNone);
            }
            job(tile, pieces, corner, size);
        },
        tbb::simple_partitioner());
}

bool PlantRaster::isEmpty(int firstRow, int rows) const {
    const auto tilesBelow = [&](int row) {
        return m_tiles.begin() +
               std::ptrdiff_t{(row + DepthTile::kRows - 1) / DepthTile::kRows} * m_tileColumns;
    };
    return std::all_of(tilesBelow(firstRow), tilesBelow(firstRow + rows), std::mem_fn(&Pieces::empty));
}

void PlantRaster::drawShadows(int firstRow, std::span<std::uint16_t> depths) const {
    const std::ptrdiff_t width = m_view.size.x;
    forEachTile(firstRow, static_cast<int>(std::ssize(depths) / width), false,
                [&](const DepthTile& tile, const Pieces&, glm::ivec2 corner, glm::ivec2 size) {
                    for (int row = 0; row < size.y; row += 4) {
                        std::uint16_t* line = depths.data() + (corner.y - firstRow + row) * width + corner.x;
                        for (int column = 0; column < size.x; ++column) {
                            const Ints codes = __builtin_convertvector(
                                65535.5F - 65535.0F * tile.nearness(column, row), Ints);
                            for (int i = 0; i < 4; ++i)
                                line[i * width + column] = static_cast<std::uint16_t>(codes[i]);
                        }
                    }
                });
}

PlantRaster::Facet PlantRaster::facetOf(const Piece& piece, std::size_t triangle, glm::vec2 origin) const {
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
    // It is negative on the underside, and the weights with it, which turns the normal to the eye.
    const float area = glm::dot(points[0], glm::cross(points[1], points[2]));
    const float perPixel =
        static_cast<float>(m_view.side) * (points[0].z + points[1].z + points[2].z) / (3.0F * area);
    const auto stepOf = [&](std::size_t axis) {
        return perPixel *
               (glm::vec2(facet.blade[axis][0], facet.blade[axis][1]) - middle * facet.normal[axis][3]);
    };
    facet.face = faceBits(textureLevelOf(stepOf(1), stepOf(2)), area < 0.0F);

    const PlantVertex& last = *vertices[2];  // OpenGL takes what is flat from that one.
    facet.tangent = directionBits(plant.instance.turned(last.tangent) + 1e-7F, kTangentBits);
    const std::uint32_t sown = sownTag(last.tag, plant.instance.id);
    facet.tag = m_view.numbersPlants ? (last.tag & ~maskOf(kPlantBits)) | plant.instance.id
                : m_hasClasses ? withNumber(sown, kClassBits, static_cast<std::uint32_t>(plant.fieldClass))
                               : sown;
    return facet;
}

void PlantRaster::drawSurfaces(int firstRow, std::span<std::uint32_t> depths,
                               std::span<glm::uvec4> words) const {
    const std::ptrdiff_t width = m_view.size.x;
    const Camera& camera = m_view.camera;
    if (isEmpty(firstRow, static_cast<int>(std::ssize(depths) / width))) {
        std::ranges::fill(depths, ~255U);
        return;
    }
    const float spanM = camera.farM - camera.nearM;
    forEachTile(
        firstRow, static_cast<int>(std::ssize(depths) / width), true,
        [&](const DepthTile& tile, const Pieces& pieces, glm::ivec2 corner, glm::ivec2 size) {
            struct Found {
                Facet facet;
                glm::vec2 origin;
            };
            thread_local std::vector<Found> facets;
            thread_local std::vector<int> facetOfNumber;
            facets.clear();
            facetOfNumber.assign(pieces.size() * Cluster::kMostTriangles, -1);
            for (int row = 0; row < size.y; row += 4) {
                const std::ptrdiff_t line = (corner.y - firstRow + row) * width + corner.x;
                const int rows = std::min(4, size.y - row);
                for (int column = 0; column < size.x; ++column) {
                    const Floats nearness = tile.nearness(column, row);
                    const Ints numbers = tile.numbers(column, row);
                    const Ints codes =
                        numbers < 0
                            ? Ints{} - 256
                            : (0xFFFFFF - __builtin_convertvector(0.5F + 16777214.0F * nearness, Ints)) << 8;
                    const Floats depthM = camera.spread > 0.0F
                                              ? camera.nearM * camera.farM / (nearness * spanM + camera.nearM)
                                              : camera.farM - nearness * spanM;
                    for (int i = 0; i < rows; ++i) {
                        const auto at = static_cast<std::size_t>(line + i * width + column);
                        depths[at] = static_cast<std::uint32_t>(codes[i]);
                        if (numbers[i] < 0)
                            continue;
                        const auto number = static_cast<std::size_t>(numbers[i]);
                        const glm::vec2 place = glm::vec2(corner.x + column, corner.y + row + i) + 0.5F;
                        if (facetOfNumber[number] < 0) {
                            facetOfNumber[number] = static_cast<int>(facets.size());
                            facets.push_back({facetOf(*pieces[number / Cluster::kMostTriangles],
                                                      number % Cluster::kMostTriangles, place),
                                              place});
                        }
                        const auto& [facet, origin] = facets[static_cast<std::size_t>(facetOfNumber[number])];
                        const glm::vec2 step = place - origin;
                        const Floats normal =
                            facet.normal[0] + step.x * facet.normal[1] + step.y * facet.normal[2] + 1e-12F;
                        const Floats blade =
                            (facet.blade[0] + step.x * facet.blade[1] + step.y * facet.blade[2]) / normal[3];
                        words[at] = {
                            glm::floatBitsToUint(depthM[i]),
                            rules::directionBits({normal[0], normal[1], normal[2]}, rules::kNormalBits) |
                                facet.tangent,
                            rules::bladeBits({blade[0], blade[1]}) | facet.face, facet.tag};
                    }
                }
            }
        });
}

}  // namespace fieldlight
