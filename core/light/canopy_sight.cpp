#include "core/light/canopy_sight.h"

#include "core/base/random.h"

#include <numeric>

namespace fieldlight {
namespace {

constexpr std::size_t kPointsOfAKind = 48;

/// Of the four directions that are alike once mirrored, the one that needs no mirror.
int mirrorImageOf(int direction) {
    constexpr int kHalf = CanopySight::kBearings / 2;
    const int bearing = direction % kHalf;
    return direction / CanopySight::kBearings * CanopySight::kBearings + kHalf +
           std::min(bearing, kHalf - bearing);
}

/// Keeps a few points that are spread evenly from midrib to margin, since one more on the pale midrib would
/// lighten the whole crop. The first two, four and so on are spread too: a field of many classes has time for
/// only those.
void keepTypical(std::vector<CanopySight::Point>& points) {
    std::ranges::stable_sort(points, {},
                             [](const CanopySight::Point& point) { return std::abs(point.blade.y); });
    const std::size_t count = std::min(points.size(), kPointsOfAKind);
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {},
                      [](std::size_t i) { return glm::fract(0.618034 * static_cast<double>(i) + 0.5); });
    std::vector<CanopySight::Point> kept(count);
    for (std::size_t stratum = 0; stratum < count; ++stratum)
        kept[order[stratum]] = points[(2 * stratum + 1) * points.size() / (2 * count)];
    points = std::move(kept);
}

PartTag partOf(const Texel& part) {
    PartTag tag = PartTag::unpack(part.z);
    tag.youth = static_cast<float>(part.w) / 255.0F;
    return tag;
}

}  // namespace

glm::vec3 CanopySight::toEye(int direction) {
    const int ring = direction / kBearings + 1;
    const float bearing = 2.0F * kPiF * static_cast<float>(direction % kBearings) / kBearings;
    const float elevation = 0.5F * kPiF * std::pow(static_cast<float>(ring) / kElevations, 1.5F);
    return atHeight(std::cos(elevation) * glm::vec2(std::cos(bearing), std::sin(bearing)),
                    std::sin(elevation));
}

CanopySight::Bearings CanopySight::bearingsSeenBy(const Camera& camera, const Planting& planting) {
    const glm::mat2 rows(planting.acrossRows(), planting.alongRows());
    const glm::vec2 ahead = onMap(camera.forward) * rows;
    const auto angleTo = [&](glm::vec2 other) {
        return std::abs(std::atan2(ahead.x * other.y - ahead.y * other.x, glm::dot(ahead, other)));
    };
    float widest = glm::length(ahead) < 0.01F ? kPiF : 0.0F;
    for (int corner = 0; corner < 4; ++corner)
        widest = std::max(
            widest,
            angleTo(onMap(camera.rayThrough(2.0F * glm::vec2(corner & 1, corner >> 1) - 1.0F).direction) *
                    rows));
    Bearings seen;
    for (int bearing = 0; bearing < kBearings; ++bearing)
        seen[static_cast<std::size_t>(bearing)] =
            widest > 0.49F * kPiF || angleTo(-onMap(toEye(bearing))) < widest + 2.2F * kPiF / kBearings;
    return seen;
}

glm::vec3 CanopySight::mirrorOf(int direction) {
    return atHeight(2.0F * glm::step(-1e-5F, -onMap(toEye(direction))) - 1.0F, 1.0F);
}

std::size_t CanopySight::kindOf(const CanopyVolume& volume, const CanopyHit& hit) {
    const Texel part = CanopyVolume::at(volume.parts, hit.voxel);
    const int beyondBlade =
        std::clamp((part.z & 7) - static_cast<int>(Organ::Blade), 0, kKinds - kBladeKinds);
    return static_cast<std::size_t>(beyondBlade == 0 ? part.w * kBladeKinds / 256
                                                     : kBladeKinds - 1 + beyondBlade);
}

CanopySight probeCanopy(const CanopyVolume& volume, bool isRough) {
    // Two Fibonacci numbers make a lattice that covers the tile evenly.
    const int rays = isRough ? 89 : 987;
    const int turn = isRough ? 55 : 610;
    CanopySight sight;
    sight.hits = Grid<CanopyHit>(rays, CanopySight::kBearings * CanopySight::kElevations);
    tbb::parallel_for(0, sight.hits.rows(), [&](int direction) {
        if (mirrorImageOf(direction) != direction)
            return;
        const glm::vec3 inward = -CanopySight::toEye(direction) * CanopySight::mirrorOf(direction);
        for (int ray = 0; ray < rays; ++ray) {

            const glm::vec2 onTop = (glm::vec2(ray, ray * turn % rays) + 0.5F) / static_cast<float>(rays);
            sight.hits(ray, direction) = firstHit(volume, onTop * static_cast<float>(CanopyVolume::kSide),
                                                  inward, unitFloat(hashOf(ray, 1)));
        }
    });
    for (int direction = 0; direction < sight.hits.rows(); ++direction) {
        if (const int image = mirrorImageOf(direction); image != direction)
            std::copy_n(&sight.hits(0, image), rays, &sight.hits(0, direction));
    }

    Random random(1);
    constexpr int kDraws = 4000;

    for (int draw = 0; draw < kDraws; ++draw) {
        const int direction = random.below(sight.hits.rows());
        const CanopyHit& hit = sight.hits(random.below(rays), direction);
        if (hit.ground)
            continue;
        const std::size_t kind = CanopySight::kindOf(volume, hit);
        const Texel part = CanopyVolume::at(volume.parts, hit.voxel);
        const glm::vec3 normal = CanopyVolume::normalOf(CanopyVolume::at(volume.leaves, hit.voxel));

        sight.points[kind].push_back(
            {.part = partOf(part),
             .blade = glm::vec2(part) / glm::vec2(255.0F, 127.5F) - glm::vec2(0.0F, 1.0F),
             .underside = glm::dot(normal, CanopySight::toEye(mirrorImageOf(direction))) < 0.0F});
        sight.points[kind].back().part.plant = static_cast<std::uint32_t>(draw + 1);
    }
    for (std::vector<CanopySight::Point>& points : sight.points)
        keepTypical(points);

    return sight;
}

}  // namespace fieldlight
