#include "core/input/vector/vector_layers.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include "core/base/limits.h"
#include "core/formats/archive.h"
#include "core/formats/file_formats.h"
#include "core/input/vector/attributes.h"
#include "core/input/vector/isoxml.h"

#include <QFileInfo>
#include <ogrsf_frmts.h>

namespace fieldlight {
namespace {

GDALDatasetUniquePtr openVectorNamed(const QString& name) {
    const std::array<const char*, 9> drivers{
        "GeoJSON", "ESRI Shapefile", "GPKG", "LIBKML", "KML", "FlatGeobuf", "GPX", "OSM", nullptr};
    return GDALDatasetUniquePtr(
        GDALDataset::Open(qUtf8Printable(name), GDAL_OF_VECTOR | GDAL_OF_READONLY, drivers.data()));
}

/// Calls `visit` with each dataset, and with its name within the zip or folder. False if there is none.
bool forEachDataset(const QString& path, const std::function<void(GDALDataset&, const QString&)>& visit) {
    if (const GDALDatasetUniquePtr one = QFileInfo(path).isDir() || path.endsWith(".zip", Qt::CaseInsensitive)
                                             ? nullptr
                                             : openFileOrMember(path, openVectorNamed)) {
        visit(*one, {});
        return true;
    }
    const Archive archive(path);
    bool any = false;
    for (const QString& member : archive.members()) {
        const bool likely = formats::vectors().match(member) && !member.endsWith(".zip", Qt::CaseInsensitive);
        if (const GDALDatasetUniquePtr dataset =
                likely ? openVectorNamed(archive.gdalName(member)) : nullptr) {
            visit(*dataset, member.left(member.lastIndexOf('.')));
            any = true;
        }
    }
    return any;
}

QPolygonF ringOf(const OGRSimpleCurve& curve) {
    QPolygonF ring;
    for (const OGRPoint& point : curve)
        ring << QPointF(point.getX(), point.getY());
    return ring;
}

void gatherRings(const OGRGeometry& geometry, Shapes shapes, Zone& zone) {
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (geometry.IsEmpty() != 0)
        return;
    if (geometry.hasCurveGeometry() != 0) {
        gatherRings(*OGRGeometryUniquePtr(geometry.getLinearGeometry()), shapes, zone);
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection())
            gatherRings(*part, shapes, zone);
    } else if (shapes == Shapes::All && type == wkbLineString) {
        zone.rings.push_back(ringOf(*geometry.toLineString()));
    } else if (shapes == Shapes::Points || (shapes == Shapes::All && type == wkbPoint)) {
        if (type == wkbPoint)
            zone.rings.push_back(QPolygonF{QPointF(geometry.toPoint()->getX(), geometry.toPoint()->getY())});
        if (type == wkbPoint && geometry.toPoint()->getZ() != 0.0)
            zone.attributes["z"] = geometry.toPoint()->getZ();
    } else if (type == wkbPolygon) {
        for (const OGRLinearRing* ring : *geometry.toPolygon())
            zone.rings.push_back(wound(ringOf(*ring), ring != geometry.toPolygon()->getExteriorRing()));
    } else if (type == wkbLineString &&
               geometry.toLineString()->get_IsClosed() != 0) {  // A boundary that was walked
        zone.rings.push_back(wound(ringOf(*geometry.toLineString()), false));
    }
}

struct ShapeCounts {
    qint64 vertices = 0;
    qint64 polygons = 0;
    qint64 cells = 0;
};

VectorLayer readLayer(OGRLayer& source, Shapes shapes, const QString& path, qint64 most,
                      ShapeCounts& counts) {
    VectorLayer layer{.name = QString::fromUtf8(source.GetName())};
    AttributeReader attributes(source);
    qint64 others = 0;
    for (const auto& feature : source) {
        Zone zone;
        if (const OGRGeometry* geometry = feature->GetGeometryRef())
            gatherRings(*geometry, shapes, zone);
        others += zone.rings.empty() ? 1 : 0;
        if (zone.rings.empty())
            continue;
        for (const QPolygonF& ring : zone.rings)
            requireWithin(path, Counted::Vertices, counts.vertices += ring.size(), limits::kPolygonVertices);
        if (shapes == Shapes::Polygons)
            requireWithin(path, Counted::Polygons, ++counts.polygons, limits::kPolygons);
        requireWithin(path, Counted::Cells, counts.cells += feature->GetFieldCount(),
                      limits::kAttributeCells);
        zone.attributes.insert(attributes.read(*feature));
        layer.features.push_back(std::move(zone));
        if (std::ssize(layer.features) == most)
            break;
    }
    if (layer.features.empty())
        return layer;
    layer.warnings << attributes.decode(layer.features);
    if (others > 0 && shapes != Shapes::All)
        layer.warnings << (shapes == Shapes::Points
                               ? Text::tr("%1 features of \"%2\" are not points, and are left out.")
                               : Text::tr("%1 features of \"%2\" are not polygons, and are left out."))
                              .arg(QString::number(others), layer.name);
    // GeoJSON is taken to be in degrees even where it plainly is not.
    const OGRSpatialReference* crs = source.GetSpatialRef();
    if (crs != nullptr && crs->IsLocal() == 0 &&
        (crs->IsGeographic() == 0 || std::abs(layer.features[0].rings[0].value(0).x()) <= 720.0))
        layer.crsWkt = wktOf(crs);
    return layer;
}

}  // namespace

