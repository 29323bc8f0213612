// Where on a plant each deficiency shows, and what it does to the pigments there.
//
// This file is both C++ and GLSL: `tissue.cpp` and the shaders include it, so that maps, tests and pictures
// follow one set of rules. Keep to what the two languages share. There are no branches, because a software
// rasteriser runs both sides of each.

/// A point on a plant, with the patterns that lie under it.
struct TissuePoint {
    float organ;     ///< As in Organ
    float youth;     ///< 0 on the oldest leaf, 1 on the youngest
    float luck;      ///< -1 to 1 for each leaf: how far its symptoms are ahead of its neighbours'
    float along;     ///< 0 at the collar, 1 at the tip
    float outward;   ///< 0 on the midrib, 1 at either margin
    float midrib;    ///< 1 on it
    float nearVein;  ///< 1 on a large vein, 0 half way to the next
    vec4 noise;      ///< About -1 to 1: streaks along the veins, blotches, flecks, fine raggedness
};

/// Each from 0 to 1.
struct Severities {
    float nitrogen, phosphorus, potassium, magnesium, sulfur, zinc, iron, manganese, boron, senescence;
};

/// What has happened to the tissue at a point. Symptoms add, so deficiencies combine.
struct Symptom {
    float yellowing;  ///< Chlorophyll is down by e to this power
    float bleaching;  ///< The same for carotenoids
    float purpling;   ///< Anthocyanins gained, µg/cm²
    float death;      ///< 1 or more where the tissue is dead
};

/// Chlorophyll, carotenoids, brown pigment and anthocyanins in the sliders' units, and how dead the tissue
/// is.
struct Tissue {
    vec4 pigments;
    float dead;
};

inline Symptom symptomOf(float yellowing, float bleaching, float purpling, float death) {
    Symptom symptom = {yellowing, bleaching, purpling, death};
    return symptom;
}

inline float ramp(float from, float to, float value) {
    return smoothstep(from, to, value);
}

/// How far a front has passed a point whose turn comes at `onset`. Never above zero before it has started.
inline float passed(float progress, float onset, float width) {
    return ramp(0.0F, width, progress - max(onset, 0.0F));
}

/// Progress on one leaf. `remoteness` is 0 on the leaves that show a deficiency first and 1 on the last.
inline float progressOn(TissuePoint at, float severity, float remoteness) {
    return max(0.0F, severity * (1.0F + 0.12F * at.luck) - remoteness * (0.55F + 0.5F * severity));
}

/// Fronts run ahead in some lanes between veins, and lag in others.
inline float raggedness(TissuePoint at) {
    return 0.045F * at.noise.x + 0.06F * at.noise.y + 0.018F * at.noise.w + 0.02F * at.nearVein;
}

/// Yellows the tissue between the veins. It is linear in the vein pattern, so it keeps its mean from afar.
inline float stripes(TissuePoint at, float veinShare) {
    return (1.0F - at.midrib) * (1.0F - (1.0F - veinShare) * at.nearVein);
}

/// A V from the tip down the midrib, on old leaves. Its centre dies, and the margins stay green longest.
inline Symptom lackOfNitrogen(TissuePoint at, float severity) {
    float progress = 1.12F * progressOn(at, severity, at.youth);
    float onset = (1.0F - at.along) * (0.72F + 1.15F * at.outward) + 0.06F * at.outward + raggedness(at);
    float yellowing = 1.75F * passed(progress, onset, 0.2F) + 0.8F * passed(progress, onset + 0.12F, 0.2F) +
                      0.12F * progress;
    return symptomOf(yellowing, 0.25F * yellowing, 0.0F, passed(progress, 0.27F + 1.12F * onset, 0.06F));
}

/// Red-purple from the tip and margins inward, on old leaves, in streaks. The rim dies last.
inline Symptom lackOfPhosphorus(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 0.8F * at.youth);
    float rim = 0.22F * (1.0F - at.along) + (1.0F - at.outward) * (0.12F + 0.85F * sqrt(1.0F - at.along));
    float purple =
        passed(progress, rim - 0.06F + 1.5F * raggedness(at) + 0.05F * at.noise.z, 0.3F) * stripes(at, 0.7F);
    return symptomOf(0.85F * purple, 2.2F * purple, 48.0F * purple,
                     passed(progress, 0.5F + 2.0F * rim + raggedness(at), 0.07F));
}

/// The tip and then both margins of old leaves: yellow, tan, scorched. The midrib zone stays green.
inline Symptom lackOfPotassium(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 1.1F * at.youth);
    float onset = 0.26F * (1.0F - at.along) + (1.0F - at.outward) * (0.1F + 1.35F * sqrt(1.0F - at.along)) +
                  1.3F * raggedness(at);
    float yellowing =
        1.3F * passed(progress, onset - 0.05F, 0.2F) + 1.5F * passed(progress, onset + 0.04F, 0.2F);
    return symptomOf(yellowing, 0.2F * yellowing, 0.0F, passed(progress, onset + 0.27F, 0.06F));
}

