#pragma once

#include "core/input/table/sheet.h"

#include <optional>

namespace fieldlight {

/// A laboratory's sheet with its headers first and then one sample in each row, whether its samples ran down,
/// or across, or had a row for each nutrient. Nothing if it names no nutrient.
[[nodiscard]] std::optional<Sheet> withSamplesDown(const Sheet& sheet);

/// Whether a header names the samples. Of several, the one with the highest number does so best; 0 is not at
/// all.
[[nodiscard]] int namesSamples(const QString& header);

}  // namespace fieldlight
