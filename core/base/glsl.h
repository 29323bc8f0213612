#pragma once

#include "core/base/maths.h"

#include <glm/packing.hpp>

#include <cstdint>

/// The headers called `*_rules.h`, and those in `plant/symptoms`, are both C++ and GLSL, so that maps, tests
/// and both engines follow one copy of each rule. This gives them GLSL's names; a shader gets `common.glsl`
/// in its place. Keep to what the two languages share, outside `#ifdef __cplusplus`, and use no branch: a
/// software rasteriser runs both sides of each.
namespace fieldlight::rules {

using uint = std::uint32_t;

// NOLINTBEGIN(misc-unused-using-decls)
using glm::abs;
using glm::clamp;
using glm::cos;
using glm::dot;
using glm::exp;
using glm::fract;
using glm::inversesqrt;
using glm::max;
using glm::min;
using glm::mix;
using glm::sin;
using glm::smoothstep;
using glm::sqrt;
using glm::unpackUnorm4x8;
using glm::vec2;
using glm::vec3;
using glm::vec4;
// NOLINTEND(misc-unused-using-decls)

}  // namespace fieldlight::rules
