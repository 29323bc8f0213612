#pragma once

#include "render/gpu/branch.h"
#include "render/passes/plant_meshes.h"

namespace fieldlight {

/// Draws plants with OpenGL, finer levels first.
class PlantBranch : public gpu::DrawBranch {
public:
    PlantBranch(gpu::Engine& engine, PlantMeshes& meshes, const QString& name,
                const gpu::ProgramSource& source, const gpu::DrawState& state);

    /// Follows PlantMeshes::adopt.
    void forget() { m_draws.clear(); }
    void setPlants(const PlantBatches& plants);

private:
    PlantMeshes& m_meshes;
    std::map<std::pair<std::size_t, std::size_t>, gpu::InstancedMesh> m_draws;
};

}  // namespace fieldlight
