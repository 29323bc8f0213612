#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// Young leaves pale all over, with faint stripes and no V.
inline Effect sulfurEffect(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 0.75F * (1.0F - at.youth));
    float yellowing = 1.75F * progress * stripes(at, 0.8F) * (1.0F + 0.08F * at.noise.x);
    Effect effect = noEffect();
    effect.onBlade.yellowing = yellowing;
    effect.onBlade.bleaching = 0.5F * yellowing;
    effect.pallor = 0.2F * severity;
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts sulfurFacts() {
    return {.name = Text::tr("Sulfur"),
            .lookFor = Text::tr("Youngest leaves first: the whole blade pales to yellow, with faint stripes "
                                "and no V. The plant is small and thin."),
            .guide = {.lookAlikes = {"nitrogen", "iron", "manganese"},
                      .sign = Text::tr("The youngest leaves are the palest, evenly and with no V."),
                      .test = Text::tr("A tissue test for S, with its ratio of N to S.")},
            .diagnosticYouth = 0.86F,
            .atWorst = {.height = 0.78F, .leaves = 0.85F, .stem = 0.76F}};
}
#endif

}  // namespace fieldlight::rules
