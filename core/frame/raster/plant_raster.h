#pragma once

#include "core/frame/raster/clustered_meshes.h"

#include "core/frame/raster/raster_view.h"
#include <span>

namespace fieldlight {

/// Draws plant meshes without OpenGL, and gives what `plant.vert` and `plant.frag` would. A software driver
/// spends most of its time on triangles that turn out to be hidden. This finds the nearest at each sample
/// first, and works out the rest for those alone.
class PlantRaster {
public:
    PlantRaster(const World& world, ClusteredMeshes& meshes, const PlantBatches& plants,
                const RasterView& view);

    [[nodiscard]] glm::ivec2 size() const { return m_view.size; }
    /// Rows are counted from the bottom, and `firstRow` divides by DepthTile::kRows. Each fills as many as it
    /// has room for. A shadow map's side divides by 8.
    void drawShadows(int firstRow, std::span<std::uint16_t> depths) const;
    /// A depth is in the upper 24 bits. Where there is no plant it is the furthest, and the words mean
    /// nothing.
    void drawSurfaces(int firstRow, std::span<std::uint32_t> depths, std::span<glm::uvec4> words) const;
    /// Whether no plant reaches these rows.
    [[nodiscard]] bool isEmpty(int firstRow, int rows) const;

private:
    struct Plant {
        /// The columns of the matrix from its mesh to x, y and nearness, each times w, and w.
        std::array<Floats, 4> toPicture;
        PlantInstance instance;
        glm::vec3 perSize;
        int fieldClass;

        [[nodiscard]] Floats placed(const glm::vec3& point) const {
            return point.x * toPicture[0] + point.y * toPicture[1] + point.z * toPicture[2] + toPicture[3];
        }
    };
    /// A cluster of one plant, and the corners of a box round it in the picture.
    struct Piece {
        Floats low;
        Floats high;
        const Plant* plant;
        const Cluster* cluster;
    };
    struct Facet;
    using Pieces = std::vector<const Piece*>;
    using TileJob =
        std::function<void(const DepthTile& tile, const Pieces& pieces, glm::ivec2 corner, glm::ivec2 size)>;

    [[nodiscard]] Plant place(const World& world, const PlantInstance& instance) const;
    [[nodiscard]] static Piece pieceOf(const Plant& plant, const Cluster& cluster);
    static void fill(DepthTile& tile, const Piece& piece, int firstNumber);
    [[nodiscard]] Facet facetOf(const Piece& piece, std::size_t triangle, glm::vec2 corner,
                                glm::vec2 seenAt) const;
    void writeWords(const DepthTile& tile, const Pieces& pieces, glm::ivec2 corner, glm::ivec2 size,
                    glm::uvec4* words) const;
    void forEachTile(int firstRow, int rows, bool numbered, const TileJob& job) const;

    RasterView m_view;
    bool m_hasClasses;
    float m_leastNearness = 0.0F;
    glm::mat4 m_toPicture = m_view.toPicture();
    std::vector<Plant> m_plants;
    std::vector<Piece> m_pieces;
    int m_tileColumns;
    std::vector<Pieces> m_tiles;
};

}  // namespace fieldlight
