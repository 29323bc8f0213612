#include "core/plant/tissue.h"

#include "core/base/baked.h"
#include "core/base/noise.h"
#include "core/plant/tissue_rules.h"
#include <numbers>

namespace fieldlight {

namespace {

glm::vec4 sampleClamped(const Grid<Texel>& texture, const glm::vec2& at) {
    return texture.interpolated<glm::vec4>(at * glm::vec2(texture.size()) - 0.5F) / 255.0F;
}

}  // namespace

Withdrawal Condition::withdrawal() const {
    return Withdrawal::at(stage, static_cast<float>(deficiencies[Symptom::nitrogen]),
                          static_cast<float>(deficiencies[Symptom::senescence]), deficiencies.past.firedRank);
}

rules::Severities Condition::shown() const {
    const Withdrawal withdrawn = withdrawal();
    rules::Severities severities{.of = {}, .withdrawal = withdrawn.byYouth()};
    std::ranges::transform(symptoms(), std::begin(severities.of), [this](const SymptomFacts& facts) {
        return facts.shownAt(static_cast<float>(deficiencies[facts.symptom]), stage);
    });
    float& nitrogen = severities.of[static_cast<std::size_t>(Symptom::nitrogen)];
    nitrogen = withdrawn.shows() ? std::max(nitrogen, rules::kOnlyAgeing) : nitrogen;
    return severities;
}

Pigments pigmentsOf(const LeafTissue& tissue) {
    return {tissue.chlorophyll, tissue.carotenoids, tissue.brown, tissue.anthocyanins};
}

LeafTissue withPigments(LeafTissue tissue, const Pigments& pigments) {
    tissue.chlorophyll = pigments.x;
    tissue.carotenoids = pigments.y;
    tissue.brown = pigments.z;
    tissue.anthocyanins = pigments.w;
    return tissue;
}

LeafFace faceAt(const Condition& condition, const Appearance& appearance, const PartTag& part,
                const glm::vec2& blade, bool underside) {
    const glm::vec4 draws = rules::drawsOfLeaf(part.plant, static_cast<std::uint32_t>(part.rank));
    const glm::vec2 offsets = rules::offsetsOfLeaf(part.plant, draws);
    const glm::vec2 at(blade.x, 0.5F + 0.5F * blade.y);
    const glm::vec4 surface = sampleClamped(appearance.surface, at);
    const glm::vec4 inside = sampleClamped(appearance.tissue, at);
    const glm::vec3 ratios = glm::vec3(inside) * appearance.pigmentScale;
    const rules::Severities shown = condition.shown();
    const rules::TissuePoint point{.organ = static_cast<std::uint32_t>(part.organ),
                                   .youth = part.youth,
                                   .leafOffset = offsets.x,
                                   .spent = rules::spentAt(part.youth, shown),
                                   .along = saturate(blade.x),
                                   .outward = std::abs(blade.y),
                                   .across = blade.y,
                                   .midrib = surface.z,
                                   .nearVein = surface.w,
                                   .noise =
                                       2.0F * sampleWrapped(symptomNoise(), at + glm::vec2(draws)) - 1.0F};
    const rules::Tissue tissue =
        rules::tissueAt(point,
                        rules::texturedPigments(pigmentsOf(condition.healthy), ratios, appearance.leafToLeaf,
                                                offsets.y, part.youth),
                        shown);
    const rules::Finish finish = rules::finishOf(point.organ, underside ? 1.0F : 0.0F, inside.a, surface.x,
                                                 tissue.dead, condition.bloom);
    return {.pigments = tissue.pigments,
            .finish = finish,
            .relief = rules::reliefOf(surface.y, tissue.dead),
            .dead = tissue.dead,
            .yellowing = tissue.yellowing};
}

Scattering LeafFace::finished(const Scattering& tissue) const {
    return {rules::finishedDiffuse(finish, tissue.diffuse, tissue.transmittance),
            rules::finishedTransmittance(finish, tissue.transmittance)};
}

Pigments pigmentsAt(const Condition& condition, const Appearance& appearance, const PartTag& part,
                    const glm::vec2& blade) {
    return faceAt(condition, appearance, part, blade, false).pigments;
}

Grid<Pigments> pigmentMap(const Condition& condition, const Appearance& appearance, const PartTag& part,
                          glm::ivec2 size) {

    return Grid<Pigments>::generate(size.x, size.y, [&](int x, int y) {
        const glm::vec2 at = (glm::vec2(x, y) + 0.5F) / glm::vec2(size);
        return pigmentsAt(condition, appearance, part, {at.x, 2.0F * at.y - 1.0F});
    });
}

Pigments meanOverBlade(const Grid<Pigments>& map) {
    glm::dvec4 sum(0.0);
    double area = 0.0;
    for (int x = 0; x < map.columns(); ++x) {
        const double width =
            relativeBladeWidth((static_cast<float>(x) + 0.5F) / static_cast<float>(map.columns()));
        for (int y = 0; y < map.rows(); ++y)
            sum += width * glm::dvec4(map(x, y));
        area += width * map.rows();
    }
    return sum / area;
}

BladeState BladeState::of(const Condition& condition, const Appearance& appearance, const PartTag& part) {
    constexpr int kPoints = 1597;  // A Fibonacci lattice, which does not fall in step with the veins
    glm::dvec4 sum(0.0);
    for (int i = 0; i < kPoints; ++i) {
        const glm::vec2 at((static_cast<float>(i) + 0.5F) / kPoints,
                           2.0F * (static_cast<float>(i * 987 % kPoints) + 0.5F) / kPoints - 1.0F);
        const LeafFace face = faceAt(condition, appearance, part, at, false);
        const bool dead = face.dead > 0.5F;
        sum += static_cast<double>(relativeBladeWidth(at.x)) *
               glm::dvec4(face.pigments.x, !dead && face.yellowing > std::numbers::ln2 ? 1.0 : 0.0,
                          dead ? 1.0 : 0.0, 1.0);
    }
    sum /= sum.w;
    return {
        .chlorophyll = sum.x, .green = std::max(0.0, 1.0 - sum.y - sum.z), .yellow = sum.y, .dead = sum.z};
}

LeafTissue typicalSunlitTissue(const Condition& condition, const Appearance& appearance) {
    Grid<Pigments> map(6, 5);
    for (int i = 0; i < 30; ++i)
        map.cells()[static_cast<std::size_t>(i)] =
            pigmentsAt(condition, appearance, {.organ = Organ::Blade, .rank = 1, .youth = 0.65F},
                       {(static_cast<float>(i % 6) + 0.5F) / 6.0F, (static_cast<float>(i) + 0.5F) / 30.0F});
    return withPigments(condition.healthy, meanOverBlade(map));
}

const Grid<Texel>& symptomNoise() {
    const auto texelAt = [](int x, int y) {
        const auto channel = [&](std::uint32_t seed, glm::ivec2 features, int octaves, float gain) {
            return 0.5F +
                   0.5F * fractalNoise(glm::vec2(x, y) / glm::vec2(1024.0F, 256.0F) * glm::vec2(features),
                                       seed, octaves, features, gain);
        };
        return toTexel({channel(31, {5, 22}, 3, 0.7F), channel(32, {11, 3}, 4, 0.6F),
                        channel(33, {44, 20}, 2, 0.5F), channel(34, {110, 30}, 2, 0.7F)});
    };
    static const Grid<Texel> noise =
        bakedOr("symptom-noise", [&] { return Grid<Texel>::generate(1024, 256, texelAt); });
    return noise;
}

}  // namespace fieldlight
