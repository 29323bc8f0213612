#include "core/scene/layout_json.h"

#include "core/base/limits.h"
#include "core/scene/parameters.h"

namespace fieldlight {
namespace {

const QStringList kSourceKinds{"attribute", "file", "slope", "elevation", "wetness"};
const QStringList kPatternNames{"grass", "soil", "rock", "smooth"};

QJsonObject zoneToJson(const Zone& zone) {
    QJsonObject object{{"name", zone.name}, {"rings", listOf(zone.rings, placesToJson)}};
    if (!zone.attributes.isEmpty())
        object["attributes"] = QJsonObject::fromVariantMap(zone.attributes);
    return object;
}

QJsonObject driverToJson(const Driver& driver) {
    return {{"source", kSourceKinds[static_cast<int>(driver.source.kind)]},
            {"field", driver.source.field},
            {"file", driver.source.file},
            {"parameter", driver.parameter},
            {"curve", listOf(driver.curve, [](const glm::dvec2& point) {
                 return QJsonValue(QJsonArray{point.x, point.y});
             })}};
}

Driver driverFrom(const JsonNode& node) {
    const QStringList keys = treatmentKeys();
    Driver driver{{.kind = static_cast<DriverSource::Kind>(node["source"].oneOf(kSourceKinds)),
                   .field = node["field"].textOr({}),
                   .file = node["file"].textOr({})},
                  keys[node["parameter"].oneOf(keys)]};
    for (const JsonNode& item : node["curve"].items()) {
        const std::vector<double> point = item.numbers(2);
        if (!driver.curve.empty() && point[0] <= driver.curve.back().x)
            item.fail(Text::tr("A curve's points must be in rising order."));
        driver.curve.emplace_back(point[0], point[1]);
    }
    return driver;
}

}  // namespace

QJsonValue placesToJson(const QPolygonF& places) {
    return listOf(places, [](const QPointF& point) { return QJsonValue(QJsonArray{point.x(), point.y()}); });
}

QPolygonF placesFrom(const JsonNode& node) {
    QPolygonF places;
    for (const JsonNode& point : node.items(limits::kPolygonVertices)) {
        const std::vector<double> place = point.numbers(2);
        if (std::hypot(place[0], place[1]) > 1e7)
            point.fail(
                Text::tr("This is too far from the terrain's centre, from which it is measured in metres."));
        places << QPointF(place[0], place[1]);
    }
    return places;
}

QJsonObject layoutToJson(const FieldLayout& layout) {
    QJsonObject assigned;
    for (auto entry = layout.treatmentOfZone.begin(); entry != layout.treatmentOfZone.end(); ++entry)
        assigned[entry.key()] = entry.value();
    return {{"drawn-boundary", placesToJson(layout.drawnBoundary)},
            {"drawn-zones", listOf(layout.drawnZones, zoneToJson)},
            {"treatment-of-zone", assigned},
            {"stated", listOf(layout.stated)},
            {"drivers", layout.drivers ? listOf(*layout.drivers, driverToJson) : QJsonValue()}};
}

void readLayout(const JsonNode& node, FieldLayout& layout) {
    layout.drawnBoundary = placesFrom(node["drawn-boundary"]);
    for (const JsonNode& item : node["drawn-zones"].items()) {
        Zone& zone = layout.drawnZones.emplace_back(Zone{item["name"].text(), {}});
        for (const JsonNode& ring : item["rings"].items())
            zone.rings.push_back(placesFrom(ring));
        for (const QString& key : item["attributes"].keys()) {
            const JsonNode value = item["attributes"][key];
            zone.attributes[key] =
                value.value().isDouble() ? QVariant(value.number()) : QVariant(value.text());
        }
    }
    for (const QString& name : node["treatment-of-zone"].keys())
        layout.treatmentOfZone[name] = node["treatment-of-zone"][name].text();
    for (const JsonNode& key : node["stated"].items())
        layout.stated << treatmentKeys()[key.oneOf(treatmentKeys())];
    if (node["drivers"])
        layout.drivers.emplace();
    for (const JsonNode& item : node["drivers"].items(kMostDrivers))
        layout.drivers->push_back(driverFrom(item));
}

QJsonObject groundLayerToJson(const GroundLayer& layer) {
    return {{"pattern", kPatternNames[static_cast<int>(layer.pattern)]},
            {"colour", QJsonArray{layer.colour.r, layer.colour.g, layer.colour.b}},
            {"elevation", QJsonArray{layer.lowestM, layer.highestM}},
            {"slope", QJsonArray{layer.gentlestDeg, layer.steepestDeg}},
            {"picture", layer.picture},
            {"picture-size", layer.pictureSizeM}};
}

GroundLayer groundLayerFrom(const JsonNode& node) {
    GroundLayer layer{.pattern = static_cast<GroundPattern>(node["pattern"].oneOf(kPatternNames)),
                      .picture = node["picture"].textOr({})};
    const std::vector<double> colour = node["colour"].numbers(3);
    layer.colour = LinearRgb::from(glm::clamp(glm::dvec3(colour[0], colour[1], colour[2]), 0.0, 1.0));
    for (const auto& [key, low, high] : {std::tuple("elevation", &layer.lowestM, &layer.highestM),
                                         {"slope", &layer.gentlestDeg, &layer.steepestDeg}}) {
        if (node[key]) {
            *low = static_cast<float>(node[key].numbers(2)[0]);
            *high = static_cast<float>(node[key].numbers(2)[1]);
        }
    }
    if (node["picture-size"])
        layer.pictureSizeM = static_cast<float>(node["picture-size"].number(0.01, 10000.0));
    return layer;
}

}  // namespace fieldlight
