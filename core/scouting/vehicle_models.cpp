#include "core/scouting/vehicle_models.h"

#include "core/optics/colour.h"

namespace fieldlight {
namespace {

constexpr glm::vec3 kToRight{1.0F, 0.0F, 0.0F};
constexpr glm::vec3 kToRear{0.0F, 0.0F, 1.0F};
constexpr glm::vec3 kDarkPlastic{0.04F, 0.042F, 0.048F};
constexpr glm::vec3 kPalePlastic{0.6F, 0.6F, 0.6F};

class PartMaker {
public:
    explicit PartMaker(int level) : m_level(level) {}

    /// About `axis`, with a regular section that is stretched to the two half-widths. It has `sides` at the
    /// finest level, and is round if those are over eight.
    void prism(const glm::vec3& centre, const glm::vec3& axis, const glm::vec3& first,
               const glm::vec3& second, int sides, const glm::vec3& albedo) {
        const bool round = sides > 8;
        sides = std::max(4, sides >> m_level);
        const float step = kPiF / static_cast<float>(sides);
        const auto rim = [&](int i) {
            const float angle = static_cast<float>(2 * i + 1) * step;
            return (std::cos(angle) * first + std::sin(angle) * second) / std::cos(step);
        };
        for (int i = 0; i < sides; ++i) {
            const std::array ends{rim(i), rim(i + 1)};
            const glm::vec3 flat = glm::normalize(glm::cross(ends[1] - ends[0], axis));
            for (const std::size_t corner : {0U, 1U, 2U, 2U, 1U, 3U})
                vertices.push_back({.position = centre + ends[corner % 2] + (corner < 2 ? axis : -axis),
                                    .normal = round ? glm::normalize(ends[corner % 2])
                                                    : flat * glm::sign(glm::dot(flat, ends[0])),
                                    .albedo = albedo});
            for (const glm::vec3& end : {axis, -axis}) {
                for (const glm::vec3& corner : {glm::vec3(0.0F), ends[0], ends[1]})
                    vertices.push_back(
                        {.position = centre + end + corner, .normal = glm::normalize(end), .albedo = albedo});
            }
        }
    }

    void rod(const glm::vec3& from, const glm::vec3& to, float radiusM, const glm::vec3& albedo) {
        const glm::vec3 way = glm::normalize(to - from);
        const glm::vec3 aside = unitOr(glm::cross(way, kUp), kToRight);
        prism(0.5F * (from + to), 0.5F * (to - from), radiusM * aside, radiusM * glm::cross(way, aside), 4,
              albedo);
    }

    [[nodiscard]] bool isCoarsest() const { return m_level == 2; }
    [[nodiscard]] int level() const { return m_level; }

    std::vector<PropVertex> vertices;

private:
    int m_level;
};

constexpr std::array<glm::vec3, 4> kFourCorners{
    {{1.0F, 0.0F, 1.0F}, {1.0F, 0.0F, -1.0F}, {-1.0F, 0.0F, 1.0F}, {-1.0F, 0.0F, -1.0F}}};

void makeDrone(PartMaker& parts, const glm::vec3& livery) {
    parts.prism({}, 0.04F * kUp, 0.085F * kToRight, 0.14F * kToRear, 8, livery);
    for (const glm::vec3& corner : kFourCorners) {
        const glm::vec3 hub = 0.2F * corner + 0.04F * kUp;
        parts.rod(0.07F * corner, 0.2F * corner, 0.012F, kDarkPlastic);
        const int segments = 16 >> parts.level();
        const auto onGuard = [&](int i) { return hub + 0.125F * compassDirection(360.0 * i / segments); };
        for (int i = 0; i < segments; ++i)
            parts.rod(onGuard(i), onGuard(i + 1), 0.006F, kPalePlastic);
        if (parts.isCoarsest())
            continue;
        parts.prism(0.2F * corner, 0.035F * kUp, 0.02F * kToRight, 0.02F * kToRear, 12, kDarkPlastic);
        const glm::vec3 blade = compassDirection(50.0 * corner.x + 20.0 * corner.z);
        parts.prism(hub, 0.002F * kUp, 0.115F * blade, 0.016F * glm::cross(blade, kUp), 12, kDarkPlastic);
        parts.rod(0.06F * corner, 0.15F * corner - 0.3F * kUp, 0.005F, kDarkPlastic);
    }
    if (!parts.isCoarsest())
        parts.prism(-0.08F * kUp, 0.04F * kUp, 0.035F * kToRight, 0.035F * kToRear, 16, kDarkPlastic);
}

void makeRover(PartMaker& parts, const glm::vec3& livery) {
    parts.prism({}, 0.06F * kUp, 0.1F * kToRight, 0.24F * kToRear, 4, livery);
    for (const glm::vec3& corner : kFourCorners) {
        const glm::vec3 hub = corner * glm::vec3(0.125F, 0.0F, 0.15F) - 0.075F * kUp;
        parts.prism(hub, 0.025F * kToRight, 0.082F * kToRear, 0.082F * kUp, 16, kDarkPlastic);
        if (!parts.isCoarsest())
            parts.prism(hub, 0.027F * kToRight, 0.035F * kToRear, 0.035F * kUp, 12, kPalePlastic);
    }
    if (parts.isCoarsest())
        return;
    parts.rod(0.06F * kUp - 0.17F * kToRear, 0.28F * kUp - 0.17F * kToRear, 0.008F, kDarkPlastic);
    parts.prism(0.3F * kUp - 0.17F * kToRear, 0.022F * kUp, 0.045F * kToRight, 0.022F * kToRear, 4,
                kPalePlastic);
}

PropModel makeVehicleModel(VehicleKind kind) {
    PropModel model;
    for (std::size_t level = 0; level < model.levels.size(); ++level) {
        PartMaker parts(static_cast<int>(level));
        (kind == VehicleKind::Drone ? makeDrone : makeRover)(parts,
                                                             0.7 * toLinearRgb(liveryOf(kind)).vector());
        for (const PropVertex& vertex : parts.vertices)
            model.radiusM = std::max(model.radiusM, glm::length(vertex.position));
        model.levels[level] = std::move(parts.vertices);
    }
    return model;
}

}  // namespace

QColor liveryOf(VehicleKind kind) {
    return kind == VehicleKind::Drone ? QColor(255, 132, 28) : QColor(60, 170, 255);
}

const PropModel& modelOf(VehicleKind kind) {
    static const std::array models{makeVehicleModel(VehicleKind::Drone),
                                   makeVehicleModel(VehicleKind::Rover)};
    return models[static_cast<std::size_t>(kind)];
}

std::vector<Prop> propsOf(const std::vector<Vehicle>& vehicles) {
    std::vector<Prop> props(vehicles.size());
    std::ranges::transform(vehicles, props.begin(), [](const Vehicle& vehicle) {
        return Prop{
            .model = &modelOf(vehicle.kind), .position = vehicle.position, .headingDeg = vehicle.headingDeg};
    });
    return props;
}

}  // namespace fieldlight
