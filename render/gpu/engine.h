#pragma once

#include "render/gpu/shader_source.h"

#include <QImage>
#include <QVariant>

#include <glm/glm.hpp>

#include "render/gpu/uniforms.h"
#include <functional>
#include <map>
#include <memory>
#include <vector>

class QOffscreenSurface;

namespace Qt3DCore {
class QAspectEngine;
class QBuffer;
class QComponent;
class QEntity;
class QNode;
}  // namespace Qt3DCore

namespace Qt3DRender {
class QAbstractTexture;
class QParameter;
class QShaderProgram;
class QSubtreeEnabler;
class QTechniqueFilter;
}  // namespace Qt3DRender

namespace fieldlight::gpu {

/// Qt3D, run off screen one frame at a time. A frame runs the branches of the frame graph that were scheduled
/// for it, in the order in which they were added; the textures of all others keep what they hold.
class Engine {
public:
    explicit Engine(QOffscreenSurface& surface);
    ~Engine();
    Q_DISABLE_COPY_MOVE(Engine)

    /// Owns every entity, texture and buffer.
    [[nodiscard]] Qt3DCore::QEntity* root() const { return m_root; }

    [[nodiscard]] Qt3DRender::QSubtreeEnabler* addBranch();
    [[nodiscard]] Qt3DRender::QShaderProgram* compile(const ProgramSource& source);

    /// Defined in every program from now on.
    void setDefines(const QStringList& defines) { m_defines = defines; }
    [[nodiscard]] const QStringList& defines() const { return m_defines; }

    /// The next frame takes them as they then are.
    [[nodiscard]] Uniforms& uniforms() { return m_uniforms; }
    /// Offers a texture, an image or a buffer to every shader that has this name.
    void bind(const QString& name, Qt3DCore::QNode* resource);
    /// Offers a texture as a read-only image. A software rasteriser loads a texel from that in line, and
    /// through a sampler in a call several times as long. Only fragment and compute shaders can count on
    /// images.
    void bindTexels(const QString& name, Qt3DRender::QAbstractTexture* texture);

    /// The frame waits until the branch's program is loaded.
    void schedule(Qt3DRender::QSubtreeEnabler* branch, Qt3DRender::QShaderProgram* program = nullptr);
    /// With a listener, the branches of each name run in a frame of their own, with any unnamed ones that
    /// follow.
    void setTimer(std::function<void(const QString&, double)> listener) { m_timer = std::move(listener); }
    /// Tells the listener, if there is one, how long the result lived.
    [[nodiscard]] std::shared_ptr<void> timed(const QString& name) const;
    /// How often a frame has had to wait for shaders.
    [[nodiscard]] int waits() const { return m_waits; }

    /// Runs what is scheduled.
    void runFrame();
    /// The same, as one part of longer work, which the checkpoint may then end by throwing.
    void runPart();
    [[nodiscard]] bool hasCheckpoint() const { return static_cast<bool>(m_checkpoint); }
    void setCheckpoint(std::function<void()> checkpoint) { m_checkpoint = std::move(checkpoint); }
    /// Runs it, and then empty frames until `arrived` says that what was asked of the GPU has come back.
    void runFrameUntil(const std::function<bool()>& arrived);

private:
    void uploadUniforms();
    void awaitShaders();
    void runBranches(const std::vector<Qt3DRender::QSubtreeEnabler*>& branches);

    std::unique_ptr<Qt3DCore::QAspectEngine> m_aspects;
    Qt3DCore::QEntity* m_root;
    Qt3DRender::QTechniqueFilter* m_graph = nullptr;
    Qt3DRender::QShaderProgram* m_unusedProgram;
    Qt3DCore::QBuffer* m_uniformBuffer;

    std::function<void(const QString&, double)> m_timer;
    std::function<void()> m_checkpoint;
    int m_waits = 0;
    QStringList m_defines;
    Uniforms m_uniforms{};
    std::map<QString, Qt3DRender::QParameter*> m_bindings;
    std::vector<Qt3DRender::QShaderProgram*> m_compiling;
    std::vector<Qt3DRender::QSubtreeEnabler*> m_scheduled;
};

template <typename T>
[[nodiscard]] QByteArray bytesOf(const std::vector<T>& values) {
    return {reinterpret_cast<const char*>(values.data()), static_cast<qsizetype>(values.size() * sizeof(T))};
}

}  // namespace fieldlight::gpu
