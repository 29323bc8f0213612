#pragma once

#include "core/base/camera.h"
#include "core/base/units.h"
#include "core/field/layout.h"
#include "core/field/planting.h"
#include "core/optics/calibration.h"
#include "core/plant/import/plant_import.h"
#include "core/plant/nitrogen.h"
#include "core/plant/tissue.h"
#include "core/scene/measured_leaves.h"
#include "core/scene/season_setting.h"
#include "core/sky/atmosphere.h"
#include "core/terrain/ground/ground_cover.h"
#include "core/terrain/ground/map_colours.h"

namespace fieldlight {

enum class View { Leaf, Plant, Row, Plot, Field, Overhead, Plate, Roadside };
enum class Background { Automatic, Soil, White, Black };
enum class LightSources { Both, Sun, Sky };
enum class Sky { Clear, Hazy, Overcast };
/// Of the real-time engine. The paper's has no light from other leaves or the soil, and no sky through a
/// leaf.
enum class Lighting { Full, Paper };
enum class Quality { Automatic, Fast, Balanced, Best };
enum class RenderEngine { Realtime, Trace };
enum class LeafLight { Front, Back };
enum class DisplayMode { Photo, Colorimetric };

enum class SampleField { Valley, Waterway };
/// After the first, in the order of NitrogenUnit.
enum class NitrogenShown { AsGiven, Severity, Spad, LeafN, Rate, Fired };
/// Of a map of fertiliser.
enum class RateUnit { AsStated, KgHa, LbAc };

struct TerrainSource {
    QString file;  ///< Empty for the sample field
    DemOptions options;
    bool level = false;       ///< In place of the sample's hills
    QStringList moreTiles{};  ///< That adjoin the file
    QString contextFile{};    ///< A regional DEM, for the land all round
    double exaggeration = 1.0;
    SampleField sample = SampleField::Valley;
    bool findsWater = true;

    bool operator==(const TerrainSource&) const = default;
};

struct MeshSource {
    QString plantFile;   ///< Sown in rows
    QString canopyFile;  ///< Placed once. With neither file, the built-in maize is sown
    MeshOptions options;
    QStringList morePlants{};  ///< That are sown among the first
    QString bladesFile{};      ///< A table, in place of a plant's file

    [[nodiscard]] QString file() const {
        return !canopyFile.isEmpty() ? canopyFile : plantFile.isEmpty() ? bladesFile : plantFile;
    }
    bool operator==(const MeshSource&) const = default;
};

struct FieldLimits {
    double steepestDeg = 20.0;
    double largestSideM = 3000.0;

    bool operator==(const FieldLimits&) const = default;
};

struct TextureSource {
    QString folder;  ///< Empty for the built-in textures
    bool uniform = false;
    QByteArray photographed{};  ///< A PNG of a photographed blade's pigments, in place of the pigment texture

    bool operator==(const TextureSource&) const = default;
};

/// A named set of leaf and deficiency values.
struct Treatment {
    /// Zones and options know it by this. What users read comes from `scene_words.h`.
    QString name;
    LeafTissue tissue{};
    double roughness = 0.39;
    Deficiencies deficiencies{};
    bool compared = true;
    std::optional<NitrogenReading> reading{};  ///< What its nitrogen severity was set by
    /// Nobody typed the name, so it is shown as its values are now, whatever they were when it was made.
    bool isUnnamed = false;

    bool operator==(const Treatment&) const = default;
};

/// How the view sets treatments beside each other.
struct Comparison {
    enum class Layout { Off, SideBySide, Grid, Wipe };

    Layout layout = Layout::Off;
    double wipePercent = 50.0;
    bool difference = false;

    bool operator==(const Comparison&) const = default;
};

struct FigureSettings {
    /// Automatic is a sheet, but a guide's PDF is on paper.
    enum class Page { Automatic, Sheet, Slide };

    QStringList vary;  ///< Up to two, each KEY=A,B,C
    double widthMm = 180.0;
    double dpi = 300.0;
    std::optional<double> columns;
    /// The key of a symptom, to show beside its look-alikes in place of what is varied.
    QString guide = "none";
    Page page = Page::Automatic;
    bool oneScale = false;  ///< For the plants on slides
    bool closeUps = true;   ///< The same

