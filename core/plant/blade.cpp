#include "core/plant/blade.h"

#include "core/base/noise.h"
#include "core/plant/growth_stage.h"

namespace fieldlight {
namespace {

/// The blade as a smooth surface, to be sampled at any detail.
class BladeSurface {
public:
    /// A strip is too coarse to curl.
    explicit BladeSurface(const BladeShape& shape, bool isStrip = false)
        : m_shape(shape), m_curls(shape.withering.changesShape() && !isStrip) {
        m_midrib[0] = shape.collar;
        if (shape.withering.deadShare() > 0.0F) {
            letHang();
            return;
        }
        for (int step = 0; step < kSteps; ++step)
            m_midrib[step + 1] = m_midrib[step] + poseAt((static_cast<float>(step) + 0.5F) / kSteps) * kUp *
                                                      (shape.lengthM / kSteps);
    }

    /// What all points at one place along the blade share.
    struct Station {
        float along;
        float rolled;
        float relativeWidth;
        glm::vec2 waves;  ///< Of the left margin and the right
        glm::vec3 midrib;
        glm::mat3 pose;
    };

    [[nodiscard]] Station stationAt(float along) const {
        const float fromCollarM = along * m_shape.lengthM;
        const float rolled = std::exp(-fromCollarM / m_shape.rolledM);
        return {.along = along,
                .rolled = rolled,
                .relativeWidth = relativeBladeWidth(along) * (1.0F - 0.15F * rolled),
                .waves = {marginWave(fromCollarM, false), marginWave(fromCollarM, true)},
                .midrib = midribAt(along),
                .pose = glm::mat3(poseAt(along))};
    }

    /// `widen` scales the width, and `waves` the waves.
    [[nodiscard]] glm::vec3 at(const Station& station, float across, float widen, float waves) const {
        const auto& [along, rolled, relativeWidth, marginWaves, midrib, pose] = station;
        const float out = std::abs(across);
        // The halves rise from the midrib and arch over toward the margins; at the collar they curl inward.
        const float lift = m_shape.fold * (1.25F - 0.6F * along - 0.55F * out) * (1.0F - rolled) +
                           rolled * (0.5F + 0.75F * out);
        const float reach = 0.5F * widen * m_shape.widthM * relativeWidth * out;
        const float wave =
            waves * (1.0F - rolled) * relativeWidth * out * out * marginWaves[across > 0.0F ? 1 : 0];
        glm::vec2 section = reach * glm::vec2(std::cos(lift), std::sin(lift));  // Out and up
        if (m_curls) {
            const Withering& withering = m_shape.withering;
            section = 0.5F * widen * m_shape.widthM * relativeWidth *
                      (withering.section(along, across, lift * (1.0F - 0.6F * withering.roll())) +
                       glm::vec2(0.0F, waves * withering.crumpleAt(along, across)));
        }
        const float groove =
            0.035F * m_shape.widthM * (1.0F - along) * (1.0F - rolled) * std::exp(-square(out / 0.09F));
        // The blade is pleated along its veins, and puckered between midrib and margin.
        const float fromCollar = along * m_shape.lengthM / m_shape.widthM;
        const float pucker =
            waves * (1.0F - rolled) * relativeWidth * m_shape.widthM * std::min(1.0F, 4.0F * out) *
            (0.028F * gradientNoise({0.35F * fromCollar, 2.6F * across + 11.3F}, m_shape.seed) +
             0.03F * gradientNoise({2.3F * fromCollar, 1.2F * across + 31.7F}, m_shape.seed));
        const glm::vec3 offset(groove + pucker - section.y - wave * std::cos(lift), 0.0F,
                               std::copysign(1.0F, -across) * (section.x - wave * std::sin(lift)));
        return midrib + pose * offset;
    }

    [[nodiscard]] glm::vec3 midribAt(float along) const {
        const int step = std::min(kSteps - 1, static_cast<int>(along * kSteps));
        return glm::mix(m_midrib[step], m_midrib[step + 1], along * kSteps - static_cast<float>(step));
    }

