#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// Red-purple on old leaves: first a thread along the margins, then inward from them and from the tip, in
/// streaks between green veins. The rim dies last.
inline Effect phosphorusEffect(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 0.62F * at.youth);
    float rim = 0.22F * (1.0F - at.along) + (1.0F - at.outward) * (0.12F + 0.85F * sqrt(1.0F - at.along));
    float thread = passed(
        progress, 0.1F * (1.0F - at.along) + 1.6F * (1.0F - at.outward) + 0.4F * raggedness(at), 0.08F);
    float front = passed(progress,
                         rim - 0.03F + 1.5F * raggedness(at) + 0.12F * at.noise.x + 0.16F * at.noise.y +
                             0.07F * at.noise.z + 0.2F * lopsidedness(at),
                         0.34F);
    float purple = max(thread, front * (0.45F + 0.55F * stripes(at, 0.45F)));
    Effect effect = noEffect();
    effect.onBlade.yellowing = 1.35F * purple;
    effect.onBlade.bleaching = 2.6F * purple;
    effect.onBlade.purpling = 50.0F * purple;
    effect.onBlade.death = passed(
        progress, 0.45F + 0.2F * (1.0F - at.along) + 1.6F * (1.0F - at.outward) + raggedness(at), 0.07F);
    float stemBase = at.organ == kStem ? passed(severity, 1.1F * at.youth + 0.15F * at.noise.x, 0.6F) : 0.0F;
    effect.elsewhere.yellowing = 1.2F * stemBase;
    effect.elsewhere.bleaching = 2.06F * stemBase;
    effect.elsewhere.purpling = 36.0F * stemBase;
    effect.pallor = -0.16F * severity;  // The plant is a darker green.
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts phosphorusFacts() {
    return {
        .name = Text::tr("Phosphorus"),
        .lookFor = Text::tr("Oldest leaves first, most of all on young plants: red-purple from the tip and "
                            "margins inward, and at the stem's base. The plant is dark green and stunted."),
        .glance = Text::tr("purple from the tip and the margins"),
        .guide = {.lookAlikes = {"magnesium", "potassium"},
                  .sign =
                      Text::tr("Purple with no stripes and little yellow, on a dark green, stunted plant."),
                  .test = Text::tr(
                      "A tissue test and a soil test for P. Cold soil and some hybrids also give purple.")},
        .diagnosticYouth = 0.14F,
        .atWorst = {.height = 0.64F, .leaves = 0.76F, .stem = 0.8F},
        // Plants partly outgrow the purpling as their roots reach more soil.
        .shownAt = [](float severity, GrowthStage stage) {
            return severity * (1.0F - 0.15F * smoothstep(6.0F, 14.0F, stage.collars()));
        }};
}
#endif

}  // namespace fieldlight::rules
