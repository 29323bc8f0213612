#pragma once

namespace fieldlight::gpu {

/// How to drive one OpenGL driver. As it stands, it asks for no more than OpenGL 4.3 promises. The rest makes
/// llvmpipe quicker, and gives the same picture.
struct DriverWays {
    /// Read-only images stay images, which llvmpipe loads several times as fast as it fetches through a
    /// sampler.
    bool loadsImages = false;
    /// Uniforms reach fragment shaders as flat inputs, which llvmpipe reads some fifty times as fast.
    bool forwardsUniforms = false;
    /// Plants, the crowns of trees and their shadows are drawn by `core/frame/raster`, and uploaded.
    bool leavesPlantsToCore = false;
    /// The system resets a graphics card that spends about two seconds on one submission.
    bool hasWatchdog = true;

    /// Qt3D frees one image unit after each draw, however many the draw took, so an image is only sure of a
    /// unit if there is one for every image. Engine keeps them to this many.
    static constexpr int kMostImages = 24;
    /// Leaves room for a shader's own outputs within the 128 that llvmpipe offers.
    static constexpr int kMostForwardedFloats = 112;
    static constexpr int kOutputFloatsToForward = 128;
};

}  // namespace fieldlight::gpu
