#include "core/measure/match_on_plant.h"

#include "core/photo/blade_signs.h"
#include "core/scene/drivers.h"
#include "core/scene/presets.h"

namespace fieldlight {
namespace {

/// By about what the symptom rules give yellow, purple and dead tissue.
Pigments pigmentsShownBy(const Sign& sign, bool isPurple) {
    const Pigments healthy = pigmentsOf(wellFedTissue());
    const Pigments living(healthy.x * std::exp(-3.0F * sign.lost), healthy.y * std::exp(-0.6F * sign.lost),
                          0.0F, 0.0F);
    if (!isPurple)
        return glm::mix(living, Pigments(0.5F, 3.0F, 1.0F, 0.0F), sign.dead + sign.purple);
    // Carotenoids and anthocyanins share one channel of the texture, so a little brown stands in for the
    // first. Where purple fades into green, it reads as dead.
    return glm::mix(Pigments(living.x, 0.0F, 0.5F, 0.0F), Pigments(15.0F, 0.0F, 0.0F, 45.0F),
                    sign.purple + 0.5F * sign.dead);
}

}  // namespace

void keepBlade(const QString& photograph, const BladeMarks& blade, Scene& scene) {
    QList<PhotoSamples>& photos = scene.leaves.photos;
    const auto own = std::ranges::find(photos, photograph, &PhotoSamples::file);
    (own == photos.end() ? photos.emplace_back(PhotoSamples{photograph}) : *own).marks.blade = blade;
}

void putOnSliders(const SymptomMatch& match, Scene& scene) {
    Deficiencies deficiencies;
    deficiencies[match.symptom] = match.severity;
    scene.textures.photographed.clear();
    stateLeaf(scene, wellFedTissue(), deficiencies);
}

void putPigmentsOnPlant(const UnrolledBlade& blade, const glm::vec2& span, Scene& scene) {
    const Grid<Sign> signs = BladeSigns::of(blade).signs;
    const bool isPurple = std::ranges::count_if(signs.cells(), [](const Sign& sign) {
                              return sign.purple > 0.5F;
                          }) > std::ssize(signs.cells()) / 15;
    const Grid<Pigments> map = Grid<Pigments>::generate(signs.columns(), signs.rows(), [&](int x, int y) {
        const auto columns = static_cast<float>(signs.columns());
        return pigmentsShownBy(
            signs.clamped(floorToInt((static_cast<float>(x) + 0.5F - span.x * columns) / (span.y - span.x)),
                          y),
            isPurple);
    });
    const auto channelsOf = [](const Pigments& pigments) {
        return glm::vec3(pigments.x, pigments.y + pigments.w, pigments.z);
    };
    glm::vec3 most(1e-6F);
    for (const Pigments& pigments : map.cells())
        most = glm::max(most, channelsOf(pigments));
    scene.textures.uniform = false;
    scene.textures.photographed = encodeTexture(Grid<glm::vec3>::generate(
        map.columns(), map.rows(), [&](int x, int y) { return channelsOf(map(x, y)) / most; }));
    stateLeaf(scene, withPigments(wellFedTissue(), meanOverBlade(map)));
}

}  // namespace fieldlight
