#pragma once

#include "core/optics/bsdf_rules.h"
#include "core/plant/gbuffer_rules.h"

namespace fieldlight::rules {
/// What the tissue's colours alone do not say about one face of an organ.
struct Finish {
    float through;   ///< The share of the tissue's transmittance that comes through
    float sentBack;  ///< The share that is reflected in its place
    float under;     ///< 1 on the underside of a blade
    float gloss;
    float roughening;
    float bloom;  ///< The share of all light that wax, hairs and dust scatter before it reaches the tissue
};

/// `thickness` and `gloss` are the values of those textures. Thick tissue, and dry tissue with air in its
/// cells, lets less through. The underside is duller.
inline Finish finishOf(uint organ, float underside, float thickness, float gloss, float dead, float bloom) {
    float under = organ == kBlade ? underside : 0.0F;
    float through =
        organ == kBlade ? 1.0F / max(1.0F, thickness * (255.0F / 64.0F) * (1.0F + 0.7F * dead)) : 0.0F;
    // The pigments and dry matter of a blade are per area, so its thick parts have more layers and absorb no
    // more, as when PROSPECT's N rises. A solid organ has more of both behind its skin.
    float sentBack = organ == kBlade ? 1.0F - through : organ == kGrain ? 1.0F : 0.35F;
    Finish finish = {through,
                     sentBack,
                     under,
                     gloss * (255.0F / 128.0F) * (1.0F - 0.35F * under) * (1.0F - 0.85F * dead),
                     1.0F + 0.2F * under + 0.5F * dead,
                     organ == kStem || organ == kHusk ? 2.8F * bloom
                                                      : bloom};  // Sheaths and husks are waxy and downy.
    return finish;
}

/// A dull surface scatters what a glossy one would mirror. The underside has its chlorophyll further in, and
/// so is paler.
inline vec3 finishedDiffuse(Finish finish, vec3 diffuse, vec3 transmittance) {
    vec3 upper = diffuse + finish.sentBack * transmittance;
    vec3 face =
        upper + finish.under * max(0.94F - upper - finish.through * transmittance, 0.0F) * 0.25F * upper;
    return mix(face + (1.0F - finish.gloss) * kGlossReflectance, vec3(1.0F - kGlossReflectance),
               finish.bloom);
}

inline vec3 finishedTransmittance(Finish finish, vec3 transmittance) {
    return (1.0F - finish.bloom) * finish.through * transmittance;
}

}  // namespace fieldlight::rules
