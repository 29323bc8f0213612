#include "core/input/vector/vector_file.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/gdal_file.h"
#include "core/base/limits.h"
#include "core/input/table/numbers.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>
#include <ogrsf_frmts.h>

namespace fieldlight {
namespace {

GDALDatasetUniquePtr openVector(const QString& path) {
    const std::array<const char*, 8> drivers{"GeoJSON", "ESRI Shapefile", "GPKG", "LIBKML",
                                             "KML",     "FlatGeobuf",     "GPX",  nullptr};
    return openFileOrMember(path, [&](const QString& name) {
        return GDALDatasetUniquePtr(
            GDALDataset::Open(qUtf8Printable(name), GDAL_OF_VECTOR | GDAL_OF_READONLY, drivers.data()));
    });
}

QPolygonF ringOf(const OGRSimpleCurve& curve) {
    QPolygonF ring;
    for (const OGRPoint& point : curve)
        ring << QPointF(point.getX(), point.getY());
    return ring;
}

void gatherRings(const OGRGeometry& geometry, VectorFile::Shapes shapes, std::vector<QPolygonF>& rings) {
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (geometry.IsEmpty() != 0)
        return;
    if (geometry.hasCurveGeometry() != 0) {
        gatherRings(*OGRGeometryUniquePtr(geometry.getLinearGeometry()), shapes, rings);
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
        for (const OGRGeometry* part : *geometry.toGeometryCollection())
            gatherRings(*part, shapes, rings);
    } else if (shapes == VectorFile::Shapes::Points) {
        if (type == wkbPoint)
            rings.push_back(QPolygonF{QPointF(geometry.toPoint()->getX(), geometry.toPoint()->getY())});
    } else if (type == wkbPolygon) {
        for (const OGRLinearRing* ring : *geometry.toPolygon())
            rings.push_back(ringOf(*ring));
    } else if (type == wkbLineString &&
               geometry.toLineString()->get_IsClosed() != 0) {  // A boundary that was walked
        rings.push_back(ringOf(*geometry.toLineString()));
    }
}

QVariantMap attributesOf(const OGRFeature& feature) {
    static const QStringList ofKml{"tessellate", "extrude", "visibility", "drawOrder", "altitudeMode"};
    QVariantMap attributes;
    for (int i = 0; i < feature.GetFieldCount(); ++i) {
        const QString name = QString::fromUtf8(feature.GetFieldDefnRef(i)->GetNameRef());
        if (feature.IsFieldSetAndNotNull(i) && !ofKml.contains(name))
            attributes[name] = feature.GetFieldDefnRef(i)->GetType() == OFTReal
                                   ? QVariant(feature.GetFieldAsDouble(i))
                                   : QString::fromUtf8(feature.GetFieldAsString(i));
    }
    return attributes;
}

void nameFeatures(std::vector<Zone>& features) {
    QSet<QString> taken;
    for (Zone& feature : features) {
        QString name;
        for (const char* key : {"id", "plot", "zone", "label", "name"}) {
            for (auto entry = feature.attributes.cbegin(); entry != feature.attributes.cend(); ++entry) {
                if (entry.key().compare(key, Qt::CaseInsensitive) == 0 &&
                    !entry.value().toString().trimmed().isEmpty())
                    name = entry.value().toString().simplified();
            }
        }
        feature.name = name.isEmpty() ? QString::number(taken.size() + 1) : name;
        while (taken.contains(feature.name))
            feature.name += '/' + QString::number(taken.size() + 1);
        taken << feature.name;
    }
}

/// Adds a layer's features, in the coordinate system of the first layer that had any.
void addLayer(VectorFile& file, OGRLayer& layer, VectorFile::Shapes shapes,
              std::optional<OGRSpatialReference>& first, qint64& vertices) {
    for (const auto& feature : layer) {
        OGRGeometry* geometry = feature->GetGeometryRef();
        if (geometry == nullptr)
            continue;
        if (first && layer.GetSpatialRef() != nullptr && layer.GetSpatialRef()->IsSame(&*first) == 0)
            static_cast<void>(geometry->transformTo(&*first));
        Zone zone;
        gatherRings(*geometry, shapes, zone.rings);
        if (zone.rings.empty())
            continue;
        for (const QPolygonF& ring : zone.rings)
            requireWithin(file.path, Counted::Vertices, vertices += ring.size(), limits::kPolygonVertices);
        if (shapes == VectorFile::Shapes::Polygons)
            requireWithin(file.path, Counted::Polygons, std::ssize(file.features) + 1, limits::kPolygons);
        zone.attributes = attributesOf(*feature);
        file.features.push_back(std::move(zone));
        if (file.features.size() == 1 && layer.GetSpatialRef() != nullptr)
            first = *layer.GetSpatialRef();
    }
}

}  // namespace

VectorFile VectorFile::read(const QString& path, Shapes shapes) {
    requireReadableFile(path);
    const GdalSession gdal;
    requireWithin(path, Counted::Bytes, unpackedBytes(path), limits::kShapeBytes);
    const GDALDatasetUniquePtr source = openVector(path);
    VectorFile file{.path = path};
    std::optional<OGRSpatialReference> crs;
    qint64 vertices = 0;
    if (source) {
        CPLErrorReset();
        for (OGRLayer* layer : source->GetLayers())
            addLayer(file, *layer, shapes, crs, vertices);
    }
    if (!source || CPLGetLastErrorType() == CE_Failure)
        throw Error(path, Text::tr("This is not a whole GeoJSON, shapefile, GeoPackage or KML file. A "
                                   "shapefile needs its .shx, .dbf and .prj beside it.") +
                              ' ' + GdalSession::lastMessage().left(160));
    if (file.features.empty())
        throw Error(path, shapes == Shapes::Points
                              ? Text::tr("There are no points in it. Choose another file.")
                              : Text::tr("There are no polygons in it. Save the outlines as polygons, not as "
                                         "points or open lines."));
    // GeoJSON is taken to be in degrees even where it plainly is not.
    const bool mislabelled =
        crs && crs->IsGeographic() != 0 && std::abs(file.features[0].rings[0][0].x()) > 720.0;
    file.crsWkt = crs && !mislabelled && crs->IsLocal() == 0 ? wktOf(&*crs) : QString();
    nameFeatures(file.features);
    return file;
}

std::optional<double> numberOf(const QVariant& attribute) {
    return NumberReader().read(attribute.toString().trimmed());
}

}  // namespace fieldlight
