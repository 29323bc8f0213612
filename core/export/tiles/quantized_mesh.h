#pragma once

#include "core/export/tiles/tile_address.h"
#include "core/export/tin/triangulation.h"

#include <optional>

namespace fieldlight {

/// A tile in the format quantized-mesh-1.0, with the extension for normals. Heights are above the ellipsoid.
/// `normals` are Earth-centred, one for each point.
[[nodiscard]] QByteArray encodeTile(const TileAddress& tile, const Triangulation& tin,
                                    const std::vector<glm::dvec3>& normals);

/// The number of triangles, if the bytes are a whole tile as `encodeTile` writes them.
[[nodiscard]] std::optional<int> trianglesInTile(const QByteArray& bytes);

}  // namespace fieldlight
