#pragma once

#include "core/frame/quantity.h"
#include "core/optics/calibration.h"
#include "render/passes/frame_buffers.h"

namespace fieldlight {

/// Reads floats out of the frame. Qt3D's own capture gives 8 bits, so a compute shader copies them to a
/// buffer.
class InspectPass {
public:
    explicit InspectPass(gpu::Engine& engine);

    /// Runs the frame. `corner` is the region's lower left pixel; the first row of the result is its top.
    [[nodiscard]] Grid<glm::vec4> run(Quantity quantity, const ColourModel& model, glm::ivec2 corner,
                                      glm::ivec2 size);

private:
    gpu::Engine& m_engine;
    gpu::ComputeBranch m_copy;
};

}  // namespace fieldlight
