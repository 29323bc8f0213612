#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// Soft, beaded stripes between the veins of old leaves: yellow, then white, then purple with dying edges.
inline Effect magnesiumEffect(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 0.9F * at.youth);
    float lanes = square(stripes(at, 0.2F)) * (1.0F + 0.45F * at.noise.z + 0.55F * at.noise.x) *
                  ramp(-0.25F, 0.35F, at.along);
    float rim =
        0.3F * (1.0F - at.along) + 0.6F * (1.0F - at.outward) * sqrt(1.0F - at.along) + raggedness(at);
    Effect effect = noEffect();
    effect.onBlade.yellowing = 2.9F * lanes * passed(progress, 0.0F, 0.95F);
    effect.onBlade.bleaching = 2.0F * lanes * passed(progress, 0.15F, 0.85F);
    effect.onBlade.purpling = 16.0F * passed(progress, 0.36F + 0.8F * rim, 0.3F);
    effect.onBlade.death = passed(progress, 0.64F + 1.3F * rim, 0.06F);
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts magnesiumFacts() {
    return {.name = Text::tr("Magnesium"),
            .lookFor = Text::tr("Oldest leaves first: soft yellow to white stripes between the veins, then "
                                "red-purple, with dying edges."),
            .glance = Text::tr("pale stripes on the old leaves"),
            .guide = {.lookAlikes = {"iron", "manganese", "potassium"},
                      .sign = Text::tr("The stripes are on the oldest leaves, and the youngest stay green."),
                      .test = Text::tr("A tissue test for Mg; soil pH, which is usually low.")},
            .diagnosticYouth = 0.14F,
            .atWorst = {.height = 0.93F, .leaves = 0.96F, .stem = 0.96F}};
}
#endif

}  // namespace fieldlight::rules
