#pragma once

#include "core/scene/parameter.h"

namespace fieldlight {

inline constexpr std::size_t kMostTreatments = 32;

void putOnSliders(const Treatment& treatment, Scene& scene);
/// The sliders' values, under the name of `treatment`.
[[nodiscard]] Treatment fromSliders(const Scene& scene, const Treatment& treatment = {});

/// All of a scene's treatments as they are now, the control first. There is at least one.
[[nodiscard]] std::vector<Treatment> treatmentsOf(const Scene& scene);
[[nodiscard]] QStringList treatmentNames(const Scene& scene);

/// Replaces them, and puts one on the sliders. Names are made unique.
void setTreatments(Scene& scene, std::vector<Treatment> treatments, int edited);

/// Adds one and puts it on the sliders. Throws if there are too many.
void addTreatment(Scene& scene, const Treatment& treatment);
/// Zones follow the treatment to its new name.
void renameTreatment(Scene& scene, int index, const QString& name);

/// The scene with this treatment everywhere, and no others.
[[nodiscard]] Scene sceneOf(const Treatment& treatment, Scene scene);

}  // namespace fieldlight
