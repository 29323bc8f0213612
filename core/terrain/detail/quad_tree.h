#pragma once

#include "core/terrain/detail/prefetcher.h"

namespace fieldlight {

/// Chooses ground patches for a camera (after Deaconu, Nandra and Gorgan 2021), from pages that are read as
/// they are needed. Any thread may use it.
class QuadTree {
public:
    /// The shading pages of one selection are no more than these.
    static constexpr int kMostShadingPages = 400;

    QuadTree(std::shared_ptr<const Terrain> terrain, bool globe)
        : m_store(Lattice(std::move(terrain), globe)) {}

    /// Each patch is within the view's error of the DEM on screen. With a `wish` it does not wait for the
    /// file: coarser patches stand in, and what they lack is read in the background.
    [[nodiscard]] TerrainCut select(TerrainView view, std::optional<Prefetcher::Wish> wish = {}) const;

    /// All the ground that is ever drawn, out to the horizon.
    [[nodiscard]] Box bounds() const { return m_bounds; }
    [[nodiscard]] const Lattice& lattice() const { return m_store.lattice; }
    [[nodiscard]] bool isPaged() const { return lattice().terrain().windows() != nullptr; }
    /// Whether slopes have to come from pages, as the terrain's own grid does not hold them all.
    [[nodiscard]] bool shadesFromPages() const { return !lattice().isOneTexture(); }

    [[nodiscard]] int arrivals() const { return m_store.arrivals; }
    [[nodiscard]] ReliefErrors& reliefErrors() const { return m_store.reliefErrors; }
    [[nodiscard]] Prefetcher& prefetcher() const { return m_prefetcher; }

private:
    [[nodiscard]] Box measureBounds() const;

    mutable TerrainStore m_store;
    mutable Prefetcher m_prefetcher{m_store};
    Box m_bounds = measureBounds();
};

}  // namespace fieldlight
