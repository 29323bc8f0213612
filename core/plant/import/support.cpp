#include "core/plant/import/support.h"

#include <map>

namespace fieldlight {
namespace {

/// Triangles that hang together, upright.
struct Patch {
    Box box;
    float area = 0.0F;
};

Box boxOf(const Surface& surface, const glm::uvec3& triangle) {
    Box box;
    for (const int corner : {0, 1, 2})
        box.add(surface.points[triangle[corner]]);
    return box;
}

/// By the sets of points that `triangles` join. Areas are as seen from above.
std::map<std::uint32_t, Patch> patchesOf(const Surface& surface, const std::vector<glm::uvec3>& triangles,
                                         DisjointSets& sets) {
    for (const glm::uvec3& triangle : triangles) {
        sets.join(triangle.x, triangle.y);
        sets.join(triangle.x, triangle.z);
    }
    std::map<std::uint32_t, Patch> patches;
    for (const glm::uvec3& triangle : triangles) {
        Patch& patch = patches[sets.find(triangle.x)];
        for (const int corner : {0, 1, 2})
            patch.box.add(surface.points[triangle[corner]]);
        patch.area += std::abs(surface.areaVector(triangle).y);
    }
    return patches;
}

/// How far out a point is on a deck: 1 at its edge.
float reachOn(const Box& deck, const glm::vec3& point) {
    const glm::vec2 share = glm::abs(onMap(point - deck.centre())) / (0.5F * onMap(deck.size()));
    return std::max(share.x, share.y);
}

/// Whether the plant stands on it, and little but its own sides lies lower. Neither holds for a level leaf.
bool carriesPlant(const Surface& upright, const Box& deck, float rise) {
    glm::vec2 lower(0.0F);  // Under the deck, and in all
    glm::vec4 higher(0.0F);
    for (const glm::uvec3& triangle : upright.triangles) {
        const glm::vec3 centre = upright.centroid(triangle);
        const float area = glm::length(upright.areaVector(triangle));
        if (centre.y > deck.high.y + 0.02F * rise)
            higher += glm::vec4(centre, 1.0F) * area;
        else
            lower += glm::vec2(reachOn(deck, centre) < 1.4F ? area : 0.0F, area);
    }
    const glm::vec3 plant = higher / higher.w;
    return lower.x > 0.75F * lower.y && higher.w > 0.0F && reachOn(deck, plant) < 1.5F &&
           plant.y > deck.high.y + 0.05F * rise;
}

/// The highest broad, level and solid surface that carries the plant: a slab's top, or the soil in a pot.
std::optional<Box> findDeck(const Surface& upright) {
    const Box all = upright.bounds();
    std::vector<glm::uvec3> level;
    std::copy_if(upright.triangles.begin(), upright.triangles.end(), std::back_inserter(level),
                 [&](const glm::uvec3& triangle) {
                     const glm::vec3 normal = upright.areaVector(triangle);
                     return std::abs(normal.y) > 0.85F * glm::length(normal);
                 });
    DisjointSets sets(upright.points.size());
    std::vector<Box> decks;
    for (const auto& [set, patch] : patchesOf(upright, level, sets)) {
        const glm::vec3 size = patch.box.size();
        const float narrow = std::min(size.x, size.z);
        const float rise = all.high.y - patch.box.high.y;
        if (rise > 0.002F * narrow && narrow > 0.06F * rise && narrow > 0.2F * std::max(size.x, size.z) &&
            size.y < 0.25F * narrow && size.y < 0.15F * rise && patch.area > 0.45F * size.x * size.z)
            decks.push_back(patch.box);
    }
    std::sort(decks.begin(), decks.end(),
              [](const Box& a, const Box& b) { return a.size().x * a.size().z > b.size().x * b.size().z; });
    std::optional<Box> best;
    for (std::size_t i = 0; i < std::min<std::size_t>(decks.size(), 12); ++i) {
        if ((!best || decks[i].high.y > best->high.y) &&
            carriesPlant(upright, decks[i], all.high.y - decks[i].high.y))
            best = decks[i];
    }
    return best;
}

/// All that is not the deck, its sides or a pot's rim.
std::vector<glm::uvec3> trianglesAbove(const Surface& upright, const Box& deck) {
    const Box all = upright.bounds();
    const float rise = all.high.y - deck.high.y;
    const float width = std::min(deck.size().x, deck.size().z);
    DisjointSets sets(upright.points.size());
    const std::map<std::uint32_t, Patch> pieces = patchesOf(upright, upright.triangles, sets);
    const bool hasSides = deck.low.y > all.low.y + 0.03F * rise;
    std::vector<glm::uvec3> kept;
    for (const glm::uvec3& triangle : upright.triangles) {
        const Box& piece = pieces.at(sets.find(triangle.x)).box;
        const Box box = boxOf(upright, triangle);
        const glm::vec3 centre = upright.centroid(triangle);
        const glm::vec3 normal = upright.areaVector(triangle);
        const float out = glm::length(onMap(centre - deck.centre()) / (0.5F * onMap(deck.size())));
        const bool ownPiece = piece.low.y <= deck.high.y && piece.high.y < deck.high.y + 0.65F * rise &&
                              std::min(piece.size().x, piece.size().z) > 0.8F * width &&
                              reachOn(deck, piece.centre()) < 0.3F;
        const bool under = box.high.y <= deck.high.y + 0.002F * rise && reachOn(deck, centre) < 1.4F &&
                           (box.high.y <= deck.low.y + 0.002F * rise ||
                            std::abs(normal.y) > 0.5F * glm::length(normal) || out > 0.5F);
        const bool rim = hasSides && width < 1.5F * rise && out > 0.8F && reachOn(deck, centre) < 1.4F &&
                         box.high.y < deck.high.y + 0.25F * width && piece.low.y < deck.low.y - 0.02F * rise;
        if (!ownPiece && !under && !rim)
            kept.push_back(triangle);
    }
    return kept;
}

/// Whether a stem rises from well within the deck.
bool standsOn(const Surface& plant, const Box& deck) {
    const Box box = plant.bounds();
    const float foot = std::max(deck.high.y, box.low.y) + 0.03F * box.size().y;
    return std::any_of(plant.points.begin(), plant.points.end(),
                       [&](const glm::vec3& point) { return point.y < foot && reachOn(deck, point) < 0.8F; });
}

/// Empty if there is no support.
std::optional<Surface> offItsSupport(Surface upright) {
    bool found = false;
    for (int storey = 0; storey < 3; ++storey) {  // A pot may stand on a table.
        const std::optional<Box> deck = findDeck(upright);
        if (!deck)
            break;
        Surface plant = upright.with(trianglesAbove(upright, *deck));
        if (plant.triangles.size() <= 20 || plant.triangles.size() == upright.triangles.size() ||
            !standsOn(plant, *deck))
            break;
        for (glm::vec3& point : plant.points)  // The stem may go on into the soil.
            point.y = reachOn(*deck, point) < 1.0F ? std::max(point.y, deck->low.y) : point.y;
        upright = std::move(plant);
        found = true;
    }
    return found ? std::optional(std::move(upright)) : std::nullopt;
}

Surface turnedBy(Surface surface, const glm::mat3& turn) {
    for (glm::vec3& point : surface.points)
        point = turn * point;
    return surface;
}

}  // namespace

std::optional<UpAxis> removeSupport(Surface& surface) {
    // One side of a square pot can pass for a floor, but less goes with it.
    std::optional<std::pair<UpAxis, Surface>> best;
    for (const UpAxis axis :
         {UpAxis::Y, UpAxis::Z, UpAxis::X, UpAxis::MinusY, UpAxis::MinusZ, UpAxis::MinusX}) {
        std::optional<Surface> plant = offItsSupport(turnedBy(surface, standingUp(axis)));
        if (plant && (!best || plant->area() < 0.95F * best->second.area()))
            best = {axis, std::move(*plant)};
    }
    if (!best)
        return std::nullopt;
    surface = turnedBy(std::move(best->second), glm::transpose(standingUp(best->first)));
    return best->first;
}

}  // namespace fieldlight
