#pragma once

#include "core/base/grid.h"
#include "render/gpu/engine.h"

#include <Qt3DRender/QAbstractTexture>

namespace fieldlight::gpu {

using Format = Qt3DRender::QAbstractTexture::TextureFormat;
using Formats = Qt3DRender::QAbstractTexture;

enum class Sampling {
    Texels,     ///< As an image; see Engine::bindTexels
    Exact,      ///< No filter, clamped
    Smooth,     ///< Bilinear, clamped
    Mipmapped,  ///< Bilinear in the nearest level, clamped; for Texels only
    Tiled,      ///< The same, repeating
};

/// A 2D texture with nothing in it yet.
[[nodiscard]] Qt3DRender::QAbstractTexture* makeTexture(Qt3DCore::QNode* owner, Format format,
                                                        Sampling sampling = Sampling::Exact);

/// Sets some of its texels as the next frame begins. The corner's z is a layer of an array.
void fillTexture(Qt3DRender::QAbstractTexture* texture, glm::ivec3 corner, glm::ivec3 size,
                 const QByteArray& bytes, int level = 0);

/// A texture that shaders read under one name, and that is replaced whole when its data change.
class DataTexture {
public:
    DataTexture(Engine& engine, QString name, Sampling sampling)
        : m_engine(engine), m_name(std::move(name)), m_sampling(sampling) {}

    void upload(const Grid<float>& grid);
    void upload(const Grid<std::uint8_t>& grid);
    void upload(const Grid<Texel>& grid);
    void upload(const Grid<glm::vec4>& grid);
    /// The grid is `layers` squares, one after the other. Shaders read each texel as one word.
    void uploadVolume(const std::shared_ptr<const Grid<Texel>>& grid, int layers);

    /// Makes it empty floats of this size, to be filled in parts.
    void allocate(glm::ivec2 size);
    void update(glm::ivec2 corner, const Grid<glm::vec4>& part);
    /// Offers what it holds now under another name too.
    void alsoBindAs(const QString& name) const { m_engine.bind(name, m_texture); }
    void alsoBindTexelsAs(const QString& name) const { m_engine.bindTexels(name, m_texture); }

private:
    void replace(Qt3DRender::QAbstractTexture* texture, glm::ivec3 size, const QByteArray& bytes);

    Engine& m_engine;
    QString m_name;
    Sampling m_sampling;
    Qt3DRender::QAbstractTexture* m_texture = nullptr;
};

}  // namespace fieldlight::gpu
