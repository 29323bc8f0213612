#include "core/scouting/mission_drawing.h"
#include "core/scouting/vehicle_models.h"

#include <QPainter>

#include <span>

namespace fieldlight {
namespace {

constexpr float kNearestDrawnM = 0.15F;

struct Lens {
    Camera camera;
    QRectF area;

    [[nodiscard]] QPointF project(const glm::vec3& point) const {
        const glm::vec2 screen = camera.project(point);
        return area.center() + 0.5 * QPointF(screen.x * area.width(), -screen.y * area.height());
    }
    [[nodiscard]] bool faces(const glm::vec3& point) const {
        return camera.spread == 0.0F || camera.depthOf(point) > kNearestDrawnM;
    }
    /// Cut off where it passes behind the camera.
    void line(QPainter& painter, glm::vec3 from, glm::vec3 to) const {
        if (!faces(from))
            std::swap(from, to);
        if (!faces(from))
            return;
        if (!faces(to))
            to = glm::mix(from, to,
                          (camera.depthOf(from) - kNearestDrawnM) /
                              (camera.depthOf(from) - camera.depthOf(to)));
        painter.drawLine(project(from), project(to));
    }
};

bool isBehindHill(const glm::vec3& point, const Camera& camera, const Terrain& terrain) {
    constexpr int kSteps = 64;
    for (int step = 1; step < kSteps && camera.spread > 0.0F; ++step) {
        const glm::vec3 along = glm::mix(point, camera.eye, static_cast<float>(step) / kSteps);
        if (along.y < terrain.roughHeightAt(onMap(along)))
            return true;
    }
    return false;
}

void paintArrow(QPainter& painter, const Lens& lens, const Vehicle& vehicle, double sizePx) {
    const QPointF at = lens.project(vehicle.position);
    painter.save();
    painter.translate(at);
    painter.rotate(
        -QLineF(at, lens.project(vehicle.position + 0.5F * compassDirection(vehicle.headingDeg))).angle());
    painter.setPen(QPen(QColor(0, 0, 0, 200), 0.16 * sizePx));
    painter.setBrush(liveryOf(vehicle.kind));
    painter.drawPolygon(QPolygonF{QPointF(sizePx, 0.0), QPointF(-0.8, 0.7) * sizePx,
                                  QPointF(-0.4 * sizePx, 0.0), QPointF(-0.8, -0.7) * sizePx});
    painter.restore();
}

double markPx(const Panel& panel) {
    return std::max(4.0, panel.area.height() / 110.0);
}

}  // namespace

void paintRoutes(QPainter& painter, const Panel& panel, const MissionPlan& plan, const QPolygonF& targets) {
    const Lens lens{panel.camera(), panel.area};
    const double sizePx = markPx(panel);
    const auto pointOf = [&](const Waypoint& point) {
        return atHeight(point.place, panel.world->terrain().roughHeightAt(point.place));
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, plan.pictures() < 2000);
    // A group's routes are all alike, so its middle vehicle's stands for them.
    for (const Itinerary& itinerary :
         plan.together ? std::span(plan.itineraries).subspan(plan.itineraries.size() / 2, 1)
                       : plan.itineraries) {
        painter.setPen(QPen(liveryOf(itinerary.kind), 0.22 * sizePx));
        painter.setBrush(Qt::white);
        for (std::size_t i = 1; i < itinerary.waypoints.size(); ++i) {
            const glm::vec3 point = pointOf(itinerary.waypoints[i]);
            lens.line(painter, pointOf(itinerary.waypoints[i - 1]), point);
            if (itinerary.waypoints[i].picture && lens.faces(point))
                painter.drawEllipse(lens.project(point), 0.4 * sizePx, 0.4 * sizePx);
        }
    }
    painter.setPen(QPen(Qt::white, 0.3 * sizePx));
    painter.setBrush(QColor(200, 30, 60));
    for (qsizetype i = 0; i < targets.size() && plan.together; ++i) {
        const glm::vec3 point = pointOf({{targets[i].x(), targets[i].y()}});
        if (!lens.faces(point))
            continue;
        const QRectF disc(lens.project(point) - 1.7 * QPointF(sizePx, sizePx), 3.4 * QSizeF(sizePx, sizePx));
        painter.drawEllipse(disc);
        painter.drawText(disc, Qt::AlignCenter, QString::number(i + 1));
    }
    painter.restore();
}

void markFarVehicles(QPainter& painter, const Panel& panel, std::vector<Vehicle> vehicles) {
    const Lens lens{panel.camera(), panel.area};
    std::erase_if(vehicles, [&](const Vehicle& vehicle) {
        return !lens.faces(vehicle.position) ||
               vehicle.radiusM() >
                   1.5 * markPx(panel) * lens.camera.pixelSizeAt(lens.camera.depthOf(vehicle.position)) ||
               isBehindHill(vehicle.position, lens.camera, panel.world->terrain());
    });
    std::ranges::sort(vehicles, std::greater<>(),
                      [&](const Vehicle& vehicle) { return lens.camera.depthOf(vehicle.position); });
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Vehicle& vehicle : vehicles) {

        painter.setPen(QPen(QColor(255, 255, 255, 110), 1.0));
        lens.line(painter, vehicle.position, panel.world->terrain().groundAt(onMap(vehicle.position)));
        paintArrow(painter, lens, vehicle, markPx(panel));
    }
    painter.restore();
}

}  // namespace fieldlight
