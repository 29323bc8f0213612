#pragma once

#include "generated/symptom_list.h"

#include <glm/glm.hpp>

namespace fieldlight::gpu {

/// The frame's uniform block. It is nothing but floats, in the order of `uniforms.glsl`.
struct Uniforms {
    using vec2 = glm::vec2;
    using vec3 = glm::vec3;
    using vec4 = glm::vec4;

    /// A bool in GLSL.
    struct Flag {
        Flag& operator=(bool on) {
            value = on ? 1.0F : 0.0F;
            return *this;
        }
        float value;
    };

#include "resources/shaders/uniforms.glsl"
};

inline constexpr int kUniformVectors = (sizeof(Uniforms) - 1) / sizeof(glm::vec4) + 1;

}  // namespace fieldlight::gpu
