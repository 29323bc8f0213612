#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// The tip and then both margins of old leaves: yellow, tan, scorched. The midrib zone stays green.
inline Effect potassiumEffect(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 1.1F * at.youth);
    float onset = 0.26F * (1.0F - at.along) + (1.0F - at.outward) * (0.1F + 1.35F * sqrt(1.0F - at.along)) +
                  1.3F * raggedness(at);
    float yellowing =
        1.3F * passed(progress, onset - 0.05F, 0.2F) + 1.5F * passed(progress, onset + 0.04F, 0.2F);
    Effect effect = noEffect();
    effect.onBlade.yellowing = yellowing;
    effect.onBlade.bleaching = 0.2F * yellowing;
    effect.onBlade.death = passed(progress, onset + 0.27F, 0.06F);
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts potassiumFacts() {
    return {.name = Text::tr("Potassium"),
            .lookFor = Text::tr("Oldest leaves first: the tip and then both margins turn yellow, tan and "
                                "scorched. The midrib zone and the top of the plant stay green."),
            .guide = {.lookAlikes = {"nitrogen", "drought", "magnesium"},
                      .sign = Text::tr(
                          "The margins of the oldest leaves scorch, while the midrib zone stays green."),
                      .test = Text::tr("A tissue test and a soil test for K.")},
            .diagnosticYouth = 0.14F,
            .atWorst = {.height = 0.86F, .leaves = 0.94F, .stem = 0.88F}};
}
#endif

}  // namespace fieldlight::rules
