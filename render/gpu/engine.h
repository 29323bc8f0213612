#pragma once

#include "render/gpu/driver_watch.h"
#include "render/gpu/shader_source.h"
#include "render/gpu/uniforms.h"

#include <QImage>
#include <QVariant>
#include <glm/glm.hpp>

#include <functional>
#include <map>
#include <memory>
#include <span>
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
class QShaderImage;
class QShaderProgram;
class QSubtreeEnabler;
class QTechniqueFilter;
}  // namespace Qt3DRender

namespace fieldlight::gpu {

/// Qt3D, run off screen one frame at a time. A frame runs the branches of the frame graph that were scheduled
/// for it, in the order in which they were added; the textures of all others keep what they hold. A frame in
/// which anything is not drawn throws GraphicsError, and so does every later one.
class Engine {
public:
    Engine(QOffscreenSurface& surface, const DriverWays& ways);
    ~Engine();
    Q_DISABLE_COPY_MOVE(Engine)

    [[nodiscard]] const DriverWays& ways() const { return m_ways; }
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
    /// Offers a texture to shaders that declare it as a read-only image; see DriverWays::loadsImages. Only
    /// fragment and compute shaders can count on images.
    void bindTexels(const QString& name, Qt3DRender::QAbstractTexture* texture);
    /// Offers it as an image for a compute shader to write.
    void bindOutput(const QString& name, Qt3DRender::QAbstractTexture* texture);

    /// A branch that is drawn in several parts, each in a submission of its own.
    struct Strips {
        int count = 1;
        std::function<void(int strip)> select;
    };
    /// The frame waits until the branch's program is loaded.
    void schedule(Qt3DRender::QSubtreeEnabler* branch, Qt3DRender::QShaderProgram* program, Strips strips);
    /// With a listener, the branches of each name run in a frame of their own, with any unnamed ones that
    /// follow.
    void setTimer(std::function<void(const QString&, double)> listener) { m_timer = std::move(listener); }
    /// Tells the listener, if there is one, how long the result lived. What is scheduled is timed first.
    [[nodiscard]] std::shared_ptr<void> timed(const QString& name);
    /// How often a frame has had to wait for shaders.
    [[nodiscard]] int waits() const { return m_waits; }

    /// Runs what is scheduled.
    void runFrame();
    /// The same, as one part of longer work, which the checkpoint may then end by throwing.
    void runPart();
    /// Calls `runPart`, if there is a checkpoint.
    void offerToStop() {
        if (m_checkpoint)
            runPart();
    }
    void setCheckpoint(std::function<void()> checkpoint) { m_checkpoint = std::move(checkpoint); }
    /// Runs it, and then empty frames until `arrived` says that what was asked of the GPU has come back.
    void runFrameUntil(const std::function<bool()>& arrived);

private:
    struct Scheduled {
        Qt3DRender::QSubtreeEnabler* branch;
        Strips strips;
    };

    Qt3DRender::QShaderImage* bindImage(const QString& name, Qt3DRender::QAbstractTexture* texture);
    void uploadUniforms();
    void awaitShaders();
    void runBranches(std::span<const Scheduled> branches);
    void runTogether(std::span<const Scheduled> branches);
    void processFrame();
    [[noreturn]] void fail(const QString& detail);

    DriverWays m_ways;
    std::unique_ptr<Qt3DCore::QAspectEngine> m_aspects;
    Qt3DCore::QEntity* m_root;
    DriverWatch m_watch;
    QString m_failure;
    Qt3DRender::QTechniqueFilter* m_graph = nullptr;
    Qt3DRender::QShaderProgram* m_unusedProgram;
    Qt3DCore::QBuffer* m_uniformBuffer;

    std::function<void(const QString&, double)> m_timer;
    std::function<void()> m_checkpoint;
    int m_waits = 0;
    QStringList m_defines;
    Uniforms m_uniforms{};
    std::map<QString, Qt3DRender::QParameter*> m_bindings;
    std::map<QString, Qt3DRender::QShaderImage*> m_images;
    std::vector<Qt3DRender::QShaderProgram*> m_compiling;
    std::vector<Scheduled> m_scheduled;
};

template <typename T>
[[nodiscard]] QByteArray bytesOf(const std::vector<T>& values) {
    return {reinterpret_cast<const char*>(values.data()), static_cast<qsizetype>(values.size() * sizeof(T))};
}

}  // namespace fieldlight::gpu
