#pragma once

#include "core/scene/scene.h"

namespace fieldlight {

/// By its key, its name or its chemical symbol. None for "healthy". Throws BadValue for any other.
[[nodiscard]] const SymptomFacts* deficiencyCalled(const QString& name);
/// That one alone, on the scene's own leaf, with any severity that the scene gives it. Returns its name.
QString applyDeficiency(const SymptomFacts* chosen, Scene& scene);

/// Gives a zone what the user has typed for it: a treatment's name, a rate such as "120 lb", or a deficiency
/// such as "sulfur" or "K 0.5". The last two become treatments that differ from the control in nothing else.
/// A bare number is a rate in `units`, and no text is no treatment. Throws BadValue.
void assignToZone(Scene& scene, const QString& zone, const QString& text, Units units);

}  // namespace fieldlight
