#pragma once

#include "core/frame/quantity.h"
#include "core/trace/film.h"
#include <QImage>

namespace fieldlight {

/// The path-traced reference: the scene's own plants, pigments, BSDF, light and camera, with every bounce.
class Tracer {
public:
    /// The world must outlive it.
    Tracer(const World& world, Scene scene, glm::ivec2 size, const Progress& progress = {});

    [[nodiscard]] QImage picture(const Progress& progress = {}) const;
    /// With `oneSurfacePerSample`, radiance is that of the one surface at each pixel's centre, as the other
    /// quantities are.
    [[nodiscard]] Grid<glm::vec4> layer(Quantity quantity, const Progress& progress = {},
                                        bool oneSurfacePerSample = false) const;
    /// In each band, the radiance over that of a level white panel in the same light, with no haze. It is NaN
    /// on the sky.
    [[nodiscard]] std::vector<Grid<float>> reflectance(const std::vector<double>& wavelengthsNm,
                                                       const Progress& progress = {}) const;

    [[nodiscard]] const Solids& solids() const { return m_solids; }
    [[nodiscard]] const Camera& camera() const { return m_plan.camera; }

private:
    using TakeRow = std::function<void(int row, const glm::vec4* pixels)>;

    [[nodiscard]] Lights lightsIn(const Channels& channels) const;
    [[nodiscard]] Exposure exposure(bool throughAir) const;
    void trace(const Channels& channels, const Exposure& exposure, const Progress& progress,
               const TakeRow& take) const;

    const World& m_world;
    Scene m_scene;
    FramePlan m_plan;
    Daylight m_daylight;
    Solids m_solids;
};

}  // namespace fieldlight
