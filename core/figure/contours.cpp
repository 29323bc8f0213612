#include "core/figure/contours.h"

#include "core/base/gdal_file.h"

#include <gdal_alg.h>

namespace fieldlight {
namespace {

struct ContourSink {
    GridPlacement grid;
    std::vector<ContourLine> lines{};
};

// NOLINTNEXTLINE(readability-non-const-parameter): GDAL's signature
CPLErr keepContour(double level, int count, double* x, double* y, void* data) {
    auto& sink = *static_cast<ContourSink*>(data);
    ContourLine& line = sink.lines.emplace_back(ContourLine{.elevationM = level, .places = {}});
    for (int i = 0; i < count; ++i)
        line.places << toQPoint(sink.grid.corner + glm::vec2(x[i], y[i]) * sink.grid.cellM);
    return CE_None;
}

/// Walks up or down the slope to a level. Nothing if the ground is too flat or too rough to get there.
std::optional<ContourMark> markAtLevel(const Terrain& terrain, glm::vec2 place, double elevationM,
                                       float pixelM) {
    const float stepM = std::max(3.0F * pixelM, static_cast<float>(terrain.fineCellM().x));
    const auto rise = [&](const glm::vec2& step) {
        return (terrain.heightAt(place + step) - terrain.heightAt(place - step)) / (2.0F * stepM);
    };
    for (int attempt = 0; attempt < 8 && terrain.isMeasured(place); ++attempt) {
        const glm::vec2 slope(rise({stepM, 0.0F}), rise({0.0F, stepM}));
        const float steepness = glm::length(slope);
        if (steepness < 1e-5F)
            break;
        const float awayM = (terrain.heightOf(elevationM) - terrain.heightAt(place)) / steepness;
        if (std::abs(awayM) < 0.7F * pixelM)
            return ContourMark{.elevationM = elevationM,
                               .point = terrain.groundAt(place),
                               .along = glm::vec3(slope.y, 0.0F, -slope.x) / steepness};
        place += slope / steepness * std::clamp(awayM, -25.0F * pixelM, 25.0F * pixelM);
    }
    return std::nullopt;
}

}  // namespace

std::vector<ContourLine> traceContours(const Terrain& terrain, const QRectF& area, double intervalM) {
    constexpr double kNoHeight = -1e30;
    ContourSink sink{GridPlacement::covering({area.left(), area.top()}, {area.right(), area.bottom()},
                                             0.5F * static_cast<float>(terrain.fineCellM().x), 500)};
    const GdalSession gdal;
    const std::unique_ptr<void, void (*)(void*)> generator(
        GDAL_CG_Create(sink.grid.size.x, sink.grid.size.y, 1, kNoHeight, intervalM, 0.0, keepContour, &sink),
        GDAL_CG_Destroy);
    std::vector<double> row(static_cast<std::size_t>(sink.grid.size.x));
    for (int y = 0; y < sink.grid.size.y; ++y) {
        for (int x = 0; x < sink.grid.size.x; ++x) {
            const glm::vec2 place = sink.grid.centreOf(x, y);
            row[static_cast<std::size_t>(x)] =
                terrain.isMeasured(place) ? terrain.elevationOf(terrain.heightAt(place)) : kNoHeight;
        }
        GDAL_CG_FeedLine(generator.get(), row.data());
    }
    return sink.lines;
}

std::vector<ContourMark> contourMarks(const Panel& panel) {
    constexpr glm::ivec2 kTries{11, 8};
    const World& world = *panel.world;
    const Terrain& terrain = world.terrain();
    const Camera camera = panel.camera();
    const double intervalM = panel.scene.contourIntervalM;
    const auto reachAlong = [&](const Ray& ray) {
        return camera.spread == 0.0F
                   ? 0.0F
                   : terrain.intersect(ray.origin, ray.direction,
                                       glm::length(camera.eye) + glm::length(terrain.extentM()));
    };
    std::vector<ContourMark> marks;
    for (const bool heavy : {true, false}) {
        for (int i = 0; i < kTries.x * kTries.y; ++i) {
            const glm::ivec2 cell(i % kTries.x, i / kTries.x);
            const Ray ray = camera.rayThrough(
                1.8F * (glm::vec2(cell) + glm::vec2(cell.y % 2 == 0 ? 0.25F : 0.75F, 0.5F)) /
                    glm::vec2(kTries) -
                0.9F);
            const std::optional<float> reachM = reachAlong(ray);
            if (!reachM)
                continue;
            const glm::vec3 seen = terrain.groundAt(onMap(ray.origin + *reachM * ray.direction));
            // By the picture's width, so that an export is labelled as the window is.
            const float pixelM = 2.0F * camera.halfHeightAt(camera.depthOf(seen)) * camera.aspect() / 1200.0F;
            const double stepM = heavy ? 5.0 * intervalM : intervalM;
            std::optional<ContourMark> mark = markAtLevel(
                terrain, onMap(seen), stepM * std::round(terrain.elevationOf(seen.y) / stepM), pixelM);
            // Light lines that crowd together are not drawn.
            if (!mark || (!heavy && terrain.slopeDegAt(onMap(mark->point), 6.0F * pixelM) >
                                        glm::degrees(std::atan(intervalM / (6.0 * pixelM)))))
                continue;
            const bool inCrop = panel.scene.colouring == GroundColouring::Natural &&
                                world.crop->distanceM(onMap(mark->point)) < 0.0F;
            mark->point.y += inCrop ? 0.85F * world.plantHeightM : 0.0F;
            const float awayM = glm::distance(mark->point, camera.eye);
            if (camera.spread == 0.0F ||
                reachAlong({camera.eye, (mark->point - camera.eye) / awayM}).value_or(awayM) > 0.97F * awayM)
                marks.push_back(*mark);
        }
    }
    return marks;
}

}  // namespace fieldlight
