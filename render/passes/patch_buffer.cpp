#include "render/passes/patch_buffer.h"

namespace fieldlight {

void PageAtlas::hold(const std::vector<TerrainPatch>& patches) {
    std::map<std::uint64_t, const TerrainPage*> needed;
    for (const TerrainPatch& patch : patches)
        needed[patch.shading->identity()] = patch.shading.get();
    if (static_cast<int>(needed.size()) > square(m_side) || m_side == 0) {
        const auto sideFor = [](double pages) { return static_cast<int>(std::ceil(std::sqrt(pages))); };
        m_side = std::clamp(sideFor(1.3 * static_cast<double>(needed.size())), 12,
                            sideFor(QuadTree::kMostShadingPages));
        m_texture.allocate(glm::ivec2(m_side * (kPageSteps + 1)));
        m_slotOfPage.clear();
    }
    for (const auto& [identity, page] : needed) {
        if (m_slotOfPage.contains(identity))
            continue;
        auto slot = static_cast<int>(m_slotOfPage.size());
        if (slot == square(m_side))
            slot = m_slotOfPage
                       .extract(std::ranges::find_if(
                           m_slotOfPage, [&](const auto& held) { return !needed.contains(held.first); }))
                       .mapped();
        m_slotOfPage[identity] = slot;
        m_texture.update(cornerOf(slot), Grid<glm::vec4>::generate(kPageSteps + 1, kPageSteps + 1,
                                                                   [from = page](int x, int y) {
                                                                       return from->landAt({x, y});
                                                                   }));
    }
}

glm::vec2 PageAtlas::coordinatesOf(const TerrainPage& page, const glm::vec2& step) const {
    return (glm::vec2(cornerOf(m_slotOfPage.at(page.identity()))) + step + 0.5F) /
           static_cast<float>(m_side * (kPageSteps + 1));
}

void PatchBuffer::upload(const std::vector<TerrainPatch>& patches, const Lattice& lattice,
                         const PageAtlas* atlas) {
    constexpr int kVertices = square(kPatchQuads + 1);
    Grid<glm::vec4> rows(kVertices + 1, std::max(1, static_cast<int>(patches.size())));
    m_instances.clear();
    for (const TerrainPatch& patch : patches) {
        const auto row = static_cast<int>(m_instances.size());
        const glm::ivec4 packed = patch.coarser * glm::ivec4(1, 8, 64, 512);
        m_instances.emplace_back(row, patch.node.quadCells() * std::max(lattice.cellM().x, lattice.cellM().y),
                                 packed.x + packed.y + packed.z + packed.w, 0.0F);
        std::ranges::transform(patch.vertices, patch.tile->mesh.cells(), &rows(0, row),
                               [](const glm::vec3& vertex, const glm::vec3& inTile) {
                                   const glm::ivec2 place(glm::vec2(inTile) * (4080.0F / kPatchQuads) + 0.5F);
                                   return glm::vec4(vertex, place.x + 4096 * place.y);
                               });
        if (atlas == nullptr)
            continue;
        const auto inAtlas = [&](double quads) {
            return atlas->coordinatesOf(
                *patch.shading, patch.shading->stepAt(patch.node.corner() + quads * patch.node.quadCells()));
        };
        rows(kVertices, row) = {inAtlas(0.0), inAtlas(kPatchQuads)};
    }
    m_texture.upload(rows);
}

}  // namespace fieldlight
