#pragma once

#include "core/scene/scene.h"

namespace fieldlight {

/// Works out the scene's course if its plan has changed, which reads its weather or its crop model. Then it
/// follows the date. Call it after any edit. Throws Error.
void followSeason(Scene& scene);

}  // namespace fieldlight
