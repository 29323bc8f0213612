#include "core/input/vector/land_features.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/input/table/vocabulary.h"
#include "core/input/vector/vector_layers.h"

#include <QRegularExpression>

namespace fieldlight {
namespace {

using FeatureKind = LandFeature::Kind;
using MapTags = QMap<QString, QString>;

/// In lower case. GDAL gathers the rarer ones of OpenStreetMap in one attribute.
MapTags mapTagsOf(const Zone& feature) {
    static const QRegularExpression pair(R"re("([^"]+)"=>"([^"]*)")re");
    MapTags tags;
    for (auto entry = feature.attributes.begin(); entry != feature.attributes.end(); ++entry) {
        const QString value = entry.value().toString().trimmed().toLower();
        if (entry.key() != "other_tags" && !value.isEmpty())
            tags[entry.key().toLower()] = value;
        for (auto found = pair.globalMatch(entry.key() == "other_tags" ? value : QString());
             found.hasNext();) {
            const QRegularExpressionMatch match = found.next();
            tags[match.captured(1)] = match.captured(2);
        }
    }
    return tags;
}

/// The words that say what it is. A name does not: Forest Road is no wood.
QString kindWordsOf(const MapTags& tags, const QString& layer) {
    if (tags.value("building", "no") != "no")
        return "building";
    if (tags.contains("highway") || tags.contains("fclass")) {
        const QString way = tags.value("highway", tags.value("fclass"));
        if (way.contains(wordsFor("land.highway")))
            return way == "track" || way.startsWith("track_") ? "track" : "road";
    }
    QStringList words;
    for (auto tag = tags.begin(); tag != tags.end(); ++tag)
        words << (tag.key().contains(wordsFor("land.kind")) ? QStringList(tag.value()) : QStringList());
    return words.isEmpty() ? layer.toLower() : words.join(' ');
}

std::optional<FeatureKind> featureKindOf(const Zone& feature, const MapTags& tags, const QString& layer) {
    const QString words = kindWordsOf(tags, layer).replace('_', ' ');
    const QPolygonF& first = feature.rings.front();
    const bool isArea = first.size() > 3 && first.isClosed();
    if (words.contains(wordsFor("land.tree-row")) && first.size() > 1)
        return FeatureKind::TreeRow;
    if (words.contains(wordsFor("land.trees")))
        return first.size() == 1 ? FeatureKind::Tree : (isArea ? FeatureKind::Wood : FeatureKind::TreeRow);
    if (words.contains(wordsFor("land.building")) && isArea)
        return FeatureKind::Building;
    if (words.contains(wordsFor("land.road")) && first.size() > 1)
        return words.contains(wordsFor("land.unpaved")) ||
                       tags.value("surface").contains(wordsFor("land.unpaved"))
                   ? FeatureKind::Track
                   : FeatureKind::Road;
    return std::nullopt;
}

/// As the file states it, or else what is usual.
float featureSizeM(FeatureKind kind, const MapTags& tags) {
    static const QRegularExpression length(R"(^(\d+(?:[.,]\d+)?)\s*(ft|'|m|)$)");
    const bool isWay = kind == FeatureKind::Road || kind == FeatureKind::Track;
    const QRegularExpressionMatch stated = length.match(tags.value(isWay ? "width" : "height"));
    const double statedM = stated.captured(1).replace(',', '.').toDouble() *
                           (stated.captured(2).isEmpty() || stated.captured(2) == "m" ? 1.0 : kMetresPerFoot);
    if (statedM > 0.0)
        return static_cast<float>(std::clamp(statedM, isWay ? 2.5 : 1.0, isWay ? 20.0 : 60.0));
    if (isWay)
        return kind == FeatureKind::Road ? 6.5F : (tags.value("highway", "track") == "track" ? 3.5F : 6.0F);
    if (kind == FeatureKind::Building)
        return 3.0F + 2.8F * std::clamp(tags.value("building:levels", "1").toFloat(), 1.0F, 20.0F);
    return tags.value("barrier") == "hedge" || tags.value("natural") == "scrub" ? 3.0F : 13.0F;
}

LandFeatures featuresAmong(const std::vector<VectorLayer>& layers) {
    LandFeatures found;
    for (const VectorLayer& layer : layers) {
        for (const Zone& feature : layer.features) {
            const MapTags tags = mapTagsOf(feature);
            const std::optional<FeatureKind> kind = featureKindOf(feature, tags, layer.name);
            if (kind)
                found.features.push_back({.kind = *kind,
                                          .lines = feature.rings,
                                          .sizeM = featureSizeM(*kind, tags),
                                          .crsWkt = layer.crsWkt});
            else
                ++found.others;
        }
    }
    return found;
}

}  // namespace

LandFeatures LandFeatures::read(const QString& path) {
    LandFeatures found = featuresAmong(readLayers(path, Shapes::All));
    if (found.features.empty())
        throw Error(path,
                    Text::tr("None of its %1 features is a road, a tree or a building. Use an OpenStreetMap "
                             "extract, or give "
                             "each feature a \"type\" of road, track, tree, tree row, wood or building.")
                        .arg(found.others));
    return found;
}

bool holdsLandFeatures(const QString& path) {
    std::vector<VectorLayer> layers;
    try {
        layers = readLayers(path, Shapes::All, 200);
    } catch (const Error&) {
        return false;  // Its own reader will say what is wrong.
    }
    const LandFeatures found = featuresAmong(layers);
    // A field may well be called Woods or Barn, and come with a track or two. So untagged features must be
    // all of it.
    const bool areTagged = std::ranges::any_of(layers, [](const VectorLayer& layer) {
        return std::ranges::any_of(layer.features, [](const Zone& feature) {
            const MapTags tags = mapTagsOf(feature);
            return tags.contains("highway") || tags.contains("building") || tags.contains("natural") ||
                   tags.contains("fclass");
        });
    });
    const bool haveLines = std::ranges::any_of(
        found.features, [](const LandFeature& each) { return !each.lines.front().isClosed(); });
    return areTagged ? !found.features.empty() : haveLines && found.others == 0;
}

}  // namespace fieldlight