    [[nodiscard]] bool isGuide() const { return guide != "none"; }
    bool operator==(const FigureSettings&) const = default;
};

struct MapSettings {
    enum class Fill { Automatic, Zones, Crop };

    double dpi = 180.0;  ///< Of the picture of the ground. Lines and text are vectors
    Fill fill = Fill::Automatic;
    bool withViews = false;  ///< The roadside, and a plate for each zone
    std::optional<double> yieldGoalTHa{};
    std::optional<double> grainPrice{};     ///< Of a tonne
    std::optional<double> nitrogenPrice{};  ///< Of a kilogram

    bool operator==(const MapSettings&) const = default;
};

struct TraceSettings {
    int samples = 16;  ///< For each pixel
    bool denoise = true;

    bool operator==(const TraceSettings&) const = default;
};

/// What drones and ground rovers are to do on the field.
struct Mission {
    enum class Task { Scout, Gather };

    Task task = Task::Scout;
    int drones = 1;
    int rovers = 0;
    double altitudeM = 100.0;  ///< Above the ground
    double speedMps = 8.0;
    double overlapPercent = 60.0;
    double sideOverlapPercent = 50.0;
    double fieldOfViewDeg = 70.0;  ///< Across the picture's width
    int widthPx = 800;
    int heightPx = 600;
    double roverSpeedMps = 1.5;
    int roverRows = 48;  ///< From one pass to the next
    double roverIntervalM = 25.0;
    double thresholdDe = 3.0;  ///< The ΔE00 that counts as visible
    QPolygonF targets;         ///< World x and z, in order

    [[nodiscard]] glm::ivec2 pixels() const { return {widthPx, heightPx}; }
    bool operator==(const Mission&) const = default;
};

/// A real flight over plots, whose nitrogen is to be judged.
struct DroneFlight {
    /// What decides the plots' bands.
    struct Source {
        QString file;  ///< A map, or a table of band means
        QString plotsFile{};
        QString corners{};  ///< With the next two, in place of that file
        int rows = 1;
        int ranges = 1;
        QString bandOrder{};
        std::optional<double> bufferM{};
        bool masks = true;
        QStringList moreFiles{};  ///< Its other bands, or other flights over the same plots
        int camera = 0;           ///< As in BandChoice

        [[nodiscard]] QStringList files() const { return QStringList(file) + moreFiles; }
        bool operator==(const Source&) const = default;
    };

    Source source;
    QString reference;
    QString flightColumn;

    bool operator==(const DroneFlight&) const = default;
};

struct Bookmark {
    QString name;
    View view = View::Plot;
    CameraPose pose;

    bool operator==(const Bookmark&) const = default;
};

/// Everything that decides a picture, as a plain value. `parameters.h` describes each part to users.
struct Scene {
    LeafModel model = LeafModel::ProspectD;
    std::optional<Calibration> calibration;
    LeafTissue tissue;
    double roughness = Treatment().roughness;
    double anisotropy = 1.0;
    /// As in Finish. It is what maize leaves reflect beyond PROSPECT-D; see docs/developers/real-maize.md.
    double bloom = 0.021;
    TextureSource textures;

    Deficiencies deficiencies;
    /// What the nitrogen severity was set by, if not by itself. Use `nitrogen_status.h`.
    std::optional<NitrogenReading> reading;
    NitrogenReference nitrogenReference;
    NitrogenShown nitrogenShown = NitrogenShown::AsGiven;
    RateUnit rateUnit = RateUnit::AsStated;
    bool stunting = true;
    bool withering = true;
    /// The values of the edited one are `tissue`, `roughness` and `deficiencies` above. Use `treatments.h`.
    std::vector<Treatment> treatments;
    int edited = 0;
    FieldLayout layout;
    QString encoding;  ///< Of its tables and shapefiles that are not Unicode. Empty to detect it

    MeshSource mesh;
    bool showsScan = false;
    GrowthStage stage;
    SeasonSetting season;
    std::optional<double> leafAngleDeg;  ///< The blades' mean, from level. Empty for the built-in pose
    Planting planting;
    FieldLimits limits;
    bool variation = true;
    int seed = 1;

