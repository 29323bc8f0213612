#include "core/export/tiles/tile_address.h"

namespace fieldlight {

std::vector<QRect> tilesCovering(const LonLatBox& box, int zoom) {
    const int rows = 1 << zoom;
    const auto tileAt = [&](const glm::dvec2& lonLat) {
        return glm::ivec2(glm::floor((lonLat + glm::dvec2(180.0, 90.0)) / TileAddress{zoom}.sideDeg()));
    };
    const glm::ivec2 low = tileAt(box.low) - 1;
    const glm::ivec2 high = tileAt(box.high) + 1;
    const auto columns = [&](int first, int last) {
        return QRect(QPoint(first, std::max(0, low.y)), QPoint(last, std::min(rows - 1, high.y)));
    };
    if (high.x - low.x + 1 >= 2 * rows)
        return {columns(0, 2 * rows - 1)};
    const int west = wrap(low.x, 2 * rows);
    const int east = wrap(high.x, 2 * rows);
    return west <= east ? std::vector{columns(west, east)}
                        : std::vector{columns(0, east), columns(west, 2 * rows - 1)};
}

}  // namespace fieldlight
