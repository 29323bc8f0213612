#include "core/input/table/encoding.h"
#include "core/scene/parameter_table.h"
#include "core/scene/season_status.h"

namespace fieldlight {
namespace {

void addCrop(ParameterTable& table) {
    table.section(Group::Crop, Redo::World);
    table
        .choice<&Scene::stage>({"stage", Text::tr("Growth stage"), Text::tr("Of the built-in maize.")},
                               GrowthStage::names(), GrowthStage::names())
        .then([](Scene& scene) {
            scene.season.date = {};  // A season then goes to the day of this stage.
            followDate(scene);
        })
        .onlyWith(needs::builtInMaize());
    table
        .number<&Scene::leafAngleDeg>(
            {"leaf-angle", Text::tr("Mean leaf angle"),
             Text::tr("Of the blades' area, from level. Upright hybrids have more.")},
            "°", {35, 75}, 0, Interval{45, 70})
        .onlyWith(needs::builtInMaize())
        .onlyWith(needs::outdoors());
    table
        .number<&Scene::planting, &Planting::rowSpacingM>(
            {"row-spacing", Text::tr("Row spacing"), Text::tr("From one row to the next.")}, Text::tr("m"),
            {0.25, 2}, 2, Interval{0.5, 0.9})
        .onlyWith(needs::rows())
        .us = UsUnit::inches(1.0);
    table
        .number<&Scene::planting, &Planting::rowBearingDeg>(
            {"row-direction", Text::tr("Row direction"), Text::tr("0 is north-south, and 90 east-west.")},
            "°", {0, 360}, 0)
        .onlyWith(needs::outdoors());
    table
        .number<&Scene::planting, &Planting::plantsPerM2>(
            {"population", Text::tr("Population"),
             Text::tr("As sown. 8 plants/m² is 80,000 a hectare, or 32,400 an acre.")},
            Text::tr("plants/m²"), {0.5, 20}, 1, Interval{7.4, 9.4})
        .onlyWith(needs::rows())
        .us = UsUnit::plantsPerAcre();
    table
        .number<&Scene::planting, &Planting::missingPercent>(
            {"missing", Text::tr("Missing plants"), Text::tr("The share of seeds that gave no plant.")}, "%",
            {0, 90}, 0, Interval{0, 8})
        .onlyWith(needs::rows());
    table
        .plain<&Scene::variation>({"variation", Text::tr("Uneven stand"),
                                   Text::tr("Gaps, and in the field and overhead views patches, passes and "
                                            "tracks. The means stay as stated.")},
                                  Parameter::Kind::Flag)
        .onlyWith(needs::rows());
    table.number<&Scene::seed>(
        {"seed", Text::tr("Seed"), Text::tr("Another number gives another stand of the same kind.")}, {},
        {0, 2147483647}, 0);
}

void addMesh(ParameterTable& table) {
    table.section(Group::Mesh, Redo::World);
    // Each of these three files takes the place of the others.
    const auto addFile = [&]<QString MeshSource::*Member>(const ParameterTable::Words& words) {
        table.plain<&Scene::mesh, Member>(words, Parameter::Kind::File).set = [](Scene& scene,
                                                                                 const QVariant& file) {
            if (!file.toString().isEmpty() && (scene.mesh.*Member).isEmpty())
                scene.mesh = {.plantFile = {}, .canopyFile = {}, .options = scene.mesh.options};
            scene.mesh.*Member = file.toString();
            if (scene.mesh.plantFile.isEmpty())
                scene.mesh.morePlants.clear();
        };
    };
    addFile.operator()<&MeshSource::plantFile>(
        {"plant", Text::tr("Plant mesh or scan"),
         Text::tr("A mesh or a scan of one plant, or a folder of its organs, sown in place of the built-in "
                  "maize. Several make a mixed stand.")});
    addFile.operator()<&MeshSource::canopyFile>(
        {"canopy", Text::tr("Canopy mesh"), Text::tr("A mesh of a whole stand, placed once.")});
    addFile.operator()<&MeshSource::bladesFile>(
        {"blades", Text::tr("Measured blades"),
         Text::tr("A table of each rank's length, width and angle, to grow the plant with.")});
    table
        .choice<&Scene::mesh, &MeshSource::options, &MeshOptions::drawing>(
            {"plant-as", Text::tr("Draw it as"),
             Text::tr("Its own triangles, or our blades fitted to it. Meshes are usually the first, and "
                      "scans the second.")},
            {"auto", "mesh", "fitted"},
            {Text::tr("As is usual"), Text::tr("Its own mesh"), Text::tr("Fitted blades")})
        .onlyWith(needs::ownMesh());
    table
        .plain<&Scene::showsScan>({"show-scan", Text::tr("Show the scan"),
                                   Text::tr("In the plant view, draws its points over the fitted plant, "
                                            "coloured by their distance from it.")},
                                  Parameter::Kind::Flag)
        .onlyWith(needs::ownMesh())
        .redo = Redo::Display;
    QStringList axes = upAxisNames();
    axes[0] = Text::tr("Detect");
    table
        .choice<&Scene::mesh, &MeshSource::options, &MeshOptions::up>(
            {"plant-up", Text::tr("Up axis"), Text::tr("The axis of the mesh that points up.")},
            upAxisNames(), axes)
        .onlyWith(needs::ownMesh());
    table
        .lengthUnit<&Scene::mesh, &MeshSource::options, &MeshOptions::metresPerUnit>(
            {"plant-unit", Text::tr("Mesh unit"),
             Text::tr("The unit of the mesh, by name or in metres. It is detected if not given.")},
            "m|cm|mm|in|FACTOR")
        .onlyWith(needs::ownMesh());
    Parameter& base =
        table
            .add({"plant-base", Text::tr("Base point"),
                  Text::tr("The point of the mesh that goes on the ground. It is detected if not given.")},
                 Parameter::Kind::Text)
            .onlyWith(needs::ownMesh());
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
    table.section(Group::Terrain, Redo::World, {needs::outdoors()});
    table.plain<&Scene::terrain, &TerrainSource::file>(
        {"dem", Text::tr("Elevation file"),
         Text::tr("Any raster of heights that GDAL reads, or a folder of tiles; repeat it to join tiles. "
                  "Without one, the field is a synthetic sample.")},
        Parameter::Kind::File);
    table.plain<&Scene::terrain, &TerrainSource::contextFile>(
        {"context", Text::tr("Land all round"),
         Text::tr("A coarse regional DEM. Its hills stand on the horizon, and cast their shadows.")},
        Parameter::Kind::File);
    table.number<&Scene::terrain, &TerrainSource::exaggeration>(
        {"exaggeration", Text::tr("Vertical exaggeration"),
         Text::tr("Stretches the ground's heights, and not the plants.")},
        "×", {0.1, 100}, 1, Interval{1, 5});
    table
        .plain<&Scene::terrain, &TerrainSource::options, &DemOptions::global>(
            {"globe", Text::tr("It is the whole planet"),
             Text::tr("For a 2:1 map of the world that has no coordinates. One that has is a globe anyway.")},
            Parameter::Kind::Flag)
        .onlyWith(needs::elevationFile());
    table
        .plain<&Scene::terrain, &TerrainSource::level>(
            {"level", Text::tr("Level sample field"),
             Text::tr("Without an elevation file, the ground is level and not rolling.")},
            Parameter::Kind::Flag)
        .onlyWith(needs::sampleField());
    table
        .choice<&Scene::terrain, &TerrainSource::sample>(
            {"sample-field", Text::tr("Sample field"),
             Text::tr("The synthetic ground that stands in for an elevation file.")},
            {"valley", "waterway"}, {Text::tr("A shallow valley"), Text::tr("A waterway and a pond")})
        .onlyWith(needs::sampleField());
    table
        .lengthUnit<&Scene::terrain, &TerrainSource::options, &DemOptions::metresPerHeightUnit>(
            {"z-unit", Text::tr("Height unit"),
             Text::tr("For a file that does not state it, or states it wrongly.")},
            "m|ft|us-ft|FACTOR")
        .onlyWith(needs::elevationFile());
    Parameter& cell = table
                          .number<>({"cell-size", Text::tr("Cell size"),
                                     Text::tr("For a file that does not state it, or states it wrongly.")},
                                    Text::tr("m"), {0.001, 100000}, 3)
                          .onlyWith(needs::elevationFile());
    cell.automatic = true;
    cell.get = [](const Scene& scene) {
        return scene.terrain.options.cellSizeM > 0.0 ? QVariant(scene.terrain.options.cellSizeM) : QVariant();
    };
    cell.set = [](Scene& scene, const QVariant& value) {
        scene.terrain.options.cellSizeM = value.toDouble();
    };
    table.plain<&Scene::terrain, &TerrainSource::findsWater>(
        {"lakes", Text::tr("Find open water"),
         Text::tr("Level surfaces with banks all round are drawn as water, and left unsown.")},
        Parameter::Kind::Flag);
    table
        .number<&Scene::limits, &FieldLimits::steepestDeg>(
            {"max-slope", Text::tr("Steepest planted slope"), Text::tr("Steeper ground is left unplanted.")},
            "°", {1, 90}, 0)
        .onlyWith(needs::noBoundary());
    table
        .number<&Scene::limits, &FieldLimits::largestSideM>(
            {"field-size", Text::tr("Largest field"),
             Text::tr("On a larger DEM, only a square this wide is planted, in the middle.")},
            Text::tr("m"), {2, 20000}, 0)
        .onlyWith(needs::noBoundary());
}

void addGround(ParameterTable& table) {
    table.section(Group::Terrain, Redo::Geometry);
    table.number<&Scene::terrainErrorPx>(
        {"terrain-error", Text::tr("Terrain error"),
         Text::tr("How far the drawn ground may be from the DEM, on screen.")},
        Text::tr("px"), {0.5, 16}, 1);

    table
        .choice<&Scene::colouring>({"ground-colour", Text::tr("Colour the ground by"),
                                    Text::tr("All but the first hide the crop. Wetness is where "
                                             "water gathers, by the lie of the land.")},
                                   {"natural", "elevation", "slope", "wetness", "aerial"},
                                   {Text::tr("What grows on it"), Text::tr("Elevation"), Text::tr("Slope"),
                                    Text::tr("Wetness index"), Text::tr("Aerial image")})
        .onlyWith(needs::stand());
    table
        .number<&Scene::contourIntervalM>({"contours", Text::tr("Contour interval"),
                                           Text::tr("0 draws none. Every fifth line is heavier.")},
                                          Text::tr("m"), {0, 2000}, 1)
        .onlyWith(needs::stand());

    table.section(Group::Terrain, Redo::Display,
                  {needs::wholeField(), needs::photoDisplay(), needs::naturalGround()});
    table.number<&Scene::relief>(
        {"relief", Text::tr("Relief shading"),
         Text::tr("Shades slopes and hollows as a map does; 0 is none. No measurement sees it.")},
        {}, {0, 4}, 1, Interval{0.5, 1.5});

    table.section(Group::Ground, Redo::Geometry, {needs::outdoors()});
    table.number<&Scene::soilWetness>({"soil-wetness", Text::tr("Soil wetness"),
                                       Text::tr("From pale, dry soil (0) to dark, wet soil (1).")},
                                      {}, {0, 1}, 2);
    table
        .plain<&Scene::scenery>({"scenery", Text::tr("Illustrative land"),
                                 Text::tr("Made-up parcels, a ditch and a track round the field, and residue "
                                          "underfoot. No measurement sees them.")},
                                Parameter::Kind::Flag)
        .onlyWith(needs::stand());
    table.section(Group::Ground, Redo::World, {needs::outdoors()});
    table
        .plain<&Scene::cover, &CoverSource::featuresFile>(
            {"features", Text::tr("Roads, trees, buildings"),
             Text::tr("An OpenStreetMap extract, or your own shapes with a \"type\" for each.")},
            Parameter::Kind::File)
        .onlyWith(needs::stand());
    table.plain<&Scene::cover, &CoverSource::soilPicture>(
        {"soil-texture", Text::tr("Soil picture"),
         Text::tr("A photograph of about 2 × 2 m, for the pattern of the tilled soil.")},
        Parameter::Kind::File);
    table.plain<&Scene::cover, &CoverSource::aerialFile>(
        {"aerial", Text::tr("Aerial image"),
         Text::tr("A georeferenced image, draped on the ground outside the crop.")},
        Parameter::Kind::File);
}

void addZones(ParameterTable& table) {
    table.section(Group::Zones, Redo::World, {needs::stand()});
    table.plain<&Scene::layout, &FieldLayout::boundaryFile>(
        {"boundary", Text::tr("Boundary"),
         Text::tr("Where the crop grows: GeoJSON, shapefile, GeoPackage or KML. With no DEM it gives a level "
                  "field.")},
        Parameter::Kind::File);
    table.plain<&Scene::layout, &FieldLayout::zonesFile>(
        {"zones", Text::tr("Zones"),
         Text::tr("Polygons that can each have a treatment, or whose attributes drive a parameter.")},
        Parameter::Kind::File);
    table.section(Group::Zones, Redo::World);
    table
        .plain<&Scene::encoding>(
            {"encoding", Text::tr("Text encoding"),
             Text::tr("Of tables and shapefiles that are not Unicode, where the detected one is wrong.")},
            Parameter::Kind::Text)
        .then([](Scene& scene) {
            if (!scene.encoding.isEmpty() && !isKnownEncoding(scene.encoding))
                throw BadValue(
                    Text::tr(
                        "\"%1\" is no known encoding. Use a name such as windows-1250, GBK or Shift_JIS.")
                        .arg(scene.encoding));
        })
        .unit = "windows-1250";
    table.section(Group::Zones, Redo::Display);
    table.plain<&Scene::annotate>({"outlines", Text::tr("Outlines, labels and legend"),
                                   Text::tr("Drawn where the camera is above the crop.")},
                                  Parameter::Kind::Flag);

    table.section(Group::Trial, Redo::World, {needs::stand()});
    table.choice<&Scene::layout, &FieldLayout::trial, &Trial::design>(
        {"trial", Text::tr("Design"),
         Text::tr("Lays the treatments out in plots of whole rows. The seed draws the order within blocks.")},
        {"none", "strips", "blocks"}, {Text::tr("None"), Text::tr("Strips"), Text::tr("Randomised blocks")});
    table
        .number<&Scene::layout, &FieldLayout::trial, &Trial::replicates>(
            {"replicates", Text::tr("Replicates"), Text::tr("How often each treatment appears.")}, {},
            {1, 30}, 0)
        .onlyWith(needs::trial());
    table
        .number<&Scene::layout, &FieldLayout::trial, &Trial::rowsPerPlot>(
            {"plot-rows", Text::tr("Rows in a plot"), Text::tr("The width of a plot or strip.")}, {},
            {1, 120}, 0)
        .onlyWith(needs::trial());
    table
        .number<&Scene::layout, &FieldLayout::trial, &Trial::plotLengthM>(
            {"plot-length", Text::tr("Plot length"),
             Text::tr("In blocks. Strips run the length of the crop.")},
            Text::tr("m"), {2, 500}, 0)
        .onlyWith(needs::blocks());
}

}  // namespace

void addFieldParameters(ParameterTable& table) {
    addCrop(table);
    addMesh(table);
    addTerrain(table);
    addGround(table);
    addZones(table);
}

}  // namespace fieldlight