    /// Turns y onto the midrib, and -x onto the upper face.
    [[nodiscard]] glm::quat poseAt(float along) const {
        const int step = std::min(kSteps - 1, static_cast<int>(along * kSteps));
        const Slack slack =
            glm::mix(m_slack[step], m_slack[step + 1], along * kSteps - static_cast<float>(step));
        const BladePose living = livingPoseAt(along);
        return BladePose{.inclination = glm::mix(living.inclination, slack.y, slack.x),
                         .aside = living.aside * (1.0F - slack.x),
                         .twist = living.twist + slack.z}
            .turn(m_shape.azimuth + m_shape.sweep * along * along + 0.2F * slack.z);
    }

private:
    /// How much of its pose it has lost, the angle from the vertical that it takes in place of that, and its
    /// further twist.
    using Slack = glm::vec3;

    /// Dead tissue holds nothing up, and twists as it dries. A blade that is mostly dead breaks at its
    /// collar.
    void letHang() {
        const Withering& withering = m_shape.withering;
        const float stepM = m_shape.lengthM / kSteps;
        const float broken = glm::smoothstep(0.4F, 0.8F, withering.deadShare());
        float slackM = 0.0F;
        float twist = 0.0F;
        for (int step = 0; step < kSteps; ++step) {
            const float along = (static_cast<float>(step) + 0.5F) / kSteps;
            const float dead = square(withering.deadAcross(along));
            slackM += stepM * std::max(dead, 2.0F * broken);
            twist += std::copysign(5.0F, m_shape.twist) * dead / kSteps;
            const float sway = 0.35F * gradientNoise({4.0F * along, 0.5F}, m_shape.seed);
            const float aboveGround =
                glm::smoothstep(0.015F, 0.03F + 0.12F * m_shape.lengthM, m_midrib[step].y);
            m_slack[step + 1] = {1.0F - std::exp(-slackM / (0.11F * m_shape.lengthM)),
                                 glm::mix(0.5F * kPiF, 3.02F + sway, aboveGround), twist};
            m_midrib[step + 1] = m_midrib[step] + poseAt(along) * kUp * stepM;
        }
    }

    [[nodiscard]] BladePose livingPoseAt(float along) const {
        const std::vector<BladePose>& poses = m_shape.measured;
        if (poses.empty()) {
            const float bent =
                (archAt(along) - m_archEnds.x) / (m_archEnds.y - m_archEnds.x) * std::sqrt(along);
            return {.inclination = m_shape.insertion + m_shape.bend * bent,
                    .twist = m_shape.twist * glm::smoothstep(-0.05F, 0.9F, along) *
                             (1.0F + 0.8F * (1.0F - along))};
        }
        const float place = along * static_cast<float>(poses.size() - 1);
        const std::size_t below = std::min(poses.size() - 2, static_cast<std::size_t>(place));
        const auto mixed = [&](float BladePose::*angle) {
            return glm::mix(poses[below].*angle, poses[below + 1].*angle, place - static_cast<float>(below));
        };
        return {mixed(&BladePose::inclination), mixed(&BladePose::aside), mixed(&BladePose::twist)};
    }

    [[nodiscard]] float archAt(float along) const {
        return along + 0.55F * std::tanh(4.5F * (along - m_shape.bendAt));
    }

    [[nodiscard]] float marginWave(float fromCollarM, bool right) const {
        const float place = fromCollarM / (0.05F + 0.11F * m_shape.lengthM);
        const float lane = right ? 0.4F : 7.6F;
        const float phase = place + lane + 0.55F * gradientNoise({0.55F * place, lane}, m_shape.seed);
        const float strength = 0.8F + 0.8F * gradientNoise({0.45F * place, lane + 20.0F}, m_shape.seed);
        return m_shape.waveM * (1.0F - 0.75F * m_shape.withering.roll()) * strength *
               std::sin(2.0F * kPiF * phase);
    }

