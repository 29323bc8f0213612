#include "core/input/file_kind.h"

#include "core/base/file_part.h"
#include "core/base/files.h"
#include "core/formats/archive.h"
#include "core/formats/file_formats.h"
#include "core/formats/heif.h"
#include "core/input/elevation/dem_file.h"
#include "core/input/elevation/dem_source.h"
#include "core/input/flight/band_table.h"
#include "core/input/leaves/sample_table.h"
#include "core/input/leaves/tissue_report.h"
#include "core/input/table/modus.h"
#include "core/input/table/read_once.h"
#include "core/input/table/spectrometer.h"
#include "core/input/vector/las.h"
#include "core/input/vector/point_table.h"
#include "core/input/vector/vector_layers.h"
#include "core/input/weather/crop_model.h"
#include "core/input/weather/weather.h"
#include "core/photo/meter_readings.h"
#include "core/photo/photo.h"

#include "core/input/leaves/blade_table.h"
#include "core/input/mesh/scan_file.h"
#include "core/input/raster/map_files.h"
#include "core/input/vector/land_features.h"
#include <QFileInfo>
#include <QImageReader>
#include <QRegularExpression>
#include <QtEndian>

namespace fieldlight {
namespace {

struct Slot {
    QString key;
    QString wants;
    QString how;
    QList<FileKind> takes;
};

Slot slotOf(Use use) {
    using enum FileKind;
    const Slot mesh{
        "plant", Text::tr("a 3D mesh"), Text::tr("as a plant or a canopy (--plant, --canopy)"), {Mesh}};
    const std::array<Slot, 15> all{{
        {"dem", Text::tr("an elevation model"), Text::tr("as the terrain (--dem)"), {Dem, Points}},
        mesh,
        mesh,
        {"boundary", Text::tr("a boundary"), Text::tr("as the boundary (--boundary)"), {Polygons, Points}},
        {"zones", Text::tr("the polygons of zones"), Text::tr("as zones (--zones)"), {Polygons}},
        {"drive",
         Text::tr("a map of values"),
         Text::tr("to vary the leaves over the field (--drive)"),
         {Dem, Imagery, Picture, Points, Polygons}},
        {"aerial",
         Text::tr("an aerial image"),
         Text::tr("as the aerial image (--aerial)"),
         {Imagery, Dem, Picture}},
        {"leaves",
         Text::tr("a table of leaf colours"),
         Text::tr("as measured leaves (validate, fit)"),
         {Table, Scene}},
        {"photo",
         Text::tr("a photograph"),
         Text::tr("to measure leaf colours (photo)"),
         {Picture, Imagery, Dem}},
        {"scene", Text::tr("a scene"), Text::tr("as a scene, by opening it"), {Scene}},
        {"tissue",
         Text::tr("a tissue report"),
         Text::tr("to see what is low in leaves (tissue)"),
         {Table, Points}},
        {"plots",
         Text::tr("a drone map or a table of band means"),
         Text::tr("to judge the nitrogen of plots (plots)"),
         {Imagery, Picture, Dem, Points}},
        {"weather",
         Text::tr("daily weather"),
         Text::tr("as a season's weather (--weather)"),
         {Table, Points}},
        {"crop-model",
         Text::tr("a run of DSSAT"),
         Text::tr("as a season's crop model (--crop-model)"),
         {Table}},
        {"features",
         Text::tr("a map of roads, trees and buildings"),
         Text::tr("for the land round the field (--features)"),
         {Polygons, Points}},
    }};
    return all[static_cast<std::size_t>(use)];
}

FileIdentity asDem() {
    return {.kind = FileKind::Dem,
            .description = Text::tr("an elevation model"),
            .uses = {Use::Terrain, Use::Driver}};
}

FileIdentity asPicture() {
    return {
        .kind = FileKind::Picture, .description = Text::tr("a colour picture"), .uses = {Use::Photograph}};
}

bool isMesh(const QString& path, const QByteArray& start) {
    static const QRegularExpression text(
        R"(\A(ply\s|solid\b[^\n]*\s+facet|C?OFF\s|Kaydara FBX|; FBX|glTF)|<COLLADA|"asset"\s*:\s*\{|^v +[-+.\d]\S* +[-+.\d]\S* +[-+.\d])",
        QRegularExpression::MultilineOption);
    const bool binaryStl =
        start.size() >= 84 &&
        QFileInfo(path).size() == 84 + 50 * qint64{qFromLittleEndian<quint32>(start.constData() + 80)};
    // The older formats have no signature that can be relied on.
    const bool isOlder = !start.isEmpty() && QStringList{"3ds", "x3d", "3mf", "gltf"}.contains(
                                                 QFileInfo(path).suffix().toLower());
    return binaryStl || isOlder || QString::fromLatin1(start).contains(text);
}

FileIdentity asWeather() {
    return {.kind = FileKind::Table, .description = Text::tr("daily weather"), .uses = {Use::Weather}};
}

/// A station's table may have its coordinates too, and would then pass for points.
bool startsAsWeather(const QByteArray& start, const QString& path) {
    static const QRegularExpression warmest("max|high", QRegularExpression::CaseInsensitiveOption);
    try {
        return !start.contains('\0') && QString::fromLatin1(start).contains(warmest) &&
               isWeather(sheetFromBytes(start.left(start.lastIndexOf('\n')), path));
    } catch (const Error&) {
        return false;
    }
}

/// By the first bytes alone. A new kind of file that has a signature is one row here.
std::optional<FileIdentity> identifyBySignature(const QString& path) {
    const QByteArray start = startOfFile(path, 8192);
    const std::vector<std::pair<bool, FileIdentity>> kinds{
        {isSceneFile(path), {FileKind::Scene, Text::tr("a scene"), {Use::Scene}}},
        {isLas(start), {FileKind::Points, Text::tr("lidar points"), {Use::Terrain}}},
        {isSpectrometerFile(start), {FileKind::Table, Text::tr("a spectrometer's file"), {Use::Leaves}}},
        {isModus(start), {FileKind::Table, Text::tr("a laboratory's MODUS report"), {Use::Tissue}}},
        {isCropModel(start), {FileKind::Table, Text::tr("a run of DSSAT"), {Use::CropModel}}},
        {startsAsWeather(start, path), asWeather()},
        {isHeif(start), asPicture()},
        {isScanText(path) || isPlyCloud(path), {FileKind::Mesh, Text::tr("a scan of a plant"), {Use::Plant}}},
        {isMesh(path, start), {FileKind::Mesh, Text::tr("a 3D mesh"), {Use::Plant}}}};
    const auto found = std::ranges::find(kinds, true, &std::pair<bool, FileIdentity>::first);
    return found == kinds.end() ? std::nullopt : std::optional(found->second);
}

FileIdentity identifyRaster(GDALDataset& raster, const QString& path, const QStringList& files = {}) {
    if (raster.GetRasterCount() == 0)
        return asDem();
    requireUsableSize(raster, path);
    std::array<double, 6> transform{};
    const bool placed = raster.GetGeoTransform(transform.data()) == CE_None &&
                        transform != std::array<double, 6>{0, 1, 0, 0, 0, 1};
    const RasterBands bands(raster, path, files);
    const auto imagery = [](const QString& description, const QList<Use>& uses) {
        return FileIdentity{.kind = FileKind::Imagery, .description = description, .uses = uses};
    };
    if (isTerrainRgb(raster, path))
        return asDem();
    if (!bandFilesWith(path).isEmpty())
        return imagery(Text::tr("one band of a multispectral map"), {Use::Aerial, Use::Driver, Use::Plots});
    FileIdentity index = imagery(Text::tr("a map of an index"), bands.roles().ndvi + bands.roles().ndre > 0
                                                                    ? QList{Use::Driver, Use::Plots}
                                                                    : QList{Use::Driver});
    FileIdentity spectral = imagery(Text::tr("a multispectral map"), {Use::Driver, Use::Aerial, Use::Plots});
    switch (bands.roles().look) {
    case BandRoles::Look::Colours:
        return placed
                   ? imagery(Text::tr("a colour picture of the land"), {Use::Aerial, Use::Driver, Use::Plots})
                   : asPicture();
    case BandRoles::Look::ColourRamp:
        return placed ? imagery(Text::tr("a colour picture of an index, without its values"), {Use::Aerial})
                      : asPicture();
    case BandRoles::Look::Spectral: return bands.count() > 1 ? spectral : index;
    default: break;
    }
    if (bands.count() > 3)
        return spectral;
    // Heights and an index are both plain numbers, so here the name must tell.
    return BandName::of(QFileInfo(path).completeBaseName()).isIndex() ? index : asDem();
}

FileIdentity identifyPoints(const PointTable& points) {
    FileIdentity found{.kind = FileKind::Points,
                       .description = Text::tr("a set of points"),
                       .uses = {Use::Driver, Use::Boundary}};
    const PointColumn* values = points.likelyValues();
    const bool ofLeaves =
        values != nullptr && !parameterKeyOf(readMapHeader(values->header).meaning).isEmpty();
    if (points.heights() != nullptr)
        found.uses.insert(ofLeaves ? 1 : 0, Use::Terrain);
    return found;
}

std::optional<FileIdentity> identifyTable(const QString& path, const Progress& progress) {
    const std::vector<Sheet> sheets = glanceAtSheets(path, progress);
    if (std::ranges::any_of(sheets, isWeather))
        return asWeather();
    if (isBladeTable(sheets) && !readSamples(sheets).hasColours())
        return FileIdentity{FileKind::Table, Text::tr("a table of a plant's blades"), {Use::Plant}};
    const bool placed = std::any_of(sheets.begin(), sheets.end(), hasPositions);
    if (!placed && isMeterReadings(sheets) && !readSamples(sheets).hasColours())
        return FileIdentity{
            FileKind::Table, Text::tr("a table of meter readings for photographs"), {Use::Leaves}};
    const SampleTable leaves = readSamples(sheets);
    if (!placed && isBandTable(sheets) &&
        std::ranges::none_of(leaves.samples, [](const Sample& each) { return each.chemistry.has_value(); }))
        return FileIdentity{.kind = FileKind::Table,
                            .description = Text::tr("a table of plots' band means"),
                            .uses = leaves.hasColours() ? QList{Use::Plots, Use::Leaves} : QList{Use::Plots}};
    // A column headed B may be boron, and one headed N is then no leaf structure.
    const ReportKind report =
        placed || (leaves.hasColours() && !leaves.samples.empty()) ? ReportKind::None : reportKindOf(sheets);
    if (report >= (leaves.samples.empty() ? ReportKind::FewNutrients : ReportKind::Tissue))
        return FileIdentity{.kind = FileKind::Table,
                            .description = report == ReportKind::Soil ? Text::tr("a soil test")
                                                                      : Text::tr("a tissue report"),
                            .uses = {Use::Tissue}};
    if (placed ? !leaves.samples.empty() : leaves.hasColours())
        return FileIdentity{.kind = FileKind::Table,
                            .description = Text::tr("a table of leaf colours"),
                            .uses = placed ? QList{Use::Leaves, Use::Driver} : QList{Use::Leaves}};
    for (const Sheet& sheet : sheets) {
        try {
            if (const std::optional<PointTable> points = pointsInSheet(sheet))
                return identifyPoints(*points);
        } catch (const Error&) {
            return identifyPoints(
                {.path = path});  // It has their headers, and reading it will say what is wrong.
        }
    }
    return std::nullopt;
}

std::optional<FileIdentity> identifyFile(const QString& path, const Progress& progress) {
    if (std::optional<FileIdentity> known = identifyBySignature(path))
        return known;
    const FileIdentity ofLand{
        FileKind::Polygons, Text::tr("a map of roads, trees and buildings"), {Use::Features}};
    if (isOpenStreetMap(path))
        return ofLand;
    if (!organFilesIn(path).isEmpty())
        return FileIdentity{FileKind::Mesh, Text::tr("a folder of a plant's organs"), {Use::Plant}};
    const GdalSession gdal;
    const GDALDatasetUniquePtr raster = openRaster(path);
    // A zip that starts with heights stays terrain, whatever else is in it.
    if (const MapFiles map = mapIn(path);
        !map.members.isEmpty() &&
        (map.members.size() > 1 || !raster || identifyRaster(*raster, path).kind != FileKind::Dem)) {
        // A folder of scans has colour pictures too, which lie nowhere.
        if (FileIdentity found = identifyRaster(*map.open(), path, map.fileNames());
            found.kind == FileKind::Imagery)
            return found;
    }
    if (!raster && QFileInfo(path).isDir()) {
        // Scans and tiles are both TIFF, so the first of them tells.
        const QStringList tiles = demTilesIn(path);
        const std::optional<FileIdentity> tile = tiles.isEmpty() ? std::nullopt : identify(tiles.front());
        if (!tiles.isEmpty() && (!tile || tile->kind != FileKind::Picture))
            return asDem();
        if (!picturesIn(path).isEmpty() && !shapesIn(path))
            return FileIdentity{FileKind::Picture, Text::tr("a folder of pictures"), {Use::Photograph}};
    }
    if (raster && raster->GetDriverName() == QByteArray("XYZ")) {  // Points on a grid may be of anything.
        const std::optional<FileIdentity> table = identifyTable(path, progress);
        return table && table->uses.front() != Use::Terrain && !path.endsWith(".xyz", Qt::CaseInsensitive)
                   ? table
                   : asDem();
    }
    // A zip of shapes may have a picture in it.
    const std::optional<Shapes> shapes =
        raster && (raster->GetSpatialRef() != nullptr || !isZip(path)) ? std::nullopt : shapesIn(path);
    if (shapes && holdsLandFeatures(path))
        return ofLand;
    if (shapes == Shapes::Points)
        return identifyPoints(readPoints(path));
    if (shapes)
        return FileIdentity{.kind = FileKind::Polygons,
                            .description = Text::tr("a set of polygons"),
                            .uses = {Use::Boundary, Use::Zones, Use::Driver}};
    if (raster)
        return identifyRaster(*raster, path);
    return identifyTable(path, progress);
}

}  // namespace

QString FileIdentity::advice() const {
    QStringList ways;
    for (const Use use : uses)
        ways << slotOf(use).how;
    return Text::tr("Use it %1.").arg(ways.join(Text::tr(", or ")));
}

std::optional<FileIdentity> identify(const QString& name, const Progress& progress) {
    const QString path = FilePart::of(name).file;
    try {
        // Opening a pipe or a device would never end.
        return QFileInfo(path).isFile() || QFileInfo(path).isDir()
                   ? readOnce("identity", path, [&] { return identifyFile(path, progress); })
                   : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

bool isSceneFile(const QString& path) {
    if (formats::scenes().match(path))
        return true;
    const QByteArray start = startOfFile(path, 4096);
    if (start.startsWith("\x89PNG"))
        return !QImageReader(path, "png").text(kSceneInPicture).isEmpty();
    // Its members are in the order of their names, so the format may come after much else.
    return start.left(64).contains('{') && !start.contains("Feature") &&
           startOfFile(path, 1 << 20).contains("\"fieldlight-scene\"");
}

QString keyOf(FileKind kind) {
    return QStringList{
        "dem", "mesh", "table", "scene", "polygons", "points", "imagery", "picture"}[static_cast<int>(kind)];
}

QString keyOf(Use use) {
    return slotOf(use).key;
}

void refuseIfMisplaced(const QString& name, Use use) {
    const std::optional<FileIdentity> file = identify(name);
    // One kind of table cannot stand in for another.
    if (file &&
        (!slotOf(use).takes.contains(file->kind) || (file->kind == FileKind::Table && use != Use::Driver)) &&
        !file->uses.contains(use))
        throw Error(FilePart::of(name).file,
                    Text::tr("This is %1, not %2.").arg(file->description, slotOf(use).wants) + ' ' +
                        file->advice());
}

}  // namespace fieldlight
