#include "core/light/crop_light.h"

#include "core/optics/leaf_bsdf.h"
#include "core/world/lighting.h"

namespace fieldlight {
struct KindOfLeaf {
    Scattering colour;
    float gloss = 0.0F;
};

namespace {

/// Leaf colours worked out for the look, among all classes together.
constexpr int kMostColours = 3000;
constexpr int kDraftRays = 82;  ///< In each direction

Scattering scatteringOf(const LeafOptics& optics) {
    return {optics.diffuse().vector(), optics.transmittance.vector()};
}

glm::vec3 skyOn(const Daylight& daylight, const glm::vec3& toSun, const glm::vec3& normal) {
    const glm::vec3 bearing = unitOr(atHeight(onMap(toSun), 0.0F), {1.0F, 0.0F, 0.0F});
    return glm::max(daylight.skyIrradiance(normal.y, glm::dot(normal, bearing)), 0.0F);
}

KindOfLeaf sumOf(const KindOfLeaf& first, const KindOfLeaf& second, float times) {
    return {{first.colour.diffuse + times * second.colour.diffuse,
             first.colour.transmittance + times * second.colour.transmittance},
            first.gloss + times * second.gloss};
}

KindOfLeaf meanOf(const std::vector<CanopySight::Point>& points, int most, const Condition& condition,
                  const Appearance& appearance, const ColourModel& colours) {
    KindOfLeaf mean;
    const int count = std::min(most, static_cast<int>(points.size()));
    const float share = 1.0F / static_cast<float>(std::max(1, count));
    std::for_each_n(points.begin(), count, [&](const CanopySight::Point& point) {
        const LeafFace face = faceAt(condition, appearance, point.part, point.blade, point.underside);
        const Scattering colour =
            face.finished(scatteringOf(colours.optics(withPigments(condition.healthy, face.pigments))));
        mean.colour.diffuse += share * colour.diffuse;
        mean.colour.transmittance += share * colour.transmittance;
        mean.gloss += share * face.finish.gloss;
    });
    return mean;
}

/// A control variate. Where there are many classes, each is averaged over only a few points. The classes
/// share those points, so the error that they give on one class corrects the others.
std::array<KindOfLeaf, CanopySight::kKinds> missedByFew(const CanopySight& sight, int few,
                                                        const Condition& condition,
                                                        const Appearance& appearance,
                                                        const ColourModel& colours) {
    std::array<KindOfLeaf, CanopySight::kKinds> missed{};
    std::ranges::transform(sight.points, missed.begin(), [&](const std::vector<CanopySight::Point>& points) {
        return few < std::ssize(points) ? sumOf(meanOf(points, kMostColours, condition, appearance, colours),
                                                meanOf(points, few, condition, appearance, colours), -1.0F)
                                        : KindOfLeaf();
    });
    return missed;
}

}  // namespace

struct CropLight::Crop {
    std::array<KindOfLeaf, CanopySight::kKinds + 1> kinds;
    CanopyLight light;
    glm::vec3 sun{0.0F};