/// Soft, beaded stripes between the veins of old leaves: yellow, then white, then purple with dying edges.
inline Symptom lackOfMagnesium(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 0.9F * at.youth);
    float lanes = square(stripes(at, 0.2F)) * (1.0F + 0.45F * at.noise.z + 0.55F * at.noise.x) *
                  ramp(-0.25F, 0.35F, at.along);
    float rim =
        0.3F * (1.0F - at.along) + 0.6F * (1.0F - at.outward) * sqrt(1.0F - at.along) + raggedness(at);
    return symptomOf(
        2.9F * lanes * passed(progress, 0.0F, 0.95F), 2.0F * lanes * passed(progress, 0.15F, 0.85F),
        16.0F * passed(progress, 0.36F + 0.8F * rim, 0.3F), passed(progress, 0.64F + 1.3F * rim, 0.06F));
}

/// Young leaves pale all over, with faint stripes and no V.
inline Symptom lackOfSulfur(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 0.75F * (1.0F - at.youth));
    float yellowing = 1.75F * progress * stripes(at, 0.8F) * (1.0F + 0.08F * at.noise.x);
    return symptomOf(yellowing, 0.5F * yellowing, 0.0F, 0.0F);
}

/// A broad white band on each side of the midrib, in the basal half of young leaves.
inline Symptom lackOfZinc(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 0.9F * (1.0F - at.youth));
    float aside = abs(at.outward - 0.42F) + 1.6F * raggedness(at);
    float band =
        (1.0F - ramp(0.05F + 0.14F * progress, 0.24F + 0.16F * progress, aside)) *
        ramp(0.08F, 0.2F, at.outward) *
        (1.0F - ramp(0.18F + 0.2F * progress, 0.42F + 0.24F * progress, at.along + 0.12F * at.noise.x)) *
        ramp(-0.04F, 0.07F, at.along) * stripes(at, 0.8F);
    return symptomOf(4.4F * band * passed(progress, 0.0F, 0.85F),
                     3.6F * band * passed(progress, 0.05F, 0.85F), 0.0F, 0.0F);
}

/// Sharp stripes the whole length of young leaves, going nearly white between green veins.
inline Symptom lackOfIron(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 0.85F * (1.0F - at.youth));
    float lanes =
        (1.0F - at.midrib) * (1.0F - 0.9F * ramp(0.3F, 0.62F, at.nearVein)) * (1.0F + 0.08F * at.noise.x);
    return symptomOf(4.2F * lanes * progress, 3.4F * lanes * passed(progress, 0.0F, 1.05F), 0.0F, 0.0F);
}

/// Broken streaks between the veins of young and middle leaves, with white-yellow flecks in them.
inline Symptom lackOfManganese(TissuePoint at, float severity) {
    float progress =
        progressOn(at, severity, 1.1F * max(0.0F, 0.7F - at.youth) + 0.4F * max(0.0F, at.youth - 0.7F));
    float streak = stripes(at, 0.1F) * passed(progress, 0.25F - 0.9F * at.noise.z - 0.6F * at.noise.x, 0.8F);
    float fleck = stripes(at, 0.0F) * passed(progress, 1.05F - 0.9F * at.noise.z - 0.5F * at.noise.w, 0.25F);
    return symptomOf(0.3F * progress + 1.3F * streak + 1.7F * fleck, 0.6F * streak + 1.7F * fleck, 0.0F,
                     0.0F);
}

/// White spots between the veins of the youngest leaves, which join into stripes; the tip withers.
inline Symptom lackOfBoron(TissuePoint at, float severity) {
    float progress = progressOn(at, severity, 1.25F * (1.0F - at.youth));
    float spot = passed(progress,
                        0.78F - 0.85F * at.noise.z - 0.75F * at.noise.x * ramp(-0.5F, 0.3F, at.noise.y) +
                            0.7F * at.nearVein,
                        0.1F) *
                 (1.0F - at.midrib);
    return symptomOf(5.0F * spot, 4.0F * spot, 0.0F,
                     passed(progress, 0.62F + 2.2F * (1.0F - at.along) + 2.0F * raggedness(at), 0.06F));
}

/// Leaves ripen from the bottom of the plant up, and from tip and margins in.
inline Symptom ageing(TissuePoint at, float severity) {
    float progress = max(0.0F, 2.2F * (severity * (1.5F + 0.1F * at.luck) - at.youth));
    float onset = 0.5F * (1.0F - at.along) + 0.25F * (1.0F - at.outward) + 2.0F * raggedness(at);
    float yellowing = 2.3F * passed(progress, 0.6F * onset, 0.55F);
    return symptomOf(yellowing, 0.25F * yellowing, 0.0F, passed(progress, 0.3F + onset, 0.1F));
}

inline Symptom together(Symptom first, Symptom second) {
    return symptomOf(first.yellowing + second.yellowing, first.bleaching + second.bleaching,
                     first.purpling + second.purpling, first.death + second.death);
}

