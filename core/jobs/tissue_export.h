#pragma once

#include "core/jobs/exports.h"
#include "core/measure/tissue_summary.h"

namespace fieldlight {

/// Writes the summary's page as a PDF, on the scene's paper. The typical plants have the healthy leaf of the
/// scene's control.
void exportTissueSummary(FrameSource& renderer, const QString& path, const TissueSummary& summary,
                         const Scene& scene, const Progress& progress = {});

}  // namespace fieldlight
