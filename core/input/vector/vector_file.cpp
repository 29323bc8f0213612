#include "core/input/vector/vector_file.h"

#include "core/base/error.h"
#include "core/base/file_part.h"
#include "core/base/reproject.h"
#include "core/input/table/read_once.h"
#include "core/input/table/vocabulary.h"

#include <QSet>
#include <span>

namespace fieldlight {
namespace {

bool namesAnObstacle(const QString& text) {
    return text.contains(wordsFor("layer.obstacle"));
}

QRectF extentOf(const std::vector<Zone>& features) {
    QPolygonF corners;
    for (const Zone& feature : features) {
        for (const QPolygonF& ring : feature.rings)
            corners << ring.boundingRect().topLeft() << ring.boundingRect().bottomRight();
    }
    return corners.boundingRect();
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

bool namesBoundary(const QString& layer) {
    return layer.contains(wordsFor("layer.boundary")) && !namesAnObstacle(layer);
}

bool namesZones(const QString& layer) {
    return layer.contains(wordsFor("layer.zones"));
}

size_t chooseLayer(const VectorFile& file, const QString& wanted, Use use) {
    const QStringList& names = file.layers;
    const auto first = [&](const std::function<bool(const QString&)>& suits) {
        return static_cast<std::size_t>(std::find_if(names.begin(), names.end(), suits) - names.begin());
    };
    const auto count = static_cast<std::size_t>(names.size());
    if (!wanted.isEmpty()) {
        const auto is = [&](const QString& name) { return name.compare(wanted, Qt::CaseInsensitive) == 0; };
        for (const std::size_t found : {first(is), first([&](const QString& name) {
                                            return is(name.section('/', -1)) || is(name + ".shp") ||
                                                   is(name.section('/', -1) + ".shp") ||
                                                   is(name.section('/', 0, -2));
                                        }),
                                        std::size_t{wanted.toUInt()} - 1}) {
            if (found < count)
                return found;
        }
        throw Error(file.path, Text::tr("There is no layer \"%1\". Choose one of: %2.")
                                   .arg(wanted, names.mid(0, 30).join(", ")));
    }
    const std::size_t best =
        use == Use::Boundary
            ? first([&](const QString& name) { return namesBoundary(name) && !namesZones(name); })
            : first(namesZones);
    return best < count ? best : first([&](const QString& name) {
                                     return use == Use::Boundary ? !namesAnObstacle(name)
                                                                 : !namesBoundary(name);
                                 }) % count;
}

void reprojectLayer(VectorLayer& layer, const QString& crsWkt) {
    if (layer.crsWkt == crsWkt || layer.crsWkt.isEmpty() || crsWkt.isEmpty())
        return;
    std::vector<glm::dvec2> points = pointsOf(layer.features);
    reproject(points, layer.crsWkt, crsWkt);
    setPoints(layer.features, points);
}

bool overlap(const QRectF& first, const QRectF& second) {
    const QRectF both = first & second;
    return both.width() * both.height() >
           0.5 * std::min(first.width() * first.height(), second.width() * second.height());
}

/// An obstacle is often drawn as a polygon of its own.
void cutHoles(VectorFile& file, const std::vector<bool>& ofObstacleLayer) {
    constexpr std::size_t kMostCompared = 2000;  // More are plots or cells, and no boundary.
    std::vector<Zone>& features = file.features;
    std::vector<QRectF> extents;
    for (std::size_t i = 0; i < features.size() && features.size() <= kMostCompared; ++i)
        extents.push_back(extentOf({features[i]}));
    QStringList holes;
    QStringList sown;
    for (std::size_t inner = 0; inner < extents.size(); ++inner) {
        const auto holds = [&](const Zone& outer) {
            const QRectF& extent = extents[static_cast<std::size_t>(&outer - features.data())];
            if (outer.rings.empty() || extent == extents[inner] || !extent.contains(extents[inner]))
                return false;
            const QPolygonF& ring = features[inner].rings.front();
            for (qsizetype i = 0; i < ring.size(); i += 1 + ring.size() / 8) {
                if (std::count_if(
                        outer.rings.begin(), outer.rings.end(),
                        [&](const QPolygonF& each) { return each.containsPoint(ring[i], Qt::OddEvenFill); }) %
                        2 ==
                    0)
                    return false;
            }
            return true;
        };
        const auto outer = std::find_if(features.begin(), features.end(), holds);
        if (outer == features.end())
            continue;
        const QVariantMap& attributes = features[inner].attributes;
        if (!ofObstacleLayer[inner] &&
            std::none_of(attributes.begin(), attributes.end(),
                         [](const QVariant& value) { return namesAnObstacle(value.toString().left(60)); })) {
            sown << features[inner].name;
            continue;
        }
        holes << features[inner].name;
        for (const QPolygonF& ring : std::exchange(features[inner].rings, {}))
            outer->rings.push_back(wound(ring, signedArea(ring) > 0.0));
    }
    std::erase_if(features, [](const Zone& zone) { return zone.rings.empty(); });
    if (!holes.isEmpty())
        file.warnings << Text::tr("These polygons lie within another, and are left unsown as obstacles: %1.")
                             .arg(holes.mid(0, 8).join(", "));
    if (!sown.isEmpty())
        file.warnings << Text::tr("These polygons lie within another, and are sown: %1. To leave one out, "
                                  "call it \"obstacle\".")
                             .arg(sown.mid(0, 8).join(", "));
}

}  // namespace

VectorFile VectorFile::read(const QString& name, Use use, Shapes shapes) {
    const FilePart named = FilePart::of(name);
    VectorFile file{.path = named.file};
    std::vector<VectorLayer> layers = readOnce(shapes == Shapes::Points ? "points" : "polygons", file.path,
                                               [&] { return readLayers(file.path, shapes); });
    if (layers.empty())
        throw Error(file.path, shapes == Shapes::Points
                                   ? Text::tr("There are no points in it. Choose another file.")
                                   : Text::tr("There are no polygons in it. Save the outlines as polygons, "
                                              "not as points or open lines."));
    for (const VectorLayer& layer : layers)
        file.layers << layer.name;
    const auto chosen = layers.begin() + static_cast<std::ptrdiff_t>(chooseLayer(file, named.part, use));
    std::rotate(layers.begin(), chosen, chosen + 1);
    file.crsWkt = layers.front().crsWkt;
    std::vector<QRectF> extents;
    std::vector<bool> ofObstacleLayer;
    QStringList unread;
    for (VectorLayer& layer : std::span(layers).first(named.part.isEmpty() ? layers.size() : 1)) {
        reprojectLayer(layer, file.crsWkt);
        const QRectF extent = extentOf(layer.features);
        const bool obstacles = use == Use::Boundary && !extents.empty() && namesAnObstacle(layer.name);
        const bool otherKind = namesZones(layer.name) != namesZones(layers.front().name) &&
                               (namesBoundary(layer.name) || namesBoundary(layers.front().name));
        if (!obstacles && (otherKind || std::any_of(extents.begin(), extents.end(), [&](const QRectF& other) {
                               return overlap(extent, other);
                           }))) {
            unread << layer.name;
            continue;
        }
        extents.push_back(extent);
        file.layersRead << layer.name;
        file.warnings << layer.warnings;
        std::move(layer.features.begin(), layer.features.end(), std::back_inserter(file.features));
        ofObstacleLayer.resize(file.features.size(), obstacles);
    }
    if (!unread.isEmpty())
        file.warnings << Text::tr("The layer \"%1\" is read, and not: %2. To choose one, write FILE#LAYER.")
                             .arg(file.layersRead.mid(0, 8).join("\", \""), unread.mid(0, 8).join(", "));
    else if (file.layersRead.size() > 1)
        file.warnings << Text::tr("These layers are read together: %1. To choose one, write FILE#LAYER.")
                             .arg(file.layersRead.mid(0, 8).join(", "));
    if (shapes == Shapes::Polygons)
        nameFeatures(file.features);
    if (use == Use::Boundary)
        cutHoles(file, ofObstacleLayer);
    file.warnings.removeDuplicates();
    for (QString& warning : file.warnings)
        warning.prepend(file.path + ": ");
    return file;
}

}  // namespace fieldlight
