#pragma once

#include "core/base/lazy.h"
#include "core/field/canopy_volume.h"
#include "core/field/field_map.h"
#include "core/field/landmarks.h"
#include "core/input/vector/vector_file.h"
#include "core/plant/plate.h"
#include "core/scene/scene.h"
#include "core/terrain/detail/quad_tree.h"
#include "core/terrain/signed_map.h"
#include "core/terrain/wetness.h"

namespace fieldlight {

/// What stands in the world.
enum class Subject {
    Rows,    ///< The whole crop
    Canopy,  ///< One ready-made stand
    Plant,   ///< One plant on bare soil
    Blade,   ///< One flat blade
    Plate,   ///< One plant laid flat, with its blades beside it
};

/// The file that says where the field is, when there is no DEM.
struct LevelGround {
    QString file;
    Use use = Use::Boundary;  ///< `Driver` for any map of values

    bool operator==(const LevelGround&) const = default;
};

/// The part of a scene that takes time to build. Two scenes with one recipe share one world.
struct WorldRecipe {
    TerrainSource terrain;
    LevelGround levelGround;
    QString encoding;
    CoverSource cover;
    FieldLimits limits;
    FieldLayout layout;  ///< Its drivers are their sources alone, since a curve needs no building
    QStringList treatments;
    /// What sets the height of the plants in zones.
    std::vector<Deficiencies> stuntedBy;
    std::vector<Driver> stuntingDrivers;
    std::pair<NitrogenReference, RateUnit> ratesBy;

    MeshSource mesh;
    GrowthStage stage;
    std::optional<double> leafAngleDeg;
    Vigour vigour;
    Deficiencies witheredBy;
    Planting planting;
    std::uint32_t seed = 0;
    TextureSource textures;
    Subject subject = Subject::Rows;
    std::optional<double> rank;    ///< Of the flat blade
    float diagnosticYouth = 0.0F;  ///< Chooses that blade where no rank is given

    bool onSoil = false;  ///< What is laid flat lies on the ground, and not in an empty room
    bool withers = true;
    bool varies = false;  ///< The stand is uneven
    bool needsWetness = false;
    bool isRough = false;  ///< The crop has few and coarse plants, which are quick to grow

    /// It is then seen from above, under a lamp.
    [[nodiscard]] bool isLaidFlat() const { return subject == Subject::Blade || subject == Subject::Plate; }
    [[nodiscard]] bool hasGround() const { return !isLaidFlat() || onSoil; }
    [[nodiscard]] static WorldRecipe of(const Scene& scene);
    bool operator==(const WorldRecipe&) const = default;
};

/// The severities of nitrogen at which plants are grown for zones, so that a starved zone's dead leaves hang.
inline constexpr std::array kFiredShapes{0.2, 0.4, 0.65};
inline constexpr std::size_t kVariantsOfShape = 4;

struct Ground {
    std::shared_ptr<const Terrain> terrain;
    std::shared_ptr<const QuadTree> map;
    std::shared_ptr<const QuadTree> globe;  ///< Null unless the DEM is of the whole planet
    bool isLevelGround = false;
    Grid<std::uint8_t> water;  ///< As from findOpenWater
};

struct Boundary {
    std::vector<Zone> parts;  ///< None where the crop follows the terrain
    QStringList warnings;
};

/// A scene's files read and its plants grown. It never changes, so threads share it freely.
struct World {
    WorldRecipe recipe;
    std::shared_ptr<const Ground> ground;
    std::shared_ptr<const GroundCover> cover;
    std::shared_ptr<const Landmarks> landmarks;  ///< Null where there are none
    std::shared_ptr<const Boundary> boundary;
    std::shared_ptr<const Wetness> wetness;  ///< Null until a scene has needed it
    std::shared_ptr<const CropArea> crop;
    std::shared_ptr<const CropArea> standing;  ///< The crop less its gaps
    Planting sown;           ///< Its missing plants are those that the gaps do not account for
    Lazy<SignedMap> vigour;  ///< As from varyVigour. None for an even stand
    Lazy<SignedMap> relief;
    std::shared_ptr<const FieldMap> field;  ///< Null where the crop is the same everywhere
    std::vector<Vigour> vigourOfClass;
    /// For each class, how many of `kFiredShapes` its shortage reaches. Empty if none reaches any.
    std::vector<std::size_t> shapeOfClass;
    std::shared_ptr<const ImportedPlant> imported;              ///< Null for the built-in maize
    std::vector<std::shared_ptr<const ImportedPlant>> mixedIn;  ///< One for each of MeshSource::morePlants
    std::shared_ptr<const std::vector<PlantModel>> models;
    std::shared_ptr<const CanopyVolume> volume;  ///< Only for rows
    std::shared_ptr<const Appearance> appearance;
    std::optional<PlantInstance> specimen;  ///< The one thing shown, where the subject is not rows

