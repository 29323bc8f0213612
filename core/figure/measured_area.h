#pragma once

#include "core/figure/panel.h"

namespace fieldlight {

/// The picture that a scene's colour and cover are measured in, whatever the user's camera: the whole crop
/// from straight above, or the one plant or blade from its named view. It has no map aids.
[[nodiscard]] Panel measuredPicture(const Scene& scene, const std::shared_ptr<const World>& world);

/// Marks as sky, which is not counted, all of that picture that lies outside the crop.
void keepOnlyCrop(Grid<glm::vec4>& identity, const Panel& measured);

/// "crop", "plant" or "blade".
[[nodiscard]] QString measuredAreaKey(const World& world);
/// The same for people, as "The whole crop (1.7 ha), from above".
[[nodiscard]] QString describeMeasuredArea(const World& world, Units units);

}  // namespace fieldlight
