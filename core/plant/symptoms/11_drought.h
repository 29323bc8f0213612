#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// Old leaves fire: they dry back from the tip across their whole width, with only a narrow yellow front.
inline Effect droughtEffect(TissuePoint at, float severity) {
    float progress = 1.7F * progressOn(at, severity, 0.2F + 1.25F * at.youth);
    float onset = 0.9F * (1.0F - at.along) + 0.1F * (1.0F - at.outward) + 1.5F * raggedness(at);
    Effect effect = noEffect();
    effect.onBlade.yellowing = 1.1F * passed(progress, onset, 0.14F);
    effect.onBlade.bleaching = 0.6F * effect.onBlade.yellowing;
    effect.onBlade.death = passed(progress, onset + 0.07F, 0.07F);
    effect.pallor = 0.15F * severity;
    effect.ripening = 0.8F * severity;
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts droughtFacts() {
    return {.name = Text::tr("Drought"),
            .lookFor = Text::tr("Blades roll inward and stand up, most of all at the top. The oldest leaves "
                                "fire: they dry back from the tip with little yellow."),
            .glance = Text::tr("rolled, and drying from the tip"),
            .guide = {.lookAlikes = {"nitrogen", "potassium"},
                      .sign = Text::tr(
                          "The blades are rolled and upright, and old ones dry across their whole width."),
                      .test = Text::tr("Dig or probe for soil water. Blades that are still rolled in the "
                                       "morning are short of it.")},
            .isNutrient = false,
            .diagnosticYouth = 0.14F,
            .atWorst = {.height = 0.8F, .leaves = 0.9F, .stem = 0.88F}};
}
#endif

}  // namespace fieldlight::rules
