#pragma once

#include "core/optics/leaf_model.h"
#include "core/photo/unrolled_blade.h"
#include "core/plant/symptom.h"

#include <QImage>

namespace fieldlight {

/// The leaf that shows a symptom best, on a plant at tasselling: flat, evenly lit, and as a camera would
/// record it.
[[nodiscard]] UnrolledBlade simulatedBlade(Symptom symptom, double severity, const LeafTissue& healthy);

/// The part of that leaf between two places along it, in its own shape and with nothing behind it.
[[nodiscard]] QImage pictureOfBlade(Symptom symptom, double severity, const glm::vec2& span, QSize size);

}  // namespace fieldlight
