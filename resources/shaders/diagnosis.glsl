// What a label says of the tissue at a point: its SymptomClass, and the cause that has done most to it.
#include "tissue.glsl"

// The harm and the number of the worse of two causes.
vec2 worseOf(vec2 worst, Symptom symptom, float pallor, float cause) {
    float harm = symptom.yellowing + pallor + symptom.purpling / 12.0 + 3.0 * symptom.death;
    return harm > worst.x ? vec2(harm, cause) : worst;
}

vec2 diagnosisOf(Surface surface, Leaves leaves) {
    TissuePoint at = tissuePointOf(surface, textureLod(surfaceMap, texturePlaceOf(surface), surface.level));
    Severities lack = severitiesOf(leaves);
    vec3 pallors = pallorsOf(lack);
    Symptom all = otherSymptoms(at, lack);
    vec2 worst = worseOf(vec2(0.0), all, 0.0, all.purpling > 12.0 * all.yellowing ? 2.0 : 10.0);
    Symptom nitrogen = symptomOf(0.0, 0.0, 0.0, 0.0);
    Symptom sulfur = nitrogen;
    if (surface.organ == BLADE) {
        all = bladeSymptoms(at, lack);
        nitrogen = lackOfNitrogen(at, lack.nitrogen);
        sulfur = lackOfSulfur(at, lack.sulfur);
        worst = worseOf(vec2(0.0), lackOfPhosphorus(at, lack.phosphorus), 0.0, 2.0);
        worst = worseOf(worst, lackOfPotassium(at, lack.potassium), 0.0, 3.0);
        worst = worseOf(worst, lackOfMagnesium(at, lack.magnesium), 0.0, 4.0);
        worst = worseOf(worst, lackOfZinc(at, lack.zinc), 0.0, 6.0);
        worst = worseOf(worst, lackOfIron(at, lack.iron), 0.0, 7.0);
        worst = worseOf(worst, lackOfManganese(at, lack.manganese), 0.0, 8.0);
        worst = worseOf(worst, lackOfBoron(at, lack.boron), 0.0, 9.0);
        worst = worseOf(worst, ageing(at, lack.senescence), 0.0, 10.0);
    }
    worst = worseOf(worseOf(worst, nitrogen, pallors.x, 1.0), sulfur, pallors.y, 5.0);

    float chlorophyllLeft = exp(-max(all.yellowing, 0.0) - pallors.x - pallors.y - pallors.z);
    float shown = all.death > 0.5 ? 4.0 : all.purpling > 8.0 ? 3.0 : chlorophyllLeft < 0.65 ? 2.0 : 1.0;
    return vec2(shown, shown > 1.0 ? worst.y : 0.0);
}
