#include "core/world/world_land.h"

#include "core/base/error.h"
#include "core/field/placed_features.h"
#include "core/field/stand_variation.h"
#include "core/field/trial.h"
#include "core/field/zone_raster.h"
#include "core/input/file_kind.h"
#include "core/input/vector/vector_file.h"
#include "core/scene/drivers.h"
#include "core/scene/parameters.h"
#include "core/terrain/dem/context.h"
#include "core/terrain/dem/sample_terrain.h"
#include "core/terrain/open_water.h"
#include "core/world/relief.h"

namespace fieldlight {
namespace {

VectorFile outlineIn(const QString& name, Use use) {
    return readAs(use, {name}, [&] { return readOutline(name, use); });
}

Dem sampleDemOf(const TerrainSource& source) {
    return source.sample == SampleField::Waterway && !source.level ? waterwayDem() : sampleDem(source.level);
}

/// Empty for a map of values that lies on the sample field, or that cannot be read: its own reader will say
/// why.
std::optional<Dem> levelGroundFor(const WorldRecipe& recipe) {
    const LevelGround& level = recipe.levelGround;
    if (level.file.isEmpty())
        return std::nullopt;
    if (level.use != Use::Driver)
        return levelGroundUnder(outlineIn(level.file, level.use));
    std::optional<Dem> ground;
    try {
        VectorFile outline = outlineIn(level.file, level.use);
        ground = levelGroundUnder(outline);
        placeFeatures(outline, Terrain(sampleDemOf(recipe.terrain), {}));
        return std::nullopt;
    } catch (const Error&) {
        return ground;
    }
}

std::vector<Zone> polygonsOnTerrain(const QString& path, Use use, const Terrain& terrain,
                                    QStringList& warnings) {
    VectorFile file = outlineIn(path, use);
    placeFeatures(file, terrain);
    if (isScatter(file))
        file.features = {hullOf(file.features.front())};
    warnings << file.warnings;
    const QRectF land(-toQPoint(0.5F * terrain.extentM()), toQPoint(0.5F * terrain.extentM()));
    QStringList missing;
    double furthestM = 0.0;
    std::erase_if(file.features, [&](const Zone& zone) {
        const QRectF bounds = boundsOf({zone});
        const double gapM =
            std::hypot(std::max({0.0, bounds.left() - land.right(), land.left() - bounds.right()}),
                       std::max({0.0, bounds.top() - land.bottom(), land.top() - bounds.bottom()}));
        furthestM = std::max(furthestM, gapM);
        missing << (gapM > 0.0 ? QStringList(zone.name) : QStringList());
        return gapM > 0.0;
    });
    const QString message = Text::tr("%1 of its shapes miss the terrain, by up to %2 m, and are left out: "
                                     "%3. Check that the DEM covers them.")
                                .arg(missing.size())
                                .arg(std::ceil(furthestM), 0, 'f', 0)
                                .arg(missing.mid(0, 8).join(", "));
    if (file.features.empty())
        throw Error(path, message);
    if (!missing.isEmpty())
        warnings << path + ": " + message;
    return file.features;
}

double shareOffTheDem(const CropArea& crop, const Terrain& terrain) {
    glm::dvec2 counts(0.0, 1e-9);
    for (int i = 0; i < crop.distances().columns() * crop.distances().rows(); i += 7) {
        const glm::ivec2 cell(i % crop.distances().columns(), i / crop.distances().columns());
        if (crop.distances()(cell.x, cell.y) < 0.0F)
            counts += glm::dvec2(
                terrain.isMeasured(crop.origin() + glm::vec2(cell) * crop.cellM()) ? 0.0 : 1.0, 1.0);
    }
    return counts.x / counts.y;
}

}  // namespace

void loadGround(World& world, const Progress& progress) {
    const WorldRecipe& recipe = world.recipe;
    Dem dem;
    std::optional<Dem> level = levelGroundFor(recipe);
    if (!recipe.terrain.file.isEmpty())
        dem = readDem(QStringList(recipe.terrain.file) + recipe.terrain.moreTiles, recipe.terrain.options,
                      progress.step({}, 0.0, 0.5));
    else
        dem = level ? std::move(*level) : sampleDemOf(recipe.terrain);
    Terrain::Setting setting{.exaggeration = static_cast<float>(recipe.terrain.exaggeration),
                             .datumM = Terrain::datumOf(dem),
                             .context = {}};
    if (!recipe.terrain.contextFile.isEmpty() && !dem.facts.globe)
        setting.context = std::make_shared<const Terrain>(
            readContext(recipe.terrain.contextFile, dem, progress.step({}, 0.5, 0.6)), setting);
    const auto terrain = std::make_shared<const Terrain>(
        dem, setting, progress.step(Text::tr("Preparing the terrain"), 0.6, 0.9));
    world.ground = std::make_shared<const Ground>(
        Ground{.terrain = terrain,
               .map = std::make_shared<const QuadTree>(terrain, false),
               .globe = dem.facts.globe ? std::make_shared<const QuadTree>(terrain, true) : nullptr,
               .isLevelGround = level.has_value(),
               .water = recipe.terrain.findsWater && !dem.facts.globe ? findOpenWater(*terrain)
                                                                      : Grid<std::uint8_t>()});
}

void layOutCrop(World& world) {
    const WorldRecipe& recipe = world.recipe;
    const Terrain& terrain = world.terrain();
    LevelGround outline{.file = recipe.layout.boundaryFile};
    if (world.ground->isLevelGround &&
        (recipe.levelGround.use != Use::Driver || recipe.layout.drawnBoundary.isEmpty()))
        outline = recipe.levelGround;
    const QString& file = outline.file;
    Boundary boundary;
    if (!file.isEmpty())
        boundary.parts = polygonsOnTerrain(file, outline.use, terrain, boundary.warnings);
    else if (!recipe.layout.drawnBoundary.isEmpty())
        boundary.parts = {{{}, {recipe.layout.drawnBoundary}}};
    CropArea crop =
        boundary.parts.empty()
            ? CropArea::onTerrain(terrain, world.ground->water, static_cast<float>(recipe.limits.steepestDeg),
                                  static_cast<float>(recipe.limits.largestSideM))
            : CropArea::within(boundary.parts, -terrain.toWorld(glm::vec2(0.0F)));

    const QString about = file.isEmpty() ? Text::tr("The boundary") : file;
    if (boundary.parts.empty() && crop.areaM2() < 0.01 && !world.ground->globe)
        boundary.warnings << recipe.terrain.file + ": " +
                                 Text::tr("All the ground is too steep to plant. Check the cell size and the "
                                          "height unit, or allow a steeper slope (--max-slope).");
    else if (crop.areaM2() < 0.25 && !boundary.parts.empty())
        throw Error(about, Text::tr("It encloses no ground. Check its coordinates, or draw it again."));
    crop.leaveOut(terrain, world.ground->water);
    if (crop.leftOut().waterM2 > 0.0 && crop.areaM2() < 0.25)
        boundary.warnings << about + ": " +
                                 Text::tr("All of it looks like open water, so nothing is sown. If it is "
                                          "land, switch off \"Find open water\" (--no-lakes).");
    if (!recipe.cover.featuresFile.isEmpty() && !world.ground->globe) {
        world.landmarks = std::make_shared<const Landmarks>(
            Landmarks::read(recipe.cover.featuresFile, terrain, crop.innerPoint()));
        if (boundary.parts.empty())
            crop = crop.withGaps(world.landmarks->taken);
    } else if (recipe.terrain.file.isEmpty() && !world.ground->isLevelGround &&
               recipe.cover.aerialFile.isEmpty()) {
        world.landmarks = std::make_shared<const Landmarks>(Landmarks::synthetic(terrain));
    }
    if (const double off = shareOffTheDem(crop, terrain); off > 0.1)
        boundary.warnings
            << about + ": " +
                   Text::tr("%1% of it lies where the DEM has no data, so the ground there is made up.")
                       .arg(roundToInt(100.0 * off));
    if (recipe.subject == Subject::Canopy) {
        const Box& box = world.imported->model.bounds();
        crop = CropArea::rectangle(crop.innerPoint(), 2.0F * onMap(glm::max(-box.low, box.high)));
    }
    world.boundary = std::make_shared<const Boundary>(std::move(boundary));
    world.crop = std::make_shared<const CropArea>(std::move(crop));
    world.relief = Lazy<SignedMap>::from([tree = world.ground->map, bounds = world.crop->bounds()] {
        return shadeRelief(tree->lattice(), bounds);
    });
}

void mapZones(World& world) {
    const WorldRecipe& recipe = world.recipe;
    const FieldLayout& layout = recipe.layout;
    QStringList warnings;
    std::vector<Zone> zones = layout.zonesFile.isEmpty() ? std::vector<Zone>()
                                                         : polygonsOnTerrain(layout.zonesFile, Use::Zones,
                                                                             world.terrain(), warnings);
    for (const std::vector<Zone>& more :
         {layOutTrial(layout.trial, recipe.treatments, recipe.planting, *world.crop, recipe.seed, warnings),
          layout.drawnZones})
        zones.insert(zones.end(), more.begin(), more.end());
    FieldMap map = mapField(std::move(zones), layout, recipe.treatments, treatmentKeys(), world.terrain(),
                            world.wetness.get(), *world.crop);
    map.warnings << warnings;
    world.field = std::make_shared<const FieldMap>(std::move(map));
}

void varyStand(World& world) {
    const WorldRecipe& recipe = world.recipe;
    world.standing = world.crop;
    world.sown = recipe.planting;
    if (!recipe.varies || world.crop->areaM2() < 1.0)
        return;
    world.vigour = Lazy<SignedMap>::from(
        [crop = world.crop, planting = recipe.planting, seed = recipe.seed, field = world.field] {
            return varyVigour(*crop, planting, seed, field.get());
        });
    // A gap in one plot would pass for the effect of its treatment.
    if (world.field && !world.field->zones.empty())
        return;
    world.standing = std::make_shared<const CropArea>(
        world.crop->withGaps(scatterGaps(*world.crop, recipe.planting, recipe.seed)));
    world.sown.missingPercent = std::max(0.0, 100.0 - (100.0 - recipe.planting.missingPercent) *
                                                          world.crop->areaM2() / world.standing->areaM2());
}

void sizeZones(World& world, const Scene& scene) {
    world.vigourOfClass.assign(world.field->classes.size(), {});
    if (scene.stunting && world.recipe.subject == Subject::Rows) {
        const std::vector<Treatment> leaves = leavesOfClasses(scene, *world.field);
        std::transform(leaves.begin(), leaves.end(), world.vigourOfClass.begin(),
                       [](const Treatment& each) { return vigourUnder(each.deficiencies); });
        for (const Treatment& each : leaves) {
            const auto frontAt = [&](double shortage, float reachedRank) {
                return Withdrawal::at(scene.stage, static_cast<float>(shortage), 0.0F, reachedRank).frontRank;
            };
            const float front =
                frontAt(each.deficiencies[Symptom::nitrogen], each.deficiencies.past.firedRank);
            world.shapeOfClass.push_back(static_cast<std::size_t>(std::ranges::count_if(
                kFiredShapes, [&](double shape) { return front >= frontAt(0.85 * shape, 0.0F); })));
        }
        if (!scene.withering || world.imported || std::ranges::max(world.shapeOfClass) == 0)
            world.shapeOfClass.clear();
    }
}

}  // namespace fieldlight
