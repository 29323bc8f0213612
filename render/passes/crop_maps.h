#pragma once

#include "core/world/world.h"
#include "render/gpu/texture.h"

namespace fieldlight {

/// Tells the shaders where the crop stands, and which class of plants each place has.
class CropMaps {
public:
    explicit CropMaps(gpu::Engine& engine) : m_engine(engine) {}

    /// Uploads what differs from the last world, if there was one.
    void adopt(const World& world, const World* last);

private:
    gpu::Engine& m_engine;
    gpu::DataTexture m_distances{m_engine, "cropDistances", gpu::Sampling::Exact};
    gpu::DataTexture m_classes{m_engine, "fieldMap", gpu::Sampling::Exact};
};

}  // namespace fieldlight
