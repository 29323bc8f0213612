#pragma once

#include "core/base/maths.h"

#include <QRect>

#include <vector>

namespace fieldlight {

/// A tile's own coordinates run from 0 to this, east and north.
inline constexpr int kTileUnits = 32767;
/// A tile is sampled at this many steps each way.
inline constexpr int kTileSteps = 128;
inline constexpr int kDeepestZoom = 24;

/// In degrees. East is beyond 180 if it crosses that meridian.
struct LonLatBox {
    glm::dvec2 low{0.0};
    glm::dvec2 high{0.0};
};

/// In the geographic scheme: two tiles at zoom 0, x from 180° W and y from the South Pole.
struct TileAddress {
    int zoom = 0;
    int x = 0;
    int y = 0;

    [[nodiscard]] double sideDeg() const { return std::ldexp(180.0, -zoom); }
    /// Neighbours get exactly the same numbers along the edge that they share.
    [[nodiscard]] glm::dvec2 lonLatAt(const glm::dvec2& units) const {
        const glm::dvec2 tiles = glm::dvec2(x, y) + units / double{kTileUnits};
        return glm::dvec2(tiles.x == std::ldexp(2.0, zoom) ? 0.0 : tiles.x, tiles.y) * sideDeg() -
               glm::dvec2(180.0, 90.0);
    }
    [[nodiscard]] glm::dvec2 unitsAt(const glm::dvec2& lonLat) const {
        const glm::dvec2 offset = lonLat - lonLatAt(glm::dvec2(0.5 * kTileUnits));
        return (glm::dvec2(std::remainder(offset.x, 360.0), offset.y) / sideDeg() + 0.5) * double{kTileUnits};
    }
    [[nodiscard]] QString fileName() const { return QString("%1/%2/%3.terrain").arg(zoom).arg(x).arg(y); }
};

/// The tiles of one zoom that touch the box, and a ring round them. A viewer takes the ground beyond from a
/// coarser zoom, and the ring keeps that step away from the box.
[[nodiscard]] std::vector<QRect> tilesCovering(const LonLatBox& box, int zoom);

}  // namespace fieldlight