    TerrainSource terrain;
    CoverSource cover;
    bool scenery = true;
    /// Set while something is measured, and never saved. There is then no scenery, road, tree or building.
    bool hidesLand = false;
    double soilWetness = 0.45;
    double terrainErrorPx = 1.0;
    GroundColouring colouring = GroundColouring::Natural;
    double contourIntervalM = 0.0;  ///< 0 for none

    double relief = 1.0;

    QString time;  ///< Empty for a summer morning
    std::optional<double> sunAzimuthDeg;
    std::optional<double> sunElevationDeg;
    LightSources light = LightSources::Both;
    Sky sky = Sky::Clear;
    std::optional<double> haze;  ///< In place of the sky's own
    Lighting lighting = Lighting::Full;

    View view = View::Plot;
    std::optional<CameraPose> camera;  ///< Where the user has steered to, from the named view
    std::optional<glm::dvec2> stand;   ///< Of the roadside view, in the terrain's own coordinates
    std::optional<double> rank;        ///< Of the blade in the leaf view
    LeafLight leafLight = LeafLight::Front;
    Background background = Background::Automatic;
    DisplayMode display = DisplayMode::Photo;
    double exposureEv = 0.0;
    bool lensFlare = false;
    bool wireframe = false;
    Quality quality = Quality::Automatic;
    RenderEngine engine = RenderEngine::Realtime;  ///< Of exports. The window's own view is always real-time
    TraceSettings trace;
    bool annotate = true;
    bool scaleBar = false;
    Comparison comparison;
    FigureSettings figure;
    MapSettings map;
    QString title;  ///< Of a map or of slides. Empty for one that follows from what is drawn
    Paper paper = Paper::A4;
    Units units = Units::Metric;
    std::vector<Bookmark> bookmarks;
    Mission mission;
    DroneFlight flight;
    MeasuredLeaves leaves;  ///< They change no picture, and no picture carries them

    [[nodiscard]] bool isTraced() const {
        return engine == RenderEngine::Trace && !wireframe && colouring == GroundColouring::Natural;
    }
    [[nodiscard]] ColourModel colourModel() const { return {model, calibration}; }
    [[nodiscard]] bool isLaidFlat() const { return view == View::Leaf || view == View::Plate; }
    [[nodiscard]] bool showsOneSpecimen() const { return isLaidFlat() || view == View::Plant; }
    /// Not one plant or one blade.
    [[nodiscard]] bool showsStand() const {
        return !isLaidFlat() && (view != View::Plant || !mesh.canopyFile.isEmpty());
    }
    [[nodiscard]] bool showsWholeField() const { return view == View::Field || view == View::Overhead; }
    [[nodiscard]] bool showsLand() const {
        return !hidesLand && showsStand() && colouring == GroundColouring::Natural;
    }
    [[nodiscard]] bool showsScenery() const { return scenery && showsLand(); }
    /// The strength of the relief shading that is drawn. It would falsify colours that are to be read.
    [[nodiscard]] double shownRelief() const {
        return showsWholeField() && display == DisplayMode::Photo && colouring == GroundColouring::Natural
                   ? relief
                   : 0.0;
    }
    /// 1 for white and 0 for black, where one of them stands in for the ground and the sky.
    [[nodiscard]] std::optional<float> backdrop() const {
        if (showsStand() || background == Background::Soil ||
            (background == Background::Automatic && view != View::Plate))
            return std::nullopt;
        return background == Background::Black ? 0.0F : 1.0F;
    }
    /// Uniform blades are the leaf model alone, and a calibration holds the bloom of its own leaves.
    [[nodiscard]] bool hasBloom() const { return !textures.uniform && !colourModel().isCalibrated(); }
    [[nodiscard]] Condition conditionOf(const Treatment& treatment) const {
        return {.healthy = treatment.tissue,
                .deficiencies = treatment.deficiencies,
                .stage = mesh.file().isEmpty() ? stage : GrowthStage(),
                .bloom = hasBloom() ? static_cast<float>(bloom) : 0.0F};
    }
    /// Of the leaves on the sliders.
    [[nodiscard]] Condition condition() const {
        return conditionOf({.tissue = tissue, .deficiencies = deficiencies});
    }
    bool operator==(const Scene&) const = default;
};

}  // namespace fieldlight
