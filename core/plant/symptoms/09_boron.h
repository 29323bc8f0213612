#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// White spots between the veins of the youngest leaves, which join into stripes; the tip withers.
inline Effect boronEffect(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 1.25F * (1.0F - at.youth));
    float spot = passed(progress,
                        0.78F - 0.85F * at.noise.z - 0.75F * at.noise.x * ramp(-0.5F, 0.3F, at.noise.y) +
                            0.7F * at.nearVein,
                        0.1F) *
                 (1.0F - at.midrib);
    Effect effect = noEffect();
    effect.onBlade.yellowing = 5.0F * spot;
    effect.onBlade.bleaching = 4.0F * spot;
    effect.onBlade.death = passed(progress, 0.62F + 2.2F * (1.0F - at.along) + 2.0F * raggedness(at), 0.06F);
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts boronFacts() {
    return {
        .name = Text::tr("Boron"),
        .lookFor = Text::tr("Youngest leaves: white spots that join into stripes, and withering tips. "
                            "The plant is short. Published accounts of this one are few."),
        .glance = Text::tr("white spots in rows"),
        .guide = {.lookAlikes = {"manganese", "zinc", "iron"},
                  .sign = Text::tr("Sharp white spots in rows on the youngest leaves, whose tips wither."),
                  .test = Text::tr("A tissue test for B.")},
        .diagnosticYouth = 0.9F,
        .atWorst = {.height = 0.72F, .leaves = 0.92F, .stem = 1.0F}};
}
#endif

}  // namespace fieldlight::rules
