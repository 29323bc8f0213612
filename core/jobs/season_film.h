#pragma once

#include "core/figure/panel.h"
#include "core/frame/frame_source.h"

namespace fieldlight {

/// Writes an MP4 with a frame for each day from emergence, from one camera. Several treatments stand side by
/// side, unless the field has zones. Returns the number of days.
int exportSeasonFilm(FrameSource& renderer, const QString& path, Scene scene, Worlds worlds, glm::ivec2 size,
                     const Progress& progress = {});

}  // namespace fieldlight
