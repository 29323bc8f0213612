#pragma once

#include "core/plant/finish_rules.h"
#include "generated/symptom_files.h"
#include "generated/symptom_list.h"

// From a place on a plant, and its symptoms, to its pigments.
namespace fieldlight::rules {

/// Each from 0 to 1, in the order of Symptom.
struct Severities {
    float of[SYMPTOM_COUNT];
    vec2 withdrawal;  ///< Withdrawal::byYouth
};

/// A symptom is drawn only if it has a severity. This one stands for nitrogen that only age withdraws.
inline constexpr float kOnlyAgeing = 1e-6F;

inline float spentAt(float youth, Severities severities) {
    return severities.withdrawal.x - severities.withdrawal.y * youth;
}

struct Tissue {
    vec4 pigments;  ///< Chlorophyll, carotenoids, brown pigment and anthocyanins, in the sliders' units
    float dead;
    float yellowing;  ///< As in PigmentChange, without the pallor of the whole plant
};

/// Four numbers from 0 to 1 that are a leaf's own. The first two say where it reads the symptom noise.
inline vec4 drawsOfLeaf(uint plant, uint rank) {
    return unpackUnorm4x8(hash(plant << kRankBits.count | rank));
}

/// From -1 to 1, for a leaf's symptoms and for its chlorophyll. Plant 0 is the typical plant, which has none.
inline vec2 offsetsOfLeaf(uint plant, vec4 draws) {
    return plant == 0U ? vec2(0.0F) : 2.0F * vec2(draws.z, draws.w) - 1.0F;
}

/// A well-fed plant's chlorophyll by rank is a lopsided bell, with its top at the ear leaf.
inline float chlorophyllByYouth(float youth) {
    return 1.0F - square(youth - 0.557F) * (youth < 0.557F ? 1.0F : 0.34F);
}

/// `ratios` are the tissue texture's chlorophyll, other pigments and brown pigment, each over its mean. Where
/// `leafToLeaf` is 0, all leaves are alike.
inline vec4 texturedPigments(vec4 mean, vec3 ratios, float leafToLeaf, float offset, float youth) {
    float ofLeaf = leafToLeaf > 0.0F ? (1.0F + leafToLeaf * offset) * chlorophyllByYouth(youth) : 1.0F;
    return mean * vec4(ratios.x * ofLeaf, ratios.y, ratios.z, ratios.y);
}

inline PigmentChange together(PigmentChange first, PigmentChange second) {
    PigmentChange both = {first.yellowing + second.yellowing, first.bleaching + second.bleaching,
                          first.purpling + second.purpling, first.death + second.death};
    return both;
}

inline Effect together(Effect first, Effect second) {
    Effect both = {together(first.onBlade, second.onBlade), together(first.elsewhere, second.elsewhere),
                   first.pallor + second.pallor, first.ripening + second.ripening};
    return both;
}

// A software rasteriser runs both sides of a branch, so shaders are told in advance.
#if defined(__cplusplus)
#define IS_SHOWN(index) (severities.of[index] > 0.0F)
#elif defined(SHOWN_SYMPTOMS)
#define IS_SHOWN(index) ((SHOWN_SYMPTOMS >> index & 1) != 0)
#else
#define IS_SHOWN(index) true
#endif

inline Effect allEffects(TissuePoint at, Severities severities) {
    Effect sum = noEffect();
#define ADD_EFFECT(index, key)                                                                               \
    sum = IS_SHOWN(index) ? together(sum, key##Effect(at, severities.of[index])) : sum;
    EACH_SYMPTOM(ADD_EFFECT)
#undef ADD_EFFECT
#undef IS_SHOWN
    return sum;
}

inline PigmentChange changeOn(uint organ, Effect effect) {
    return organ == kBlade ? effect.onBlade : organ == kGrain ? noEffect().elsewhere : effect.elsewhere;
}

/// The pigments of an organ, given those of a healthy blade.
inline vec4 organPigments(uint organ, vec4 blade) {
    vec4 stem = blade * vec4(0.8F, 0.42F, 1.0F, 0.5F);
    vec4 tassel = blade * vec4(0.13F, 0.1F, 1.0F, 0.4F) + vec4(0.0F, 0.0F, 0.35F, 0.0F);
    vec4 husk = blade * vec4(0.36F, 0.24F, 1.0F, 0.3F);
    vec4 silk = blade * vec4(0.015F, 0.2F, 1.0F, 2.5F) + vec4(0.0F, 0.0F, 0.5F, 0.0F);
    vec4 grain = blade * vec4(0.0F, 1.2F, 0.0F, 0.0F) + vec4(0.0F, 0.0F, 0.22F, 0.0F);
    return organ == kBlade    ? blade
           : organ == kGrain  ? grain
           : organ == kStem   ? stem
           : organ == kTassel ? tassel
           : organ == kHusk   ? husk
                              : silk;
}

/// `healthy` is what a well-fed blade would hold at this point.
inline Tissue tissueAt(TissuePoint at, vec4 healthy, Severities severities) {
    Effect effect = allEffects(at, severities);
    PigmentChange change = changeOn(at.organ, effect);
    vec4 own = organPigments(at.organ, healthy);
    vec4 living = vec4(own.x * exp(-max(change.yellowing, 0.0F) - effect.pallor),
                       own.y * exp(-max(change.bleaching, 0.0F) - 0.6F * effect.pallor), own.z,
                       own.w * exp(-max(change.bleaching, 0.0F)) + change.purpling);
    float browning = max(0.3F, 1.45F + 1.0F * at.noise.y + 0.8F * at.noise.x + 0.7F * at.nearVein) *
                     (1.0F - 0.55F * min(effect.ripening, 1.0F));
    float dead = min(change.death, 1.0F);
    Tissue tissue = {
        mix(living, living * vec4(0.09F, 0.42F, 1.0F, 0.1F) + vec4(0.0F, 0.0F, browning, 0.0F), dead), dead,
        change.yellowing};
    return tissue;
}

/// The slope across the veins, from the surface texture. Dead tissue is more wrinkled.
inline float reliefOf(float texel, float dead) {
    return (texel - 128.0F / 255.0F) * (1.0F + dead);
}
}  // namespace fieldlight::rules
