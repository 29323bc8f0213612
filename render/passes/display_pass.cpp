#include "render/passes/display_pass.h"

#include "core/world/display.h"
#include "core/world/lighting.h"

#include <Qt3DCore/QEntity>
#include <Qt3DRender/QRenderCapture>

namespace fieldlight {
DisplayPass::DisplayPass(gpu::Engine& engine)
    : m_engine(engine), m_branch(engine, "display", {}, {}),
      m_readBack(engine, "read_back", {{"screen.vert", "empty.frag"}}, {}),
      m_capture(m_readBack.extend<Qt3DRender::QRenderCapture>()) {
    m_branch.add(gpu::InstancedMesh::screen(engine.root()));
}

void DisplayPass::setUniforms(const Scene& scene, const World& world, const Camera& camera,
                              std::optional<float> sunShare) {

    gpu::Uniforms& to = m_engine.uniforms();
    to.uExposure = exposureOf(scene, world);
    to.uReliefStops = reliefStopsOf(scene, world);
    to.uHasPhotoCurve = scene.display == DisplayMode::Photo;
    to.uKnowsSunShare = sunShare.has_value();
    to.uSunShare = sunShare.value_or(0.0F);
    const glm::vec3 toSun = directionToSun(scene, world);
    const bool ahead = camera.spread > 0.0F && glm::dot(toSun, camera.forward) > 0.01F;
    to.uIsSunAhead = ahead;
    to.uSunOnScreen = ahead ? camera.project(camera.eye + 1000.0F * toSun) : glm::vec2(0.0F);
    to.uAspect = camera.aspect();
}

void DisplayPass::schedule(bool lensFlare, const gpu::Target& picture) {
    m_branch.setProgram({{"display.vert", "display.frag"}, lensFlare ? QStringList("FLARE") : QStringList()});
    m_branch.schedule(picture);
}

QImage DisplayPass::capture(const gpu::Target& picture) {
    m_readBack.schedule(picture);
    std::unique_ptr<Qt3DRender::QRenderCaptureReply> reply(
        m_capture->requestCapture(QRect(0, 0, picture.size.x, picture.size.y)));
    m_engine.runFrameUntil([&] { return reply->isComplete(); });
    QImage image = reply->image();
    reply.reset();  // Or the image would be copied.
    image.reinterpretAsFormat(QImage::Format_RGB32);
    return image;
}

}  // namespace fieldlight
