#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// Broken streaks between the veins of young and middle leaves, with white-yellow flecks in them.
inline Effect manganeseEffect(TissuePoint at, float severity) {
    float progress =
        progressOn(at, severity, 1.1F * max(0.0F, 0.7F - at.youth) + 0.4F * max(0.0F, at.youth - 0.7F));
    float streak = stripes(at, 0.1F) * passed(progress, 0.25F - 0.9F * at.noise.z - 0.6F * at.noise.x, 0.8F);
    float fleck = stripes(at, 0.0F) * passed(progress, 1.05F - 0.9F * at.noise.z - 0.5F * at.noise.w, 0.25F);
    Effect effect = noEffect();
    effect.onBlade.yellowing = 0.3F * progress + 1.3F * streak + 1.7F * fleck;
    effect.onBlade.bleaching = 0.6F * streak + 1.7F * fleck;
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts manganeseFacts() {
    return {.name = Text::tr("Manganese"),
            .lookFor = Text::tr(
                "Young and middle leaves: pale, broken streaks between the veins, with white-yellow flecks."),
            .glance = Text::tr("faint, broken streaks"),
            .guide = {.lookAlikes = {"iron", "magnesium", "sulfur"},
                      .sign = Text::tr("The streaks are faint and broken, on young and middle leaves."),
                      .test = Text::tr(
                          "A tissue test for Mn; soil pH and organic matter, which are usually high.")},
            .diagnosticYouth = 0.7F,
            .atWorst = {.height = 0.93F, .leaves = 0.96F, .stem = 0.96F}};
}
#endif

}  // namespace fieldlight::rules
