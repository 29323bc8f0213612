#pragma once

#include "core/terrain/terrain.h"

namespace fieldlight {

inline constexpr double kPlanetRadiusM = 6371000.0;

/// Heights at some points of a lattice.
struct LatticeWindow {
    Grid<float> heights;
    Grid<std::uint8_t> measured;  ///< 255 where they come from a file
};

/// The ground as the quad-tree sees it: heights at whole coordinates, and where those are in space. On a map
/// the points are the DEM's cells, and go on for ever. On the globe they run from 180° W and the north pole,
/// and wrap.
class Lattice {
public:
    Lattice(std::shared_ptr<const Terrain> terrain, bool globe);

    [[nodiscard]] const Terrain& terrain() const { return *m_terrain; }
    [[nodiscard]] bool isGlobe() const { return m_globe; }
    /// Whether the terrain's own grid holds all of the ground.
    [[nodiscard]] bool isOneTexture() const {
        return m_terrain->windows() == nullptr && !m_globe && m_terrain->context() == nullptr;
    }
    /// From the origin, the points that hold the DEM.
    [[nodiscard]] glm::ivec2 span() const { return m_span; }
    /// Between points; on the globe, at the equator.
    [[nodiscard]] glm::dvec2 cellM() const { return m_cellM; }

    /// Every 2^level-th point, from `corner` in those steps.
    [[nodiscard]] LatticeWindow read(int level, glm::ivec2 corner, glm::ivec2 count) const;
    /// Whether that has to go to the file.
    [[nodiscard]] bool isOnDisk(int level, glm::ivec2 corner, glm::ivec2 count) const;
    /// No level below this shows more of the ground between two points.
    [[nodiscard]] int finestLevel(const glm::dvec2& from, const glm::dvec2& to) const;

    [[nodiscard]] glm::dvec3 pointAt(const glm::dvec2& cell, double height) const;
    /// On a map.
    [[nodiscard]] glm::dvec2 cellAt(const glm::dvec2& place) const {
        return place / m_cellM + 0.5 * glm::dvec2(m_span - 1);
    }

private:
    [[nodiscard]] LatticeWindow readGlobe(const SampleGrid& grid, bool onDisk) const;
    /// From memory. The cell is one of the raster at full resolution.
    [[nodiscard]] glm::vec2 globeHeightAt(const glm::dvec2& rasterCell) const;

    std::shared_ptr<const Terrain> m_terrain;
    bool m_globe;
    glm::ivec2 m_span;
    glm::dvec2 m_cellM;
    glm::vec2 m_poles{0.0F};  ///< The height of each: the mean of the nearest row
};

/// The globe's centre is the origin, north is up, and longitude zero faces south.
[[nodiscard]] inline glm::dvec3 directionOnGlobe(const GeoLocation& place) {
    const glm::dvec2 angles = glm::radians(glm::dvec2(place.longitudeDeg, place.latitudeDeg));
    return {std::cos(angles.y) * std::sin(angles.x), std::sin(angles.y),
            std::cos(angles.y) * std::cos(angles.x)};
}

}  // namespace fieldlight
