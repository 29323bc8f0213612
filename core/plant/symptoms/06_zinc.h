#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// A broad white band on each side of the midrib, in the basal half of young leaves.
inline Effect zincEffect(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 0.9F * (1.0F - at.youth));
    float aside = abs(at.outward - 0.42F) + 1.6F * raggedness(at);
    float band =
        (1.0F - ramp(0.05F + 0.14F * progress, 0.24F + 0.16F * progress, aside)) *
        ramp(0.08F, 0.2F, at.outward) *
        (1.0F - ramp(0.18F + 0.2F * progress, 0.42F + 0.24F * progress, at.along + 0.12F * at.noise.x)) *
        ramp(-0.04F, 0.07F, at.along) * stripes(at, 0.8F);
    Effect effect = noEffect();
    effect.onBlade.yellowing = 4.4F * band * passed(progress, 0.0F, 0.85F);
    effect.onBlade.bleaching = 3.6F * band * passed(progress, 0.05F, 0.85F);
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts zincFacts() {
    return {.name = Text::tr("Zinc"),
            .lookFor = Text::tr("Young leaves: a broad yellow to white band on each side of the midrib, in "
                                "the half near the stem. Margins and tip stay green. Internodes are short."),
            .glance = Text::tr("white bands beside the midrib"),
            .guide = {.lookAlikes = {"iron", "sulfur", "boron"},
                      .sign = Text::tr(
                          "A broad white band beside the midrib, near the stem only; the plant is short."),
                      .test = Text::tr("A tissue test and a soil test for Zn.")},
            .diagnosticYouth = 0.86F,
            .showsNearStem = true,
            .atWorst = {.height = 0.62F, .leaves = 0.92F, .stem = 1.0F}};
}
#endif

}  // namespace fieldlight::rules
