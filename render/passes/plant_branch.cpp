#include "render/passes/plant_branch.h"

namespace fieldlight {

PlantBranch::PlantBranch(gpu::Engine& engine, PlantMeshes& meshes, const QString& name,
                         const gpu::ProgramSource& source, const gpu::DrawState& state)
    : DrawBranch(engine, name, source, state), m_meshes(meshes) {
    keepOrder();
}

void PlantBranch::setPlants(const PlantBatches& plants) {
    for (std::size_t model = 0; model < plants.size(); ++model) {
        for (std::size_t level = 0; level < plants[model].size(); ++level) {
            if (!plants[model][level].empty() && !m_draws.contains({model, level}))
                add(m_draws.emplace(std::pair(model, level), m_meshes.makeDraw(model, level)).first->second);
        }
    }
    for (auto& [key, draw] : m_draws)
        draw.setInstances(plants.empty() ? std::vector<PlantInstance>() : plants[key.first][key.second]);
}

}  // namespace fieldlight
