#include "render/passes/raster_upload.h"

#include <QScopeGuard>
#include <tbb/task_group.h>

namespace fieldlight {
namespace {

template <typename Texel>
std::span<Texel> makeRoom(QByteArray& bytes, glm::ivec2 size) {
    const auto count = static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y);
    bytes = QByteArray(static_cast<qsizetype>(count * sizeof(Texel)), Qt::Uninitialized);
    return {reinterpret_cast<Texel*>(bytes.data()), count};
}

}  // namespace

void uploadPlants(gpu::Engine& engine, const PlantRaster& raster, const SampleBuffers& buffers) {
    // A strip is little memory, and the driver takes in one while the next is drawn.
    constexpr int kSamplesInStrip = 1 << 18;
    const glm::ivec2 size = raster.size();
    const int rows = (kSamplesInStrip / size.x / DepthTile::kRows + 1) * DepthTile::kRows;
    for (int first = 0; first < size.y; first += rows) {
        const glm::ivec2 strip(size.x, std::min(rows, size.y - first));
        QByteArray depths;
        QByteArray words;
        tbb::task_group drawing;
        drawing.run([&] {
            raster.drawSurfaces(first, makeRoom<std::uint32_t>(depths, strip),
                                raster.isEmpty(first, strip.y) ? std::span<glm::uvec4>()
                                                               : makeRoom<glm::uvec4>(words, strip));
        });
        const auto finish = qScopeGuard([&] { drawing.wait(); });
        if (first > 0)
            engine.runPart();
        drawing.wait();
        gpu::fillTexture(buffers.depth, {0, first, 0}, {strip, 1}, depths);
        if (!words.isEmpty())
            gpu::fillTexture(buffers.gBuffer, {0, first, 0}, {strip, 1}, words);
    }
}

void uploadShadows(gpu::Engine& /*engine*/, const PlantRaster& raster, Qt3DRender::QAbstractTexture* maps,
                   int layer) {
    QByteArray depths;
    raster.drawShadows(0, makeRoom<std::uint16_t>(depths, raster.size()));
    gpu::fillTexture(maps, {0, 0, layer}, {raster.size(), 1}, depths);
}

}  // namespace fieldlight