    static constexpr int kSteps = 128;
    const BladeShape& m_shape;
    bool m_curls;
    glm::vec2 m_archEnds{archAt(0.0F), archAt(1.0F)};
    std::array<glm::vec3, kSteps + 1> m_midrib{};
    std::array<Slack, kSteps + 1> m_slack{};
};

/// Without `shaded` the vertices have only their positions.
PlantMesh sampleBlade(const BladeSurface& surface, const BladeDetail& detail, float widen, bool shaded) {
    // Waves that the segments cannot follow would be noise. They stay in the normals.
    const float waves = detail.segments >= 12 ? 1.0F : 0.0F;
    PlantMesh mesh;
    for (int row = 0; row <= detail.segments; ++row) {
        const float along = static_cast<float>(row) / static_cast<float>(detail.segments);
        const BladeSurface::Station own = surface.stationAt(along);
        // The very tip has no width to take a normal from.
        const auto probe = [&](float step) {
            return shaded ? surface.stationAt(std::clamp(along, 0.006F, 0.98F) + step) : own;
        };
        const std::array probes{probe(-0.005F), probe(0.0F), probe(0.005F)};
        for (const float across : detail.across) {
            PlantVertex& vertex = mesh.vertices.emplace_back();
            vertex.position = surface.at(own, across, widen, waves);
            if (!shaded)
                continue;
            // A margin stands for half of a coarse blade.
            const float out = across * (detail.across.size() > 3 ? 0.97F : 0.6F);
            const auto near = [&](std::size_t which, float aside) {
                return surface.at(probes[which], out + aside, 1.0F, 1.0F);
            };
            vertex.tangent = glm::normalize(near(2, 0.0F) - near(0, 0.0F));
            vertex.normal = unitOr(glm::cross(vertex.tangent, near(1, 0.03F) - near(1, -0.03F)), kUp);
            vertex.blade = {along, across};
        }
    }
    mesh.stitchSheet(detail.segments + 1, static_cast<int>(detail.across.size()));
    return mesh;
}

}  // namespace

glm::quat BladePose::turn(float azimuth) const {
    const glm::quat arched =
        glm::angleAxis(azimuth, kUp) * glm::angleAxis(inclination, glm::vec3(0.0F, 0.0F, -1.0F));
    return (aside == 0.0F ? arched : arched * glm::angleAxis(aside, glm::vec3(1.0F, 0.0F, 0.0F))) *
           glm::angleAxis(twist, kUp);
}

PlantMesh meshBlade(const BladeShape& shape, const BladeDetail& detail) {
    const float areaM2 =
        shape.areaM2() * (detail.across.size() == 2 ? 1.0F - 0.5F * square(shape.withering.roll()) : 1.0F);
    const BladeSurface surface(shape, detail.across.size() == 2);
    const float sampledM2 = sampleBlade(surface, detail, 1.0F, false).areaM2();
    if (sampledM2 < 0.5F * areaM2 && areaM2 < 1e-6F)  // So small a blade loses its triangles.
        return {};
    float widen = areaM2 / sampledM2;
    if (shape.withering.changesShape())  // A twisted blade's area is not in proportion to its width.
        widen *= areaM2 / sampleBlade(surface, detail, widen, false).areaM2();
    PlantMesh mesh = sampleBlade(surface, detail, widen, true);
    for (PlantVertex& vertex : mesh.vertices)
        vertex.tag = shape.tag.packed();
    return mesh;
}

double leafAreaM2(const std::vector<BladeShape>& blades) {
    double areaM2 = 0.0;
    for (const BladeShape& blade : blades)
        areaM2 += blade.areaM2();
    return areaM2;
}

float angleOfBlade(const BladeShape& shape) {
    const glm::vec3 way = BladeSurface(shape).midribAt(0.25F) - shape.collar;
    return std::atan2(glm::length(onMap(way)), way.y);
}

float archHeightM(const BladeShape& shape) {
    const BladeSurface surface(shape);
    float top = 0.0F;
    for (int step = 0; step <= 24; ++step)
        top = std::max(top, surface.midribAt(static_cast<float>(step) / 24.0F).y);
    return top;
}

}  // namespace fieldlight
