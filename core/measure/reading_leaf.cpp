#include "core/measure/reading_leaf.h"

#include "core/optics/meters.h"
#include "core/scene/nitrogen_status.h"
#include "core/world/world.h"

namespace fieldlight {

ReadingLeaf ReadingLeaf::of(const Scene& scene) {
    const Appearance appearance = appearanceFrom(scene.textures);
    Scene blade = scene;
    blade.rank = readingRank(scene.condition().stage);
    const auto meanChlorophyll = [&] {
        return static_cast<double>(
            meanOverBlade(pigmentMap(blade.condition(), appearance, chosenBlade(blade, nullptr),
                                     {AppearanceTextures::kColumns, AppearanceTextures::kRows / 2}))
                .x);
    };
    ReadingLeaf leaf{.rank = readingRank(scene.condition().stage), .chlorophyll = meanChlorophyll()};
    leaf.spad = spadFromChlorophyll(leaf.chlorophyll);
    blade.deficiencies = {};
    const bool metered = scene.reading && scene.reading->unit == NitrogenUnit::Spad;
    const double wellFed = metered ? chlorophyllFromSpad(scene.nitrogenReference.spad) : meanChlorophyll();
    leaf.sufficiency = wellFed > 0.0 ? leaf.chlorophyll / wellFed : 1.0;
    leaf.nitrogenPercent =
        metered ? nitrogenModelOf(scene).leafNitrogenAt(chlorophyllFromSpad(scene.reading->value) / wellFed)
                : nitrogenIn(NitrogenUnit::LeafN, scene);
    return leaf;
}

}  // namespace fieldlight
