#include "core/frame/landmark_shapes.h"

#include "core/base/random.h"
#include "core/input/vector/vector_layers.h"

#include "core/frame/ground_litter.h"
#include <QLineF>

namespace fieldlight {
namespace {

glm::vec3 anyDirection(Random& random) {
    const float bearingDeg = random.between(0.0F, 360.0F);
    return compassDirection(bearingDeg, glm::degrees(std::asin(random.between(-1.0F, 1.0F))));
}

void addFacet(std::vector<PropVertex>& to, const std::array<glm::vec3, 3>& corners, const glm::vec3& outward,
              const glm::vec3& albedo) {
    const glm::vec3 normal = unitOr(glm::cross(corners[1] - corners[0], corners[2] - corners[0]), kUp);
    for (const glm::vec3& corner : corners)
        to.push_back({corner, glm::dot(normal, outward) < 0.0F ? -normal : normal, albedo});
}

void addTreeShape(LandmarkShapes& to, const glm::vec3& foot, float heightM, float heightPx,
                  const glm::vec3& right, std::uint32_t seed) {
    Random random(seed);
    const float tone = random.between(0.75F, 1.3F);
    const glm::vec3 leaves = tone * glm::mix(glm::vec3(0.022F, 0.05F, 0.017F),
                                             glm::vec3(0.046F, 0.072F, 0.018F), random.uniform());
    const glm::vec3 middle = foot + 0.56F * heightM * kUp;
    const float breadth = random.between(0.8F, 1.15F);
    const int balls = heightPx < 14.0F ? 0 : (heightPx < 70.0F ? 6 : 40);
    to.foliage.push_back(
        {middle, (balls == 0 ? 0.46F : 0.33F) * heightM, (balls == 0 ? 1.0F : 0.8F) * leaves});
    const float radius = balls > 6 ? 0.13F : 0.23F;
    for (int i = 0; i < balls; ++i) {
        const glm::vec3 out = anyDirection(random) * glm::vec3(breadth, 1.0F, breadth);
        to.foliage.push_back({middle + (0.46F - radius) * heightM * out,
                              radius * heightM * random.between(0.8F, 1.3F),
                              leaves * (1.0F + 0.25F * out.y)});
    }
    // A trunk that is a pixel wide needs only the one facet, which faces the camera.
    const int facets = balls > 6 ? 4 : std::min(balls, 1);
    glm::vec3 first = 0.03F * heightM * right;
    for (int facet = 0; facet < facets; ++facet) {
        const glm::vec3 second = facets > 1 ? glm::cross(first, kUp) : -first;
        addFacet(to.solids, {foot + first - 0.5F * kUp, foot + second - 0.5F * kUp, middle},
                 first + glm::cross(first, kUp), {0.06F, 0.048F, 0.035F});
        first = second;
    }
}

/// Its roof is hipped: each wall's slope rises to a ridge along the building's length.
void addBuildingShape(std::vector<PropVertex>& to, const Landmarks::Building& building,
                      const glm::vec3& origin, std::uint32_t seed) {
    const std::array<glm::vec3, 3> wallColours{
        {{0.42F, 0.4F, 0.36F}, {0.2F, 0.05F, 0.035F}, {0.36F, 0.34F, 0.3F}}};
    const std::array<glm::vec3, 3> roofColours{
        {{0.09F, 0.085F, 0.085F}, {0.3F, 0.31F, 0.32F}, {0.16F, 0.17F, 0.18F}}};
    const QPolygonF& ring = building.outline;
    QLineF longest;
    for (qsizetype i = 1; i < ring.size(); ++i)
        longest =
            QLineF(ring[i - 1], ring[i]).length() > longest.length() ? QLineF(ring[i - 1], ring[i]) : longest;
    const glm::vec3 along = unitOr(glm::vec3(longest.dx(), 0.0, longest.dy()), {1.0F, 0.0F, 0.0F});
    const glm::mat3 axes(along, kUp, glm::cross(along, kUp));
    const auto cornerAt = [&](qsizetype i) {
        return glm::vec3(ring[i].x(), building.groundM, ring[i].y()) - origin;
    };
    Box box;
    for (qsizetype i = 0; i < ring.size(); ++i)
        box.add(cornerAt(i) * axes);
    const float riseM = std::min(0.45F * building.heightM, 0.3F * box.size().z);
    const float ridgeM = std::max(0.0F, 0.5F * box.size().x - 0.2F * box.size().z);
    const glm::vec3 middle = axes * box.centre();
    const auto ridgeOver = [&](const glm::vec3& corner) {
        return middle + std::clamp(glm::dot(corner - middle, along), -ridgeM, ridgeM) * along +
               building.heightM * kUp;
    };
    const float way = signedArea(ring) > 0.0 ? -1.0F : 1.0F;
    for (qsizetype i = 1; i < ring.size(); ++i) {
        const glm::vec3 first = cornerAt(i - 1);
        const glm::vec3 second = cornerAt(i);
        const glm::vec3 eaves = (building.heightM - riseM) * kUp;
        const glm::vec3 out = way * glm::cross(second - first, kUp);
        addFacet(to, {first - kUp, second - kUp, second + eaves}, out, wallColours.at(seed % 3));
        addFacet(to, {first - kUp, second + eaves, first + eaves}, out, wallColours.at(seed % 3));
        addFacet(to, {first + eaves, second + eaves, ridgeOver(second)}, kUp, roofColours.at(seed % 3));
        addFacet(to, {first + eaves, ridgeOver(second), ridgeOver(first)}, kUp, roofColours.at(seed % 3));
    }
}

}  // namespace

LandmarkShapes LandmarkShapes::of(const Landmarks& landmarks, const Camera& camera, const glm::vec3& origin,
                                  bool culls) {
    LandmarkShapes shapes;
    const Frustum seen = camera.frustum(camera.spread > 0.0F ? 0.0F : -1e6F, 1e6F);
    const auto isDrawn = [&](const glm::vec3& middle, float radiusM) {
        if (culls && !seen.touches({middle - radiusM, middle + radiusM}))
            return false;
        shapes.nearestM = std::min(shapes.nearestM, camera.depthOf(middle) - 2.0F * radiusM);
        return true;
    };
    // In a forest, no one tree stands out.
    const float detail = std::min(1.0F, std::sqrt(1500.0F / static_cast<float>(landmarks.trees.size() + 1)));
    const glm::vec3 right = unitOr(atHeight(onMap(camera.right), 0.0F), {1.0F, 0.0F, 0.0F});
    for (std::uint32_t i = 0; i < landmarks.trees.size(); ++i) {
        const Landmarks::Tree& tree = landmarks.trees[i];
        if (isDrawn(tree.foot + 0.55F * tree.heightM * kUp, 0.6F * tree.heightM))
            addTreeShape(shapes, tree.foot - origin, tree.heightM,
                         detail * tree.heightM / camera.pixelSizeAt(glm::distance(tree.foot, camera.eye)),
                         right, i + 1);
    }
    std::ranges::sort(shapes.foliage, {},
                      [&](const LeafBall& ball) { return glm::dot(ball.middle, camera.forward); });
    std::uint32_t count = 0;
    for (const Landmarks::Building& building : landmarks.buildings) {
        const QRectF bounds = building.outline.boundingRect();
        if (++count;
            isDrawn({bounds.center().x(), building.groundM, bounds.center().y()},
                    static_cast<float>(0.5 * std::max(bounds.width(), bounds.height())) + building.heightM))
            addBuildingShape(shapes.solids, building, origin, count - 1);
    }
    return shapes;
}

std::vector<PropVertex> landmarkTriangles(const World& world, const Scene& scene, const Camera& camera,
                                          const glm::vec3& origin) {
    const Landmarks* landmarks = world.landmarksIn(scene);
    LandmarkShapes shapes =
        landmarks != nullptr ? LandmarkShapes::of(*landmarks, camera, origin, false) : LandmarkShapes();
    const std::vector<PropVertex> litter = groundLitter(world, scene, camera, origin);
    shapes.solids.insert(shapes.solids.end(), litter.begin(), litter.end());
    // Each ball is a loose shell of leafy scraps.
    const std::size_t scraps = std::clamp<std::size_t>(500'000 / (shapes.foliage.size() + 1), 12, 120);
    const float scrap = 3.6F / std::sqrt(static_cast<float>(scraps));
    Random random(1);
    for (const LeafBall& ball : shapes.foliage) {
        for (std::size_t count = 0; count < scraps; ++count) {
            const glm::vec3 out = anyDirection(random);
            const glm::vec3 first =
                unitOr(glm::cross(out + 0.6F * anyDirection(random), anyDirection(random)), kUp);
            const glm::vec3 second = glm::cross(out, first);
            const auto at = [&](float x, float y) {
                return ball.middle + ball.radiusM * (0.75F * out + 0.6F * scrap * (x * first + y * second));
            };
            addFacet(shapes.solids, {at(0.0F, 1.0F), at(-0.87F, -0.5F), at(0.87F, -0.5F)}, out,
                     1.3F * ball.albedo);
        }
    }
    return std::move(shapes.solids);
}

}  // namespace fieldlight
