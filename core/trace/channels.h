#pragma once

#include "core/optics/calibration.h"
#include "core/plant/tissue.h"

namespace fieldlight {

/// What the three numbers that a path carries stand for: linear RGB, or three narrow bands.
class Channels {
public:
    explicit Channels(const ColourModel& colours) : m_colours(colours) {}
    /// Leaves follow PROSPECT-D, the one model that has a spectrum.
    Channels(const glm::vec3& wavelengthsNm, double soilWetness);

    [[nodiscard]] Scattering leaf(const LeafTissue& tissue) const;
    /// From its colour. The spectrum is that of soil, or that of a sward as far as the colour is green.
    [[nodiscard]] glm::vec3 ground(const glm::vec3& colour) const;
    /// Water goes dark in the near infrared.
    [[nodiscard]] glm::vec3 water(const glm::vec3& colour) const;
    /// From its colour, by a power of the wavelength between the primaries and beyond them.
    [[nodiscard]] glm::vec3 light(const glm::vec3& colour) const;

private:
    ColourModel m_colours;
    std::optional<glm::vec3> m_wavelengthsNm;
    /// For each unit of green.
    glm::vec3 m_soil{0.0F};
    glm::vec3 m_sward{0.0F};
};

}  // namespace fieldlight
