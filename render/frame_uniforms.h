#pragma once

#include "core/frame/frame_plan.h"
#include "core/frame/frame_request.h"
#include "render/gpu/engine.h"

namespace fieldlight {

/// Tells the shaders about the field and the camera of one frame. The names are those of `uniforms.glsl`.
struct FrameUniforms {
    const FrameRequest& request;
    const FramePlan& plan;

    /// The widest pixel that a sample stands for. It grows as more samples share the work.
    [[nodiscard]] float grainM(int sample) const;
    /// Beyond this depth the crop's mean look is blended in.
    [[nodiscard]] float blendDepthM(int sample) const;

    void setField(gpu::Engine& engine, const glm::vec3& toSun) const;
    void setSamples(gpu::Engine& engine, SampleSet samples, int samplesShaded) const;
};

}  // namespace fieldlight
