#pragma once

#include "render/renderer.h"

namespace fieldlight::test {

/// The default scene, changed by pairs of a parameter's key and its value, separated by spaces.
[[nodiscard]] Scene sceneWith(const QString& settings, Scene scene = {});

/// One renderer for the whole suite, as starting one takes a second.
[[nodiscard]] Renderer& renderer();
void releaseRenderer();

/// Builds the scene's world, with what can be kept of the last one.
[[nodiscard]] FrameRequest requestFor(const Scene& scene, glm::ivec2 size = {240, 135}, int samples = 1);
/// All of the DEM in the scene's view, however small the crop is.
[[nodiscard]] FrameRequest wholeDemRequest(const Scene& scene, glm::ivec2 size = {240, 135});

[[nodiscard]] Grid<glm::vec4> layerOf(const FrameRequest& request, Quantity quantity);

[[nodiscard]] LinearRgb meanRadiance(const Grid<glm::vec4>& radiance);

/// Of the sRGB values, from 0 to 255.
[[nodiscard]] glm::dvec3 meanPixel(const QImage& picture);
/// The mean absolute difference of the sRGB values.
[[nodiscard]] double difference(const QImage& first, const QImage& second);

/// The fraction of a picture that has the green or yellow of leaves.
[[nodiscard]] double leafyFraction(const QImage& picture);

}  // namespace fieldlight::test