    std::optional<PlateLayout> plate;
    float plantHeightM = 0.0F;
    float plantRadiusM = 0.0F;  ///< Of the widest plant, as large as it can be sown
    float leafAreaIndex = 0.0F;
    float leafAngleDeg = 0.0F;     ///< The mean over the blades' area, from level
    glm::vec4 leafProfileM{0.0F};  ///< See CanopyVolume::profileM

    [[nodiscard]] const Terrain& terrain() const { return *ground->terrain; }
    /// A single plant or blade is still shown as it is anywhere else.
    [[nodiscard]] bool isGlobe() const { return ground->globe && isStand(); }
    [[nodiscard]] const QuadTree& tree() const { return isGlobe() ? *ground->globe : *ground->map; }
    /// What has gone wrong in reading a paged DEM so far, if anything has.
    [[nodiscard]] QStringList terrainProblems() const;
    [[nodiscard]] bool isStand() const {
        return recipe.subject == Subject::Rows || recipe.subject == Subject::Canopy;
    }
    /// Close views show the stated leaves, whichever patch they stand in.
    [[nodiscard]] bool variesIn(const Scene& scene) const { return vigour && scene.showsWholeField(); }
    [[nodiscard]] bool hasSceneryIn(const Scene& scene) const {
        return scene.showsScenery() && isStand() && !isGlobe();
    }
    /// Null if the scene shows none. Close views have no synthetic ones, whose shadows would hide the leaves.
    [[nodiscard]] const Landmarks* landmarksIn(const Scene& scene) const;
    /// Roughly, from the height.
    [[nodiscard]] float leafWidthM() const { return 0.02F + 0.015F * plantHeightM; }
    /// How many of the models are of the stand's usual shape. Those of its starved zones follow them.
    [[nodiscard]] std::size_t usualModels() const {
        return models->size() - (shapeOfClass.empty() ? 0 : kFiredShapes.size() * kVariantsOfShape);
    }
    [[nodiscard]] std::size_t modelOf(const PlantInstance& plant) const {
        const std::size_t shape =
            shapeOfClass.empty() ? 0 : shapeOfClass[static_cast<std::size_t>(classAt(onMap(plant.foot)))];
        return shape == 0 ? plant.id % usualModels()
                          : usualModels() + (shape - 1) * kVariantsOfShape + plant.id % kVariantsOfShape;
    }
    /// Of the specimen, in world space.
    [[nodiscard]] Box specimenBounds() const;
    /// Each starts with the file that it is about.
    [[nodiscard]] QStringList warnings() const;

    /// Of the FieldMap, and the size of its plants.
    [[nodiscard]] int classAt(const glm::vec2& place) const;
    [[nodiscard]] Vigour sizeAt(const glm::vec2& place) const {
        return field ? vigourOfClass[static_cast<std::size_t>(classAt(place))] : Vigour();
    }

    /// The plant at one station of one row, on the ground, unless it is missing or outside the crop.
    [[nodiscard]] std::optional<PlantInstance> plantAt(int row, int station) const;
    /// Calls `visit` for each plant that stands within a rectangle on the map, in an order that never
    /// changes.
    void forEachPlant(const glm::vec2& low, const glm::vec2& high,
                      const std::function<void(const PlantInstance&)>& visit) const;
};

/// Takes over from `previous`, which may be null, every part whose inputs are unchanged.
[[nodiscard]] std::shared_ptr<const World> buildWorld(const Scene& scene, const World* previous = nullptr,
                                                      const Progress& progress = {});

/// Reads the scene's terrain, if it has its own, to see whether that lies south of the equator.
[[nodiscard]] bool liesSouth(const Scene& scene);

[[nodiscard]] Appearance appearanceFrom(const TextureSource& source);

[[nodiscard]] int highestRankOf(const Scene& scene, const MeshFacts* imported);

/// The blade that the leaf view and `leaf --map` show. Throws if the plant has no such rank.
[[nodiscard]] PartTag chosenBlade(const Scene& scene, const MeshFacts* imported);

}  // namespace fieldlight
