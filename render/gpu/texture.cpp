#include "render/gpu/texture.h"

#include <Qt3DCore/QEntity>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QTextureDataUpdate>
#include <Qt3DRender/QTextureImageData>
#include <Qt3DRender/QTextureWrapMode>

#include <bit>

namespace fieldlight::gpu {

using namespace Qt3DRender;

namespace {

std::pair<QOpenGLTexture::PixelFormat, QOpenGLTexture::PixelType> pixelsOf(Format format) {
    switch (format) {
    case Formats::R8_UNorm: return {QOpenGLTexture::Red, QOpenGLTexture::UInt8};
    case Formats::R32U: return {QOpenGLTexture::Red_Integer, QOpenGLTexture::UInt32};
    case Formats::RGBA32U: return {QOpenGLTexture::RGBA_Integer, QOpenGLTexture::UInt32};
    case Formats::D16: return {QOpenGLTexture::Depth, QOpenGLTexture::UInt16};
    case Formats::D24S8: return {QOpenGLTexture::DepthStencil, QOpenGLTexture::UInt32_D24S8};
    case Formats::R32F: return {QOpenGLTexture::Red, QOpenGLTexture::Float32};
    case Formats::RGBA32F: return {QOpenGLTexture::RGBA, QOpenGLTexture::Float32};
    default: return {QOpenGLTexture::RGBA, QOpenGLTexture::UInt8};
    }
}

Grid<Texel> halved(const Grid<Texel>& grid) {
    constexpr std::uint64_t kLowBytes = 0x00FF'00FF'00FF'00FF;
    const glm::ivec2 size = glm::max(grid.size() / 2, 1);
    const glm::vec2 step = glm::vec2(grid.size()) / glm::vec2(size);
    return Grid<Texel>::generate(size.x, size.y, [&](int x, int y) {
        const glm::ivec2 first((glm::vec2(x, y) + 0.5F) * step - 0.5F);
        const glm::ivec2 second = glm::min(first + 1, grid.size() - 1);
        const auto spread = [&](int column, int row) {  // Each channel in 16 bits of its own
            const std::uint64_t word = std::bit_cast<std::uint32_t>(grid(column, row));
            return (word | word << 24U) & kLowBytes;
        };
        // Halves are rounded up and down in turn.
        const std::uint64_t sum = spread(first.x, first.y) + spread(second.x, first.y) +
                                  spread(first.x, second.y) + spread(second.x, second.y) +
                                  (kLowBytes / 255U << (x + y) % 2);
        const std::uint64_t mean = sum >> 2U & kLowBytes;
        return std::bit_cast<Texel>(static_cast<std::uint32_t>(mean | mean >> 24U));
    });
}

}  // namespace

void fillTexture(QAbstractTexture* texture, glm::ivec3 corner, glm::ivec3 size, const QByteArray& bytes,
                 int level) {
    const Format format = texture->format();
    const auto image = QTextureImageDataPtr::create();
    image->setTarget(static_cast<QOpenGLTexture::Target>(texture->target()));
    image->setFormat(static_cast<QOpenGLTexture::TextureFormat>(format));
    const auto [channels, type] = pixelsOf(format);
    image->setPixelFormat(channels);
    image->setPixelType(type);
    image->setWidth(size.x);
    image->setHeight(size.y);
    image->setDepth(size.z);
    image->setLayers(1);
    image->setFaces(1);
    image->setMipLevels(1);
    image->setAlignment(1);
    image->setData(bytes, static_cast<int>(bytes.size() / size.x / size.y / size.z));
    QTextureDataUpdate update;
    update.setData(image);
    update.setX(corner.x);
    update.setY(corner.y);
    update.setLayer(corner.z);
    update.setMipLevel(level);
    texture->updateData(update);
}

QAbstractTexture* makeTexture(Qt3DCore::QNode* owner, Format format, Sampling sampling) {
    auto* texture = new QTexture2D(owner);
    const bool mipmapped = sampling == Sampling::Mipmapped || sampling == Sampling::Tiled;
    const auto filter = sampling <= Sampling::Exact ? QAbstractTexture::Nearest : QAbstractTexture::Linear;
    texture->setFormat(format);
    texture->setMagnificationFilter(filter);
    texture->setMinificationFilter(mipmapped ? QAbstractTexture::LinearMipMapNearest : filter);
    texture->setWrapMode(QTextureWrapMode(sampling == Sampling::Tiled ? QTextureWrapMode::Repeat
                                                                      : QTextureWrapMode::ClampToEdge));
    return texture;
}

void DataTexture::upload(const Grid<float>& grid) {
    replace(makeTexture(m_engine.root(), Formats::R32F, m_sampling), {grid.size(), 1}, bytesOf(grid.cells()));
}

void DataTexture::upload(const Grid<std::uint8_t>& grid) {
    replace(makeTexture(m_engine.root(), Formats::R8_UNorm, m_sampling), {grid.size(), 1},
            bytesOf(grid.cells()));
}

void DataTexture::upload(const Grid<Texel>& grid) {
    replace(makeTexture(m_engine.root(), Formats::RGBA8_UNorm, m_sampling), {grid.size(), 1},
            bytesOf(grid.cells()));
    if (m_sampling < Sampling::Mipmapped)
        return;
    // A software driver would first compile a shader for this, at every start.
    int levels = 1;
    for (Grid<Texel> smaller; std::max(grid.columns(), grid.rows()) >> levels > 0; ++levels) {
        smaller = halved(levels == 1 ? grid : smaller);
        fillTexture(m_texture, {0, 0, 0}, {smaller.size(), 1}, bytesOf(smaller.cells()), levels);
    }
    m_texture->setMipLevels(levels);
}

void DataTexture::upload(const Grid<glm::vec4>& grid) {
    replace(makeTexture(m_engine.root(), Formats::RGBA32F, m_sampling), {grid.size(), 1},
            bytesOf(grid.cells()));
}

void DataTexture::uploadVolume(const std::shared_ptr<const Grid<Texel>>& grid, int layers) {
    auto* texture = new QTexture3D(m_engine.root());
    texture->setFormat(Formats::R32U);
    // Qt3D reads the grid itself in the next frame, so the texture keeps it alive.
    QObject::connect(texture, &QObject::destroyed, [grid] {});
    replace(texture, {grid->columns(), grid->rows() / layers, layers},
            QByteArray::fromRawData(reinterpret_cast<const char*>(grid->cells().data()),
                                    std::ssize(grid->cells()) * qsizetype{sizeof(Texel)}));
}

void DataTexture::allocate(glm::ivec2 size) {
    QAbstractTexture* texture = makeTexture(m_engine.root(), Formats::RGBA32F, m_sampling);
    texture->setSize(size.x, size.y);
    m_engine.bind(m_name, texture);
    delete std::exchange(m_texture, texture);
}

void DataTexture::update(glm::ivec2 corner, const Grid<glm::vec4>& part) {
    fillTexture(m_texture, {corner, 0}, {part.size(), 1}, bytesOf(part.cells()));
}

void DataTexture::replace(QAbstractTexture* texture, glm::ivec3 size, const QByteArray& bytes) {
    texture->setSize(size.x, size.y, size.z);
    fillTexture(texture, {0, 0, 0}, size, bytes);
    if (m_sampling == Sampling::Texels)
        m_engine.bindTexels(m_name, texture);
    else
        m_engine.bind(m_name, texture);
    delete std::exchange(m_texture, texture);
}

}  // namespace fieldlight::gpu
