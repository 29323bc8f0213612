#include "core/terrain/dem/context.h"

#include "core/base/error.h"
#include "core/base/statistics.h"

namespace fieldlight {
namespace {

/// The Earth's curve, which is not drawn, hides 280 m of a hill that is this far away.
constexpr double kContextReachM = 60000.0;
constexpr double kMostContextCells = 1400.0;
constexpr int kControlPoints = 33;

glm::vec2 cellOfRegion(const Dem& region, const glm::dvec2& map) {
    return region.facts.frame.toWorld(map) / region.cellM + 0.5 * glm::dvec2(region.elevationsM.size() - 1);
}

/// The region's cells at places spread evenly over a square of the field's world.
Grid<glm::vec2> controlPoints(const Dem& region, const Dem& field, double reachM) {
    std::vector<glm::dvec2> points;
    points.reserve(square(kControlPoints));
    for (int i = 0; i < kControlPoints * kControlPoints; ++i)
        points.push_back(field.facts.frame.toMap(
            reachM *
            (2.0 * glm::dvec2(i % kControlPoints, i / kControlPoints) / (kControlPoints - 1.0) - 1.0)));
    if (field.facts.centre)
        reproject(points, field.facts.frame.crsWkt, region.facts.frame.crsWkt);
    Grid<glm::vec2> cells(kControlPoints, kControlPoints);
    std::ranges::transform(points, cells.cells().begin(),
                           [&](const glm::dvec2& point) { return cellOfRegion(region, point); });
    return cells;
}

/// How much higher the context is than the field's DEM, where both have data.
std::vector<double> contextOffsetsM(const Dem& context, const Dem& field) {
    std::vector<double> offsets;
    for (int i = 0; i < 400; ++i) {
        const glm::dvec2 cell =
            (glm::dvec2(i % 20, i / 20) + 0.5) / 20.0 * glm::dvec2(field.elevationsM.size() - 1);
        const glm::dvec2 at =
            (cell - 0.5 * glm::dvec2(field.elevationsM.size() - 1)) * field.cellM / context.cellM;
        const float offset =
            context.elevationsM.interpolated(at + 0.5 * glm::dvec2(context.elevationsM.size() - 1)) -
            field.elevationsM.interpolated(cell);
        if (!std::isnan(offset))
            offsets.push_back(offset);
    }
    return offsets;
}

}  // namespace

Dem readContext(const QString& path, const Dem& field, const Progress& progress) {
    const Dem region = readDem(path, {}, progress);
    if (!field.facts.frame.placed || !region.facts.frame.placed ||
        field.facts.centre.has_value() != region.facts.centre.has_value())
        throw Error(path, Text::tr("It or the field's DEM does not say where it lies, so the two cannot be "
                                   "joined. Use files that both have a coordinate system."));
    const glm::dvec2 middle = controlPoints(region, field, 0.0)(0, 0);
    const glm::dvec2 furthestM =
        glm::max(glm::abs(middle), glm::abs(glm::dvec2(region.elevationsM.size()) - middle)) * region.cellM;
    const double reachM = std::min(std::max(kContextReachM, glm::length(field.facts.extentM)),
                                   std::max(furthestM.x, furthestM.y));
    const Grid<glm::vec2> controls = controlPoints(region, field, reachM);
    const double cells = std::clamp(std::ceil(2.0 * reachM / std::min(region.cellM.x, region.cellM.y)), 8.0,
                                    kMostContextCells);

    Dem context{.cellM = glm::dvec2(2.0 * reachM / cells), .facts = region.facts};
    const int side = std::isfinite(middle.x + middle.y) ? roundToInt(cells) : 1;
    context.elevationsM = Grid<float>::generate(side, side, [&](int x, int y) {
        const glm::vec2 cell =
            controls.interpolated((glm::dvec2(x, y) + 0.5) * ((kControlPoints - 1.0) / side));
        const bool inside = cell.x > -0.5F && cell.y > -0.5F &&
                            glm::all(glm::lessThan(cell, glm::vec2(region.elevationsM.size()) - 0.5F));
        return inside ? region.elevationsM.interpolated(cell) : NAN;
    });
    if (std::ranges::all_of(context.elevationsM.cells(), [](float height) { return std::isnan(height); }))
        throw Error(path, Text::tr("It has no data within %1 km of the field's DEM. Choose a regional DEM "
                                   "that surrounds the field.")
                              .arg(kContextReachM / 1000.0));
    const std::vector<double> offsets = contextOffsetsM(context, field);
    if (offsets.empty())
        context.facts.warnings << Text::tr(
            "It has no data at the field's DEM, so the land between them is made up.");
    else if (const double offsetM = quantile(offsets, 0.5); std::abs(offsetM) > 15.0 + 0.1 * context.cellM.x)
        context.facts.warnings << Text::tr("Its heights differ from the field's by about %1 m, so the join "
                                           "slopes. Check the height unit and the datum of both.")
                                      .arg(roundToInt(std::abs(offsetM)));
    return context;
}

}  // namespace fieldlight
