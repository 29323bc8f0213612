#pragma once

#include "core/field/channel.h"
#include "core/field/crop_area.h"
#include "core/field/suggestions.h"
#include "core/plant/gbuffer_rules.h"

namespace fieldlight {

/// What the plants in one class have in common.
struct FieldClass {
    int treatment = -1;         ///< -1 follows the sliders
    std::vector<float> values;  ///< Of each channel; NaN where it has none
};

/// Sorts the field's places into a few classes. The shader looks a plant's leaves up by its class, so
/// treatments' values and drivers' curves can change with no new geometry.
struct FieldMap {
    /// As many as the G-buffer has room for.
    static constexpr int kMostClasses = 1 << rules::kClassBits.count;

    std::vector<Zone> zones;
    std::vector<int> treatmentOfZone;  ///< -1 for none
    std::vector<Driver> suggested;     ///< From the names of the zones' attributes
    QStringList declined;              ///< Why others are not suggested
    std::vector<Channel> channels;
    std::vector<FieldClass> classes;
    Grid<std::uint16_t> classAt;
    GridPlacement placement;
    QStringList warnings;
};

/// `zones` are in world space. Where no zone has a treatment, all follow the sliders; otherwise the first
/// treatment, the control, fills the rest of the field. Attributes can suggest drivers for the parameters in
/// `drivable`.
[[nodiscard]] FieldMap mapField(std::vector<Zone> zones, const FieldLayout& layout,
                                const QStringList& treatments, const QStringList& drivable,
                                const Terrain& terrain, const Wetness* wetness, const CropArea& crop);

}  // namespace fieldlight
