#include "render/passes/raster_upload.h"

#include <QScopeGuard>
#include <tbb/task_group.h>

namespace fieldlight {
namespace {

struct Strip {
    int firstRow = 0;
    glm::ivec2 size{0};
    QByteArray depths;
    QByteArray words;

    template <typename Texel>
    [[nodiscard]] std::span<Texel> roomIn(QByteArray& bytes) const {
        const qsizetype count = qsizetype{size.x} * size.y;
        bytes.reserve(count * qsizetype{sizeof(Texel)});
        bytes.resize(count * qsizetype{sizeof(Texel)});
        return {reinterpret_cast<Texel*>(bytes.data()), static_cast<std::size_t>(count)};
    }
};

/// A strip takes little memory, and the driver takes in one while the next is drawn.
void inStrips(gpu::Engine& engine, glm::ivec2 size, int samples, const std::function<void(Strip&)>& draw,
              const std::function<void(const Strip&)>& send) {
    const int rows = (samples / size.x / DepthTile::kRows + 1) * DepthTile::kRows;
    std::array<Strip, 2> strips;
    for (int first = 0; first < size.y; first += rows) {
        Strip& strip = strips.at(static_cast<std::size_t>(first / rows % 2));
        strip.firstRow = first;
        strip.size = {size.x, std::min(rows, size.y - first)};
        tbb::task_group drawing;
        const auto stop = qScopeGuard([&] { drawing.wait(); });
        drawing.run([&] { draw(strip); });
        if (first > 0)
            engine.runPart();
        drawing.wait();
        send(strip);
    }
}

}  // namespace

void uploadSurfaces(gpu::Engine& engine, const PlantRaster* plants, const FoliageRaster& trees,
                    const SampleBuffers& buffers) {
    const auto hasPlants = [&](const Strip& strip) {
        return plants != nullptr && !plants->isEmpty(strip.firstRow, strip.size.y);
    };
    inStrips(
        engine, trees.size(), 1 << 17,
        [&](Strip& strip) {
            const std::span depths = strip.roomIn<std::uint32_t>(strip.depths);
            const std::span words = strip.roomIn<glm::uvec4>(strip.words);
            if (hasPlants(strip))
                plants->drawSurfaces(strip.firstRow, depths, words);
            else
                std::ranges::fill(depths, UINT32_MAX << 8U);
            trees.drawSurfaces(strip.firstRow, depths, words);
        },
        [&](const Strip& strip) {
            gpu::fillTexture(buffers.depth, {0, strip.firstRow, 0}, {strip.size, 1}, strip.depths);
            if (hasPlants(strip) || !trees.isEmpty(strip.firstRow, strip.size.y))
                gpu::fillTexture(buffers.gBuffer, {0, strip.firstRow, 0}, {strip.size, 1}, strip.words);
        });
}

template <typename Raster>
void uploadShadows(gpu::Engine& engine, const Raster& raster, Qt3DRender::QAbstractTexture* maps, int layer) {
    inStrips(
        engine, raster.size(), 1 << 20,
        [&](Strip& strip) { raster.drawShadows(strip.firstRow, strip.roomIn<std::uint16_t>(strip.depths)); },
        [&](const Strip& strip) {
            gpu::fillTexture(maps, {0, strip.firstRow, layer}, {strip.size, 1}, strip.depths);
        });
}

template void uploadShadows(gpu::Engine&, const PlantRaster&, Qt3DRender::QAbstractTexture*, int);
template void uploadShadows(gpu::Engine&, const FoliageRaster&, Qt3DRender::QAbstractTexture*, int);

}  // namespace fieldlight
