#pragma once

#include "core/plant/import/anatomy.h"
#include "core/plant/import/plant_import.h"
#include "core/plant/scan/scan_fit.h"

namespace fieldlight {

/// Our own plant, grown to a scan's or a mesh's shape.
[[nodiscard]] ImportedPlant fittedPlant(const MeshFile& file, const QString& path, const MeshOptions& options,
                                        const Progress& progress);

/// Our own plant, grown to a table of its blades.
[[nodiscard]] ImportedPlant plantFromTable(const QString& path);

/// Sorts the triangles of a mesh by a fit to it, which parts blades that touch. The mesh is upright and in
/// metres.
[[nodiscard]] Anatomy dissectByFit(Surface surface, const ScanFit& fit);

}  // namespace fieldlight
