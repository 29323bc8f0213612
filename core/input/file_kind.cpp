#include "core/input/file_kind.h"

#include "core/base/archive.h"
#include "core/base/file_formats.h"
#include "core/base/file_part.h"
#include "core/base/heif.h"
#include "core/input/elevation/dem_file.h"
#include "core/input/elevation/dem_source.h"
#include "core/input/leaves/sample_table.h"
#include "core/input/table/spectrometer.h"
#include "core/input/vector/las.h"
#include "core/input/vector/vector_layers.h"

#include "core/input/flight/band_table.h"
#include "core/input/leaves/tissue_report.h"
#include "core/input/vector/point_table.h"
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
    const std::array<Slot, 11> all{{
        {.key = "dem",
         .wants = Text::tr("an elevation model"),
         .how = Text::tr("as the terrain (--dem)"),
         .takes = {Dem, Points}},
        {.key = "plant",
         .wants = Text::tr("a 3D mesh"),
         .how = Text::tr("as a plant or a canopy (--plant, --canopy)"),
         .takes = {Mesh}},
        {.key = "boundary",
         .wants = Text::tr("a boundary"),
         .how = Text::tr("as the boundary (--boundary)"),
         .takes = {Polygons, Points}},
        {.key = "zones",
         .wants = Text::tr("the polygons of zones"),
         .how = Text::tr("as zones (--zones)"),
         .takes = {Polygons}},
        {.key = "drive",
         .wants = Text::tr("a map of values"),
         .how = Text::tr("to vary the leaves over the field (--drive)"),
         .takes = {Dem, Imagery, Picture, Points, Polygons}},
        {.key = "aerial",
         .wants = Text::tr("an aerial image"),
         .how = Text::tr("as the aerial image (--aerial)"),
         .takes = {Imagery, Dem, Picture}},
        {.key = "leaves",
         .wants = Text::tr("a table of leaf colours"),
         .how = Text::tr("as measured leaves (validate, fit)"),
         .takes = {Table, Scene}},
        {.key = "photo",
         .wants = Text::tr("a photograph"),
         .how = Text::tr("to measure leaf colours (photo)"),
         .takes = {Picture, Imagery, Dem}},
        {.key = "scene",
         .wants = Text::tr("a scene"),
         .how = Text::tr("as a scene, by opening it"),
         .takes = {Scene}},
        {.key = "tissue",
         .wants = Text::tr("a tissue report"),
         .how = Text::tr("to see what is low (tissue)"),
         .takes = {Table}},
        {.key = "plots",
         .wants = Text::tr("a drone map or a table of band means"),
         .how = Text::tr("to judge the nitrogen of plots (plots)"),
         .takes = {Imagery, Picture, Dem, Points}},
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

bool startsLikeMesh(const QByteArray& start, qint64 size) {
    static const QRegularExpression text(
        R"(\A(ply\s|solid\b[^\n]*\s+facet|C?OFF\s|Kaydara FBX|; FBX|glTF)|<COLLADA|"asset"\s*:\s*\{|^v +[-+.\d]\S* +[-+.\d]\S* +[-+.\d])",
        QRegularExpression::MultilineOption);
    const bool binaryStl =
        start.size() >= 84 && size == 84 + 50 * qint64{qFromLittleEndian<quint32>(start.constData() + 80)};
    return binaryStl || QString::fromLatin1(start).contains(text);
}

/// By the first bytes alone.
std::optional<FileIdentity> identifyBySignature(const QString& path) {
    const QByteArray start = startOfFile(path, 8192);
    if (isSceneFile(path))
        return FileIdentity{
            .kind = FileKind::Scene, .description = Text::tr("a scene"), .uses = {Use::Scene}};
    if (isLas(start))
        return FileIdentity{
            .kind = FileKind::Points, .description = Text::tr("lidar points"), .uses = {Use::Terrain}};
    if (isSpectrometerFile(start))
        return FileIdentity{
            .kind = FileKind::Table, .description = Text::tr("a spectrometer's file"), .uses = {Use::Leaves}};
    if (isHeif(start))
        return asPicture();
    // The older formats of meshes have no signature that can be relied on.
    if (startsLikeMesh(start, QFileInfo(path).size()) ||
        (QStringList{"3ds", "x3d", "3mf", "gltf"}.contains(QFileInfo(path).suffix().toLower()) &&
         !start.isEmpty()))
        return FileIdentity{
            .kind = FileKind::Mesh, .description = Text::tr("a 3D mesh"), .uses = {Use::Plant}};
    return std::nullopt;
}

FileIdentity identifyRaster(GDALDataset& raster, const QString& path) {
    if (raster.GetRasterCount() == 0)
        return asDem();
    requireUsableSize(raster, path);
    std::array<double, 6> transform{};
    const bool placed = raster.GetGeoTransform(transform.data()) == CE_None &&
                        transform != std::array<double, 6>{0, 1, 0, 0, 0, 1};
    const RasterBands bands(raster, path);
    const auto imagery = [](const QString& description, const QList<Use>& uses) {
        return FileIdentity{.kind = FileKind::Imagery, .description = description, .uses = uses};
    };
    if (isTerrainRgb(raster, path))
        return asDem();
    switch (bands.look()) {
    case RasterBands::Look::Colours:
        return placed
                   ? imagery(Text::tr("a colour picture of the land"), {Use::Aerial, Use::Driver, Use::Plots})
                   : asPicture();
    case RasterBands::Look::ColourRamp:
        return placed ? imagery(Text::tr("a colour picture of an index, without its values"), {Use::Aerial})
                      : asPicture();
    case RasterBands::Look::Spectral:
        return bands.count() > 1
                   ? imagery(Text::tr("a multispectral map"), {Use::Driver, Use::Aerial, Use::Plots})
                   : imagery(Text::tr("a map of an index"), {Use::Driver});
    default: break;
    }
    if (bands.count() > 3)
        return imagery(Text::tr("a multispectral map"), {Use::Driver, Use::Aerial, Use::Plots});
    // Heights and an index are both plain numbers, so here the name must tell.
    return namesAnIndex(QFileInfo(path).completeBaseName())
               ? imagery(Text::tr("a map of an index"), {Use::Driver})
               : asDem();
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

std::optional<FileIdentity> identifyTable(const QString& path) {
    const std::vector<Sheet> sheets = glanceAtSheets(path);
    const bool placed = std::any_of(sheets.begin(), sheets.end(), hasPositions);
    const SampleTable leaves = readSamples(sheets);
    if (!placed && isBandTable(sheets) &&
        std::ranges::none_of(leaves.samples, [](const Sample& each) { return each.chemistry.has_value(); }))
        return FileIdentity{.kind = FileKind::Table,
                            .description = Text::tr("a table of plots' band means"),
                            .uses = leaves.hasColours() ? QList{Use::Plots, Use::Leaves} : QList{Use::Plots}};
    // A column headed B may be boron, and one headed N is then no leaf structure.
    if (!placed && leaves.samples.empty() && isTissueReport(sheets))
        return FileIdentity{
            .kind = FileKind::Table, .description = Text::tr("a tissue report"), .uses = {Use::Tissue}};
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

std::optional<FileIdentity> identifyFile(const QString& path) {
    if (std::optional<FileIdentity> known = identifyBySignature(path))
        return known;
    const GdalSession gdal;
    const GDALDatasetUniquePtr raster = openRaster(path);
    if (!raster && QFileInfo(path).isDir() && !demTilesIn(path).isEmpty())
        return asDem();
    if (raster && raster->GetDriverName() == QByteArray("XYZ")) {  // Points on a grid may be of anything.
        const std::optional<FileIdentity> table = identifyTable(path);
        return table && table->uses.front() != Use::Terrain && !path.endsWith(".xyz", Qt::CaseInsensitive)
                   ? table
                   : asDem();
    }
    // A zip of shapes may have a picture in it.
    const std::optional<Shapes> shapes =
        raster && (raster->GetSpatialRef() != nullptr || !isZip(path)) ? std::nullopt : shapesIn(path);
    if (shapes == Shapes::Points)
        return identifyPoints(readPoints(path));
    if (shapes)
        return FileIdentity{.kind = FileKind::Polygons,
                            .description = Text::tr("a set of polygons"),
                            .uses = {Use::Boundary, Use::Zones, Use::Driver}};
    if (raster)
        return identifyRaster(*raster, path);
    return identifyTable(path);
}

}  // namespace

QString FileIdentity::advice() const {
    QStringList ways;
    for (const Use use : uses)
        ways << slotOf(use).how;
    return Text::tr("Use it %1.").arg(ways.join(Text::tr(", or ")));
}

std::optional<FileIdentity> identify(const QString& name) {
    const QString path = FilePart::of(name).file;
    try {
        // Opening a pipe or a device would never end.
        return QFileInfo(path).isFile() || QFileInfo(path).isDir() ? identifyFile(path) : std::nullopt;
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
