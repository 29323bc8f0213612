#include "core/scene/parameters.h"

#include "core/scene/parameter_table.h"
#include "core/sky/sun.h"

namespace fieldlight {
namespace {

using Kind = Parameter::Kind;

void addLeaf(ParameterTable& table) {
    const QString content = Text::tr("µg/cm²");
    table.section(Group::Leaf, Stage::Shade);
    table.number<&Scene::tissue, &LeafTissue::chlorophyll>(
        {"cab", Text::tr("Chlorophyll"), Text::tr("Chlorophyll a+b, as the mean over a healthy blade.")},
        content, {0, 150}, 1, Interval{35, 70});
    table.number<&Scene::tissue, &LeafTissue::carotenoids>(
        {"car", Text::tr("Carotenoids"), Text::tr("The yellow pigments, which show when chlorophyll goes.")},
        content, {0, 40}, 1, Interval{6, 14});
    table.number<&Scene::tissue, &LeafTissue::brown>(
        {"brown", Text::tr("Brown pigment"), Text::tr("0 in a green leaf, and 1 or more in a dead one.")}, {},
        {0, 5}, 2, Interval{0, 0.2});
    table.number<&Scene::tissue, &LeafTissue::dryMatter>(
        {"cm", Text::tr("Dry matter"), Text::tr("Leaf mass per area. 0.005 g/cm² is 50 g/m².")},
        Text::tr("g/cm²"), {0, 0.05}, 4, Interval{0.003, 0.007});
    table.number<&Scene::tissue, &LeafTissue::structure>(
        {"structure", Text::tr("Leaf structure (N)"),
         Text::tr("The number of light-scattering layers in the leaf. This is not nitrogen.")},
        {}, {1, 4}, 2, Interval{1.2, 1.8});
    table.number<&Scene::tissue, &LeafTissue::anthocyanins>(
        {"anth", Text::tr("Anthocyanins"),
         Text::tr("The red-purple pigments; only PROSPECT-D has them. The default was chosen by looking at "
                  "measured green leaves.")},
        content, {0, 50}, 1, Interval{0, 3});
    table.number<&Scene::roughness>({"roughness", Text::tr("Roughness"),
                                     Text::tr("Cook-Torrance γ. Low values give small, bright highlights.")},
                                    {}, {0.01, 1}, 2, Interval{0.25, 0.55});

    table.section(Group::LeafSurface, Stage::Shade);
    table.choice<&Scene::model>(
        {"model", Text::tr("Leaf model"),
         Text::tr("How pigments become colour. PROSPECT-D is the most accurate.")},
        {"prospect-d", "plate", "miao"},
        {Text::tr("PROSPECT-D"), Text::tr("Single plate"), Text::tr("Miao 2016, as printed")});
    table.number<&Scene::anisotropy>(
        {"anisotropy", Text::tr("Gloss anisotropy"),
         Text::tr(
             "0 is equally rough in all directions; 1 is twice as rough across the veins as along them.")},
        {}, {0, 1}, 2);
    table.number<&Scene::tissue, &LeafTissue::water>(
        {"water", Text::tr("Water"),
         Text::tr("Equivalent water thickness. It hardly changes visible colour.")},
        Text::tr("cm"), {0, 0.08}, 3, Interval{0.008, 0.02});
    table.section(Group::LeafSurface, Stage::World);
    table.plain<&Scene::textures, &TextureSource::folder>(
        {"textures", Text::tr("Own textures"),
         Text::tr("A folder with structure.png, pigment.png, gloss.png or thickness.png.")},
        Kind::Folder);
    table.plain<&Scene::textures, &TextureSource::uniform>(
        {"uniform-blades", Text::tr("Uniform blades"),
         Text::tr("Leaves out midrib, veins and variation, so that every point has the sliders' values.")},
        Kind::Flag);
}

void addDeficiencies(ParameterTable& table) {
    table.section(Group::Deficiency, Stage::Shade);
    for (const NutrientFacts& facts : nutrients()) {
        Parameter& added = table.number<>({facts.key, facts.name, facts.lookFor}, {}, {0, 1}, 2);
        added.get = [&facts](const Scene& scene) { return scene.deficiencies[facts.nutrient]; };
        added.set = [&facts](Scene& scene, const QVariant& value) {
            scene.deficiencies[facts.nutrient] = value.toDouble();
        };
    }
    table.number<&Scene::deficiencies, &Deficiencies::senescence>(
        {"senescence", Text::tr("Senescence"),
         Text::tr("Leaves yellow and die from the bottom up, beyond what the growth stage brings.")},
        {}, {0, 1}, 2);
    table.section(Group::Deficiency, Stage::World);
    table.plain<&Scene::stunting>({"stunting", Text::tr("Deficiencies stunt the plant"),
                                   Text::tr("Switch this off to compare colours on plants of one size.")},
                                  Kind::Flag);
}

void addCrop(ParameterTable& table) {
    table.section(Group::Crop, Stage::World);
    table.choice<&Scene::stage>({"stage", Text::tr("Growth stage"), Text::tr("Of the built-in maize.")},
                                GrowthStage::names(), GrowthStage::names());
    table.number<&Scene::planting, &Planting::rowSpacingM>(
        {"row-spacing", Text::tr("Row spacing"), Text::tr("From one row to the next.")}, Text::tr("m"),
        {0.25, 2}, 2, Interval{0.5, 0.9});
    table.number<&Scene::planting, &Planting::rowBearingDeg>(
        {"row-direction", Text::tr("Row direction"), Text::tr("0 is north-south, and 90 east-west.")}, "°",
        {0, 360}, 0);
    table.number<&Scene::planting, &Planting::plantsPerM2>(
        {"population", Text::tr("Population"),
         Text::tr("As sown. 8 plants/m² is 80,000 a hectare, or 32,400 an acre.")},
        Text::tr("plants/m²"), {0.5, 20}, 1, Interval{7.4, 9.4});
    table.number<&Scene::planting, &Planting::missingPercent>(
        {"missing", Text::tr("Missing plants"), Text::tr("The share of seeds that gave no plant.")}, "%",
        {0, 90}, 0, Interval{0, 8});
    table.number<&Scene::seed>(
        {"seed", Text::tr("Seed"), Text::tr("Another number gives another stand of the same kind.")}, {},
        {0, 2147483647}, 0);

    table.section(Group::Mesh, Stage::World);
    table
        .plain<&Scene::mesh, &MeshSource::plantFile>(
            {"plant", Text::tr("Plant mesh"),
             Text::tr("A mesh of one plant, sown in rows in place of the built-in maize.")},
            Kind::File)
        .set = [](Scene& scene, const QVariant& file) {
        scene.mesh = {file.toString(), file.toString().isEmpty() ? scene.mesh.canopyFile : QString(),
                      scene.mesh.options};
    };
    table
        .plain<&Scene::mesh, &MeshSource::canopyFile>(
            {"canopy", Text::tr("Canopy mesh"), Text::tr("A mesh of a whole stand, placed once.")},
            Kind::File)
        .set = [](Scene& scene, const QVariant& file) {
        scene.mesh = {file.toString().isEmpty() ? scene.mesh.plantFile : QString(), file.toString(),
                      scene.mesh.options};
    };
    QStringList axes = upAxisNames();
    axes[0] = Text::tr("Detect");
    table.choice<&Scene::mesh, &MeshSource::options, &MeshOptions::up>(
        {"plant-up", Text::tr("Up axis"), Text::tr("The axis of the mesh that points up.")}, upAxisNames(),
        axes);
    table.lengthUnit<&Scene::mesh, &MeshSource::options, &MeshOptions::metresPerUnit>(
        {"plant-unit", Text::tr("Mesh unit"),
         Text::tr("The unit of the mesh, by name or in metres. It is detected if not given.")},
        "m|cm|mm|in|FACTOR");
    Parameter& base =
        table.add({"plant-base", Text::tr("Base point"),
                   Text::tr("The point of the mesh that goes on the ground. It is detected if not given.")},
                  Kind::Text);
    base.unit = "X,Y,Z";
    base.get = [](const Scene& scene) {
        QStringList parts;
        for (int i = 0; scene.mesh.options.base && i < 3; ++i)
            parts << QString::number((*scene.mesh.options.base)[i], 'g', QLocale::FloatingPointShortest);
        return parts.join(',');
    };
    base.set = [](Scene& scene, const QVariant& value) {
        const QStringList parts = value.toString().split(',');
        const bool automatic = parts[0].isEmpty() || parts[0] == "auto";
        glm::dvec3 point(0.0);
        for (int i = 0; i < 3 && !automatic; ++i) {
            bool isNumber = false;
            point[i] = parts.value(i).toDouble(&isNumber);
            if (!isNumber || !std::isfinite(point[i]) || parts.size() != 3)
                throw BadValue(
                    Text::tr("\"%1\" is not a point. Give three numbers, like 0,0,0.").arg(value.toString()));
        }
        scene.mesh.options.base = automatic ? std::nullopt : std::optional(point);
    };
}

void addTerrain(ParameterTable& table) {
    table.section(Group::Terrain, Stage::World);
    table.plain<&Scene::terrain, &TerrainSource::file>(
        {"dem", Text::tr("Elevation file"),
         Text::tr("Any raster of heights that GDAL reads, or a folder of tiles; repeat it to join tiles. "
                  "Without one, the field is a synthetic sample.")},
        Kind::File);
    table.plain<&Scene::terrain, &TerrainSource::contextFile>(
        {"context", Text::tr("Land all round"),
         Text::tr("A coarse regional DEM. Its hills stand on the horizon, and cast their shadows.")},
        Kind::File);
    table.number<&Scene::terrain, &TerrainSource::exaggeration>(
        {"exaggeration", Text::tr("Vertical exaggeration"),
         Text::tr("Stretches the ground's heights, and not the plants.")},
        "×", {0.1, 100}, 1, Interval{1, 5});
    table.plain<&Scene::terrain, &TerrainSource::options, &DemOptions::global>(
        {"globe", Text::tr("It is the whole planet"),
         Text::tr("For a 2:1 map of the world that has no coordinates. One that has is a globe anyway.")},
        Kind::Flag);
    table.plain<&Scene::terrain, &TerrainSource::level>(
        {"level", Text::tr("Level sample field"),
         Text::tr("Without an elevation file, the ground is level and not rolling.")},
        Kind::Flag);
    table.lengthUnit<&Scene::terrain, &TerrainSource::options, &DemOptions::metresPerHeightUnit>(
        {"z-unit", Text::tr("Height unit"),
         Text::tr("For a file that does not state it, or states it wrongly.")},
        "m|ft|us-ft|FACTOR");
    Parameter& cell = table.number<>({"cell-size", Text::tr("Cell size"),
                                      Text::tr("For a file that does not state it, or states it wrongly.")},
                                     Text::tr("m"), {0.001, 100000}, 3);
    cell.automatic = true;
    cell.get = [](const Scene& scene) {
        return scene.terrain.options.cellSizeM > 0.0 ? QVariant(scene.terrain.options.cellSizeM) : QVariant();
    };
    cell.set = [](Scene& scene, const QVariant& value) {
        scene.terrain.options.cellSizeM = value.toDouble();
    };
    table.number<&Scene::limits, &FieldLimits::steepestDeg>(
        {"max-slope", Text::tr("Steepest planted slope"), Text::tr("Steeper ground is left unplanted.")}, "°",
        {1, 90}, 0);
    table.number<&Scene::limits, &FieldLimits::largestSideM>(
        {"field-size", Text::tr("Largest field"),
         Text::tr("On a larger DEM, only a square this wide is planted, in the middle.")},
        Text::tr("m"), {2, 20000}, 0);
}

void addGround(ParameterTable& table) {
    table.section(Group::Terrain, Stage::Geometry);
    table.number<&Scene::terrainErrorPx>(
        {"terrain-error", Text::tr("Terrain error"),
         Text::tr("How far the drawn ground may be from the DEM, on screen.")},
        Text::tr("px"), {0.5, 16}, 1);

    table.choice<&Scene::colouring>(
        {"ground-colour", Text::tr("Colour the ground by"), Text::tr("Elevation and slope hide the crop.")},
        {"natural", "elevation", "slope"},
        {Text::tr("What grows on it"), Text::tr("Elevation"), Text::tr("Slope")});
    table.number<&Scene::contourIntervalM>(
        {"contours", Text::tr("Contour interval"), Text::tr("0 draws none. Every fifth line is heavier.")},
        Text::tr("m"), {0, 2000}, 1);

    table.section(Group::Ground, Stage::Geometry);
    table.number<&Scene::soilWetness>({"soil-wetness", Text::tr("Soil wetness"),
                                       Text::tr("From pale, dry soil (0) to dark, wet soil (1).")},
                                      {}, {0, 1}, 2);
    table.section(Group::Ground, Stage::World);
    table.plain<&Scene::cover, &CoverSource::soilPicture>(
        {"soil-texture", Text::tr("Soil picture"),
         Text::tr("A photograph of about 2 × 2 m, for the pattern of the tilled soil.")},
        Kind::File);
    table.plain<&Scene::cover, &CoverSource::aerialFile>(
        {"aerial", Text::tr("Aerial image"),
         Text::tr("A georeferenced image, draped on the ground outside the crop.")},
        Kind::File);
}

void addZones(ParameterTable& table) {
    table.section(Group::Zones, Stage::World);
    table.plain<&Scene::layout, &FieldLayout::boundaryFile>(
        {"boundary", Text::tr("Boundary"),
         Text::tr("Where the crop grows: GeoJSON, shapefile, GeoPackage or KML. With no DEM it gives a level "
                  "field.")},
        Kind::File);
    table.plain<&Scene::layout, &FieldLayout::zonesFile>(
        {"zones", Text::tr("Zones"),
         Text::tr("Polygons that can each have a treatment, or whose attributes drive a parameter.")},
        Kind::File);
    table.section(Group::Zones, Stage::Display);
    table.plain<&Scene::annotate>({"outlines", Text::tr("Outlines, labels and legend"),
                                   Text::tr("Drawn where the camera is above the crop.")},
                                  Kind::Flag);

    table.section(Group::Trial, Stage::World);
    table.choice<&Scene::layout, &FieldLayout::trial, &Trial::design>(
        {"trial", Text::tr("Design"),
         Text::tr("Lays the treatments out in plots of whole rows. The seed draws the order within blocks.")},
        {"none", "strips", "blocks"}, {Text::tr("None"), Text::tr("Strips"), Text::tr("Randomised blocks")});
    table.number<&Scene::layout, &FieldLayout::trial, &Trial::replicates>(
        {"replicates", Text::tr("Replicates"), Text::tr("How often each treatment appears.")}, {}, {1, 30},
        0);
    table.number<&Scene::layout, &FieldLayout::trial, &Trial::rowsPerPlot>(
        {"plot-rows", Text::tr("Rows in a plot"), Text::tr("The width of a plot or strip.")}, {}, {1, 120},
        0);
    table.number<&Scene::layout, &FieldLayout::trial, &Trial::plotLengthM>(
        {"plot-length", Text::tr("Plot length"), Text::tr("In blocks. Strips run the length of the crop.")},
        Text::tr("m"), {2, 500}, 0);
}

void addComparison(ParameterTable& table) {
    table.section(Group::Comparison, Stage::Display);
    table.choice<&Scene::comparison, &Comparison::layout>(
        {"layout", Text::tr("Show"),
         Text::tr("Sets treatments beside each other, with one camera and one light.")},
        {"single", "side-by-side", "grid", "wipe"},
        {Text::tr("One picture"), Text::tr("Side by side"), Text::tr("2 × 2"), Text::tr("Wipe")});
    table.number<&Scene::comparison, &Comparison::wipePercent>(
        {"wipe", Text::tr("Wipe at"), Text::tr("Where the two pictures meet. In the window, drag the line.")},
        "%", {0, 100}, 1);
    table.plain<&Scene::comparison, &Comparison::difference>(
        {"difference", Text::tr("Difference (ΔE00)"),
         Text::tr("Shows how far each pixel is from the first treatment's. Switch stunting off to compare "
                  "leaf with leaf.")},
        Kind::Flag);

    table.section(Group::Figure, Stage::Display);
    table.number<&Scene::figure, &FigureSettings::widthMm>(
        {"width", Text::tr("Width"),
         Text::tr("Of a comparison sheet. Journals' columns are about 85 mm, and their pages 180 mm.")},
        Text::tr("mm"), {30, 1200}, 0);
    table.number<&Scene::figure, &FigureSettings::dpi>(
        {"dpi", Text::tr("Resolution"), Text::tr("Of a comparison sheet.")}, Text::tr("dpi"), {30, 1200}, 0);
    table.number<&Scene::figure, &FigureSettings::columns>(
        {"columns", Text::tr("Columns"), Text::tr("Of a sheet that varies one thing.")}, {}, {1, 12}, 0);
}

void addLight(ParameterTable& table) {
    table.section(Group::Light, Stage::Sun);
    Parameter& time =
        table.plain<&Scene::time>({"time", Text::tr("Date and time"),
                                   Text::tr("Places the sun. With no UTC offset it is solar time at the "
                                            "field. The default is a summer morning.")},
                                  Kind::Text);
    time.unit = "2026-07-15T10:00-05:00";
    time.set = [example = time.unit](Scene& scene, const QVariant& value) {
        if (!value.toString().isEmpty() && !parseTime(value.toString(), {}).isValid())
            throw BadValue(
                Text::tr("\"%1\" is not a date and time. Write it like %2.").arg(value.toString(), example));
        scene.time = value.toString();
    };
    table.number<&Scene::sunAzimuthDeg>({"sun-azimuth", Text::tr("Sun direction"),
                                         Text::tr("Clockwise from north, in place of what the time gives.")},
                                        "°", {0, 360}, 0);
    table.number<&Scene::sunElevationDeg>({"sun-elevation", Text::tr("Sun height"),
                                           Text::tr("Above the horizon, in place of what the time gives.")},
                                          "°", {-10, 90}, 0);
    table.section(Group::Light, Stage::Shade);
    table.choice<&Scene::light>({"light", Text::tr("Light from"), Text::tr("Which sources light the scene.")},
                                {"both", "sun", "sky"},
                                {Text::tr("Sun and sky"), Text::tr("Sun only"), Text::tr("Sky only")});
    table.choice<&Scene::sky>(
        {"sky", Text::tr("Sky"), Text::tr("Haze softens the shadows, and cloud removes them.")},
        {"clear", "hazy", "overcast"}, {Text::tr("Clear"), Text::tr("Hazy"), Text::tr("Overcast")});
    table.number<&Scene::haze>({"haze", Text::tr("Haze"),
                                Text::tr("Aerosol optical depth at 550 nm, in place of what the sky gives.")},
                               {}, {0, 1}, 2, Interval{0.03, 0.3});
    table.choice<&Scene::lighting>({"lighting", Text::tr("Light in the canopy"),
                                    Text::tr("The paper (Miao et al. 2016) has the sun and reflected sky "
                                             "light alone, with none from other leaves or the soil.")},
                                   {"full", "paper"}, {Text::tr("All of it"), Text::tr("As in the paper")});
}

void addEngine(ParameterTable& table) {
    table.section(Group::Engine, Stage::Display);
    table.choice<&Scene::engine>(
        {"engine", Text::tr("Drawn by"),
         Text::tr("Path tracing follows every bounce of light. It takes most of a minute for a picture.")},
        {"realtime", "trace"}, {Text::tr("Real time"), Text::tr("Path tracing (high quality)")});
    table.number<&Scene::trace, &TraceSettings::samples>(
        {"samples", Text::tr("Samples"),
         Text::tr("Traced paths for each pixel. Four times as many halve the noise.")},
        {}, {1, 4096}, 0);
    table.plain<&Scene::trace, &TraceSettings::denoise>(
        {"denoise", Text::tr("Smooth the noise"),
         Text::tr("Of a traced picture. Without it, each pixel is the mean of its own paths.")},
        Kind::Flag);
}

void addView(ParameterTable& table) {
    table.section(Group::View, Stage::Geometry);
    table.choice<&Scene::view>({"view", Text::tr("View"), Text::tr("A named camera.")},
                               {"leaf", "plant", "row", "plot", "field", "overhead"},
                               {Text::tr("Leaf"), Text::tr("Plant"), Text::tr("Row"), Text::tr("Plot"),
                                Text::tr("Field"), Text::tr("Overhead")});
    table.choice<&Scene::quality>(
        {"quality", Text::tr("Quality"),
         Text::tr(
             "How far out plants keep their detail. Automatic is the best where there is a graphics card.")},
        {"auto", "fast", "balanced", "best"},
        {Text::tr("Automatic"), Text::tr("Fast"), Text::tr("Balanced"), Text::tr("Best")});
    table.plain<&Scene::wireframe>({"wireframe", Text::tr("Wireframe"),
                                    Text::tr("Shows the triangles of the ground and of the near plants.")},
                                   Kind::Flag);
    table.section(Group::View, Stage::World);
    table.number<&Scene::rank>({"rank", Text::tr("Leaf rank"),
                                Text::tr("The blade in the leaf view; 1 is the lowest. If not given, one "
                                         "that shows the deficiency well.")},
                               {}, {1, PartTag::kHighestRank}, 0);
    table.section(Group::View, Stage::Sun);
    table.choice<&Scene::leafLight>({"leaf-light", Text::tr("Leaf lit from"), Text::tr("In the leaf view.")},
                                    {"front", "back"}, {Text::tr("The front"), Text::tr("Behind")});
    table.section(Group::View, Stage::Display);
    table.choice<&Scene::display>({"display", Text::tr("Display"),
                                   Text::tr("Photo has a camera's contrast and saturation. Colorimetric has "
                                            "a fixed exposure and the plain sRGB curve.")},
                                  {"photo", "colorimetric"}, {Text::tr("Photo"), Text::tr("Colorimetric")});
    table.number<&Scene::exposureEv>(
        {"exposure", Text::tr("Exposure"),
         Text::tr("Brightens or darkens the photo display. Each step doubles the light.")},
        Text::tr("EV"), {-4, 6}, 1);
    table.plain<&Scene::scaleBar>(
        {"scale-bar", Text::tr("Scale bar and north arrow"),
         Text::tr("In the views where they make sense. Comparison sheets always have them.")},
        Kind::Flag);
    table.plain<&Scene::lensFlare>(
        {"flare", Text::tr("Lens flare"), Text::tr("Glare and ghosts when the sun is in the picture.")},
        Kind::Flag);
}

}  // namespace

const std::vector<Parameter>& parameters() {
    static const std::vector<Parameter> all = [] {
        ParameterTable table;
        for (const auto add : {addLeaf, addDeficiencies, addCrop, addTerrain, addGround, addZones, addLight,
                               addView, addEngine, addComparison, addMissionParameters})
            add(table);
        return table.rows;
    }();
    return all;
}

const Parameter& parameter(const QString& key) {
    const auto found = std::find_if(parameters().begin(), parameters().end(),
                                    [&](const Parameter& each) { return each.key == key; });
    if (found == parameters().end())
        throw std::out_of_range("No parameter is called " + key.toStdString());
    return *found;
}

QStringList treatmentKeys() {
    QStringList keys;
    for (const Parameter& each : parameters()) {
        if (each.isOfTreatment())
            keys << each.key;
    }
    return keys;
}

QString groupTitle(Group group) {
    return QStringList{Text::tr("Leaf chemistry"),
                       Text::tr("Leaf model and textures"),
                       Text::tr("Deficiency severity"),
                       Text::tr("Crop"),
                       Text::tr("Own mesh"),
                       Text::tr("Terrain"),
                       Text::tr("Ground"),
                       Text::tr("Boundary and zones"),
                       Text::tr("Trial"),
                       Text::tr("Light"),
                       Text::tr("View"),
                       Text::tr("Engine for exports"),
                       Text::tr("Comparison"),
                       Text::tr("Figure"),
                       Text::tr("Mission"),
                       Text::tr("Cameras and vehicles")}[static_cast<int>(group)];
}

bool differAt(Stage stage, const Scene& first, const Scene& second) {
    return std::any_of(parameters().begin(), parameters().end(), [&](const Parameter& each) {
        return each.stage == stage && each.get(first) != each.get(second);
    });
}

}  // namespace fieldlight
