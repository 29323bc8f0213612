#include "core/jobs/tiling.h"

#include "core/world/lighting.h"
#include "core/world/views.h"

namespace fieldlight {
namespace {

/// The reach of SSAO. It is even, as derivatives are taken in pairs of pixels.
constexpr int kOverlapPx = 104;

/// Calls `draw(request, inner, progress)`. The request's tile holds `inner`, which is the part to keep.
template <typename Draw>
void forEachTile(FrameRequest request, int tileSide, const Progress& progress, const Draw& draw) {
    const QRect whole(0, 0, request.size.x, request.size.y);
    if (whole.width() * static_cast<double>(whole.height()) <= square(tileSide) &&
        std::max(whole.width(), whole.height()) <= 2 * tileSide) {
        draw(request, whole, progress);
        return;
    }
    const int stride = tileSide - 2 * kOverlapPx;
    const glm::ivec2 tiles = (request.size + stride - 1) / stride;
    const double count = tiles.x * tiles.y;
    for (int i = 0; i < tiles.x * tiles.y; ++i) {
        const QRect inner =
            QRect(i % tiles.x * stride, whole.height() - (i / tiles.x + 1) * stride, stride, stride) & whole;
        request.tile = inner.adjusted(-kOverlapPx, -kOverlapPx, kOverlapPx, kOverlapPx) & whole;
        draw(request, inner, progress.step({}, i / count, (i + 1) / count));
    }
}

Grid<glm::vec4> readTiles(FrameSource& renderer, FrameRequest request, const Progress& progress,
                          const std::function<Grid<glm::vec4>(const QRect&)>& read) {
    request.detail = renderer.fullDetail(request);
    request.scene.hidesLand = true;
    Grid<glm::vec4> layer(request.size.x, request.size.y);
    forEachTile(request, 2048, progress,
                [&](const FrameRequest& part, const QRect& inner, const Progress& share) {
                    share.report(0.0);
                    renderer.request(part);
                    const Grid<glm::vec4> kept = read(inner.translated(-part.tile.topLeft()));
                    for (int y = 0; y < inner.height(); ++y)
                        std::copy_n(&kept(0, y), inner.width(), &layer(inner.left(), inner.top() + y));
                });
    return layer;
}

/// A tile cannot see whether the sun is hidden in another, so a small picture of the whole finds out.
float sunShareIn(FrameSource& renderer, FrameRequest request) {
    request.size = glm::max(request.size * 900 / std::max(request.size.x, request.size.y), 1);
    const Camera camera =
        Camera::from(poseOf(request.scene, *request.world,
                            static_cast<float>(request.size.x) / static_cast<float>(request.size.y)),
                     request.size);
    const glm::vec2 sun =
        camera.project(camera.eye + 1000.0F * directionToSun(request.scene, *request.world));
    if (!(std::abs(sun.x) < 1.0F && std::abs(sun.y) < 1.0F))
        return 0.0F;
    const glm::ivec2 pixel = (0.5F + glm::vec2(0.5F, -0.5F) * sun) * glm::vec2(request.size);
    renderer.request(request);
    const Grid<glm::vec4> seen = renderer.inspect(Quantity::Identity, QRect(pixel.x - 3, pixel.y - 3, 7, 7));
    return static_cast<float>(std::count_if(seen.cells().begin(), seen.cells().end(),
                                            [](const glm::vec4& at) { return at.y == 0.0F; })) /
           static_cast<float>(seen.cells().size());
}

}  // namespace

QImage renderPicture(FrameSource& renderer, FrameRequest request, const Progress& progress, int tileSide) {
    request.detail = renderer.fullDetail(request);
    if (request.scene.lensFlare)
        request.sunShare = sunShareIn(renderer, request);
    QImage picture(request.size.x, request.size.y, QImage::Format_RGB32);
    if (picture.isNull())
        throw std::bad_alloc();
    forEachTile(request, tileSide, progress,
                [&](const FrameRequest& part, const QRect& inner, const Progress& share) {
                    const QImage kept =
                        renderer.render(part, share).copy(inner.translated(-part.tile.topLeft()));
                    for (int y = 0; y < inner.height(); ++y)
                        std::copy_n(kept.constScanLine(y), 4 * inner.width(),
                                    picture.scanLine(inner.top() + y) + 4 * inner.left());
                });
    return picture;
}

Grid<glm::vec4> renderLayer(FrameSource& renderer, FrameRequest request, Quantity quantity,
                            const Progress& progress) {
    return readTiles(renderer, std::move(request), progress,
                     [&](const QRect& region) { return renderer.inspect(quantity, region); });
}

Grid<glm::vec4> renderOwners(FrameSource& renderer, FrameRequest request) {
    return readTiles(renderer, std::move(request), {},
                     [&](const QRect& region) { return renderer.owners(region); });
}

}  // namespace fieldlight
