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

/// The same for a texture that is only read, where it lies in the program and with no copy.
class BakedTexture {
public:
    BakedTexture(const QString& name, Grid<Texel> (*make)()) {
        const QResource resource(":/baked/" + name);
        if (resource.isValid()) {
            std::memcpy(&m_size, resource.data(), sizeof(m_size));
            m_texels = reinterpret_cast<const Texel*>(resource.data() + sizeof(m_size));
        } else {
            m_made = make();
            m_size = m_made.size();
            m_texels = m_made.cells().data();
        }
    }
    Q_DISABLE_COPY_MOVE(BakedTexture)
    ~BakedTexture() = default;

    [[nodiscard]] glm::ivec2 size() const { return m_size; }
    const Texel& operator()(int column, int row) const {
        return m_texels[std::ptrdiff_t{row} * m_size.x + column];
    }
    [[nodiscard]] Grid<Texel> copy() const { return Grid<Texel>::generate(m_size.x, m_size.y, *this); }

private:
    Grid<Texel> m_made;
    glm::ivec2 m_size{0};
    const Texel* m_texels = nullptr;
};

/// What `bakedOr` and BakedTexture read.
template <typename Cell>
[[nodiscard]] QByteArray bakedBytes(const Grid<Cell>& grid) {
    const glm::ivec2 size = grid.size();
    return QByteArray(reinterpret_cast<const char*>(&size), sizeof(size))
        .append(reinterpret_cast<const char*>(grid.cells().data()),
                std::ssize(grid.cells()) * qsizetype{sizeof(Cell)});
}

}  // namespace fieldlight
