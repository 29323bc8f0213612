#include "core/figure/map_frame_ticks.h"

#include "core/base/lon_lat.h"
#include "core/base/reproject.h"
#include "core/base/text.h"

#include <QPainter>

namespace fieldlight {
namespace {

/// One coordinate along an edge of the frame.
struct FrameEdge {
    QLineF line;
    glm::dvec2 values;  ///< At its ends
    QString below;      ///< With a place for a number below zero, and for one above. Empty for a plain number
    QString above;
};

void drawTicks(QPainter& painter, const FrameEdge& edge, double outward) {
    const double span = edge.values.y - edge.values.x;
    if (!(std::abs(span) > 1e-9))
        return;
    const double step = roundStep(std::abs(span) / 3.0);
    const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-6)));
    const double line = QFontMetricsF(painter.font()).height();
    for (double count = std::ceil(std::min(edge.values.x, edge.values.y) / step);
         count * step <= std::max(edge.values.x, edge.values.y); count += 1.0) {
        const double value = edge.above.isEmpty() ? count * step + 0.0 : std::remainder(count * step, 360.0);
        const double share = (count * step - edge.values.x) / span;
        painter.save();
        painter.translate(edge.line.pointAt(share));
        painter.rotate(-edge.line.angle());
        painter.drawLine(QLineF(0.0, 0.0, 0.0, 0.35 * outward * line));
        if (share > 0.03 && share < 0.97)
            painter.drawText(
                QRectF(0.0, outward * line, 0.0, 0.0), Qt::AlignCenter | Qt::TextDontClip,
                edge.above.isEmpty()
                    ? QString::number(value, 'f', decimals)
                    : (value < 0.0 ? edge.below : edge.above).arg(std::abs(value), 0, 'f', decimals));
        painter.restore();
    }
}

}  // namespace

QString drawCoordinates(QPainter& painter, const QRectF& area, const Panel& panel) {
    const Camera camera = panel.camera();
    const DemFacts& dem = panel.world->terrain().facts();
    std::vector<glm::dvec2> corners;
    for (const glm::vec2 screen : {glm::vec2(-1.0F, -1.0F), {1.0F, -1.0F}, {-1.0F, 1.0F}})
        corners.push_back(dem.frame.toMap(onMap(camera.pointAt(screen, 0.0F))));
    std::vector<glm::dvec2> lonLat = corners;
    // The sample field has a place for the sake of its sun alone.
    const bool made = panel.scene.terrain.file.isEmpty() && !panel.world->ground->isLevelGround;
    if (dem.centre && !made)
        reproject(lonLat, dem.frame.crsWkt, kLonLat);
    const bool inDegrees = dem.centre && !made && std::ranges::all_of(lonLat, [](const glm::dvec2& each) {
                               return std::isfinite(each.x);
                           });
    if (inDegrees) {
        corners = lonLat;
        corners[1].x = corners[0].x + std::remainder(corners[1].x - corners[0].x, 360.0);
    }

    painter.setPen(QPen(Qt::black, 2.0));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(area);
    drawTicks(painter,
              {.line = {area.bottomLeft(), area.bottomRight()},
               .values = {corners[0].x, corners[1].x},
               .below = Text::tr("%1° W"),
               .above = inDegrees ? Text::tr("%1° E") : QString()},
              1.0);
    drawTicks(painter,
              {.line = {area.bottomLeft(), area.topLeft()},
               .values = {corners[0].y, corners[2].y},
               .below = Text::tr("%1° S"),
               .above = inDegrees ? Text::tr("%1° N") : QString()},
              -1.0);
    if (inDegrees)
        return Text::tr("Coordinates are WGS 84.");
    if (made)
        return Text::tr("The terrain is synthetic, and its coordinates are metres from its centre.");
    return dem.frame.placed ? Text::tr("Coordinates are the DEM's own; it names no system.")
                            : Text::tr("The DEM has no coordinates, so these are metres from its centre.");
}

}  // namespace fieldlight
