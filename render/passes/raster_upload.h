#pragma once

#include "core/frame/raster/foliage_raster.h"
#include "core/frame/raster/plant_raster.h"
#include "render/passes/frame_buffers.h"

namespace fieldlight {

/// Draws plants, which may be null, and trees into a G-buffer. It sets the depth of all its samples and
/// clears their marks. What is scheduled may be run on the way.
void uploadSurfaces(gpu::Engine& engine, const PlantRaster* plants, const FoliageRaster& trees,
                    const SampleBuffers& buffers);
/// The same for a shadow map, or one of an array of them. It takes either kind of raster.
template <typename Raster>
void uploadShadows(gpu::Engine& engine, const Raster& raster, Qt3DRender::QAbstractTexture* maps, int layer);

}  // namespace fieldlight
