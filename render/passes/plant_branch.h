#pragma once

#include "render/gpu/hand_over.h"
#include "render/passes/plant_meshes.h"

namespace fieldlight {

/// Draws plants with one program. A software rasteriser sets up all the triangles of a target on one core
/// before its others start to fill them. So some go ahead, and are filled while the rest are set up: the
/// tubes, or where there are none, the first few plants.
class PlantBranch {
public:
    /// With `keepsOrder`, finer levels are drawn first.
    PlantBranch(gpu::Engine& engine, PlantMeshes& meshes, const QString& name, const gpu::DrawState& state,
                bool keepsOrder);

    /// Follows PlantMeshes::adopt.
    void forget();
    void setProgram(const gpu::ProgramSource& source);
    /// As DrawBranch::setCamera.
    void setCamera(const Camera& camera, const glm::vec4& window = {-1.0F, -1.0F, 2.0F, 2.0F},
                   float nudge = 0.0F);
    /// At most once in a frame.
    void schedule(const PlantBatches& plants, const gpu::Target& target, const glm::vec2& share,
                  Qt3DRender::QClearBuffers::BufferType clear);

private:
    struct Part {
        Part(gpu::Engine& engine, const QString& name, const gpu::DrawState& state);

        gpu::DrawBranch branch;
        gpu::HandOver handOver;
        std::map<std::pair<std::size_t, std::size_t>, gpu::InstancedMesh> draws;
    };

    void setInstances(Part& part, const PlantBatches& plants, PlantMeshes::Faces faces);

    PlantMeshes& m_meshes;
    std::array<Part, 2> m_parts;
};

}  // namespace fieldlight
