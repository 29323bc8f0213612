#pragma once

#include <QByteArray>
#include <QList>
#include <QPolygonF>

namespace fieldlight::test {

/// Rectangles in UTM zone 15N, measured east and north from 500000, 4600000, each with its properties as
/// JSON.
[[nodiscard]] inline QByteArray rectanglesJson(const QList<std::pair<QRectF, QByteArray>>& rectangles) {
    QByteArrayList features;
    for (const auto& [rectangle, properties] : rectangles) {
        QByteArrayList corners;
        for (const QPointF& corner : QPolygonF(rectangle.translated(500000, 4600000)))
            corners << '[' + QByteArray::number(corner.x(), 'f') + ',' + QByteArray::number(corner.y(), 'f') +
                           ']';
        features << R"({"type":"Feature","properties":{)" + properties +
                        R"(},"geometry":{"type":"Polygon","coordinates":[[)" + corners.join(',') + "]]}}";
    }
    return R"({"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:32615"}},"features":[)" +
           features.join(',') + "]}";
}

}  // namespace fieldlight::test
