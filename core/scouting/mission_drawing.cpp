#include "core/scouting/mission_drawing.h"

#include <QPainter>

#include <map>
#include <span>

namespace fieldlight {
namespace {

constexpr float kNearestDrawnM = 0.15F;

QColor liveryOf(VehicleKind kind) {
    return kind == VehicleKind::Drone ? QColor(255, 132, 28) : QColor(60, 170, 255);
}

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

/// In a vehicle's own frame: x to its right, y up and z behind it.
struct ModelFace {
    std::vector<glm::vec3> corners;
    QColor colour;
};

/// A prism about `axis`, whose section is a regular polygon stretched to the two half-widths.
void addPrism(std::vector<ModelFace>& faces, const glm::vec3& centre, const glm::vec3& axis,
              const glm::vec3& first, const glm::vec3& second, int sides, const QColor& colour) {
    const auto rim = [&](int i) {
        const float step = kPiF / static_cast<float>(sides);
        const float angle = static_cast<float>(2 * i + 1) * step;
        return centre + (std::cos(angle) * first + std::sin(angle) * second) / std::cos(step);
    };
    std::array<ModelFace, 2> ends{{{{}, colour}, {{}, colour}}};
    for (int i = 0; i < sides; ++i) {
        ends[0].corners.push_back(rim(i) + axis);
        ends[1].corners.push_back(rim(i) - axis);
        faces.push_back({{rim(i) + axis, rim(i + 1) + axis, rim(i + 1) - axis, rim(i) - axis}, colour});
    }
    faces.insert(faces.end(), ends.begin(), ends.end());
}

std::vector<ModelFace> modelOf(VehicleKind kind) {
    const QColor dark(84, 87, 94);
    const glm::vec3 x(1.0F, 0.0F, 0.0F);
    const glm::vec3 z(0.0F, 0.0F, 1.0F);
    std::vector<ModelFace> faces;
    for (const glm::vec3& corner : {x + z, x - z, z - x, -x - z}) {
        if (kind == VehicleKind::Rover) {
            addPrism(faces, corner * glm::vec3(0.125F, 0.0F, 0.15F) - 0.075F * kUp, 0.025F * x, 0.082F * z,
                     0.082F * kUp, 14, dark);
            continue;
        }
        addPrism(faces, 0.16F * corner, 0.09F * corner, 0.012F * kUp, 0.01F * glm::cross(corner, kUp), 4,
                 dark);
        addPrism(faces, 0.25F * corner - 0.03F * kUp, 0.06F * kUp, 0.02F * x, 0.02F * z, 8, dark);
        addPrism(faces, 0.25F * corner + 0.04F * kUp, 0.001F * kUp, 0.17F * x, 0.17F * z, 20,
                 QColor(235, 238, 242, 70));
    }
    if (kind == VehicleKind::Drone) {
        addPrism(faces, {}, 0.04F * kUp, 0.085F * x, 0.14F * z, 8, liveryOf(kind));
        addPrism(faces, -0.08F * kUp, 0.04F * kUp, 0.035F * x, 0.035F * z, 8, dark);
    } else {
        addPrism(faces, {}, 0.06F * kUp, 0.1F * x, 0.24F * z, 4, liveryOf(kind));
        addPrism(faces, 0.17F * (kUp - z), 0.11F * kUp, 0.008F * x, 0.008F * z, 6, dark);
        addPrism(faces, 0.3F * kUp - 0.17F * z, 0.022F * kUp, 0.045F * x, 0.022F * z, 4,
                 QColor(230, 230, 230));
    }
    return faces;
}

void paintModel(QPainter& painter, const Lens& lens, const Vehicle& vehicle) {
    static const std::array models{modelOf(VehicleKind::Drone), modelOf(VehicleKind::Rover)};
    const glm::mat3 turn(compassDirection(vehicle.headingDeg + 90.0), kUp,
                         -compassDirection(vehicle.headingDeg));
    std::multimap<float, std::pair<QPolygonF, QColor>, std::greater<>> byDepth;
    for (const ModelFace& face : models[static_cast<std::size_t>(vehicle.kind)]) {
        QPolygonF outline;
        float depthM = 0.0F;
        for (const glm::vec3& corner : face.corners) {
            outline << lens.project(vehicle.position + turn * corner);
            depthM += lens.camera.depthOf(vehicle.position + turn * corner) /
                      static_cast<float>(face.corners.size());
        }
        const glm::vec3 normal = unitOr(
            turn * glm::cross(face.corners[1] - face.corners[0], face.corners[2] - face.corners[1]), kUp);
        byDepth.emplace(
            depthM,
            std::pair(outline,
                      face.colour.darker(roundToInt(
                          175.0 - 75.0 * std::abs(glm::dot(normal, compassDirection(120.0, 60.0)))))));
    }
    painter.setPen(Qt::NoPen);
    for (const auto& [depthM, face] : byDepth) {
        painter.setBrush(face.second);
        painter.drawPolygon(face.first);
    }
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

void paintVehicles(QPainter& painter, const Panel& panel, std::vector<Vehicle> vehicles) {
    const Lens lens{panel.camera(), panel.area};
    std::erase_if(vehicles, [&](const Vehicle& vehicle) {
        return !lens.faces(vehicle.position - vehicle.radiusM() * lens.camera.forward);
    });
    std::ranges::sort(vehicles, std::greater<>(),
                      [&](const Vehicle& vehicle) { return lens.camera.depthOf(vehicle.position); });
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Vehicle& vehicle : vehicles) {
        if (vehicle.radiusM() >
            1.5 * markPx(panel) * lens.camera.pixelSizeAt(lens.camera.depthOf(vehicle.position))) {
            paintModel(painter, lens, vehicle);
            continue;
        }
        painter.setPen(QPen(QColor(255, 255, 255, 110), 1.0));
        lens.line(painter, vehicle.position, panel.world->terrain().groundAt(onMap(vehicle.position)));
        paintArrow(painter, lens, vehicle, markPx(panel));
    }
    painter.restore();
}

}  // namespace fieldlight
