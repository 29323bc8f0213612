#include "core/figure/close_up.h"

#include "core/world/green_leaves.h"
#include "core/world/views.h"

namespace fieldlight {
namespace {

/// The share of the blade's length that is seen.
constexpr float kSeenShare = 0.68F;

/// From 0 at the collar to 1 at the tip.
float middleOfSign(const Scene& scene) {
    const std::optional<Symptom> worst = worstOf(scene.deficiencies);
    return worst && factsOf(*worst).showsNearStem ? 0.5F * kSeenShare : 0.97F - 0.5F * kSeenShare;
}

std::optional<glm::vec3> placeOnPlant(const World& world, int rank, float along) {
    std::optional<glm::vec3> place;
    float least = HUGE_VALF;
    for (const PlantVertex& vertex : world.models->front().finest().vertices) {
        const PartTag tag = PartTag::unpack(vertex.tag);
        const float away = std::abs(vertex.blade.x - along) + 0.2F * std::abs(vertex.blade.y);
        if (tag.organ == Organ::Blade && tag.rank == rank && away < least) {
            least = away;
            place = world.specimen.value_or(PlantInstance()).placed(vertex.position);
        }
    }
    return place;
}

}  // namespace

CloseUp CloseUp::of(const Panel& plant) {
    // A blade that is about this green has both the V and the green margins round it.
    constexpr double kBestForV = 0.55;
    constexpr double kFaintest = 0.15;  // Of a severity whose sign can be pointed at
    const World& world = *plant.world;
    Scene scene = plant.scene;
    scene.view = View::Leaf;
    scene.camera.reset();
    scene.background = scene.background == Background::Black ? Background::Black : Background::White;
    const std::optional<Symptom> worst = worstOf(scene.deficiencies);
    int rank = chosenBlade(scene, world.imported ? &world.imported->facts : nullptr).rank;
    bool shows = worst && scene.deficiencies[*worst] >= kFaintest;
    if (worst == Symptom::nitrogen && !world.imported) {
        const std::map<int, BladeState> blades = bladeStatesOf(scene, *world.appearance);
        const auto best = std::ranges::min_element(
            blades, {}, [](const auto& each) { return std::abs(each.second.green - kBestForV); });
        rank = scene.rank || best == blades.end() ? rank : best->first;
        shows = blades.contains(rank) && blades.at(rank).green < 0.9;
    }
    if (worst && worst != Symptom::nitrogen && !world.imported && !scene.rank) {
        // A leaf that is dying of age or for want of nitrogen shows nothing else, so the first sound one
        // stands in.
        Scene without = scene;
        without.deficiencies[*worst] = 0.0;
        const std::map<int, BladeState> otherwise = bladeStatesOf(without, *world.appearance);
        const auto sound = std::find_if(otherwise.lower_bound(rank), otherwise.end(),
                                        [](const auto& each) { return each.second.green > 0.85; });
        if (sound == otherwise.end() || std::exchange(rank, sound->first) != sound->first)
            shows = sound != otherwise.end() && bladeStatesOf(scene, *world.appearance).at(rank).chlorophyll <
                                                    0.97 * sound->second.chlorophyll;
    }
    scene.rank = rank;
    return {.scene = scene,
            .words = worst ? Text::tr("Leaf %1: %2")
                                 .arg(rank)
                                 .arg(shows ? factsOf(*worst).glance : Text::tr("little to see yet"))
                           : Text::tr("Leaf %1").arg(rank),
            .onPlant = placeOnPlant(world, rank, middleOfSign(scene))};
}

CameraPose CloseUp::poseFor(const Panel& blade) {
    const float lengthM = blade.world->models->front().bounds().high.x;
    CameraPose pose = namedView(View::Leaf, *blade.world, kShape);
    pose.target.x =
        blade.world->specimen.value_or(PlantInstance()).foot.x + middleOfSign(blade.scene) * lengthM;
    pose.distanceM =
        0.5F * kSeenShare * lengthM / (kShape * std::tan(glm::radians(0.5F * pose.fieldOfViewDeg)));
    return pose;
}

}  // namespace fieldlight
