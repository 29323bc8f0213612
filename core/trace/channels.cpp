#include "core/trace/channels.h"

#include "core/terrain/ground/ground_layers.h"

namespace fieldlight {
namespace {

/// Diffuse reflectance and transmittance, between the model's two nearest wavelengths.
glm::dvec2 scatteringAt(double nm, const LeafTissue& tissue) {
    const double place = (nm - wavelengthNm(0)) / (wavelengthNm(1) - wavelengthNm(0));
    const int below = std::clamp(static_cast<int>(place), 0, kWavelengthCount - 2);
    const auto at = [&](int index) {
        const LeafBand& band = leafBands(LeafModel::ProspectD)[static_cast<std::size_t>(index)];
        const BandOptics optics = bandOptics(LeafModel::ProspectD, band, tissue);
        return glm::dvec2(optics.reflectance - rules::kGlossReflectance, optics.transmittance);
    };
    return glm::mix(at(below), at(below + 1), place - below);
}

/// A deep canopy of ordinary leaves (Goudriaan 1977).
double swardReflectance(double nm) {
    const glm::dvec2 leaf = scatteringAt(nm, {});
    const double root = std::sqrt(1.0 - rules::kGlossReflectance - leaf.x - leaf.y);
    return (1.0 - root) / (1.0 + root);
}

}  // namespace

Channels::Channels(const glm::vec3& wavelengthsNm, double soilWetness) : m_wavelengthsNm(wavelengthsNm) {
    for (int i = 0; i < 3; ++i) {
        m_soil[i] =
            static_cast<float>(soilReflectance(soilWetness, wavelengthsNm[i]) / soilColour(soilWetness).g);
        m_sward[i] = static_cast<float>(swardReflectance(wavelengthsNm[i]) / swardReflectance(550.0));
    }
}

Scattering Channels::leaf(const LeafTissue& tissue) const {
    if (!m_wavelengthsNm) {
        const LeafOptics optics = m_colours.optics(tissue);
        return {optics.diffuse().vector(), optics.transmittance.vector()};
    }
    Scattering bands;
    for (int i = 0; i < 3; ++i) {
        const glm::vec2 band = scatteringAt((*m_wavelengthsNm)[i], tissue);
        bands.diffuse[i] = band.x;
        bands.transmittance[i] = band.y;
    }
    return bands;
}

glm::vec3 Channels::ground(const glm::vec3& colour) const {
    if (!m_wavelengthsNm)
        return colour;
    const float green =
        saturate(0.3F + 2.5F * (colour.g - std::max(colour.r, colour.b)) / (colour.g + 1e-6F) - colour.g);
    return glm::min(colour.g * glm::mix(m_soil, m_sward, green), 0.9F);
}

glm::vec3 Channels::water(const glm::vec3& colour) const {
    return light(colour);  // Its blue falls off as the sky's does, which it mirrors.
}

glm::vec3 Channels::light(const glm::vec3& colour) const {
    if (!m_wavelengthsNm)
        return colour;
    const glm::vec3 primaries = glm::log(glm::vec3(610.0F, 550.0F, 465.0F));
    const glm::vec3 logs = glm::log(glm::max(colour, 1e-12F));
    glm::vec3 bands;
    for (int i = 0; i < 3; ++i) {
        const float at = std::log((*m_wavelengthsNm)[i]);
        const int other = at > primaries.g ? 0 : 2;
        // No daylight is steeper than Rayleigh's law.
        const float power =
            std::clamp((logs[other] - logs.g) / (primaries[other] - primaries.g), -4.0F, 4.0F);
        bands[i] = colour.g * std::exp(power * (at - primaries.g));
    }
    return bands;
}

}  // namespace fieldlight
