#pragma once

#include "core/field/crop_area.h"
#include "core/field/layout.h"
#include "core/field/planting.h"

namespace fieldlight {

/// Plots of whole rows about the heart of the crop, each with a "treatment" attribute. Strips lie side by
/// side in repeating order; each block has every treatment once, in an order drawn from the seed.
[[nodiscard]] std::vector<Zone> layOutTrial(const Trial& trial, const QStringList& treatments,
                                            const Planting& planting, const CropArea& crop,
                                            std::uint32_t seed, QStringList& warnings);

}  // namespace fieldlight