    glm::vec3 ofRoughnesses{0.0F};  ///< Weights that interpolate between kRoughnesses
    float leafShare = 1.0F;         ///< Of the leaf area that was probed, in a zone of smaller plants
};

void CropLight::Weights::add(const Weights& other, float share) {
    sun += share * other.sun;
    gloss += share * other.gloss;
    sky = {sky[0] + share * other.sky[0], sky[1] + share * other.sky[1]};
    scattered += share * other.scattered;
    skySheen += share * other.skySheen;
    depth += share * other.depth;
}

/// As `leaf_light.glsl` lights one sample.
CropLight::Weights CropLight::weightsOf(const CanopyHit& hit, const glm::vec3& toEye, const glm::vec3& toSun,
                                        const Daylight& daylight, const SkyGaps& gaps) const {
    const CanopyVolume& volume = *m_volume;
    Weights weights;
    const float lit = toSun.y > 0.0F ? sunlitShare(volume, hit, toSun) : 0.0F;
    glm::vec3 normal = unitOr(CanopyVolume::normalOf(CanopyVolume::at(volume.leaves, hit.voxel)), kUp);
    normal *= glm::dot(normal, toEye) < 0.0F ? -1.0F : 1.0F;
    const glm::vec3 along = unitOr(kUp - normal * normal.y, anyPerpendicular(normal));
    const glm::mat3 frame(along, glm::cross(normal, along), normal);
    const float facing = glm::dot(normal, toSun);
    const float cosEye = std::max(glm::dot(normal, toEye), rules::kLeastCosEye);
    weights.sun[facing > 0.0F ? 0 : 1] =
        lit * std::abs(facing) * rules::couplingShirley(std::abs(facing), cosEye);
    const glm::vec3 seenFrom = (toEye + normal * (cosEye - glm::dot(normal, toEye))) * frame;
    for (int i = 0; i < 3 && lit * facing > 0.0F; ++i)
        weights.gloss[i] =
            lit * facing *
            static_cast<float>(
                kPi * glossCookTorrance(m_roughnesses[static_cast<std::size_t>(i)], toSun * frame, seenFrom));

    const float depth =
        rules::shareAbove(volume.profileM, (static_cast<float>(hit.voxel.y) + 0.5F) * volume.voxelM.y);
    const SkyGap& gap = gaps[static_cast<std::size_t>(roundToInt(depth * (kLightDepths - 1)))];
    const auto skyAt = [&](const glm::vec3& side) { return gap.facing(side) * skyOn(daylight, toSun, side); };
    const float diffused = rules::kMeanOcclusion * rules::couplingShirley(cosEye);
    weights.sky[0] = diffused * skyAt(normal);
    if (m_lighting == Lighting::Full) {
        weights.sky[1] = diffused * skyAt(-normal);
        const glm::vec3 mirrored = rules::kMeanOcclusion * skyAt(glm::reflect(-toEye, normal));
        for (int i = 0; i < 3; ++i)
            weights.skySheen[i] =
                mirrored * rules::sheenOf(cosEye, m_roughnesses[static_cast<std::size_t>(i)].vector());
    }
    weights.scattered = diffused * (0.5F + glm::vec2(0.5F, -0.5F) * normal.y);
    weights.depth = diffused * depth;
    return weights;
}

/// Sums over all the rays of each direction.
void CropLight::weigh(const Daylight& daylight, const SkyGaps& gaps,
                      const std::vector<GroundSurface>& tilth) {
    float sunOnClods = 0.0F;
    glm::vec3 skyOnClods(0.0F);
    for (const GroundSurface& clod : tilth) {
        sunOnClods += std::max(0.0F, glm::dot(clod.normal, m_toSun)) / static_cast<float>(tilth.size());
        skyOnClods += gaps.back().facing(clod.normal) * skyOn(daylight, m_toSun, clod.normal) /
                      static_cast<float>(tilth.size());
    }
    m_directions.assign(static_cast<std::size_t>(m_sight.hits.rows()), {});
    tbb::parallel_for(0, m_sight.hits.rows(), [&](int row) {
        // The last is the look from above.
        if (m_skipped[static_cast<std::size_t>(row % CanopySight::kBearings)] &&
            row + 1 < m_sight.hits.rows())
            return;
        const glm::vec3 toEye = CanopySight::toEye(row) * CanopySight::mirrorOf(row);
        const glm::vec3 toSun = m_toSun * CanopySight::mirrorOf(row);
        const int stride = m_isDraft ? std::max(1, m_sight.hits.columns() / kDraftRays) : 1;
        const int rays = m_sight.hits.columns() / stride;
        const float share = 1.0F / static_cast<float>(rays);
        Direction& sums = m_directions[static_cast<std::size_t>(row)];
        for (int ray = 0; ray < rays; ++ray) {
            const CanopyHit& hit = m_sight.hits(ray * stride + row % stride, row);
            if (hit.ground) {
                const float lit = toSun.y > 0.0F ? sunlitShare(*m_volume, hit, toSun) : 0.0F;
                sums.back().add({.sun = {lit * sunOnClods, 0.0F},
                                 .sky = {skyOnClods, glm::vec3(0.0F)},
                                 .scattered = {1.0F, 0.0F},
                                 .depth = 1.0F},
                                share);
            } else {
                sums[CanopySight::kindOf(*m_volume, hit)].add(weightsOf(hit, toEye, toSun, daylight, gaps),
                                                              share);
            }
        }
    });
}

std::array<glm::vec3, 2> CropLight::lookOf(const Direction& direction, const Crop& crop) {
    std::array<glm::vec3, 2> look{glm::vec3(0.0F), glm::vec3(0.0F)};
    // Fewer leaves open the gaps by Beer's law.
    const float gaps = std::clamp(direction.back().scattered.x, 1e-3F, 0.999F);
    const float wider = std::pow(gaps, crop.leafShare);
    for (std::size_t kind = 0; kind < direction.size(); ++kind) {
        const float share = kind + 1 < direction.size() ? (1.0F - wider) / (1.0F - gaps) : wider / gaps;
        const Weights& weights = direction[kind];
        const auto& [colour, gloss] = crop.kinds[kind];
        const float depth = weights.depth / std::max(weights.scattered.x + weights.scattered.y, 1e-9F);
        const ScatteredLight& light =
            crop.light[static_cast<std::size_t>(saturate(depth) * (kLightDepths - 1) + 0.499F)];
        const glm::vec3 scattered =
            colour.diffuse * (weights.scattered.x * light.down + weights.scattered.y * light.up) +
            colour.transmittance * (weights.scattered.y * light.down + weights.scattered.x * light.up);
        look[0] += share * crop.sun *
                   (weights.sun.x * colour.diffuse + weights.sun.y * colour.transmittance +
                    gloss * glm::dot(weights.gloss, crop.ofRoughnesses));
        look[1] += share * (weights.sky[0] * colour.diffuse + weights.sky[1] * colour.transmittance +
                            gloss * (weights.skySheen * crop.ofRoughnesses) + scattered);
    }
    return look;
}

glm::vec3 CropLight::changeWithVigour(Crop crop, const LeafTissue& typical, const ColourModel& colours,
                                      const std::function<CanopyLight(const LeafTissue&)>& lightAmong) const {
    constexpr float kStep = -0.1F;
    const auto fromAbove = [&] {
        const auto [sunlit, skylit] = lookOf(m_directions.back(), crop);
        return glm::max(sunlit + skylit, 1e-6F);
    };
    const glm::vec3 before = fromAbove();
    const LeafTissue paler =
        withPigments(typical, pigmentsOf(typical) * glm::vec4(1.0F + kStep, 1.0F + kStep, 1.0F, 1.0F));
    const Scattering from = scatteringOf(colours.optics(typical));
    const Scattering to = scatteringOf(colours.optics(paler));
    for (std::size_t kind = 0; kind < CanopySight::kBladeKinds; ++kind) {
        crop.kinds[kind].colour.diffuse += to.diffuse - from.diffuse;
        crop.kinds[kind].colour.transmittance += to.transmittance - from.transmittance;
    }
    crop.light = lightAmong(paler);
    return (fromAbove() / before - 1.0F) / kStep;
}

void CropLight::fillLook(const Crop& crop, int row, Grid<glm::vec4>& look) const {
    constexpr int kBearings = CanopySight::kBearings;
    for (int i = 0; i < CanopySight::kElevations * (kBearings + 1); ++i) {
        const glm::ivec2 at(i % (kBearings + 1), i / (kBearings + 1));
        const auto [sunlit, skylit] = lookOf(m_directions[at.y * kBearings + at.x % kBearings], crop);
        look(at.x, row * CanopySight::kElevations + at.y) = {sunlit, 0.0F};
        look(at.x + kBearings + 1, row * CanopySight::kElevations + at.y) = {skylit, 0.0F};
    }
}

CropTables CropLight::tables(const World& world, const Scene& scene, const Daylight& daylight,
                             const std::vector<Treatment>& classes, bool draft, CanopySight::Bearings seen) {
    const Planting& planting = world.recipe.planting;
    const glm::vec3 toSun = directionToSun(scene, world);
    const glm::vec3 inRows =
        atHeight(onMap(toSun) * glm::mat2(planting.acrossRows(), planting.alongRows()), toSun.y);
    const bool full = scene.lighting == Lighting::Full;
    const float leafAreaIndex = full && world.isStand() ? world.leafAreaIndex : 0.0F;
    const SkyGaps gaps = skyGaps(daylight, leafAreaIndex);
    const std::vector<GroundSurface> tilth = sampleTilth(world, soilOf(scene, world));
    glm::vec3 soil(0.0F);
    for (const GroundSurface& clod : tilth)
        soil += clod.albedo / static_cast<float>(tilth.size());
    const auto now = std::tie(world.volume, inRows, daylight.irradiance, scene.anisotropy, scene.lighting);
    if (auto kept = std::tie(m_volume, m_toSun, m_irradiance, m_anisotropy, m_lighting);
        world.volume && (now != kept || (m_isDraft && !draft) || !covers(seen))) {
        // A picture needs a third of the bearings. Once the camera turns, it will need them all.
        m_skipped = now != kept ? ~seen : CanopySight::Bearings();
        m_isDraft = draft;
        if (const bool rough = draft || world.recipe.isRough;
            world.volume != m_volume || (m_isRough && !rough)) {
            m_sight = probeCanopy(*world.volume, rough);
            m_isRough = rough;
        }
        kept = now;
        std::ranges::transform(kRoughnesses, m_roughnesses.begin(),
                               [&](float gamma) { return splitRoughness(gamma, scene.anisotropy); });
        weigh(daylight, gaps, tilth);
    }

    const auto count = static_cast<int>(classes.size());
    CropTables tables{
        {3 * kLightDepths, count},
        {2 * (CanopySight::kBearings + 1), world.volume ? CanopySight::kElevations * count : 1}};
    const Illumination above{.sun = daylight.sun * std::max(toSun.y, 0.0F),
                             .sky = daylight.skyIrradiance(1.0F, 0.0F),
                             .sinSunElevation = toSun.y};

    const int fewPoints = std::max(2, kMostColours / count / CanopySight::kKinds);
    const auto missed = missedByFew(m_sight, fewPoints, scene.conditionOf(classes.front()), *world.appearance,
                                    scene.colourModel());
    tbb::parallel_for(0, count, [&](int row) {
        const Treatment& leaves = classes[static_cast<std::size_t>(row)];
        const Condition condition = scene.conditionOf(leaves);
        LeafFace typical;
        typical.finish.bloom = condition.bloom;
        const auto lightAmong = [&](const LeafTissue& tissue) {
            return full
                       ? canopyLight(above, gaps, leafAreaIndex,
                                     typical.finished(scatteringOf(scene.colourModel().optics(tissue))), soil)
                       : CanopyLight{};
        };
        const LeafTissue sunlit = typicalSunlitTissue(condition, *world.appearance);
        Crop crop{.light = lightAmong(sunlit), .sun = daylight.sun};
        if (row < std::ssize(world.vigourOfClass))
            crop.leafShare = square(world.vigourOfClass[static_cast<std::size_t>(row)].leaves);
        for (int depth = 0; depth < kLightDepths; ++depth) {
            const ScatteredLight& light = crop.light[static_cast<std::size_t>(depth)];
            const SkyGap& gap = gaps[static_cast<std::size_t>(depth)];
            tables.light(3 * depth, row) = {light.down, gap.level};
            tables.light(3 * depth + 1, row) = {light.up, gap.upright};
            tables.light(3 * depth + 2, row) = {0.5F * (light.down + light.up), 0.0F};
        }
        if (!world.volume)
            return;
        for (std::size_t kind = 0; kind < m_sight.points.size(); ++kind)
            crop.kinds[kind] = sumOf(
                meanOf(m_sight.points[kind], fewPoints, condition, *world.appearance, scene.colourModel()),
                missed[kind], 1.0F);
        crop.kinds.back().colour.diffuse = soil;
        const glm::vec2 from(kRoughnesses[0], kRoughnesses[1]);
        const glm::vec2 past = glm::clamp((static_cast<float>(leaves.roughness) - from) /
                                              (glm::vec2(kRoughnesses[1], kRoughnesses[2]) - from),
                                          0.0F, 1.0F);
        crop.ofRoughnesses = {1.0F - past.x, past.x - past.y, past.y};
        fillLook(crop, row, tables.look);
        if (row == 0 && world.variesIn(scene))
            tables.perVigour = changeWithVigour(crop, sunlit, scene.colourModel(), lightAmong);
    });
    return tables;
}

}  // namespace fieldlight
