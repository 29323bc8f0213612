#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// The tip and then both margins of old leaves: yellow, tan, scorched. The midrib zone stays green.
inline Effect potassiumEffect(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 0.85F * at.youth);
    float onset = 0.42F * (1.0F - at.along) + (1.0F - at.outward) * (0.1F + 1.2F * sqrt(1.0F - at.along)) +
                  1.6F * raggedness(at) + 0.12F * at.noise.y + 0.15F * lopsidedness(at) - 0.06F;
    // The yellow band is several times as wide as the scorch, and feathers inward between the veins.
    float reach = progress * (0.6F + 1.8F * min(progress, 0.6F));
    float yellowing = 1.7F * passed(reach, onset + 0.1F * at.nearVein, 0.75F) * stripes(at, 0.7F) +
                      1.4F * passed(0.7F * reach, onset, 0.35F);
    // The midrib zone holds out until the scorch itself is near.
    yellowing *= max(ramp(0.12F, 0.5F, at.outward), passed(progress, 0.8F * onset, 0.3F));
    Effect effect = noEffect();
    effect.onBlade.yellowing = yellowing;
    effect.onBlade.bleaching = 0.2F * yellowing;
    effect.onBlade.death = passed(progress, 0.2F + 1.25F * onset, 0.14F);
    effect.ripening = 0.35F * effect.onBlade.death;
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts potassiumFacts() {
    return {.name = Text::tr("Potassium"),
            .lookFor = Text::tr("Oldest leaves first: the tip and then both margins turn yellow, tan and "
                                "scorched. The midrib zone and the top of the plant stay green."),
            .glance = Text::tr("scorched margins, with a green middle"),
            .guide = {.lookAlikes = {"nitrogen", "drought", "magnesium"},
                      .sign = Text::tr(
                          "The margins of the oldest leaves scorch, while the midrib zone stays green."),
                      .test = Text::tr("A tissue test and a soil test for K.")},
            .diagnosticYouth = 0.14F,
            .atWorst = {.height = 0.86F, .leaves = 0.94F, .stem = 0.88F}};
}
#endif

}  // namespace fieldlight::rules
