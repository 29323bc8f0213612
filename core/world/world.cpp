#include "core/world/world.h"

#include "core/base/error.h"
#include "core/input/table/encoding.h"
#include "core/input/table/read_once.h"
#include "core/plant/import/scan_import.h"
#include "core/scene/parameters.h"
#include "core/scene/season_status.h"
#include "core/scene/treatments.h"
#include "core/world/lighting.h"
#include "core/world/specimens.h"
#include "core/world/world_land.h"

namespace fieldlight {
namespace {

/// A reading is shown on the leaf that it was taken from, and any other shortage of nitrogen on the leaf that
/// is firing.
float diagnosticYouthOf(const Scene& scene) {
    const std::optional<Symptom> worst = worstOf(scene.deficiencies);
    const GrowthStage stage = scene.condition().stage;
    const NitrogenUnit unit = scene.reading.value_or(NitrogenReading()).unit;
    if ((unit == NitrogenUnit::Spad || unit == NitrogenUnit::LeafN) &&
        worst.value_or(Symptom::nitrogen) == Symptom::nitrogen)
        return stage.youthOf(readingRank(stage));
    if (worst == Symptom::nitrogen)
        return stage.youthOf(std::clamp(floorToInt(scene.condition().withdrawal().frontRank + 0.25F),
                                        stage.lowestRank(), stage.highestRank()));
    return worst ? factsOf(*worst).diagnosticYouth : kEarLeafYouth;
}

LevelGround levelGroundOf(const Scene& scene) {
    const FieldLayout& layout = scene.layout;
    if (!layout.boundaryFile.isEmpty())
        return {.file = layout.boundaryFile, .use = Use::Boundary};
    if (!layout.zonesFile.isEmpty())
        return {.file = layout.zonesFile, .use = Use::Zones};
    for (const Driver& driver : layout.drivers.value_or(std::vector<Driver>())) {
        if (driver.source.kind == DriverSource::Kind::File)
            return {.file = driver.source.file, .use = Use::Driver};
    }
    return {.file = scene.cover.aerialFile, .use = Use::Driver};
}

void addZonesTo(WorldRecipe& recipe, const Scene& scene) {
    recipe.layout = scene.layout;
    recipe.treatments = treatmentNames(scene);
    recipe.vigour = {};  // Each zone scales the well-fed plant.
    recipe.witheredBy = {};
    for (const Treatment& treatment : scene.stunting ? treatmentsOf(scene) : std::vector<Treatment>())
        recipe.stuntedBy.push_back(treatment.deficiencies);
    if (scene.stunting) {
        recipe.stuntedBy.push_back(scene.deficiencies);
        recipe.ratesBy = {scene.nitrogenReference, scene.rateUnit};
    }
    if (!recipe.layout.drivers)
        return;
    for (Driver& driver : *recipe.layout.drivers) {
        if (scene.stunting && parameter(driver.parameter).setsSeverity())
            recipe.stuntingDrivers.push_back(driver);
        driver = {driver.source, {}};
    }
}

void importPlants(World& world, const Progress& progress) {
    const MeshSource& source = world.recipe.mesh;
    const QStringList files =
        QStringList(source.file()) + (source.plantFile.isEmpty() ? QStringList() : source.morePlants);
    const double share = 1.0 / static_cast<double>(files.size());
    for (int i = 0; i < files.size(); ++i) {
        (i == 0 ? world.imported : world.mixedIn.emplace_back()) = std::make_shared<const ImportedPlant>(
            files[i] == source.bladesFile
                ? plantFromTable(files[i])
                : importPlant(files[i], source.canopyFile.isEmpty() ? MeshRole::Plant : MeshRole::Canopy,
                              source.options, progress.step({}, i * share, (i + 1) * share)));
    }
}

std::optional<PlantInstance> sownOn(const World& world, const glm::mat2& toMap, int row, int station) {
    const Planting& planting = world.sown;
    const glm::vec2 spacing(planting.rowSpacingM, planting.plantSpacingM());
    if (world.standing->distanceM(toMap * ((glm::vec2(row, station) + 0.5F) * spacing)) >= 0.0F)
        return std::nullopt;
    std::optional<PlantInstance> plant = sow(planting, world.recipe.seed, row, station);
    if (plant)
        plant->foot = world.terrain().groundAt(toMap * onMap(plant->foot));
    return plant;
}

}  // namespace

WorldRecipe WorldRecipe::of(const Scene& scene) {
    WorldRecipe recipe;
    recipe.terrain = scene.terrain;
    recipe.encoding = scene.encoding;
    recipe.limits = scene.limits;
    recipe.mesh = scene.mesh;
    recipe.stage = scene.stage;
    recipe.leafAngleDeg = scene.leafAngleDeg;
    recipe.vigour = scene.stunting ? vigourUnder(scene.deficiencies) : Vigour();
    recipe.withers = scene.withering;
    recipe.witheredBy = scene.withering ? scene.deficiencies : Deficiencies();
    recipe.onSoil =
        scene.isLaidFlat() && scene.background == Background::Soil && scene.leafLight == LeafLight::Front;
    recipe.planting = scene.planting;
    recipe.seed = static_cast<std::uint32_t>(scene.seed);
    recipe.textures = scene.textures;
    if (scene.view == View::Leaf) {
        recipe.subject = Subject::Blade;
        recipe.rank = scene.rank;
        recipe.diagnosticYouth = scene.rank ? 0.0F : diagnosticYouthOf(scene);
    } else if (scene.view == View::Plate) {
        recipe.subject = Subject::Plate;
        recipe.mesh = scene.mesh.canopyFile.isEmpty() ? scene.mesh
                                                      : MeshSource();  // A stand has no one plant to lay out.
    } else if (!scene.mesh.canopyFile.isEmpty()) {
        recipe.subject = Subject::Canopy;
    } else if (scene.view == View::Plant) {
        recipe.subject = Subject::Plant;
    }
    recipe.isRough = scene.season.isScrubbed && recipe.subject == Subject::Rows;
    recipe.cover = scene.cover;
    recipe.varies = scene.variation && recipe.subject == Subject::Rows && !scene.textures.uniform;
    recipe.needsWetness =
        scene.showsStand() &&
        (scene.colouring == GroundColouring::Wetness ||
         std::ranges::any_of(scene.layout.drivers.value_or(std::vector<Driver>()), [](const Driver& each) {
             return each.source.kind == DriverSource::Kind::Wetness;
         }));
    if (scene.terrain.file.isEmpty())
        recipe.levelGround = levelGroundOf(scene);
    recipe.layout = scene.layout.uniform();
    if (scene.layout.varies() && (recipe.subject == Subject::Rows || recipe.subject == Subject::Canopy))
        addZonesTo(recipe, scene);
    return recipe;
}

bool liesSouth(const Scene& scene) {
    World world;
    world.recipe = WorldRecipe::of(scene);
    if (scene.terrain.file.isEmpty() && world.recipe.levelGround.file.isEmpty())
        return false;
    loadGround(world, {});
    return locationOf(world).latitudeDeg < 0.0;
}

Appearance appearanceFrom(const TextureSource& source) {
    if (source.uniform)
        return uniformAppearance();
    if (source == TextureSource())
        return maizeAppearance();
    const AppearanceTextures textures =
        source.folder.isEmpty() ? maizeTextures() : readTextures(source.folder);
    return prepareAppearance(
        source.photographed.isEmpty() ? textures : withPigmentPattern(textures, source.photographed));
}

int highestRankOf(const Scene& scene, const MeshFacts* imported) {
    if (imported == nullptr || imported->leaves <= imported->plants)
        return scene.condition().stage.highestRank();
    return std::min(PartTag::kHighestRank,
                    imported->lowestRank - 1 +
                        roundToInt(static_cast<double>(imported->leaves) / imported->plants));
}

PartTag chosenBlade(const Scene& scene, const MeshFacts* imported) {
    const bool counted = imported != nullptr && imported->leaves > imported->plants;
    const GrowthStage stage = scene.condition().stage;
    const int highest = highestRankOf(scene, imported);
    const int lowest = counted ? imported->lowestRank : 1;
    const auto youthOf = [&](int rank) {
        return counted ? saturate(static_cast<float>(rank - lowest) /
                                  static_cast<float>(std::max(1, highest - lowest)))
                       : stage.youthOf(rank);
    };
    int rank = lowest;
    if (scene.rank) {
        rank = roundToInt(*scene.rank);
        if (courseOf(scene) != nullptr)  // In a season, a leaf that is held may not be out yet.
            rank = std::min(rank, highest);
        if (rank > highest)
            throw Error(Text::tr("The plant has no leaf of rank %1. Choose a rank from 1 to %2.")
                            .arg(rank)
                            .arg(highest));
    } else {
        const float wanted = diagnosticYouthOf(scene);
        while (rank < highest && youthOf(rank + 1) - wanted < wanted - youthOf(rank))
            ++rank;
    }
    return PartTag::unpack(PartTag{.organ = Organ::Blade, .rank = rank, .youth = youthOf(rank)}.packed());
}

std::shared_ptr<const World> buildWorld(const Scene& scene, const World* previous, const Progress& progress) {
    const KeptReadings readings = keepReadings();
    const auto encoding = stateEncoding(scene.encoding);
    const auto world = std::make_shared<World>();
    const WorldRecipe& recipe = world->recipe = WorldRecipe::of(scene);
    const auto same = [&](auto... members) {
        return previous != nullptr && ((previous->recipe.*members == recipe.*members) && ...);
    };
    using R = WorldRecipe;

    const bool sameGround = same(&R::terrain, &R::levelGround, &R::encoding);
    if (sameGround)
        world->ground = previous->ground;
    else
        loadGround(*world, progress.step({}, 0.0, 0.4));
    world->wetness = sameGround ? previous->wetness : nullptr;
    if (recipe.needsWetness && !world->wetness)
        world->wetness = std::make_shared<const Wetness>(
            wetnessOf(world->terrain(), progress.step(Text::tr("Following the water"), 0.4, 0.6)));
    world->cover = sameGround && same(&R::cover)
                       ? previous->cover
                       : std::make_shared<const GroundCover>(readGroundCover(recipe.cover, world->terrain()));
    if (same(&R::mesh))
        std::tie(world->imported, world->mixedIn) = std::tie(previous->imported, previous->mixedIn);
    else if (!recipe.mesh.file().isEmpty())
        importPlants(*world, progress.step({}, recipe.needsWetness ? 0.6 : 0.4, 0.7));

    const Progress growing = progress.step(Text::tr("Growing the crop"), 0.7, 1.0);
    world->appearance = same(&R::textures) ? previous->appearance
                        : recipe.textures == TextureSource()
                            ? std::shared_ptr<const Appearance>(&maizeAppearance(), [](const Appearance*) {})
                            : std::make_shared<const Appearance>(appearanceFrom(recipe.textures));
    const bool sameCrop = sameGround && same(&R::limits, &R::cover) &&
                          recipe.layout.uniform() == previous->recipe.layout.uniform() &&
                          recipe.subject != Subject::Canopy && previous->recipe.subject != Subject::Canopy;
    if (sameCrop)
        std::tie(world->boundary, world->crop, world->relief, world->landmarks) =
            std::tie(previous->boundary, previous->crop, previous->relief, previous->landmarks);
    else
        layOutCrop(*world);
    if (sameCrop && same(&R::layout, &R::treatments, &R::planting, &R::seed))
        world->field = previous->field;
    else if (recipe.layout.varies())
        mapZones(*world);
    if (world->field)
        sizeZones(*world, scene);
    if (sameCrop && world->field == previous->field && same(&R::varies, &R::planting, &R::seed))
        std::tie(world->standing, world->sown, world->vigour) =
            std::tie(previous->standing, previous->sown, previous->vigour);
    else
        varyStand(*world);
    growing.report(0.3);
    const bool sameModels = same(&R::mesh, &R::stage, &R::leafAngleDeg, &R::vigour, &R::witheredBy, &R::seed,
                                 &R::subject, &R::isRough) &&
                            recipe.subject == Subject::Rows &&
                            world->shapeOfClass.empty() == previous->shapeOfClass.empty();
    world->models = sameModels ? previous->models : nullptr;
    makeModels(*world, scene);
    growing.report(0.6);
    if (recipe.subject != Subject::Rows)
        world->specimen = placeSpecimen(*world);
    else if (sameModels && world->sown == previous->sown)
        world->volume = previous->volume;
    else
        world->volume = std::make_shared<const CanopyVolume>(voxeliseCanopy(
            std::span(*world->models).first(world->usualModels()), world->sown, recipe.seed, recipe.isRough));
    if (world->volume)
        world->leafProfileM = world->volume->profileM;
    growing.report(1.0);
    return world;
}

const Landmarks* World::landmarksIn(const Scene& scene) const {
    const bool shown = landmarks && scene.showsLand() && isStand() &&
                       (!landmarks->isSynthetic ||
                        (scene.scenery && (scene.showsWholeField() || scene.view == View::Roadside)));
    return shown ? landmarks.get() : nullptr;
}

Box World::specimenBounds() const {
    const Box& box = models->front().bounds();
    return specimen ? Box{box.low + specimen->foot, box.high + specimen->foot} : Box{};
}

QStringList World::terrainProblems() const {
    const QString problem = terrain().windows() != nullptr ? terrain().windows()->problem() : QString();
    return problem.isEmpty() ? QStringList() : QStringList(problem);
}

QStringList World::warnings() const {
    QStringList all;
    for (const QString& warning : terrain().facts().warnings)
        all << recipe.terrain.file + ": " + warning;
    for (const QString& warning :
         terrain().context() != nullptr ? terrain().context()->facts().warnings : QStringList())
        all << recipe.terrain.contextFile + ": " + warning;
    all << cover->warnings << boundary->warnings << (field ? field->warnings : QStringList());
    all << (landmarks ? landmarks->warnings : QStringList());
    if (landmarks && !landmarks->roadMap.empty() && !cover->hasRoomForRoads())
        all << recipe.cover.featuresFile + ": " +
                   Text::tr("Its roads are not drawn, as the ground has six pictures already. Remove one of "
                            "them.");
    all.removeDuplicates();
    for (const QString& warning : imported ? imported->facts.warnings : QStringList())
        all << recipe.mesh.file() + ": " + warning;
    for (qsizetype i = 0; i < std::ssize(mixedIn); ++i) {
        for (const QString& warning : mixedIn[static_cast<std::size_t>(i)]->facts.warnings)
            all << recipe.mesh.morePlants[i] + ": " + warning;
    }
    return all;
}

int World::classAt(const glm::vec2& place) const {
    if (!field)
        return 0;
    const glm::vec2 cell = field->placement.toGrid(place) + 0.5F;
    return field->classAt.clamped(floorToInt(cell.x), floorToInt(cell.y));
}

std::optional<PlantInstance> World::plantAt(int row, int station) const {
    const Planting& planting = recipe.planting;
    return sownOn(*this, {planting.acrossRows(), planting.alongRows()}, row, station);
}

void World::forEachPlant(const glm::vec2& low, const glm::vec2& high,
                         const std::function<void(const PlantInstance&)>& visit) const {
    if (specimen) {
        visit(*specimen);
        return;
    }
    const Planting& planting = recipe.planting;
    const glm::mat2 toMap(planting.acrossRows(), planting.alongRows());
    const glm::vec2 spacing(planting.rowSpacingM, planting.plantSpacingM());
    const glm::vec2 middle = glm::transpose(toMap) * (0.5F * (low + high));
    const glm::vec2 half =
        glm::transpose(glm::mat2(glm::abs(toMap[0]), glm::abs(toMap[1]))) * (0.5F * (high - low));
    const glm::ivec2 first(glm::floor((middle - half) / spacing));
    const glm::ivec2 last(glm::floor((middle + half) / spacing));
    for (int row = first.x; row <= last.x; ++row) {
        for (int station = first.y; station <= last.y; ++station) {
            const glm::vec2 nominal = toMap * ((glm::vec2(row, station) + 0.5F) * spacing);
            if (glm::clamp(nominal, low, high) != nominal)
                continue;
            if (const std::optional<PlantInstance> plant = sownOn(*this, toMap, row, station))
                visit(*plant);
        }
    }
}

}  // namespace fieldlight
