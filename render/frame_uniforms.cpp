#include "render/frame_uniforms.h"

#include "core/scene/lighting.h"
#include "render/gpu/branch.h"

namespace fieldlight {

float FrameUniforms::grainM(int sample) const {
    return 0.8F * request.world->leafWidthM() * (1.0F + 0.6F * static_cast<float>(sample));
}

float FrameUniforms::blendDepthM(int sample) const {
    return request.unmixed || request.scene.wireframe
               ? plan.camera.farM
               : std::max(plan.meshDepthM, plan.camera.depthWithPixelsOf(grainM(sample)));
}

void FrameUniforms::setField(gpu::Engine& engine, const glm::vec3& toSun) const {
    const World& world = *request.world;
    const CropArea& crop = *world.crop;
    const Planting& planting = world.recipe.planting;
    const DemFacts& dem = world.terrain().facts();
    const bool stand = world.isStand() && !plan.bare;
    engine.setUniform("uCropGrid", {glm::vec2(1.0F / crop.cellM()), -crop.origin() / crop.cellM()});
    engine.setUniform("uCrop", {crop.cellM(), kHeadlandM, 1.0F / glm::vec2(crop.distances().size())});
    engine.setUniform("uRows",
                      {planting.acrossRows(), planting.rowSpacingM, world.volume ? world.volume->rows : 1});
    engine.setUniform("uProfile", stand ? world.leafProfileM : glm::vec4(3.0F, 2.0F, 1.0F, 0.0F));
    engine.setUniform("uCanopy",
                      {stand ? world.leafAreaIndex : 0.0F, world.plantHeightM,
                       0.04F + 0.08F * world.plantHeightM, plan.detail.resolution < 0.6F ? 0.5F : 1.0F});
    engine.setUniform("uSoil", {soilOf(request.scene, world), layerBlendM(dem)});
    const bool single = world.recipe.subject == Subject::Plant;
    engine.setUniform("uSpecimen",
                      {crop.heart(), single ? world.recipe.vigour.height / world.plantHeightM : 0.0F,
                       world.recipe.subject == Subject::Canopy ? 1.0F : 0.0F});
    engine.setUniform("uToSun", {toSun, 0.0F});
}

void FrameUniforms::setSample(gpu::Engine& engine, int sample, int samplesShaded) const {
    const Camera& camera = plan.camera;
    const glm::vec2 perPixel = 2.0F / glm::vec2(camera.pixels);
    engine.setUniform("uEye", {camera.eye, camera.pixelSizeAt(0.0F)});
    engine.setUniform("uForward", {camera.forward, camera.spread * perPixel.y});
    engine.setUniform("uRight", {camera.right * camera.aspect(), camera.halfHeightM});
    engine.setUniform("uUp", {camera.up, camera.spread});
    engine.setUniform("uScreen", {perPixel, glm::vec2(plan.window(sampleJitter(sample)))});
    engine.setUniform("uTile", {plan.tileCorner, plan.tileSize});
    engine.setUniform("uGrain", {grainM(sample), blendDepthM(sample), plan.detail.hurried ? 0.6F : 0.0F,
                                 gpu::clipDepth(camera, blendDepthM(sample))});
    const float meshDepthM = plan.meshDepthOfSample(sample);
    engine.setUniform("uSample", {sample, meshDepthM, gpu::clipDepth(camera, meshDepthM),
                                  1.0F / static_cast<float>(std::max(1, samplesShaded))});
}

}  // namespace fieldlight
