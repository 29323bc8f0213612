#pragma once

#include "core/world/world.h"
#include "render/gpu/branch.h"
#include "render/gpu/texture.h"

namespace fieldlight {

/// Uploads the ground, and derives its slopes and its splat map in compute shaders.
class TerrainPass {
public:
    explicit TerrainPass(gpu::Engine& engine);

    void schedule(const World& world);
    /// Follows that: the heights that the crop's shaders look up.
    void setCropHeights(const World& world);
    /// Contours, relief, the stand's variation, parcels, roads, and colours by elevation, slope or wetness.
    void setMapStyle(const Scene& scene, const World& world);

private:
    void uploadPictures(const GroundCover& cover);

    gpu::Engine& m_engine;
    std::map<QString, gpu::DataTexture> m_pictures;
    gpu::ComputeBranch m_normals;
    gpu::ComputeBranch m_splat;
    gpu::DataTexture m_heights{m_engine, "heights", gpu::Sampling::Exact};
    gpu::DataTexture m_cropHeights{m_engine, "cropHeights", gpu::Sampling::Exact};
    gpu::DataTexture m_ramp{m_engine, "mapRamp", gpu::Sampling::Smooth};
    gpu::DataTexture m_measured{m_engine, "measured", gpu::Sampling::Exact};
    gpu::DataTexture m_layers{m_engine, "groundLayers", gpu::Sampling::Texels};
    gpu::DataTexture m_water{m_engine, "waterMap", gpu::Sampling::Smooth};
    gpu::DataTexture m_wetness{m_engine, "wetnessMap", gpu::Sampling::Exact};
    gpu::DataTexture m_relief{m_engine, "reliefMap", gpu::Sampling::Smooth};
    gpu::DataTexture m_vigour{m_engine, "vigourMap", gpu::Sampling::Smooth};
    gpu::DataTexture m_roads{m_engine, "roadMap", gpu::Sampling::Smooth};
    /// What those hold.
    std::shared_ptr<const Landmarks> m_heldRoads;
    std::shared_ptr<const Wetness> m_heldWetness;
    Lazy<SignedMap> m_heldRelief;
    Lazy<SignedMap> m_heldVigour;
    Qt3DCore::QNode* m_derived = nullptr;
};

/// The shaders that make triangles of terrain patches, followed by `fragment`.
[[nodiscard]] gpu::ProgramSource terrainProgram(const QString& fragment, const QStringList& defines = {});

/// What that style needs defined in every shader.
[[nodiscard]] QStringList mapDefines(const Scene& scene, const World& world);

}  // namespace fieldlight
