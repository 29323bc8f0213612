#include "core/figure/map_legend.h"

#include "core/base/text.h"
#include "core/field/zone_raster.h"
#include "core/input/vector/vector_layers.h"
#include "core/scene/drivers.h"
#include "core/scene/parameters.h"
#include "core/scene/treatments.h"
#include "core/world/world_land.h"

#include <QImage>
#include <QLineF>

#include <set>

namespace fieldlight {
namespace {

constexpr std::size_t kMostListedValues = 8;

double perimeterOf(const Zone& zone) {
    double lengthM = 0.0;
    for (const QPolygonF& ring : zone.rings) {
        for (qsizetype i = 0; i < ring.size(); ++i)
            lengthM += QLineF(ring[i], ring[(i + 1) % ring.size()]).length();
    }
    return lengthM;
}

/// The zones' own values if they are few, or else round ones. Each has its sown area, if it has one.
std::map<double, double> valuesToShow(const Channel& channel, const Curve& curve,
                                      const std::vector<double>& areas) {
    std::map<double, double> values;
    for (std::size_t i = 0; i < channel.ofZone.size(); ++i) {
        if (!std::isnan(channel.ofZone[i]))
            values[channel.ofZone[i]] += areas[i];
    }
    if (!values.empty() && values.size() <= kMostListedValues)
        return values;
    // Beyond its curve's ends the crop looks the same.
    const double low = std::clamp(curve.front().x, channel.lowest, channel.highest);
    const double high = std::clamp(curve.back().x, channel.lowest, channel.highest);
    if (high <= low)
        return {{low, 0.0}};
    values.clear();
    const double step = roundStep((high - low) / 3.0);
    for (double count = std::ceil(low / step - 1e-6); count * step <= high + 1e-6 * step; count += 1.0)
        values[count * step + 0.0] = 0.0;
    return values;
}

void addTreatments(const Scene& scene, const FieldMap& field, const std::vector<double>& areas,
                   std::vector<LegendEntry>& entries) {
    const std::vector<Treatment> treatments = treatmentsOf(scene);
    std::map<int, double> used;
    for (std::size_t i = 0; i < areas.size(); ++i)
        used[i < field.zones.size() ? std::max(0, field.treatmentOfZone[i]) : 0] += areas[i];
    for (const auto& [index, areaM2] : used) {
        const Treatment& treatment = treatments[static_cast<std::size_t>(index)];
        if (areaM2 > 0.0)
            entries.push_back({.heading = Text::tr("Treatment"),
                               .words = TreatmentWords::of(treatment, scene),
                               .areaM2 = areaM2,
                               .leaves = treatment});
    }
}

}  // namespace

std::vector<double> sownAreas(const World& world) {
    const std::vector<Zone>& zones = world.field->zones;
    std::vector<double> areas(zones.size() + 1);
    const Box& crop = world.crop->bounds();
    if (crop.empty())
        return areas;
    // With a margin, so that a zone which overhangs has a cell that is not sown.
    const GridPlacement grid =
        GridPlacement::covering(onMap(crop.low) - 2.0F, onMap(crop.high) + 2.0F, 0.05F, 1200);
    const Grid<int> zoneAt = rasteriseZones(zones, grid);
    std::vector<bool> overhangs(areas.size());
    for (int y = 0; y < grid.size.y; ++y) {
        for (int x = 0; x < grid.size.x; ++x) {
            const std::size_t zone = zoneAt(x, y) < 0 ? zones.size() : static_cast<std::size_t>(zoneAt(x, y));
            if (world.crop->distanceM(grid.centreOf(x, y)) < 0.0F)
                areas[zone] += square(grid.cellM);
            else
                overhangs[zone] = true;
        }
    }
    // Cells measure a small zone roughly. One that has lost no more than they could miss has its exact area.
    std::vector<bool> isExact(areas.size());
    double exactSumM2 = 0.0;
    double measuredM2 = areas.back();
    for (std::size_t i = 0; i < zones.size(); ++i) {
        const double exactM2 = areaOf(zones[i]);
        isExact[i] = !overhangs[i] && areas[i] > 0.0 &&
                     std::abs(exactM2 - areas[i]) < 0.5 * grid.cellM * perimeterOf(zones[i]);
        areas[i] = isExact[i] ? exactM2 : areas[i];
        (isExact[i] ? exactSumM2 : measuredM2) += areas[i];
    }
    // The others share what is left of the crop, so that all add up to it.
    const double scale = std::max(0.0, world.crop->areaM2() - exactSumM2) / std::max(measuredM2, 1e-9);
    for (std::size_t i = 0; i < areas.size(); ++i)
        areas[i] *= isExact[i] ? 1.0 : scale;
    return areas;
}

std::vector<LegendEntry> legendOf(const Scene& scene, const World& world) {
    std::vector<LegendEntry> entries;
    if (scene.colouring != GroundColouring::Natural || world.crop->bounds().empty())
        return entries;
    Treatment usual = fromSliders(scene);
    const std::vector<double> areas = world.field ? sownAreas(world) : std::vector<double>();
    if (world.field && world.field->classes.front().treatment >= 0) {
        addTreatments(scene, *world.field, areas, entries);
        usual = treatmentsOf(scene).front();
    }
    const auto drivers =
        world.field ? driversInUse(scene, *world.field) : std::vector<std::pair<Driver, std::size_t>>();
    for (const auto& [driver, index] : drivers) {
        const Channel& channel = world.field->channels[index];
        const Parameter& target = parameter(driver.parameter);
        double unvaluedM2 = channel.ofZone.empty() ? 0.0 : areas.back();
        for (std::size_t i = 0; i < channel.ofZone.size(); ++i)
            unvaluedM2 += std::isnan(channel.ofZone[i]) ? areas[i] : 0.0;
        const QString heading = drivenHeading(channel.label, target, scene);
        for (const auto& [value, areaM2] : valuesToShow(channel, driver.curve, areas)) {
            Scene leaf = sceneOf(usual, scene);
            target.set(leaf, std::clamp(valueOn(driver.curve, value), target.range.low, target.range.high));
            entries.push_back({.heading = heading,
                               .words = {drivenText(value, target, leaf)},
                               .areaM2 = areaM2,
                               .leaves = fromSliders(leaf)});
        }
        if (unvaluedM2 > 0.01 * world.crop->areaM2())
            entries.push_back(
                {.heading = heading, .words = {Text::tr("No value")}, .areaM2 = unvaluedM2, .leaves = usual});
    }
    if (entries.empty())
        entries.push_back({.heading = Text::tr("Crop"),
                           .words = {Text::tr("Maize"), TreatmentWords::of(usual, scene).values},
                           .areaM2 = world.crop->areaM2(),
                           .leaves = usual});
    return entries;
}

Panel panelForSwatch(const Panel& map, const LegendEntry& entry) {
    Scene scene = map.scene;
    const std::vector<Treatment> everywhere(treatmentsOf(scene).size(), entry.leaves);
    setTreatments(scene, everywhere, 0);
    scene.layout.drivers.emplace();
    scene.relief = 0.0;
    scene.hidesLand = true;
    scene.contourIntervalM = 0.0;
    const auto world = std::make_shared<World>(*map.world);
    if (world->field)
        sizeZones(*world, scene);
    return {.scene = scene, .title = {}, .world = world, .area = {{0, 0}, map.area.size() / 8}};
}

QColor colourOfCrop(const QImage& picture, const Panel& panel) {
    const Camera camera = panel.camera();
    // Pixels at the crop's edge have soil in them, and count only where there are no others.
    glm::dvec4 sum(0.0, 0.0, 0.0, 1e-12);
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            const glm::vec2 screen =
                glm::vec2(2.0F, -2.0F) * ((glm::vec2(x, y) + 0.5F) / glm::vec2(camera.pixels) - 0.5F);
            const float insideM = -panel.world->crop->distanceM(onMap(camera.pointAt(screen, 0.0F)));
            if (insideM > 0.0F)
                sum += glm::dvec4(toLinearRgb(picture.pixelColor(x, y)).vector(), 1.0) *
                       (insideM > camera.pixelSizeAt(0.0F) ? 1.0 : 1e-3);
        }
    }
    return toQColor(LinearRgb::from(glm::dvec3(sum) / sum.w));
}

double areaOf(const Zone& zone) {
    double areaM2 = 0.0;
    for (const QPolygonF& ring : zone.rings) {
        const double ownM2 = std::abs(signedArea(ring));
        // A hole may touch the ring round it, so most of its corners decide.
        const auto holds = [&](const QPolygonF& other) {
            const qsizetype step = 1 + ring.size() / 9;
            int votes = 0;
            for (qsizetype i = 0; i < ring.size(); i += step)
                votes += other.containsPoint(ring[i], Qt::OddEvenFill) ? 1 : -1;
            return &other != &ring && votes > 0 && std::abs(signedArea(other)) > ownM2;
        };
        areaM2 += std::ranges::count_if(zone.rings, holds) % 2 == 0 ? ownM2 : -ownM2;
    }
    return areaM2;
}

}  // namespace fieldlight
