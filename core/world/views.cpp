#include "core/world/views.h"

#include "core/field/zone_raster.h"
#include "core/world/roadside.h"

namespace fieldlight {
namespace {

/// Backs away along the line of sight until all the points are in the picture.
CameraPose framing(const std::vector<glm::vec3>& points, CameraPose pose, float aspect, float margin) {
    const Camera camera = Camera::from(pose, {1, 1});
    const float spread = std::tan(glm::radians(0.5F * pose.fieldOfViewDeg)) / margin;
    const glm::mat3 axes(camera.right, camera.up, camera.forward);
    Box seen;
    for (const glm::vec3& point : points)
        seen.add(point * axes);
    pose.target = axes * seen.centre();
    pose.distanceM = 0.01F;
    for (const glm::vec3& point : points) {
        const glm::vec3 offset = point - pose.target;
        const float reach = std::max(std::abs(glm::dot(offset, camera.right)) / aspect,
                                     std::abs(glm::dot(offset, camera.up)));
        pose.distanceM = std::max(
            pose.distanceM, reach / spread - (pose.orthographic ? 0.0F : glm::dot(offset, camera.forward)));
    }
    return pose;
}

CameraPose framing(const Box& box, const CameraPose& pose, float aspect, float margin) {
    std::vector<glm::vec3> corners(8);
    for (std::size_t i = 0; i < corners.size(); ++i)
        corners[i] = box.low + glm::vec3(i & 1U, i >> 1U & 1U, i >> 2U) * box.size();
    return framing(corners, pose, aspect, margin);
}

/// Cameras go by the height of a well-fed plant, so that stunting shows.
float fullHeightM(const World& world) {
    return world.plantHeightM / world.recipe.vigour.height;
}

/// The bearing along the rows that faces the morning sun, so that leaves are seen with light coming through.
float bearingIntoRows(const World& world) {
    const auto bearing = static_cast<float>(std::fmod(world.recipe.planting.rowBearingDeg, 180.0));
    const bool southern = world.terrain().facts().centre.value_or(GeoLocation()).latitudeDeg < 0.0;
    return bearing < 5.0F && !southern ? bearing + 180.0F : bearing;
}

/// The end of the alley between two rows that passes the heart of the crop.
glm::vec2 alleyEnd(const World& world, const glm::vec2& inward) {
    const Planting& planting = world.recipe.planting;
    glm::vec2 place = world.crop->innerPoint();
    if (world.recipe.subject == Subject::Rows)
        place -=
            planting.acrossRows() *
            static_cast<float>(std::remainder(glm::dot(place, planting.acrossRows()), planting.rowSpacingM));
    while (world.crop->distanceM(place) < -0.05F)
        place += inward * world.crop->distanceM(place);
    return place;
}

CameraPose standingAt(const glm::vec3& eye, float headingDeg, float pitchDeg, float distanceM) {
    return CameraPose::lookingAt(eye, eye + distanceM * compassDirection(headingDeg, pitchDeg));
}

/// How much of the picture is taken by leaves just in front of the lens.
float obstruction(const World& world, const CameraPose& pose) {
    constexpr float kNearM = 0.9F;
    const glm::vec3 eye = pose.eye();
    const glm::vec3 forward = pose.forward();
    float sum = 0.0F;
    world.forEachPlant(onMap(eye) - 2.0F * kNearM, onMap(eye) + 2.0F * kNearM,
                       [&](const PlantInstance& plant) {
                           const PlantModel& model = (*world.models)[world.modelOf(plant)];
                           for (const PlantVertex& vertex :
                                model.level(static_cast<std::size_t>(model.levelFor(0.05F))).vertices) {
                               const glm::vec3 offset = plant.placed(vertex.position) - eye;
                               const float distance = glm::length(offset);
                               if (distance < kNearM && glm::dot(offset, forward) > 0.8F * distance - 0.08F)
                                   sum += std::pow(std::max(distance, 0.03F), -3.0F);
                           }
                       });
    return sum;
}

/// A scout crouches at the sunlit end of the rows, to see the leaves below the ear. Further in, it is too
/// dark.
CameraPose lowerLeavesView(const World& world) {
    const float bearing = bearingIntoRows(world) + 180.0F;
    const glm::vec2 end = alleyEnd(world, onMap(compassDirection(bearing)));
    const float heading = std::fmod(bearing + 24.0F, 360.0F);
    const glm::vec2 place = end - 0.66F * fullHeightM(world) * onMap(compassDirection(heading));
    const glm::vec3 target = world.terrain().groundAt(end) + 0.29F * fullHeightM(world) * kUp;
    return CameraPose::lookingAt(world.terrain().groundAt(place) + 0.36F * fullHeightM(world) * kUp, target);
}

CameraPose rowView(const World& world) {
    if (!world.imported && world.recipe.stage.sinceTasselling() >= 1)
        return lowerLeavesView(world);
    const float heading = bearingIntoRows(world);
    const glm::vec2 inward = onMap(compassDirection(heading));
    const glm::vec2 end = alleyEnd(world, inward);
    const float depthM = std::min(12.0F, glm::distance(end, world.crop->innerPoint()));
    const float tall = glm::smoothstep(0.6F, 2.0F, fullHeightM(world));
    const float eyeM = glm::mix(0.3F + 0.9F * fullHeightM(world), 0.7F * fullHeightM(world), tall);
    CameraPose best;
    float least = std::numeric_limits<float>::max();
    for (int step = 0; step < 48; ++step) {
        const glm::vec2 place = end + inward * depthM * (0.3F + 0.7F * static_cast<float>(step) / 48.0F);
        const CameraPose pose = standingAt(world.terrain().groundAt(place) + kUp * eyeM, heading,
                                           glm::mix(-16.0F, 6.0F, tall), 2.5F);
        const float hidden = obstruction(world, pose);
        if (hidden < least) {
            least = hidden;
            best = pose;
        }
    }
    return best;
}

CameraPose plotView(const World& world) {
    const float bearing = bearingIntoRows(world);
    const glm::vec2 end = alleyEnd(world, onMap(compassDirection(bearing)));
    const float heading = bearing + 27.0F;
    const float backM = 1.2F + 2.2F * fullHeightM(world);
    const glm::vec2 place = end - backM * onMap(compassDirection(heading));
    const glm::vec3 edge = world.terrain().groundAt(end);
    const glm::vec3 eye = atHeight(place, std::max(edge.y, world.terrain().heightAt(place) - 0.3F) + 0.7F +
                                              1.15F * fullHeightM(world));
    // Low enough to have soil below the first plants, which leaves the horizon in the picture on any usual
    // slope.
    const float toFoot = CameraPose::lookingAt(eye, edge).pitchDeg;
    return standingAt(eye, heading, toFoot + 14.5F, backM + 1.5F);
}

/// A block trial or a boundary is the field that the user means, however large the DEM. Empty with neither.
QRectF outlinedField(const World& world) {
    const bool blocks = world.field && world.recipe.layout.trial.design == Trial::Design::Blocks;
    return boundsOf(blocks ? world.field->zones : world.boundary->parts);
}

/// That, or else a crop that leaves much of the DEM bare. Empty for the whole DEM.
QRectF framedField(const World& world) {
    const Box& crop = world.crop->bounds();
    const bool small =
        !crop.empty() && glm::any(glm::lessThan(onMap(crop.size()), 0.85F * world.terrain().extentM()));
    const QRectF outlined = outlinedField(world);
    return outlined.isEmpty() && small ? QRectF(toQPoint(onMap(crop.low)), toQPoint(onMap(crop.high)))
                                       : outlined;
}

Box wholeDem(const World& world) {
    const Terrain& terrain = world.terrain();
    return {
        atHeight(-0.5F * terrain.extentM(), terrain.heightOf(terrain.facts().lowestM)),
        atHeight(0.5F * terrain.extentM(), terrain.heightOf(terrain.facts().highestM) + fullHeightM(world))};
}

Box landBounds(const World& world) {
    if (world.recipe.subject == Subject::Canopy)
        return world.specimenBounds();
    const Terrain& terrain = world.terrain();
    const QRectF field = framedField(world);
    Box box;
    for (int i = 0; i < 25 && !field.isEmpty(); ++i) {
        const glm::vec3 ground = terrain.groundAt(glm::dvec2(field.center().x(), field.center().y()) +
                                                  (glm::dvec2(i % 5, i / 5) - 2.0) *
                                                      glm::dvec2(field.width(), field.height()) * 0.27);
        box.add(ground);
        box.add(ground + fullHeightM(world) * kUp);
    }
    return box.empty() ? wholeDem(world) : box;
}

/// Points over the crop, or where that is not the subject, over all the land.
std::vector<glm::vec3> pointsToFrame(const World& world, const Box& land, bool onlyCrop) {
    constexpr int kSide = 25;
    const glm::vec2 stepM = onMap(land.size()) / float{kSide - 1};
    std::vector<glm::vec3> points;
    for (int i = 0; i < kSide * kSide; ++i) {
        const glm::vec2 place = onMap(land.low) + stepM * glm::vec2(i % kSide, i / kSide);
        if (onlyCrop && world.crop->distanceM(place) > 0.7F * glm::length(stepM))
            continue;
        points.push_back(atHeight(place, world.terrain().roughHeightAt(place)));
        points.push_back(points.back() + fullHeightM(world) * kUp);
    }
    return points.empty() ? std::vector{land.low, land.high} : points;
}

/// From where most of the ground faces the camera, and the field's length lies across the picture. Of views
/// that do about as well, the one nearest to north wins, since that is how people know their fields.
CameraPose fieldView(const World& world, const Box& land, bool onlyCrop, float aspect) {
    constexpr float kPitchDeg = -30.0F;
    constexpr int kSide = 7;
    const auto heightAt = [&](float x, float z) {
        return world.terrain().roughHeightAt(glm::mix(onMap(land.low), onMap(land.high), glm::vec2(x, z)));
    };
    glm::vec2 uphill(0.0F);
    for (int i = 0; i < kSide; ++i) {
        const float share = (static_cast<float>(i) + 0.5F) / kSide;
        uphill += glm::vec2(heightAt(0.9F, share) - heightAt(0.1F, share),
                            heightAt(share, 0.9F) - heightAt(share, 0.1F)) /
                  (0.8F * kSide * onMap(land.size()));
    }
    uphill /= std::max(glm::length(uphill), 0.01F);
    const std::vector<glm::vec3> points = pointsToFrame(world, land, onlyCrop);
    CameraPose best;
    float most = 0.0F;
    for (const float headingDeg : {20.0F, 340.0F, 70.0F, 290.0F, 110.0F, 250.0F, 160.0F, 200.0F}) {
        const CameraPose pose =
            centredOn(points, {.headingDeg = headingDeg, .pitchDeg = kPitchDeg, .fieldOfViewDeg = 38.0F},
                      aspect, 1.04F);
        const glm::vec2 ahead = onMap(compassDirection(headingDeg));
        const float merit = (1.0F + 0.25F * glm::dot(ahead, uphill) - 0.06F * ahead.y) / pose.distanceM;
        if (merit > 1.02F * most)
            std::tie(best, most) = std::pair(pose, merit);
    }
    return best;
}

/// From the side that shows the ear and the blades' faces, with the morning sun behind the camera.
CameraPose plantView(const World& world, float aspect) {
    const Vigour& vigour = world.recipe.vigour;
    std::vector<glm::vec3> wellFed;
    for (const PlantVertex& vertex : world.models->front().finest().vertices)
        wellFed.push_back(
            world.specimen.value_or(PlantInstance())
                .placed(vertex.position / glm::vec3(vigour.leaves, vigour.height, vigour.leaves)));
    // A seed that is not yet up is framed as the spike will be.
    if (!world.imported && !world.recipe.stage.hasEmerged())
        wellFed.push_back(world.specimen.value_or(PlantInstance()).foot + GrowthStage(0).heightM() * kUp);
    return framing(wellFed,
                   {.headingDeg = bestBearingDeg(world.models->front().finest(), 290.0F),
                    .pitchDeg = fullHeightM(world) < 1.0F ? -32.0F : -17.0F,
                    .fieldOfViewDeg = 16.0F},
                   aspect, 1.03F);
}

}  // namespace

std::vector<glm::vec3> specimenPoints(const World& world) {
    const std::vector<PlantVertex>& vertices = world.models->front().finest().vertices;
    std::vector<glm::vec3> points(vertices.size());
    std::ranges::transform(vertices, points.begin(),
                           [specimen = world.specimen.value_or(PlantInstance())](const PlantVertex& vertex) {
                               return specimen.placed(vertex.position);
                           });
    return points;
}

CameraPose centredOn(const std::vector<glm::vec3>& points, CameraPose pose, float aspect, float margin) {
    pose = framing(points, pose, aspect, margin);
    // Perspective makes the near side larger, so the camera slides.
    for (int pass = 0; pass < 6; ++pass) {
        const Camera camera = Camera::from(pose, {roundToInt(1000.0 * aspect) + 1, 1000});
        Box seen;
        for (const glm::vec3& point : points)
            seen.add({camera.project(point), 0.0F});
        pose.target = camera.pointAt(0.7F * glm::vec2(seen.centre()), pose.distanceM);
        pose.distanceM *= glm::mix(1.0F, 0.5F * margin * std::max(seen.size().x, seen.size().y), 0.5F);
    }
    return pose;
}

CameraPose namedView(View view, const World& world, float aspect) {
    if (world.isGlobe()) {
        CameraPose pose{.headingDeg = 20.0F,
                        .pitchDeg = view == View::Overhead ? -90.0F : -20.0F,
                        .fieldOfViewDeg = 30.0F};
        pose.distanceM =
            1.04F * world.tree().bounds().high.x /
            std::sin(std::atan(std::min(1.0F, aspect) * std::tan(glm::radians(0.5F * pose.fieldOfViewDeg))));
        return pose;
    }
    // While another subject is being built, the one that is there keeps its own camera.
    if (world.recipe.isLaidFlat()) {
        const Box& blade = world.models->front().bounds();
        // A blade's frame does not follow its outline, which changes as it withers.
        const glm::vec3 half = glm::vec3(0.0F, 0.0F, 0.052F) * blade.high.x / world.recipe.vigour.leaves;
        const Box frame =
            world.plate ? world.plate->frame
                        : Box{-half, half + glm::vec3(blade.high.x / world.recipe.vigour.leaves, 0.0F, 0.0F)};
        const glm::vec3 foot = world.specimen.value_or(PlantInstance()).foot;
        return framing(Box{frame.low + foot, frame.high + foot}, {.pitchDeg = -90.0F, .orthographic = true},
                       aspect, 1.05F);
    }
    if (world.recipe.subject == Subject::Plant || (view == View::Plant && world.specimen))
        return plantView(world, aspect);
    switch (view) {
    case View::Row: return rowView(world);
    case View::Roadside: return roadsideView(world, {});
    case View::Field:
        return fieldView(world, landBounds(world), !world.specimen && !world.crop->bounds().empty(), aspect);
    case View::Overhead:
        return framing(landBounds(world), {.pitchDeg = -90.0F, .orthographic = true}, aspect, 1.0F);
    default: return plotView(world);
    }
}

CameraPose poseOf(const Scene& scene, const World& world, float aspect) {
    if (const GridPlacement& image = world.cover->aerialPlacement;
        !scene.camera && scene.showsWholeField() && scene.colouring == GroundColouring::Aerial &&
        !world.cover->aerial.empty() && world.isStand()) {
        Box box;
        for (const glm::vec2& corner : {image.corner, image.corner + glm::vec2(image.size) * image.cellM})
            box.add(world.terrain().groundAt(corner));
        return scene.view == View::Field
                   ? fieldView(world, box, false, aspect)
                   : framing(box, {.pitchDeg = -90.0F, .orthographic = true}, aspect, 1.05F);
    }
    // A map of the ground shows no crop, so it is of all the ground, unless the user has outlined a field.
    if (!scene.camera && scene.showsWholeField() && scene.colouring != GroundColouring::Natural &&
        world.recipe.subject == Subject::Rows && !world.isGlobe() && outlinedField(world).isEmpty())
        return scene.view == View::Field
                   ? fieldView(world, wholeDem(world), false, aspect)
                   : framing(wholeDem(world), {.pitchDeg = -90.0F, .orthographic = true}, aspect, 1.0F);
    if (!scene.camera && scene.view == View::Roadside && scene.stand && world.isStand() && !world.isGlobe())
        return roadsideView(world, standingPlace(*scene.stand, world));
    return scene.camera ? *scene.camera : namedView(scene.view, world, aspect);
}

}  // namespace fieldlight
