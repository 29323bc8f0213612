#include "core/frame/raster/plant_raster.h"

#include "core/base/per_thread.h"

namespace fieldlight {
namespace {

Floats projected(Floats point) {
    return point / point[3];
}

/// Fills the part of a triangle that is beyond the near plane.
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

PlantRaster::PlantRaster(const World& world, ClusteredMeshes& meshes, const PlantBatches& plants,
                         const RasterView& view)
    : m_view(view), m_hasClasses(world.field != nullptr),
      m_tileColumns((view.size.x + DepthTile::kColumns - 1) / DepthTile::kColumns),
      m_tiles(static_cast<std::size_t>(m_tileColumns *
                                       ((view.size.y + DepthTile::kRows - 1) / DepthTile::kRows))) {
    const Camera& camera = view.camera;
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
        ++number;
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
            auto& tile = perThread<DepthTile>();
            tile.reset(corner, size, m_leastNearness, numbered);
            const std::size_t between = std::max<std::size_t>(32, pieces.size() / kSurveys);
            for (std::size_t i = 0; i < pieces.size(); ++i) {
                if (i % between == between - 1)
                    tile.survey();
                if (!tile.hides(pieces[i]->low, pieces[i]->high))
                    fill(tile, *pieces[i], static_cast<int>(i) * Cluster::kMostTriangles);
            }
            tile.finish();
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

}  // namespace fieldlight
