#include "core/plant/scan/ribbon.h"

#include "core/base/statistics.h"

#include <glm/gtc/quaternion.hpp>

namespace fieldlight {
namespace {

constexpr int kRibbonStations = 25;

using Curve3 = std::vector<glm::vec3>;

float lengthOfCurve(const Curve3& curve) {
    float length = 0.0F;
    for (std::size_t i = 1; i < curve.size(); ++i)
        length += glm::distance(curve[i - 1], curve[i]);
    return length;
}

/// With its points evenly spaced.
Curve3 evened(const Curve3& curve) {
    const float step = lengthOfCurve(curve) / (kRibbonStations - 1);
    Curve3 even{curve.front()};
    float walked = 0.0F;
    for (std::size_t i = 1; i < curve.size(); ++i) {
        const float own = glm::distance(curve[i - 1], curve[i]);
        while (even.size() + 1 < kRibbonStations && own > 0.0F &&
               walked + own >= step * static_cast<float>(even.size()))
            even.push_back(
                glm::mix(curve[i - 1], curve[i], (step * static_cast<float>(even.size()) - walked) / own));
        walked += own;
    }
    even.resize(kRibbonStations, curve.back());
    return even;
}

/// From 0 to 1 along an even curve, and beyond that past its ends. Only the part near `about` is searched, so
/// that a blade that bends back on itself keeps its two halves apart.
float shareAlong(const Curve3& curve, const glm::vec3& point, float about, float within) {
    constexpr float kLast = kRibbonStations - 1;
    float best = about;
    float least = INFINITY;
    for (int i = std::max(0, floorToInt((about - within) * kLast));
         i < kRibbonStations - 1 && static_cast<float>(i) <= (about + within) * kLast; ++i) {
        const glm::vec3 from = curve[static_cast<std::size_t>(i)];
        const glm::vec3 way = curve[static_cast<std::size_t>(i) + 1] - from;
        const float share = glm::dot(point - from, way) / (glm::dot(way, way) + 1e-12F);
        if (const float distance = glm::distance(point, from + saturate(share) * way); distance < least) {
            least = distance;
            best = (static_cast<float>(i) +
                    std::clamp(share, i == 0 ? -kLast : 0.0F, i == kRibbonStations - 2 ? kLast : 1.0F)) /
                   kLast;
        }
    }
    return best;
}

/// A parabola is fitted about each station, since a line would cut the arch's corner. The weights fall off
/// slowly, so that the curve crosses a hole.
Curve3 curveThrough(const Curve3& points, const std::vector<float>& shares, float bandwidth) {
    Curve3 curve;
    for (int station = 0; station < kRibbonStations; ++station) {
        glm::dmat3 normal(0.0);
        glm::dmat3 sums(0.0);
        for (std::size_t i = 0; i < points.size(); ++i) {
            const double u = (shares[i] - static_cast<float>(station) / (kRibbonStations - 1)) / bandwidth;
            const glm::dvec3 powers(1.0, u, u * u);
            const glm::dvec3 weighted = powers / square(square(1.0 + 0.25 * u * u) * (1.0 + 0.25 * u * u));
            normal += glm::outerProduct(weighted, powers);
            sums += glm::outerProduct(glm::dvec3(points[i]), weighted);
        }
        // These keep a few points at an end from bending it wildly.
        normal[1][1] += 1e-4 * normal[0][0];
        normal[2][2] += 0.05 * normal[0][0];
        curve.emplace_back(sums * glm::inverse(normal)[0]);
    }
    return evened(curve);
}

void spanZeroToOne(std::vector<float>& shares) {
    const auto [low, high] = std::ranges::minmax(shares);
    for (float& share : shares)
        share = (share - low) / std::max(high - low, 1e-9F);
}

/// By the way along the organ from each of its two ends.
std::vector<float> firstShares(const Curve3& points, float spacing, const StalkAxis& stalk, float& length) {
    PointGraph graph(points, spacing);
    graph.bridgeGaps();
    const std::uint32_t first = farthestOf(graph.distancesFrom(0));
    std::vector<float> shares = graph.distancesFrom(first);
    const std::uint32_t second = farthestOf(shares);
    length = std::max(shares[second], spacing);
    std::ranges::transform(shares, graph.distancesFrom(second), shares.begin(), std::minus());
    // In a whorl both ends are near the axis, and the collar is the lower.
    const auto remoteness = [&](std::uint32_t end) {
        return stalk.distanceOf(points[end]) + 0.15F * points[end].y;
    };
    if (remoteness(second) < remoteness(first))
        std::ranges::transform(shares, shares.begin(), std::negate());
    spanZeroToOne(shares);
    return shares;
}

glm::vec3 tangentAt(const Curve3& curve, std::size_t i) {
    return unitOr(curve[std::min(i + 1, curve.size() - 1)] - curve[i == 0 ? 0 : i - 1], kUp);
}

/// The bearing of the upright plane that a midrib arches in.
float azimuthOf(const Curve3& curve, const glm::vec3& onStalk) {
    glm::vec3 out(0.0F);
    for (const glm::vec3& point : curve)
        out += point - onStalk;
    return std::atan2(-out.z, out.x);
}

/// Each station's pose with no twist. Its inclination does not jump where the midrib hangs straight down.
std::vector<BladePose> posesAlong(const Curve3& curve, float azimuth) {
    std::vector<BladePose> poses;
    for (std::size_t i = 0; i < curve.size(); ++i) {
        const glm::vec3 way = glm::angleAxis(-azimuth, kUp) * tangentAt(curve, i);
        const float before = poses.empty() ? 0.5F : poses.back().inclination;
        poses.push_back(
            {.inclination = before + std::remainder(std::atan2(way.x, way.y) - before, 2.0F * kPiF),
             .aside = std::asin(std::clamp(way.z, -1.0F, 1.0F))});
    }
    return poses;
}

}  // namespace

Ribbon Ribbon::fittedTo(const std::vector<glm::vec3>& points, float spacing, const StalkAxis& stalk) {
    Ribbon ribbon;
    std::vector<float> shares = firstShares(points, spacing, stalk, ribbon.length);
    const float area = square(spacing) * static_cast<float>(points.size());
    const float bandwidth =
        std::max({0.06F, 2.0F * spacing / ribbon.length, 0.8F * area / square(ribbon.length)});
    Curve3 curve = curveThrough(points, shares, bandwidth);
    for (int round = 0; round < 3; ++round) {
        for (std::size_t i = 0; i < points.size(); ++i)
            shares[i] = shareAlong(curve, points[i], shares[i], 0.2F);
        spanZeroToOne(shares);
        curve = curveThrough(points, shares, bandwidth);
    }
    // Each point is the middle of its cube, so the tip lies half a cube beyond the last one.
    curve.back() += 0.5F * spacing * tangentAt(curve, curve.size() - 1);
    curve = evened(curve);
    ribbon.length = lengthOfCurve(curve);

    // Each section's second moments, across the untwisted blade and out of it: zz, xx and xz, and then their
    // weight.
    const float azimuth = azimuthOf(curve, stalk.at(curve.front().y));
    const std::vector<BladePose> poses = posesAlong(curve, azimuth);
    std::array<glm::vec4, kRibbonStations> moments{};
    for (std::size_t i = 0; i < points.size(); ++i) {
        const auto own = static_cast<std::size_t>(roundToInt(shares[i] * (kRibbonStations - 1)));
        const glm::vec3 off = glm::inverse(poses[own].turn(azimuth)) * (points[i] - curve[own]);
        for (std::size_t k = 0; k < kRibbonStations; ++k)
            moments[k] +=
                glm::vec4(square(off.z), square(off.x), off.x * off.z, 1.0F) /
                square(square(1.0F + square(static_cast<float>(k) - static_cast<float>(own)) / 6.0F));
    }
    float twist = 0.0F;
    float stripArea = 0.0F;
    std::vector<double> widths;
    std::vector<double> roundness;
    for (std::size_t k = 0; k < kRibbonStations; ++k) {
        const glm::vec3 moment = glm::vec3(moments[k]) / moments[k].w;
        const float flatness = std::hypot(0.5F * (moment.x - moment.y), moment.z);
        const float wide = 0.5F * (moment.x + moment.y) + flatness;
        const float deep = std::max(0.0F, wide - 2.0F * flatness);
        // A section that is nearly round, as at a rolled collar, says little of the twist.
        const float turn =
            std::remainder(0.5F * std::atan2(2.0F * moment.z, moment.x - moment.y) - twist, kPiF);
        twist += std::clamp(turn * saturate(2.5F * flatness / (wide + 1e-12F)), -0.4F, 0.4F);
        // Points spread evenly over a width w have a variance of w² ÷ 12. A fold hides some of it.
        widths.push_back(std::sqrt(12.0F * (wide + deep)));
        roundness.push_back(std::sqrt(deep / (wide + 1e-12F)));
        BladePose pose = poses[k];
        pose.twist = twist;
        ribbon.stations.push_back({.middle = curve[k],
                                   .tangent = tangentAt(curve, k),
                                   .normal = pose.turn(azimuth) * glm::vec3(-1.0F, 0.0F, 0.0F),
                                   .width = static_cast<float>(widths.back())});
        stripArea += ribbon.stations.back().width * ribbon.length / kRibbonStations;
    }
    ribbon.width = static_cast<float>(quantile(widths, 0.8));
    ribbon.roundness = static_cast<float>(quantile(roundness, 0.5));
    ribbon.fill = area / (stripArea + 1e-12F);
    return ribbon;
}

Ribbon::Place Ribbon::placeOf(const glm::vec3& point) const {
    const auto nearest = std::ranges::min_element(
        stations, {}, [&](const Station& each) { return glm::distance(each.middle, point); });
    const glm::vec3 off = point - nearest->middle;
    const float step = length / (kRibbonStations - 1);
    const float ahead = glm::dot(off, nearest->tangent);
    const float aside = glm::dot(off, glm::cross(nearest->normal, nearest->tangent));
    const float half = 0.5F * nearest->width + 1e-9F;
    return {.along = saturate((static_cast<float>(nearest - stations.begin()) + ahead / step) /
                              (kRibbonStations - 1)),
            .across = std::clamp(aside / half, -1.0F, 1.0F),
            .distance = glm::length(glm::vec3(std::max(0.0F, std::abs(ahead) - 0.5F * step),
                                              std::max(0.0F, std::abs(aside) - half),
                                              glm::dot(off, nearest->normal))),
            .tangent = nearest->tangent,
            .normal = nearest->normal};
}

BladeShape Ribbon::blade(const StalkAxis& stalk, float metresPerSize, bool wasCut) const {
    // The halves of a folded blade lie above its midrib.
    const float fold = std::clamp(std::atan(2.0F * roundness) - 0.25F, 0.15F, 0.6F);
    Curve3 midrib;
    for (const Station& station : stations)
        midrib.push_back(station.middle - 0.2F * std::sin(fold) * station.width * station.normal);
    const glm::vec3 start = midrib.front();
    const glm::vec3 outward = unitOr(atHeight(onMap(start - stalk.at(start.y)), 0.0F), {1.0F, 0.0F, 0.0F});
    const float gap = std::max(stalk.distanceOf(start), wasCut ? stalk.reach : 0.0F) - stalk.radius;
    const glm::vec3& way = stations.front().tangent;
    if (gap > 0.0F) {
        // It comes from below, as steeply as it goes on, within reason.
        const float slope =
            std::clamp(way.y / std::max(0.05F, glm::dot(way, outward)), 0.0F, wasCut ? 3.0F : 0.7F);
        const float below = std::min({gap * slope, std::max(0.025F, 0.7F * gap), 0.5F * start.y});
        midrib.insert(midrib.begin(), stalk.at(start.y - below) + stalk.radius * outward);
    }
    midrib = evened(midrib);
    const float lengthM = metresPerSize * lengthOfCurve(midrib);
    BladeShape shape{.collar = metresPerSize * midrib.front(),
                     .lengthM = lengthM,
                     .widthM = std::min(metresPerSize * width, 0.4F * lengthM),
                     .azimuth = azimuthOf(midrib, stalk.at(midrib.front().y)),
                     .fold = fold,
                     .rolledM = 0.008F + 0.035F * lengthM,
                     .waveM = 0.1F * metresPerSize * width};
    shape.measured = posesAlong(midrib, shape.azimuth);
    float twist = 0.0F;
    for (std::size_t i = 0; i < midrib.size(); ++i) {
        const glm::vec3 normal =
            glm::inverse(shape.measured[i].turn(shape.azimuth)) * placeOf(midrib[i]).normal;
        shape.measured[i].twist = twist +=
            std::remainder(std::atan2(normal.z, -normal.x) - twist, 2.0F * kPiF);
    }
    return shape;
}

}  // namespace fieldlight
