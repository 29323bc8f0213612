#pragma once

#include "core/scene/scene.h"

class QImage;

namespace fieldlight {

/// Saves a rendered picture, tagged as sRGB and labelled with its display mode and leaf model.
void exportPicture(const QString& path, QImage picture, const Scene& scene);

}  // namespace fieldlight
