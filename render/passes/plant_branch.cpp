#include "render/passes/plant_branch.h"

namespace fieldlight {
namespace {

constexpr std::size_t kLeastTrianglesToHandOver = 8000;

}  // namespace

PlantBranch::Part::Part(gpu::Engine& engine, const QString& name, const gpu::DrawState& state)
    : branch(engine, name, {}, state), handOver(engine, 1) {}

PlantBranch::PlantBranch(gpu::Engine& engine, PlantMeshes& meshes, const QString& name,
                         const gpu::DrawState& state, bool keepsOrder)
    : m_meshes(meshes), m_parts{Part(engine, name, state), Part(engine, name, state)} {
    for (Part& part : m_parts) {
        if (keepsOrder)
            part.branch.keepOrder();
    }
}

void PlantBranch::forget() {
    for (Part& part : m_parts)
        part.draws.clear();
}

void PlantBranch::setProgram(const gpu::ProgramSource& source) {
    for (Part& part : m_parts)
        part.branch.setProgram(source);
}

void PlantBranch::setCamera(const Camera& camera, const glm::vec4& window, float nudge) {
    for (Part& part : m_parts)
        part.branch.setCamera(camera, window, nudge);
}

void PlantBranch::setInstances(Part& part, const PlantBatches& plants, PlantMeshes::Faces faces) {
    part.branch.setCulling(faces == PlantMeshes::Faces::Tubes);
    for (auto& [key, draw] : part.draws) {
        if (key.first >= plants.size() || key.second >= plants[key.first].size())
            draw.setInstances(std::vector<PlantInstance>());
    }
    for (std::size_t model = 0; model < plants.size(); ++model) {
        for (std::size_t level = 0; level < plants[model].size(); ++level) {
            const std::vector<PlantInstance>& batch = plants[model][level];
            auto draw = part.draws.find({model, level});
            if (draw == part.draws.end() && !batch.empty()) {
                if (const std::optional<gpu::InstancedMesh> made = m_meshes.makeDraw(model, level, faces)) {
                    draw = part.draws.emplace(std::pair(model, level), *made).first;
                    part.branch.add(*made);
                }
            }
            if (draw != part.draws.end())
                draw->second.setInstances(batch);
        }
    }
}

void PlantBranch::schedule(const PlantBatches& plants, const gpu::Target& target, const glm::vec2& share,
                           Qt3DRender::QClearBuffers::BufferType clear) {
    const std::size_t triangles = m_meshes.trianglesOf(plants);
    const bool many = triangles >= kLeastTrianglesToHandOver;
    const std::vector<PlantBatches> dealt =
        m_meshes.hasTubes() ? std::vector(m_parts.size(), plants)
        : many              ? partsOfPlants(plants, m_meshes, 3 * triangles / 10, m_parts.size())
                            : std::vector(1, plants);
    for (std::size_t i = 0; i < dealt.size(); ++i) {
        Part& part = m_parts.at(i);
        setInstances(part, dealt[i],
                     m_meshes.hasTubes() && i == 0 ? PlantMeshes::Faces::Tubes : PlantMeshes::Faces::Sheets);
        part.branch.schedule(target, share, std::exchange(clear, Qt3DRender::QClearBuffers::None));
        if (many)
            part.handOver.schedule();
    }
}

}  // namespace fieldlight
