#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// Sharp stripes the whole length of young leaves, going nearly white between green veins.
inline Effect ironEffect(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 0.85F * (1.0F - at.youth));
    float lanes =
        (1.0F - at.midrib) * (1.0F - 0.9F * ramp(0.3F, 0.62F, at.nearVein)) * (1.0F + 0.08F * at.noise.x);
    Effect effect = noEffect();
    effect.onBlade.yellowing = 4.2F * lanes * progress;
    effect.onBlade.bleaching = 3.4F * lanes * passed(progress, 0.0F, 1.05F);
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts ironFacts() {
    return {
        .name = Text::tr("Iron"),
        .lookFor = Text::tr("Youngest leaves first: sharp yellow to white stripes along the whole blade, "
                            "between green veins. Growth is reduced."),
        .glance = Text::tr("sharp stripes on the young leaves"),
        .guide = {.lookAlikes = {"magnesium", "manganese", "zinc"},
                  .sign = Text::tr("Sharp, unbroken stripes run the whole length of the youngest leaves."),
                  .test = Text::tr("Soil pH, which is usually above 7.5; a tissue test of washed leaves.")},
        .diagnosticYouth = 0.86F,
        .atWorst = {.height = 0.8F, .leaves = 0.87F, .stem = 0.88F}};
}
#endif

}  // namespace fieldlight::rules
