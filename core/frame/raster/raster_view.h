#pragma once

#include "core/base/camera.h"

namespace fieldlight {

/// What is drawn without OpenGL is seen through this.
struct RasterView {
    Camera camera;
    glm::vec4 window{-1.0F, -1.0F, 2.0F, 2.0F};  ///< As FramePlan::window
    glm::ivec2 size{1};                          ///< In samples
    float untilDepthM = INFINITY;                ///< For plants
    int side = 1;                                ///< SampleSet::side
    bool numbersPlants = false;                  ///< As the uniform

    /// From the eye to a DepthTile's x, y and nearness, each times w, and w.
    [[nodiscard]] glm::mat4 toPicture() const {
        const bool flat = camera.spread == 0.0F;
        const glm::vec4 w = flat ? glm::vec4(0.0F, 0.0F, 0.0F, 1.0F) : glm::vec4(camera.forward, 0.0F);
        const glm::vec2 perScreen = glm::vec2(size) / glm::vec2(window.z, window.w);
        const float halfHeight = camera.spread + camera.halfHeightM;
        return glm::transpose(glm::mat4(
            perScreen.x * (glm::vec4(camera.right / (halfHeight * camera.aspect()), 0.0F) - window.x * w),
            perScreen.y * (glm::vec4(camera.up / halfHeight, 0.0F) - window.y * w),
            glm::vec4(-camera.forward, camera.farM) *
                ((flat ? 1.0F : camera.nearM) / (camera.farM - camera.nearM)),
            w));
    }
};

}  // namespace fieldlight
