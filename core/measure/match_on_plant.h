#pragma once

#include "core/measure/blade_match.h"
#include "core/scene/scene.h"

namespace fieldlight {

/// Notes in the scene which blade of a photograph was matched.
void keepBlade(const QString& photograph, const BladeMarks& blade, Scene& scene);

/// A well-fed leaf with that one deficiency.
void putOnSliders(const SymptomMatch& match, Scene& scene);

/// Gives every blade the photographed one's pigments, as an appearance texture (Miao et al. 2016) with their
/// means on the sliders. Its healthiest tissue is taken as well fed. Beyond a part, that part's ends go on.
void putPigmentsOnPlant(const UnrolledBlade& blade, const glm::vec2& span, Scene& scene);

}  // namespace fieldlight
