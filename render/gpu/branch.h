#pragma once

#include "core/base/camera.h"
#include "render/gpu/mesh.h"

#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QDepthTest>

#include <optional>

namespace Qt3DRender {
class QAbstractTexture;
class QDispatchCompute;
class QLayer;
class QMaterial;
class QRenderPass;
class QRenderTarget;
class QRenderTargetSelector;
class QScissorTest;
}  // namespace Qt3DRender

namespace fieldlight::gpu {

/// Textures to draw into, all of one size.
struct Target {
    Qt3DRender::QRenderTarget* node = nullptr;
    glm::ivec2 size{0};

    /// Either texture may be null. A `layer` of zero or more picks one out of a depth array.
    [[nodiscard]] static Target of(Qt3DCore::QNode* owner, Qt3DRender::QAbstractTexture* colour,
                                   Qt3DRender::QAbstractTexture* depth, int layer = -1);
};

/// What the stencil buffer says that a sample shows. A software rasteriser runs every branch of a shader, so
/// each kind gets a draw of its own, which the stencil test confines to it.
/// Plants have the mark of a cleared buffer: a shader that discards and also writes a mark would be run for
/// hidden fragments too.
enum class Mark { Plant, Ground, Sky, Wire };

struct DrawState {
    Qt3DRender::QDepthTest::DepthFunction depthTest = Qt3DRender::QDepthTest::Always;
    bool writesDepth = false;
    std::optional<Mark> marks{};
    std::optional<Mark> onlyOn{};
    std::optional<Mark> notOn{};
    bool adds = false;   ///< To what is there
    bool lines = false;  ///< Edges only, and into the stencil only
    int clipDistances = 0;
};

/// One leaf of the frame graph, with one program. It runs in the frames for which it is scheduled.
class Branch {
public:
    /// The branch runs after all made before it. Its name is for timing.
    Branch(Engine& engine, const QString& name);

    /// It is compiled when it is first needed.
    void setProgram(const ProgramSource& source) { m_source = source; }
    void set(const QString& uniform, const QVariant& value);
    void schedule(Engine::Strips strips = {1, {}});

    /// Adds a frame graph node to the end of the branch.
    template <typename Node>
    Node* extend() {
        auto* node = new Node(m_leaf);
        m_leaf = node;
        return node;
    }

protected:
    void addEntity(Qt3DCore::QNode* owner, Qt3DCore::QComponent* work);
    [[nodiscard]] Engine& engine() const { return m_engine; }
    [[nodiscard]] Qt3DRender::QRenderPass* renderPass() const { return m_pass; }

private:
    Engine& m_engine;
    Qt3DRender::QSubtreeEnabler* m_enabler;
    Qt3DRender::QFrameGraphNode* m_leaf;
    Qt3DRender::QLayer* m_layer;
    Qt3DRender::QMaterial* m_material;
    Qt3DRender::QRenderPass* m_pass;
    ProgramSource m_source;
    std::map<QString, Qt3DRender::QShaderProgram*> m_programs;
    std::map<QString, Qt3DRender::QParameter*> m_parameters;
};

class DrawBranch : public Branch {
public:
    DrawBranch(Engine& engine, const QString& name, const ProgramSource& source, const DrawState& state);

    /// Left alone, Qt3D draws meshes in the order of their addresses, so that surfaces at equal depth differ
    /// from run to run. It can only sort by distance from a camera, so each mesh's order is given to it as
    /// such a distance.
    void keepOrder();
    /// It is drawn for as long as it lives.
    void add(const InstancedMesh& mesh);
    /// Sets `toClip`, `viewpoint` and `depthAxis`. `window` is the lower left corner and the size of the part
    /// of the camera's screen to draw, and `nudge` pulls toward the eye.
    void setCamera(const Camera& camera, const glm::vec4& window = {-1.0F, -1.0F, 2.0F, 2.0F},
                   float nudge = 0.0F);

    /// For a branch whose state adds: whether it does so from now on.
    void setAdding(bool adds);
    /// From now on only these pixels, counted from the lower left, are drawn.
    void setScissor(const QRect& pixels) { m_pixels = pixels; }

    /// First clears all of the buffers named. Under a watchdog, a large target is drawn in strips.
    void schedule(const Target& target,
                  Qt3DRender::QClearBuffers::BufferType clear = Qt3DRender::QClearBuffers::None);

private:
    void confineTo(const QRect& pixels);

    std::optional<QRect> m_pixels;
    Qt3DRender::QRenderTargetSelector* m_selector;
    Qt3DRender::QClearBuffers* m_clear;
    Qt3DRender::QScissorTest* m_scissor = nullptr;
};

/// A compute shader with work groups of 8 by 8. What it writes is seen by every later branch, and buffers
/// that can be read are then copied back.
class ComputeBranch : public Branch {
public:
    explicit ComputeBranch(Engine& engine);

    void schedule(glm::ivec2 invocations);

private:
    Qt3DRender::QDispatchCompute* m_dispatch;
    Qt3DRender::QSubtreeEnabler* m_barrier;
};

/// A camera's depth in clip space, from -1 to 1.
[[nodiscard]] float clipDepth(const Camera& camera, float depthM);

}  // namespace fieldlight::gpu
