#include "core/world/roadside.h"

#include "core/field/zone_raster.h"

namespace fieldlight {
namespace {

constexpr float kStandingEyeM = 1.65F;

glm::vec2 awayFromCrop(const CropArea& crop, const glm::vec2& place) {
    const float stepM = std::max(2.0F, crop.cellM());
    const auto rise = [&](const glm::vec2& step) {
        return crop.distanceM(place + step) - crop.distanceM(place - step);
    };
    return onMap(unitOr(glm::vec3(rise({stepM, 0.0F}), 0.0F, rise({0.0F, stepM})), {0.0F, 0.0F, 1.0F}));
}

struct CropEdge {
    glm::vec2 place{0.0F};
    glm::vec2 outward{0.0F, 1.0F};
    bool partsZones = false;

    /// Just inside the crop, this far along the edge.
    [[nodiscard]] glm::vec2 inside(float alongM) const {
        return place - 2.0F * outward + alongM * glm::vec2(-outward.y, outward.x);
    }
};

CropEdge bestEdge(const World& world) {
    const CropArea& crop = *world.crop;
    const GridPlacement grid =
        GridPlacement::covering(onMap(crop.bounds().low) - 2.0F, onMap(crop.bounds().high) + 2.0F, 0.5F, 300);
    const std::vector<Zone> none;
    const std::vector<Zone>& zones = world.field ? world.field->zones : none;
    const Grid<int> zoneOfCell = rasteriseZones(zones, grid);
    const auto zoneNear = [&](const glm::vec2& place) {
        return zoneOfCell.clamped(roundToInt(grid.toGrid(place).x), roundToInt(grid.toGrid(place).y));
    };
    const auto treatmentNear = [&](const glm::vec2& place) {
        return zoneNear(place) < 0
                   ? 0
                   : std::max(0, world.field->treatmentOfZone[static_cast<std::size_t>(zoneNear(place))]);
    };
    const bool southern = world.terrain().facts().centre.value_or(GeoLocation()).latitudeDeg < 0.0;
    const glm::vec2 sunward = onMap(compassDirection(southern ? 60.0 : 120.0));
    const float reachM = 1.5F * grid.cellM;

    CropEdge best{.place = crop.innerPoint()};
    float most = -std::numeric_limits<float>::max();
    for (int i = 0; i < grid.size.x * grid.size.y; ++i) {
        const glm::vec2 centre = grid.centreOf(i % grid.size.x, i / grid.size.x);
        const float distanceM = crop.distanceM(centre);
        if (std::abs(distanceM) > 0.75F * grid.cellM)
            continue;
        CropEdge edge{.outward = awayFromCrop(crop, centre)};
        edge.place = centre - distanceM * edge.outward;
        const glm::vec2 left = edge.inside(-reachM) - grid.cellM * edge.outward;
        const glm::vec2 right = edge.inside(reachM) - grid.cellM * edge.outward;
        edge.partsZones = zoneNear(left) != zoneNear(right);
        // A corner, a sliver of crop or a hole in it makes a poor picture.
        const float flawM = std::max(0.0F, 25.0F - crop.distanceM(edge.place + 25.0F * edge.outward)) +
                            std::max(0.0F, 25.0F + crop.distanceM(edge.place - 25.0F * edge.outward));
        const float merit = (edge.partsZones ? 3.0F : 0.0F) +
                            (treatmentNear(left) != treatmentNear(right) ? 3.0F : 0.0F) +
                            20.0F * std::abs(world.sizeAt(left).height - world.sizeAt(right).height) +
                            glm::dot(edge.outward, sunward) - 0.1F * flawM -
                            glm::distance(edge.place, crop.innerPoint()) / (grid.cellM * 300.0F);
        if (merit > most)
            std::tie(best, most) = std::pair(edge, merit);
    }
    // The grid finds where they meet only to a few metres.
    glm::vec2 between(-2.0F * reachM, 2.0F * reachM);
    const int first = best.partsZones ? zoneAt(zones, best.inside(between.x)) : -1;
    if (best.partsZones && first != zoneAt(zones, best.inside(between.y))) {
        for (int step = 0; step < 8; ++step)
            between[zoneAt(zones, best.inside(0.5F * (between.x + between.y))) == first ? 0 : 1] =
                0.5F * (between.x + between.y);
        best.place += best.inside(between.x) - best.inside(0.0F);
    }
    return best;
}

/// A young crop is looked down on, and a tall one is met face to face.
CameraPose lookingOver(const World& world, const glm::vec2& place, const glm::vec2& toward) {
    const float heightM = world.plantHeightM / world.recipe.vigour.height;
    const glm::vec3 eye = world.terrain().groundAt(place) + kStandingEyeM * kUp;
    CameraPose pose = CameraPose::lookingAt(eye, world.terrain().groundAt(toward) +
                                                     std::min(kStandingEyeM, 0.25F + 0.38F * heightM) * kUp);
    pose.fieldOfViewDeg = 42.0F;
    return pose;
}

}  // namespace

std::optional<glm::vec2> standingPlace(const glm::dvec2& place, const World& world) {
    const MapFrame& frame = world.terrain().facts().frame;
    std::vector<glm::dvec2> readings{place};
    for (const QString& crs :
         {world.terrain().facts().outlineCrsWkt, couldBeLonLat({place}) ? kLonLat : QString()}) {
        std::vector<glm::dvec2> point{place};
        if (crs.isEmpty() || frame.crsWkt.isEmpty())
            continue;
        reproject(point, crs, frame.crsWkt);
        readings.insert(readings.begin(), point.front());
    }
    for (const glm::dvec2& reading : readings) {
        const glm::vec2 inWorld = frame.toWorld(reading);
        if (glm::all(glm::lessThan(glm::abs(inWorld), 0.5F * world.terrain().extentM() + Landmarks::kReachM)))
            return inWorld;
    }
    return std::nullopt;
}

CameraPose roadsideView(const World& world, const std::optional<glm::vec2>& place) {
    const CropArea& crop = *world.crop;
    if (crop.bounds().empty())
        return lookingOver(world, place.value_or(glm::vec2(0.0F)),
                           place.value_or(glm::vec2(0.0F)) + glm::vec2(0.0F, -10.0F));
    if (place && crop.distanceM(*place) > 0.0F)
        return lookingOver(world, *place,
                           *place - std::max(6.0F, crop.distanceM(*place)) * awayFromCrop(crop, *place));
    if (place) {  // In the crop one stands between two rows, and looks along them.
        const Planting& planting = world.recipe.planting;
        const glm::vec2 alley =
            *place - planting.acrossRows() *
                         static_cast<float>(
                             std::remainder(glm::dot(*place, planting.acrossRows()), planting.rowSpacingM));
        const float way = glm::dot(crop.innerPoint() - alley, planting.alongRows()) < 0.0F ? -1.0F : 1.0F;
        return lookingOver(world, alley, alley + 6.0F * way * planting.alongRows());
    }
    // With no zones to set side by side, it is from an angle, so that the edge runs off into the distance.
    const CropEdge edge = bestEdge(world);
    const glm::vec2 along = edge.inside(1.0F) - edge.inside(0.0F);
    const float backM = 4.0F + 1.3F * world.plantHeightM / world.recipe.vigour.height;
    return lookingOver(world, edge.place + backM * edge.outward,
                       edge.place + (edge.partsZones ? 0.0F : 1.3F * backM) * along);
}

}  // namespace fieldlight