inline Symptom bladeSymptoms(TissuePoint at, Severities lack) {
    Symptom oldFirst =
        together(together(lackOfNitrogen(at, lack.nitrogen), lackOfPhosphorus(at, lack.phosphorus)),
                 together(lackOfPotassium(at, lack.potassium), lackOfMagnesium(at, lack.magnesium)));
    Symptom youngFirst = together(together(lackOfSulfur(at, lack.sulfur), lackOfZinc(at, lack.zinc)),
                                  together(lackOfIron(at, lack.iron), lackOfManganese(at, lack.manganese)));
    return together(together(oldFirst, youngFirst),
                    together(lackOfBoron(at, lack.boron), ageing(at, lack.senescence)));
}

/// Stems, husks, tassels and silks show no blade patterns. They ripen, and the stem's base can turn purple.
inline Symptom otherSymptoms(TissuePoint at, Severities lack) {
    float ripeness = 1.3F * lack.senescence - (at.organ == 3.0F ? 0.12F + 0.75F * at.youth : 0.3F) +
                     0.1F * lack.senescence * at.noise.x;
    float purple =
        at.organ == 3.0F ? passed(lack.phosphorus, 1.1F * at.youth + 0.15F * at.noise.x, 0.6F) : 0.0F;
    float yellowing = 1.8F * passed(ripeness, 0.0F, 0.35F) + 0.2F * purple;
    return symptomOf(yellowing, 0.3F * yellowing + 2.0F * purple, 36.0F * purple,
                     passed(ripeness, 0.15F, 0.25F));
}

/// The pigments of an organ, given those of a healthy blade.
inline vec4 organPigments(float organ, vec4 blade) {
    vec4 stem = blade * vec4(0.46F, 0.36F, 1.0F, 0.5F);
    vec4 tassel = blade * vec4(0.1F, 0.16F, 1.0F, 0.4F) + vec4(0.0F, 0.0F, 0.35F, 0.0F);
    vec4 husk = blade * vec4(0.32F, 0.27F, 1.0F, 0.3F);
    vec4 silk = blade * vec4(0.015F, 0.2F, 1.0F, 2.5F) + vec4(0.0F, 0.0F, 0.5F, 0.0F);
    return organ == 2.0F   ? blade
           : organ == 3.0F ? stem
           : organ == 4.0F ? tassel
           : organ == 5.0F ? husk
                           : silk;
}

/// Nitrogen and sulfur pale the whole plant, and a lack of phosphorus leaves it a darker green.
inline vec3 pallorsOf(Severities lack) {
    return vec3(0.55F * lack.nitrogen, 0.2F * lack.sulfur, -0.16F * lack.phosphorus);
}

/// `healthy` is what a well-fed blade would hold at this point.
inline Tissue tissueAt(TissuePoint at, vec4 healthy, Severities lack) {
    Symptom onBlade = bladeSymptoms(at, lack);
    Symptom elsewhere = otherSymptoms(at, lack);
    Symptom symptom = at.organ == 2.0F ? onBlade : elsewhere;
    vec3 pallors = pallorsOf(lack);
    float pallor = pallors.x + pallors.y + pallors.z;
    vec4 own = organPigments(at.organ, healthy);
    vec4 living = vec4(own.x * exp(-max(symptom.yellowing, 0.0F) - pallor),
                       own.y * exp(-max(symptom.bleaching, 0.0F) - 0.6F * pallor), own.z,
                       own.w * exp(-max(symptom.bleaching, 0.0F)) + symptom.purpling);
    // Tissue that ripens dries to straw; tissue that is killed turns a darker brown.
    float browning = max(0.25F, 1.1F + 0.8F * at.noise.y + 0.6F * at.noise.x + 0.6F * at.nearVein) *
                     (1.0F - 0.45F * lack.senescence);
    float dead = min(symptom.death, 1.0F);
    Tissue tissue = {
        mix(living, living * vec4(0.09F, 0.22F, 1.0F, 0.1F) + vec4(0.0F, 0.0F, browning, 0.0F), dead), dead};
    return tissue;
}

/// What the tissue's colours alone do not say about one face of an organ.
struct Finish {
    float through;  ///< The share of the tissue's transmittance that comes through
    float under;    ///< 1 on the underside of a blade
    float gloss;
    float roughening;
};

/// `thickness` and `gloss` are the values of those textures. Thick tissue, and dry tissue with air in its
/// cells, lets less through. The underside is duller.
inline Finish finishOf(float organ, float underside, float thickness, float gloss, float dead) {
    float under = organ == 2.0F ? underside : 0.0F;
    Finish finish = {organ == 2.0F ? 1.0F / max(1.0F, thickness * (255.0F / 64.0F) * (1.0F + 0.7F * dead))
                                   : 0.0F,
                     under, gloss * (255.0F / 128.0F) * (1.0F - 0.35F * under) * (1.0F - 0.85F * dead),
                     1.0F + 0.2F * under + 0.5F * dead};
    return finish;
}

/// Part of what does not come through is sent back. The underside has its chlorophyll further in, and so is
/// paler.
inline vec3 finishedDiffuse(Finish finish, vec3 diffuse, vec3 transmittance) {
    vec3 upper = diffuse + 0.55F * (1.0F - finish.through) * transmittance;
    return upper + finish.under * (0.94F - upper - finish.through * transmittance) * (0.012F + 0.25F * upper);
}
