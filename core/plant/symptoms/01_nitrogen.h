#pragma once

#include "core/plant/symptom_rules.h"

namespace fieldlight::rules {

/// A leaf gives up its nitrogen in a V from the tip down the midrib, whether the plant is short or only old.
/// The V's centre dries to straw, and the margins stay green longest. A shortage also pales all that is left.
inline Effect nitrogenEffect(TissuePoint at, float severity) {
    float spent = max(at.spent + 0.14F * at.leafOffset, 0.0F);
    // On a plant that is short at all, the next few leaves above the front are already pale, and yellow at
    // their tips.
    float drawnOn = (1.0F - exp(-severity / 0.08F)) * ramp(-1.3F, 0.3F, at.spent + 0.14F * at.leafOffset) *
                    (1.0F - ramp(0.4F, 0.7F, at.youth));
    float fired = 2.2F * spent * sqrt(spent);
    float progress = max(fired, 0.52F * drawnOn * drawnOn);
    float onset = (1.0F - at.along) * (0.72F + 1.15F * at.outward) + 0.1F * at.outward * at.outward +
                  1.3F * raggedness(at);
    float yellowing = 1.5F * passed(progress, onset - 0.1F, 0.4F) +
                      1.1F * passed(progress, onset + 0.1F, 0.3F) + 0.25F * min(progress, 1.0F);
    Effect effect = noEffect();
    effect.onBlade.yellowing = yellowing;
    effect.onBlade.bleaching = 0.25F * yellowing;
    effect.onBlade.death = passed(fired, 0.3F + 0.9F * onset, 0.14F);
    // It dries palest down the middle, and rust brown toward the margins.
    effect.ripening = (0.88F - 0.5F * at.outward) * effect.onBlade.death;
    // A sheath dries after its blade, in streaks, and the green stalk shows between them.
    float sheath = at.organ == kStem ? passed(spent, 0.85F + 0.3F * at.noise.x, 0.7F) : 0.0F;
    effect.elsewhere.yellowing = 0.8F * sheath;
    effect.elsewhere.death = 0.7F * sheath;
    // The top leaves are fed at the others' cost.
    effect.pallor = 0.53F * severity +
                    0.225F * square(square(severity)) * (1.0F - ramp(0.56F, 1.0F, at.youth)) +
                    0.8F * (1.0F - 0.8F * severity) * drawnOn;
    return effect;
}

#ifdef __cplusplus
inline SymptomFacts nitrogenFacts() {
    return {.name = Text::tr("Nitrogen"),
            .lookFor =
                Text::tr("Oldest leaves first: a yellow V from the tip down the midrib, whose centre dies. "
                         "The margins stay green longest. The plant is pale, with a thin stalk."),
            .glance = Text::tr("a yellow V from the tip, down the midrib"),
            .guide = {.lookAlikes = {"potassium", "sulfur", "drought"},
                      .sign = Text::tr(
                          "The V runs down the midrib of the oldest leaves, and the whole plant is pale."),
                      .test = Text::tr(
                          "A tissue test for N, or SPAD against a well-fed strip; a soil nitrate test.")},
            .diagnosticYouth = 0.14F,
            // From trials; see docs/developers/models.md.
            .atWorst = {.height = 0.86F, .leaves = 0.89F, .stem = 0.72F},
            .sparesLeaves = true};
}
#endif

}  // namespace fieldlight::rules
