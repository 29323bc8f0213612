#pragma once

#include "core/base/grid.h"

#include <QResource>

#include <cstring>

namespace fieldlight {

/// A grid that never changes and takes long to make. The build runs `resources/bake`, which makes each one
/// and has it linked into the program under its name. Only a program without them calls `make`.
template <typename Make>
[[nodiscard]] auto bakedOr(const QString& name, const Make& make) {
    using Baked = decltype(make());
    const QResource resource(":/baked/" + name);
    if (!resource.isValid())
        return make();
    glm::ivec2 size;
    std::memcpy(&size, resource.data(), sizeof(size));
    Baked grid(size.x, size.y);
    std::memcpy(static_cast<void*>(grid.cells().data()), resource.data() + sizeof(size),
                grid.cells().size() * sizeof(grid(0, 0)));
    return grid;
}

/// What `bakedOr` reads.
template <typename Cell>
[[nodiscard]] QByteArray bakedBytes(const Grid<Cell>& grid) {
    const glm::ivec2 size = grid.size();
    return QByteArray(reinterpret_cast<const char*>(&size), sizeof(size))
        .append(reinterpret_cast<const char*>(grid.cells().data()),
                std::ssize(grid.cells()) * qsizetype{sizeof(Cell)});
}

}  // namespace fieldlight
