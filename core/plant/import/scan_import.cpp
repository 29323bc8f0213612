#include "core/plant/import/scan_import.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/plant/import/surface_repair.h"

#include <map>

namespace fieldlight {
namespace {

ImportedPlant grownFrom(const MeasuredPlant& plant, MeshFacts facts) {
    PlantModel model = plant.grown();
    facts.heightM = model.bounds().high.y;
    facts.leafAreaM2 = model.finest().leafAreaM2();
    facts.blades = plant.measures();
    facts.leaves = static_cast<int>(plant.blades.size());
    facts.lowestRank = facts.blades.front().rank;
    facts.plants = 1;
    return {.model = std::move(model), .facts = facts, .measured = plant, .scan = {}};
}

/// Each point of the scan, with its distance from the plant.
std::vector<glm::vec4> beside(const std::vector<glm::vec3>& points, const PlantMesh& plant) {
    Surface surface{.points = {}, .triangles = plant.triangles};
    for (const PlantVertex& vertex : plant.vertices)
        surface.points.push_back(vertex.position);
    std::vector<glm::vec3> onPlant;
    strewOver(surface, 0.001F * glm::length(plant.bounds().size()),
              [&](const glm::vec3& point, std::size_t) { onPlant.push_back(point); });
    const NearestPoints index(onPlant);
    std::vector<glm::vec4> all;
    all.reserve(points.size());
    for (const glm::vec3& point : points)
        all.emplace_back(point, glm::distance(point, onPlant[index.to(point, 1)[0]]));
    return all;
}

void describeStance(const ScanFit& fit, const MeshFile& file, const MeshOptions& options, MeshFacts& facts) {
    const glm::vec3 up = glm::transpose(fit.turn) * kUp;
    facts.up = std::ranges::max(
        std::array{UpAxis::X, UpAxis::Y, UpAxis::Z, UpAxis::MinusX, UpAxis::MinusY, UpAxis::MinusZ}, {},
        [&](UpAxis axis) { return (standingUp(axis) * up).y; });
    facts.metresPerUnit = fit.metresPerUnit;
    facts.base = glm::dvec3(fit.foot) + file.offset;
    if (fit.hasPot)
        facts.assumptions << Text::tr("A floor, slab or pot under the plants is left out.");
    if (options.up == UpAxis::Detect)
        facts.assumptions
            << Text::tr("Up is taken to be %1 (--plant-up).").arg(upAxisNames()[static_cast<int>(facts.up)]);
    if (const int leanDeg = roundToInt(glm::degrees(std::acos(saturate((standingUp(facts.up) * up).y))));
        leanDeg >= 5)
        facts.assumptions << Text::tr("Its stalk leans %1° from that, and is stood upright.").arg(leanDeg);
    if (options.metresPerUnit <= 0.0 && fit.isUnitUsual)
        facts.assumptions << Text::tr("One unit is taken to be %1 m (--plant-unit).").arg(fit.metresPerUnit);
    if (!fit.isUnitUsual)
        facts.warnings << Text::tr("In no usual unit is it the size of maize, so it is scaled to a usual "
                                   "size, and its lengths are not its own. Give its unit (--plant-unit).");
    if (options.base)
        facts.warnings << Text::tr(
            "A fitted plant stands on the foot of its stalk, so its base (--plant-base) has no effect.");
    facts.assumptions << (fit.usesLabels ? Text::tr("Its blades are told apart by the file's labels.")
                                         : Text::tr("Its blades are told apart by their shape."));
}

/// A scanned blade is often a thin shell. Its upper face is kept, and wound to be its front.
PlantMesh bladeAlong(const Surface& blade, const Ribbon& ribbon, const ScanFit& fit) {
    const auto placeOf = [&](const glm::vec3& point) {
        return ribbon.placeOf(fit.toPlant(point) / fit.sizeM);
    };
    std::array<std::vector<glm::uvec3>, 2> faces;
    std::array<glm::vec2, 2> sums{};  // Of each one's area, and of its height above the middle
    for (glm::uvec3 triangle : blade.triangles) {
        const glm::vec3 normal = placeOf(blade.centroid(triangle)).normal;
        const float facing = glm::dot(blade.areaVector(triangle), normal);
        if (facing < 0.0F)
            std::swap(triangle.x, triangle.y);
        faces[facing < 0.0F ? 1 : 0].push_back(triangle);
        sums[facing < 0.0F ? 1 : 0] +=
            std::abs(facing) * glm::vec2(1.0F, glm::dot(blade.centroid(triangle), normal));
    }
    const bool isShell = std::min(sums[0].x, sums[1].x) > 0.5F * std::max(sums[0].x, sums[1].x) &&
                         blade.area() > 1.3F * square(fit.sizeM) * ribbon.length * ribbon.width;
    if (!isShell)
        faces[0].insert(faces[0].end(), faces[1].begin(), faces[1].end());
    PlantMesh mesh =
        toPlantMesh(blade.with(faces[isShell && sums[1].y / sums[1].x > sums[0].y / sums[0].x ? 1 : 0]));
    for (PlantVertex& vertex : mesh.vertices) {
        const Ribbon::Place place = placeOf(vertex.position);
        vertex.blade = {place.along, place.across};
        vertex.tangent = place.tangent;
    }
    return mesh;
}

}  // namespace

ImportedPlant fittedPlant(const MeshFile& file, const QString& path, const MeshOptions& options,
                          const Progress& progress) {
    const ScanFit fit = ScanFit::of(
        file, path,
        {.upright = options.up == UpAxis::Detect ? std::nullopt : std::optional(standingUp(options.up)),
         .metresPerUnit = options.metresPerUnit},
        progress.step(Text::tr("Finding stems and blades"), 0.0, 0.9));
    const double longestM = std::ranges::max(fit.plant.blades, {}, &BladeShape::lengthM).lengthM;
    if (longestM < 0.02 || longestM > 3.0)
        throw Error(
            path,
            Text::tr("Its longest blade would be %L1 m, which no maize has. Set its unit (--plant-unit).")
                .arg(longestM));
    MeshFacts facts{.triangles = file.triangles, .warnings = file.warnings};
    facts.points = file.triangles == 0 ? file.surface.points.size() : 0;
    describeStance(fit, file, options, facts);
    ImportedPlant plant = grownFrom(fit.plant, facts);
    plant.scan = beside(fit.points, plant.model.finest());
    std::vector<double> distances;
    for (const glm::vec4& point : plant.scan)
        distances.push_back(point.w);
    plant.facts.distanceM = {quantile(distances, 0.5), quantile(distances, 0.95)};
    plant.facts.unsureShare = fit.unsureShare;
    plant.facts.assumptions << Text::tr("Our own blades are fitted to it. Half of the scan lies within %L1 "
                                        "mm of them, and 95% within %L2 mm.")
                                   .arg(1000.0 * plant.facts.distanceM.x, 0, 'f', 0)
                                   .arg(1000.0 * plant.facts.distanceM.y, 0, 'f', 0);
    if (fit.unsureShare > 0.05F)
        plant.facts.warnings << Text::tr(
                                    "%1% of the leaf area lies on none of the fitted blades. Some may be "
                                    "missing, or two taken for one. Look at them together (--show-scan).")
                                    .arg(roundToInt(100.0F * fit.unsureShare));
    return plant;
}

ImportedPlant plantFromTable(const QString& path) {
    const BladeTable table = BladeTable::read(readSheets(path));
    return grownFrom(
        MeasuredPlant::fromRuler(table.blades),
        {.assumptions =
             table.notes + QStringList(Text::tr(
                               "The stalk, and the blades' arch and twist, are as on the built-in plant."))});
}

Anatomy dissectByFit(Surface surface, const ScanFit& fit) {
    const Box bounds = surface.bounds();
    subdivide(surface, std::max(0.02F * bounds.size().y, std::sqrt(surface.area() / 5e5F)));
    windConsistently(surface);
    const NearestPoints index(fit.points);
    std::map<std::pair<int, Organ>, std::vector<glm::uvec3>> parts;
    for (const glm::uvec3& triangle : surface.triangles) {
        const PartTag& tag = fit.parts[index.to(fit.toPlant(surface.centroid(triangle)), 1)[0]];
        parts[{tag.organ == Organ::Blade ? -tag.rank : 0, tag.organ}].push_back(triangle);
    }
    Anatomy anatomy{.plants = 1, .tangledShare = fit.unsureShare, .heightsM = {bounds.low.y, bounds.high.y}};
    std::vector<TubeRing>& stalk = anatomy.stalks.emplace_back();
    for (const glm::vec3& centre : fit.plant.axis) {
        if (stalk.size() < 2 || centre.y <= fit.plant.blades.back().collar.y)
            stalk.push_back({.centre = centre + fit.foot, .radiusM = fit.plant.footRadiusM});
    }
    for (const auto& [key, triangles] : parts) {
        const auto blade = static_cast<std::size_t>(-key.first - 1);
        PlantMesh& mesh = anatomy.parts.emplace_back(
            key.second == Organ::Blade ? bladeAlong(surface.with(triangles), fit.ribbons[blade], fit)
                                       : toPlantMesh(surface.with(triangles)));
        anatomy.blades += key.second == Organ::Blade ? 1 : 0;
        for (PlantVertex& vertex : mesh.vertices) {
            const PartTag tag = key.second == Organ::Blade
                                    ? fit.plant.blades[blade].tag
                                    : anatomy.tagByHeight(key.second, vertex.position.y, 0);
            vertex.tag = tag.packed();
            if (key.second != Organ::Blade)
                std::tie(vertex.tangent, vertex.blade) =
                    std::pair(kUp, glm::vec2(0.1F + 0.6F * tag.youth, 0.57F + 0.3F * vertex.normal.x));
        }
    }
    return anatomy;
}

}  // namespace fieldlight
