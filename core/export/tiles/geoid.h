#pragma once

#include "core/base/grid.h"

namespace fieldlight {

/// The height of mean sea level above the WGS 84 ellipsoid, by EGM96.
class Geoid {
public:
    /// Reads the grid from PROJ's data. Throws if it is not installed.
    Geoid();

    [[nodiscard]] double heightAt(const glm::dvec2& lonLatDeg) const;

private:
    Grid<float> m_heights;  ///< With the first column repeated at the end
    glm::dvec2 m_firstDeg{0.0};
    glm::dvec2 m_stepDeg{1.0};
};

}  // namespace fieldlight
