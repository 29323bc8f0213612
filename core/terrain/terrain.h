#pragma once

#include "core/terrain/dem.h"

namespace fieldlight {

/// The ground that is drawn: a DEM in world space with its gaps filled, in a margin that eases out to
/// level land. So there is a height everywhere, and neither pits nor a pedestal.
class Terrain {
public:
    explicit Terrain(const Dem& dem, const Progress& progress = {});

    /// World heights, margin included. The outermost cells all have one height, which goes on for ever.
    [[nodiscard]] const Grid<float>& heights() const { return m_heights; }
    /// 255 where a height comes from the file, 0 where it is filled in.
    [[nodiscard]] const Grid<std::uint8_t>& measured() const { return m_measured; }
    [[nodiscard]] const DemFacts& facts() const { return m_facts; }

    [[nodiscard]] glm::vec2 cellM() const { return m_cellM; }
    /// East-west and north-south size of the DEM, which is centred on the origin.
    [[nodiscard]] glm::vec2 extentM() const { return m_extentM; }
    /// The elevation of world height zero.
    [[nodiscard]] float datumM() const { return m_datumM; }

    [[nodiscard]] glm::vec2 toGrid(const glm::vec2& place) const { return place / m_cellM + middle(); }
    [[nodiscard]] glm::vec2 toWorld(const glm::vec2& grid) const { return (grid - middle()) * m_cellM; }

    [[nodiscard]] float heightAt(const glm::vec2& place) const {
        return m_heights.interpolated(toGrid(place));
    }
    [[nodiscard]] glm::vec3 groundAt(const glm::vec2& place) const {
        return atHeight(place, heightAt(place));
    }
    [[nodiscard]] bool isMeasured(const glm::vec2& place) const;
    /// Steepness between points `baselineM` apart.
    [[nodiscard]] float slopeDegAt(const glm::vec2& place, float baselineM) const;

    /// How far a ray goes before it comes down to `aboveM` over the ground, if it does within `reachM`.
    [[nodiscard]] std::optional<float> intersect(const glm::vec3& from, const glm::vec3& direction,
                                                 float reachM, float aboveM = 0.0F) const;

private:
    [[nodiscard]] glm::vec2 middle() const { return 0.5F * glm::vec2(m_heights.size() - 1); }

    Grid<float> m_heights;
    Grid<std::uint8_t> m_measured;
    DemFacts m_facts;
    glm::vec2 m_cellM;
    glm::vec2 m_extentM;
    float m_datumM;
};

}  // namespace fieldlight
