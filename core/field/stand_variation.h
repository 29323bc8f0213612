#pragma once

#include "core/field/crop_area.h"
#include "core/field/field_map.h"
#include "core/field/planting.h"
#include "core/terrain/signed_map.h"

namespace fieldlight {

/// Gathers a part of the missing plants into gaps along the rows. They keep clear of the crop's edge and of
/// its heart, where the close views stand.
[[nodiscard]] std::vector<CropArea::Gap> scatterGaps(const CropArea& crop, const Planting& planting,
                                                     std::uint32_t seed);

/// How far chlorophyll and carotenoids are from the stated ones, as a share of rules::kVigourReach: patches
/// of soil, planter passes, wheel tracks and the headland. Its mean is zero over the crop, and over each zone
/// of `field`, which may be null. Where a measured map drives the crop, it is zero over every few tens of
/// metres.
[[nodiscard]] SignedMap varyVigour(const CropArea& crop, const Planting& planting, std::uint32_t seed,
                                   const FieldMap* field);

}  // namespace fieldlight
