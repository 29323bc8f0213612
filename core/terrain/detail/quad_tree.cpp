#include "core/terrain/detail/quad_tree.h"

#include <set>

namespace fieldlight {

Box QuadTree::measureBounds() const {
    const Terrain& terrain = lattice().terrain();
    auto [low, high] = std::ranges::minmax(terrain.heights().cells());
    if (const Terrain* context = terrain.context()) {
        low = std::min(low, std::ranges::min(context->heights().cells()));
        high = std::max(high, std::ranges::max(context->heights().cells()));
    }
    // A reduced copy has lost the peaks, and smooth land overshoots.
    const float slackM = shadesFromPages() ? 0.25F * (high - low) + 50.0F * terrain.exaggeration() : 0.0F;
    if (lattice().isGlobe()) {
        const auto radiusM = static_cast<float>(glm::length(lattice().pointAt({}, high + slackM)));
        return {glm::vec3(-radiusM), glm::vec3(radiusM)};
    }
    const glm::dvec2 reach(std::ldexp(double{kPatchQuads}, m_store.rootLevel));
    return {lattice().pointAt(-reach, low - slackM), lattice().pointAt(reach, high + slackM)};
}

TerrainCut QuadTree::select(TerrainView view, std::optional<Prefetcher::Wish> wish) const {
    const auto tooManyPages = [&](const TerrainCut& cut) {
        std::set<const TerrainPage*> pages;
        for (const TerrainPatch& patch : cut.patches)
            pages.insert(patch.shading.get());
        return view.texelPx > 0.0F && pages.size() > kMostShadingPages;
    };
    const auto mayRead = [&] { return !wish; };
    TerrainCut cut = selectPatches(m_store, view, mayRead);
    while (tooManyPages(cut)) {
        view.texelPx *= 1.5F;
        cut = selectPatches(m_store, view, mayRead);
    }
    if (wish && !cut.complete)
        m_prefetcher.wish(*wish, view);
    if (wish == Prefetcher::Wish::View && isPaged())
        m_prefetcher.follow(view);
    stitchPatches(cut.patches, lattice(), view.camera.eye);
    return cut;
}

}  // namespace fieldlight
