#pragma once

#include <QIODevice>
#include <glm/glm.hpp>

#include <optional>

namespace fieldlight {

/// A mesh's file as it would be if `offset` were taken from every vertex.
struct RecentredMesh {
    QByteArray bytes;
    glm::dvec3 offset{0.0};
};

/// Assimp rounds to 32 bits, which leaves a UTM northing in steps of half a metre. This moves an OBJ, a PLY
/// or a text STL to the origin first. Empty if it is near the origin, or of another format.
[[nodiscard]] std::optional<RecentredMesh> recentred(QIODevice& file);

}  // namespace fieldlight
