#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// Stalk, husks and silks ripen, and late in grain fill the top leaves dry from tip and margins in. The lower
/// leaves go as their nitrogen is withdrawn.
inline Effect senescenceEffect(TissuePoint at, float severity) {
    float progress =
        max(0.0F, 3.4F * (severity * (1.0F + 0.08F * at.leafOffset) - 0.42F) - 3.6F * (1.0F - at.youth));
    float onset = 0.5F * (1.0F - at.along) + 0.25F * (1.0F - at.outward) + 2.0F * raggedness(at);
    float yellowing = 2.3F * passed(progress, 0.6F * onset, 0.55F);
    Effect effect = noEffect();
    effect.onBlade.yellowing = yellowing;
    effect.onBlade.bleaching = 0.25F * yellowing;
    effect.onBlade.death = passed(progress, 0.3F + onset, 0.1F);
    float ripeness =
        1.3F * severity - (at.organ == kStem ? 0.6F + 0.3F * at.youth : 0.3F) + 0.1F * severity * at.noise.x;
    ripeness = at.organ == kSilk ? 3.0F * severity * (0.6F + at.along)
                                 : ripeness;  // Silks dry from their ends, once pollinated.
    effect.elsewhere.yellowing = 1.8F * passed(ripeness, 0.0F, 0.35F);
    effect.elsewhere.bleaching = 0.3F * effect.elsewhere.yellowing;
    effect.elsewhere.death = passed(ripeness, 0.15F, 0.25F);
    effect.ripening =
        at.organ == kSilk ? -0.6F : severity;  // Dry silks are darker than any other dead tissue.
    effect.pallor = 0.15F * square(severity);
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts senescenceFacts() {
    return {.name = Text::tr("Senescence"),
            .lookFor =
                Text::tr("Leaves yellow and die from the bottom up, beyond what the growth stage brings."),
            .glance = Text::tr("yellowing and drying early"),
            .isNutrient = false,
            .preset = {.key = "senescent", .label = Text::tr("Senescent"), .severity = 0.75},
            .shownAt = [](float severity, GrowthStage stage) {
                return 1.0F - (1.0F - stage.senescence()) * (1.0F - severity);
            }};
}
#endif

}  // namespace fieldlight::rules
