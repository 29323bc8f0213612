#include "core/measure/simulated_blade.h"

#include "core/optics/shader_bands.h"
#include "core/scene/presets.h"
#include "core/world/display_rules.h"
#include "core/world/world.h"

namespace fieldlight {
namespace {

class DiagnosticLeaf {
public:
    DiagnosticLeaf(Symptom symptom, double severity, const LeafTissue& healthy) {
        Scene scene{.tissue = healthy};
        // Nitrogen's leaf would move up the plant with the severity, and so is held at the preset's.
        scene.deficiencies[symptom] = factsOf(symptom).preset.severity;
        m_part = chosenBlade(scene, nullptr);
        scene.deficiencies[symptom] = severity;
        m_condition = scene.condition();
    }

    [[nodiscard]] LeafFace at(const glm::vec2& place) const {
        return faceAt(m_condition, maizeAppearance(), m_part, place, false);
    }

    /// In sRGB, with its gloss.
    [[nodiscard]] glm::vec3 photographedAt(const glm::vec2& place, float exposure) const {
        static const glm::vec3 surface = leafOptics(LeafModel::ProspectD, {}).surface.vector();
        const std::vector<ShaderBand>& bands = shaderBands(LeafModel::ProspectD);
        const LeafFace face = at(place);
        const FittedOptics optics = fittedOptics(withPigments({}, face.pigments));
        Scattering tissue{.diffuse = surface - rules::kGlossReflectance};
        for (std::size_t i = 0; i < bands.size(); ++i) {
            tissue.diffuse += bands[i].weight * optics.reflectances[i];
            tissue.transmittance += bands[i].weight * optics.transmittances[i];
        }
        return encodeSrgb(LinearRgb::from(
            rules::photoCurve(exposure * (face.finished(tissue).diffuse + rules::kGlossReflectance))));
    }

private:
    Condition m_condition;
    PartTag m_part;
};

}  // namespace

UnrolledBlade simulatedBlade(Symptom symptom, double severity, const LeafTissue& healthy) {
    constexpr float kSlenderness = 10.0F;
    constexpr float kExposure = 1.0F;  // Pale stripes then stay clear of the curve's shoulder.
    const DiagnosticLeaf leaf(symptom, severity, healthy);
    const auto along = [](int x) { return (static_cast<float>(x) + 0.5F) / UnrolledBlade::kColumns; };
    UnrolledBlade blade;
    blade.colours =
        Grid<glm::vec3>::generate(UnrolledBlade::kColumns, UnrolledBlade::kRows, [&](int x, int y) {
            // Each column has its own place within the rows, so that the finest veins average out.
            const float within = 0.3F + 0.4F * glm::fract(0.618F * static_cast<float>(x));
            return leaf.photographedAt(
                {along(x), 2.0F * (static_cast<float>(y) + within) / UnrolledBlade::kRows - 1.0F}, kExposure);
        });
    for (int x = 0; x < UnrolledBlade::kColumns; ++x) {
        const auto threadAt = [&](float across) {
            return glm::smoothstep(4.0F, 30.0F, leaf.at({along(x), across}).pigments.w);
        };
        blade.threads.push_back(0.5F * (threadAt(-0.97F) + threadAt(0.97F)));
        blade.reaches.emplace_back(0.5F * relativeBladeWidth(along(x)) / kSlenderness);
    }

    return blade;
}

QImage pictureOfBlade(Symptom symptom, double severity, const glm::vec2& span, QSize size) {
    constexpr float kExposure = 1.5F;
    constexpr int kSamplesAcross = 3;
    const DiagnosticLeaf leaf(symptom, severity, wellFedTissue());
    const Grid<Texel> pixels = Grid<Texel>::generate(size.width(), size.height(), [&](int x, int y) {
        const float along =
            glm::mix(span.x, span.y, (static_cast<float>(x) + 0.5F) / static_cast<float>(size.width()));
        glm::vec4 sum(0.0F);
        for (int i = 0; i < kSamplesAcross; ++i) {
            const float down = (static_cast<float>(y * kSamplesAcross + i) + 0.5F) /
                               static_cast<float>(size.height() * kSamplesAcross);
            if (const float across = (2.0F * down - 1.0F) / (relativeBladeWidth(along) + 1e-6F);
                std::abs(across) < 1.0F)
                sum += glm::vec4(leaf.photographedAt({along, across}, kExposure), 1.0F);
        }
        return toTexel(sum / float{kSamplesAcross});
    });
    return QImage(&pixels(0, 0).x, size.width(), size.height(), QImage::Format_RGBA8888_Premultiplied).copy();
}

}  // namespace fieldlight
