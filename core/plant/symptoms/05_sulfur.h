#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// Young leaves pale all over, most between the veins, with no V.
inline Effect sulfurEffect(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 0.75F * (1.0F - at.youth));
    // Every second lane between the veins is the paler, which makes stripes that show at arm's length.
    float lanes = abs(fract(4.5F * at.outward + 0.2F * at.noise.y) - 0.5F) * 4.0F;
    float yellowing =
        2.0F * progress * stripes(at, 0.45F) *
        (1.0F + (lanes - 1.0F) * clamp(0.55F + 0.7F * at.noise.y + 0.6F * lopsidedness(at), 0.0F, 0.9F)) *
        (1.0F + 0.5F * at.noise.x + 0.2F * at.noise.z);
    Effect effect = noEffect();
    effect.onBlade.yellowing = yellowing;
    effect.onBlade.bleaching = 0.35F * yellowing;
    effect.pallor = 0.2F * severity;
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts sulfurFacts() {
    return {.name = Text::tr("Sulfur"),
            .lookFor = Text::tr("Youngest leaves first: the whole blade pales to yellow, with stripes "
                                "and no V. The plant is small and thin."),
            .glance = Text::tr("young leaves pale and striped, with no V"),
            .guide = {.lookAlikes = {"nitrogen", "iron", "manganese"},
                      .sign = Text::tr("The youngest leaves are the palest, evenly and with no V."),
                      .test = Text::tr("A tissue test for S, with its ratio of N to S.")},
            .diagnosticYouth = 0.86F,
            .atWorst = {.height = 0.78F, .leaves = 0.85F, .stem = 0.76F}};
}
#endif

}  // namespace fieldlight::rules
