#pragma once

#include "core/frame/raster/plant_raster.h"
#include "render/passes/frame_buffers.h"

namespace fieldlight {

/// Draws plants into a G-buffer, and sets the depth and the stencil of all its samples. What is scheduled may
/// be run on the way.
void uploadPlants(gpu::Engine& engine, const PlantRaster& raster, const SampleBuffers& buffers);
/// The same for one of an array of shadow maps.
void uploadShadows(gpu::Engine& engine, const PlantRaster& raster, Qt3DRender::QAbstractTexture* maps,
                   int layer);

}  // namespace fieldlight
