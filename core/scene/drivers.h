#pragma once

#include "core/field/field_map.h"
#include "core/scene/treatments.h"

namespace fieldlight {

/// Notes that the user has set this parameter, so that no attribute of the zones overrides it unasked.
void stateValue(Scene& scene, const QString& key);
/// The same for every leaf and deficiency value that is not the default.
void stateUnusualValues(Scene& scene);
/// Puts a whole leaf on the sliders, as the user's own choice.
void stateLeaf(Scene& scene, const LeafTissue& tissue, const Deficiencies& deficiencies = {});

/// The key of a stated value that this parameter would override, or nothing.
[[nodiscard]] QString statedInPlaceOf(const Scene& scene, const QString& key);

/// Those that the user has set up, or else those that the map suggests for values that are not stated.
[[nodiscard]] std::vector<Driver> driversOf(const Scene& scene, const FieldMap& map);

/// Says so, if a driver that the user has set up overrides this parameter. Otherwise empty.
[[nodiscard]] QString whyOverridden(const Scene& scene, const QString& key);

/// The scene's drivers whose sources the map has read, each with its curve and its channel's index.
[[nodiscard]] std::vector<std::pair<Driver, std::size_t>> driversInUse(const Scene& scene,
                                                                       const FieldMap& map);

/// Whether the source's values say nothing of the parameter, so that with no curve they are only stretched.
[[nodiscard]] bool isStretched(const Parameter& target, const Channel& channel);

/// What a map of fertiliser is taken to be in.
[[nodiscard]] RateUnit rateUnitOf(const Channel& channel, const Scene& scene);

/// Reads "100:0.7, 150:0". Throws BadValue.
[[nodiscard]] Curve parseCurve(const QString& text, const Parameter& target);

/// The leaves of each class of the map.
[[nodiscard]] std::vector<Treatment> leavesOfClasses(const Scene& scene, const FieldMap& map);
/// The same; with no map, the one class that follows the sliders.
[[nodiscard]] std::vector<Treatment> classesOf(const Scene& scene, const FieldMap* map);

}  // namespace fieldlight
