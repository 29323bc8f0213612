#pragma once

#include "core/field/field_map.h"
#include "core/scene/parameter.h"

namespace fieldlight {

inline constexpr std::size_t kMostTreatments = 32;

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

/// Notes that the user has set this parameter, so that no attribute of the zones overrides it unasked.
void stateValue(Scene& scene, const QString& key);
/// The same for every leaf and deficiency value that is not the default.
void stateUnusualValues(Scene& scene);
/// Puts a whole leaf on the sliders, as the user's own choice.
void stateLeaf(Scene& scene, const LeafTissue& tissue, const Deficiencies& deficiencies = {});

/// Those that the user has set up, or else those that the map suggests for values that are not stated.
[[nodiscard]] std::vector<Driver> driversOf(const Scene& scene, const FieldMap& map);

/// Says so, if a driver that the user has set up overrides this parameter. Otherwise empty.
[[nodiscard]] QString whyOverridden(const Scene& scene, const QString& key);

/// The scene's drivers whose sources the map has read, each with its curve and its channel's index.
[[nodiscard]] std::vector<std::pair<Driver, std::size_t>> driversInUse(const Scene& scene,
                                                                       const FieldMap& map);

/// Reads "100:0.7, 150:0". Throws BadValue.
[[nodiscard]] Curve parseCurve(const QString& text, const Parameter& target);

/// The leaves of each class of the map.
[[nodiscard]] std::vector<Treatment> leavesOfClasses(const Scene& scene, const FieldMap& map);
/// The same; with no map, the one class that follows the sliders.
[[nodiscard]] std::vector<Treatment> classesOf(const Scene& scene, const FieldMap* map);

}  // namespace fieldlight