std::vector<VectorLayer> readLayers(const QString& path, Shapes shapes, qint64 mostOfLayer) {
    if (!QFileInfo(path).isDir())
        requireReadableFile(path);
    const GdalSession gdal;
    requireWithin(path, Counted::Bytes, unpackedBytes(path), limits::kShapeBytes);
    if (isIsoxml(path))
        return shapes == Shapes::Polygons ? readIsoxml(path) : std::vector<VectorLayer>();
    std::vector<VectorLayer> layers;
    ShapeCounts counts;
    bool whole = true;
    const bool any = forEachDataset(path, [&](GDALDataset& dataset, const QString& member) {
        CPLErrorReset();
        for (OGRLayer* source : dataset.GetLayers()) {
            // An OpenStreetMap file is one stream, so it is opened for each layer, and told to skip the
            // others.
            const GDALDatasetUniquePtr stream =
                dataset.GetDriverName() == QByteArray("OSM")
                    ? openVectorNamed(QString::fromUtf8(dataset.GetDescription()))
                    : nullptr;
            if (stream)
                stream->ReleaseResultSet(stream->ExecuteSQL(
                    QByteArray("SET interest_layers = ") + source->GetName(), nullptr, nullptr));
            VectorLayer layer = readLayer(stream ? *stream->GetLayerByName(source->GetName()) : *source,
                                          shapes, path, mostOfLayer, counts);
            if (!member.isEmpty())
                layer.name = dataset.GetLayerCount() == 1 ? member : member + '/' + layer.name;
            if (!layer.features.empty())
                layers.push_back(std::move(layer));
        }
        whole = whole && CPLGetLastErrorType() != CE_Failure;
    });
    if (!any || !whole)
        throw Error(path,
                    Text::tr("This is not a whole GeoJSON, shapefile, GeoPackage, KML or ISOXML file. A "
                             "shapefile needs its .shx, .dbf and .prj beside it.") +
                        ' ' + GdalSession::lastMessage().left(160));
    return layers;
}

bool isOpenStreetMap(const QString& path) {
    return path.endsWith(".osm", Qt::CaseInsensitive) || path.endsWith(".pbf", Qt::CaseInsensitive);
}

std::optional<Shapes> shapesIn(const QString& path) {
    const GdalSession gdal;
    requireWithin(path, Counted::Bytes, isZip(path) ? unpackedBytes(path) : 0, 4 * limits::kTableBytes);
    if (isIsoxml(path))
        return Shapes::Polygons;
    std::array<int, 2> counts{};
    const bool any = forEachDataset(path, [&](GDALDataset& dataset, const QString&) {
        for (OGRLayer* layer : dataset.GetLayers()) {
            for (int i = 0; i < 200; ++i) {
                const OGRFeatureUniquePtr feature(layer->GetNextFeature());
                if (!feature)
                    break;
                for (const Shapes shapes : {Shapes::Polygons, Shapes::Points}) {
                    Zone zone;
                    if (feature->GetGeometryRef() != nullptr)
                        gatherRings(*feature->GetGeometryRef(), shapes, zone);
                    counts[static_cast<std::size_t>(shapes)] += zone.rings.empty() ? 0 : 1;
                }
            }
        }
    });
    // A boundary often comes with a pin or two, and sampled points with the outline of their field.
    return any ? std::optional(counts[1] > 10 * counts[0] ? Shapes::Points : Shapes::Polygons) : std::nullopt;
}

double signedArea(const QPolygonF& ring) {
    double twice = 0.0;
    for (qsizetype i = 2; i < ring.size(); ++i) {
        const QPointF from = ring[i - 1] - ring[0];
        const QPointF to = ring[i] - ring[0];
        twice += from.x() * to.y() - from.y() * to.x();
    }
    return 0.5 * twice;
}

QPolygonF wound(QPolygonF ring, bool isHole) {
    if ((signedArea(ring) < 0.0) != isHole)
        std::reverse(ring.begin(), ring.end());
    return ring;
}

}  // namespace fieldlight
