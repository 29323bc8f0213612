#pragma once

#include "core/light/crop_light.h"
#include "render/gpu/texture.h"

#include <future>

namespace fieldlight {

/// Gives the shaders the leaves and the light: the uniforms and tables that shading and previews both read.
class ShadingInputs {
public:
    explicit ShadingInputs(gpu::Engine& engine);

    void setAppearance(const Appearance& appearance);
    void setDaylight(const Daylight& light);
    void setCamera(const World& world, const Camera& camera);
    /// Follows `setDaylight` and `setCamera`. Returns the leaves of each class. The tables of the crop's
    /// light are made beside the geometry, in which one core often waits for the driver.
    std::vector<Treatment> setScene(const Scene& scene, const std::shared_ptr<const World>& world,
                                    bool draft);
    /// Hands those to the shaders. It goes before any shading, and before any other call.
    void awaitTables();
    /// Whether a frame of full detail needs that again.
    [[nodiscard]] bool isDraft() const { return m_cropLight.isDraft(); }
    /// If not, the camera has turned so far that it needs that again.
    [[nodiscard]] bool coversView() const { return m_cropLight.covers(m_seen); }

private:
    gpu::Engine& m_engine;
    gpu::DataTexture m_tissue{m_engine, "tissueMap", gpu::Sampling::Mipmapped};
    gpu::DataTexture m_surface{m_engine, "surfaceMap", gpu::Sampling::Mipmapped};
    gpu::DataTexture m_skyMap{m_engine, "skyMap", gpu::Sampling::Texels};
    gpu::DataTexture m_classLeaves{m_engine, "classLeaves", gpu::Sampling::Texels};
    gpu::DataTexture m_light{m_engine, "cropLight", gpu::Sampling::Texels};
    gpu::DataTexture m_look{m_engine, "cropLook", gpu::Sampling::Smooth};
    Daylight m_daylight;
    CropLight m_cropLight;
    CanopySight::Bearings m_seen;
    std::future<CropTables> m_tables;
};

/// What `leaf_model.glsl` needs defined.
[[nodiscard]] QStringList leafModelDefines(const ColourModel& colours);

/// Lets a shader leave out the symptoms that no class has.
[[nodiscard]] QString symptomsDefine(const Scene& scene, const std::vector<Treatment>& classes);

/// The sizes of the tables, for every program.
[[nodiscard]] QStringList tableDefines();

}  // namespace fieldlight
