#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// A V from the tip down the midrib, on old leaves. Its centre dies, and the margins stay green longest.
inline Effect nitrogenEffect(TissuePoint at, float severity) {
    float progress = 1.12F * progressOn(at, severity, at.youth);
    float onset = (1.0F - at.along) * (0.72F + 1.15F * at.outward) + 0.06F * at.outward + raggedness(at);
    float yellowing = 1.75F * passed(progress, onset, 0.2F) + 0.8F * passed(progress, onset + 0.12F, 0.2F) +
                      0.12F * progress;
    Effect effect = noEffect();
    effect.onBlade.yellowing = yellowing;
    effect.onBlade.bleaching = 0.25F * yellowing;
    effect.onBlade.death = passed(progress, 0.27F + 1.12F * onset, 0.06F);
    effect.pallor = 0.55F * severity;
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts nitrogenFacts() {
    return {.name = Text::tr("Nitrogen"),
            .lookFor =
                Text::tr("Oldest leaves first: a yellow V from the tip down the midrib, whose centre dies. "
                         "The margins stay green longest. The plant is pale, with a thin stalk."),
            .guide = {.lookAlikes = {"potassium", "sulfur", "drought"},
                      .sign = Text::tr(
                          "The V runs down the midrib of the oldest leaves, and the whole plant is pale."),
                      .test = Text::tr(
                          "A tissue test for N, or SPAD against a well-fed strip; a soil nitrate test.")},
            .diagnosticYouth = 0.14F,
            // From trials; see docs/nitrogen.md.
            .atWorst = {.height = 0.86F, .leaves = 0.77F, .stem = 0.72F}};
}
#endif

}  // namespace fieldlight::rules
