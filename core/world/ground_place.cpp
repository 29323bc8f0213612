#include "core/world/ground_place.h"

namespace fieldlight {
namespace {

std::optional<GroundPlace> placeOnGlobe(const Lattice& lattice, const Ray& ray) {
    const glm::dvec3 origin = ray.origin;
    const glm::dvec3 direction = glm::normalize(glm::dvec3(ray.direction));
    const double along = -glm::dot(origin, direction);
    const double inside = square(kPlanetRadiusM) - glm::dot(origin, origin) + square(along);
    if (inside < 0.0)
        return std::nullopt;
    const glm::dvec3 up = glm::normalize(origin + (along - std::sqrt(inside)) * direction);
    const GeoLocation location{glm::degrees(std::atan2(up.x, up.z)), glm::degrees(std::asin(up.y))};
    const glm::dvec2 cell =
        glm::dvec2(location.longitudeDeg + 180.0, 90.0 - location.latitudeDeg) * (lattice.span().y / 180.0);
    const LatticeWindow window = lattice.read(0, glm::ivec2(cell), {2, 2});
    return GroundPlace{.location = location,
                       .map = {},
                       .elevationM =
                           lattice.terrain().elevationOf(window.heights.interpolated(glm::fract(cell))),
                       .measured = window.measured(0, 0) != 0};
}

}  // namespace

std::optional<GroundPlace> groundPlaceAt(const World& world, const Camera& camera, const glm::vec2& screen) {
    const Ray ray = camera.rayThrough(screen);
    if (world.isGlobe())
        return placeOnGlobe(world.tree().lattice(), ray);
    const Terrain& terrain = world.terrain();
    const std::optional<float> distanceM =
        camera.spread == 0.0F ? 0.0F
                              : terrain.intersect(ray.origin, ray.direction,
                                                  glm::length(camera.eye) + glm::length(terrain.reachM()));
    if (!distanceM || !world.recipe.hasGround())
        return std::nullopt;
    const glm::vec2 place = onMap(ray.origin + *distanceM * ray.direction);
    GroundPlace found{.elevationM = terrain.elevationOf(terrain.heightAt(place)),
                      .measured = terrain.isMeasured(place) ||
                                  (terrain.context() != nullptr && terrain.context()->isMeasured(place))};
    const MapFrame& frame = terrain.facts().frame;
    std::vector points{frame.toMap(place)};
    if (frame.placed && !frame.inDegrees)
        found.map = points.front();
    if (terrain.facts().centre) {
        reproject(points, frame.crsWkt, kLonLat);
        if (!std::isnan(points.front().x))
            found.location = {std::remainder(points.front().x, 360.0), points.front().y};
    }
    return found;
}

}  // namespace fieldlight
