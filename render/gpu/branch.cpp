#include "render/gpu/branch.h"

#include <QMatrix4x4>
#include <Qt3DCore/QEntity>
#include <Qt3DRender/QAbstractTexture>
#include <Qt3DRender/QBlendEquation>
#include <Qt3DRender/QBlendEquationArguments>
#include <Qt3DRender/QCamera>
#include <Qt3DRender/QCameraSelector>
#include <Qt3DRender/QClipPlane>
#include <Qt3DRender/QColorMask>
#include <Qt3DRender/QComputeCommand>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QDispatchCompute>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QFilterKey>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QLayerFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QMemoryBarrier>
#include <Qt3DRender/QNoDepthMask>
#include <Qt3DRender/QNoDraw>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRasterMode>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QRenderPassFilter>
#include <Qt3DRender/QRenderTarget>
#include <Qt3DRender/QRenderTargetOutput>
#include <Qt3DRender/QRenderTargetSelector>
#include <Qt3DRender/QScissorTest>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QSortPolicy>
#include <Qt3DRender/QStencilOperation>
#include <Qt3DRender/QStencilOperationArguments>
#include <Qt3DRender/QStencilTest>
#include <Qt3DRender/QStencilTestArguments>
#include <Qt3DRender/QTechnique>
#include <Qt3DRender/qbuffercapture.h>
#include <Qt3DRender/qsubtreeenabler.h>

namespace fieldlight::gpu {

using namespace Qt3DRender;

namespace {

/// Four samples of 1280 by 720 pixels fit, and all passes together take llvmpipe about a second for those.
constexpr int kMostSamplesInSubmission = 1 << 22;

template <typename State>
State* addState(QRenderPass* pass) {
    auto* state = new State;
    pass->addRenderState(state);
    return state;
}

void addStencil(QRenderPass* pass, const DrawState& state) {
    auto* test = addState<QStencilTest>(pass);
    for (QStencilTestArguments* face : {test->front(), test->back()}) {
        face->setComparisonMask(0xFF);
        face->setReferenceValue(
            static_cast<int>(state.marks.value_or(state.onlyOn.value_or(state.notOn.value_or(Mark::Sky)))));
        face->setStencilFunction(
            state.onlyOn ? QStencilTestArguments::Equal
                         : (state.notOn ? QStencilTestArguments::NotEqual : QStencilTestArguments::Always));
    }
    auto* operation = addState<QStencilOperation>(pass);
    for (QStencilOperationArguments* face : {operation->front(), operation->back()})
        face->setAllTestsPassOperation(state.marks ? QStencilOperationArguments::Replace
                                                   : QStencilOperationArguments::Keep);
}

void addStates(QRenderPass* pass, const DrawState& state) {
    addState<QCullFace>(pass)->setMode(QCullFace::NoCulling);  // Leaves are single sheets.
    addState<QDepthTest>(pass)->setDepthFunction(state.depthTest);
    if (!state.writesDepth)
        addState<QNoDepthMask>(pass);
    if (state.marks || state.onlyOn || state.notOn)
        addStencil(pass, state);
    if (state.adds) {
        addState<QBlendEquation>(pass)->setBlendFunction(QBlendEquation::Add);
        auto* factors = addState<QBlendEquationArguments>(pass);
        factors->setSourceRgba(QBlendEquationArguments::One);
        factors->setDestinationRgba(QBlendEquationArguments::One);
    }
    for (int i = 0; i < state.clipDistances; ++i)
        addState<QClipPlane>(pass)->setPlaneIndex(i);
    if (state.lines) {
        addState<QRasterMode>(pass)->setRasterMode(QRasterMode::Lines);
        auto* mask = addState<QColorMask>(pass);
        for (const auto channel : {&QColorMask::setRedMasked, &QColorMask::setGreenMasked,
                                   &QColorMask::setBlueMasked, &QColorMask::setAlphaMasked})
            (mask->*channel)(false);
    }
}

/// Clip z is `x * depth + y`, and clip w is `z * depth + w`.
glm::dvec4 depthTerms(const Camera& camera) {
    const double nearM = camera.nearM;
    const double farM = camera.farM;
    if (camera.spread == 0.0F)
        return {2.0 / (farM - nearM), -(farM + nearM) / (farM - nearM), 0.0, 1.0};
    return {(farM + nearM) / (farM - nearM), -2.0 * farM * nearM / (farM - nearM), 1.0, 0.0};
}

QVector3D toQt(const glm::vec3& vector) {
    return {vector.x, vector.y, vector.z};
}

}  // namespace

float clipDepth(const Camera& camera, float depthM) {
    const glm::dvec4 terms = depthTerms(camera);
    return static_cast<float>(
        std::clamp((terms.x * depthM + terms.y) / (terms.z * depthM + terms.w), -1.0, 1.0));
}

Target Target::of(Qt3DCore::QNode* owner, QAbstractTexture* colour, QAbstractTexture* depth, int layer) {
    auto* node = new QRenderTarget(owner);
    const auto attach = [&](QAbstractTexture* texture, QRenderTargetOutput::AttachmentPoint point) {
        if (texture == nullptr)
            return;
        auto* output = new QRenderTargetOutput(node);
        output->setAttachmentPoint(point);
        output->setTexture(texture);
        output->setLayer(std::max(0, layer));
        node->addOutput(output);
    };
    attach(colour, QRenderTargetOutput::Color0);
    attach(depth, depth != nullptr && depth->format() == QAbstractTexture::D24S8
                      ? QRenderTargetOutput::DepthStencil
                      : QRenderTargetOutput::Depth);
    const QAbstractTexture* any = colour != nullptr ? colour : depth;
    return {node, {any->width(), any->height()}};
}

Branch::Branch(Engine& engine, const QString& name)
    : m_engine(engine), m_enabler(engine.addBranch()), m_leaf(m_enabler), m_layer(new QLayer(engine.root())),
      m_material(new QMaterial(engine.root())), m_pass(new QRenderPass) {
    m_enabler->setObjectName(name);
    extend<QLayerFilter>()->addLayer(m_layer);
    // In each frame Qt3D gathers the parameters of every pass that a branch does not filter out.
    auto* key = new QFilterKey(m_pass);
    key->setName("branch");
    key->setValue(m_enabler->id().id());
    m_pass->addFilterKey(key);
    extend<QRenderPassFilter>()->addMatch(key);
    auto* technique = new QTechnique;
    QGraphicsApiFilter* api = technique->graphicsApiFilter();
    api->setApi(QGraphicsApiFilter::OpenGL);
    api->setProfile(QGraphicsApiFilter::CoreProfile);
    api->setMajorVersion(4);
    api->setMinorVersion(3);
    technique->addRenderPass(m_pass);
    auto* effect = new QEffect;
    effect->addTechnique(technique);
    m_material->setEffect(effect);
}

void Branch::schedule(Engine::Strips strips) {
    const ProgramSource source{m_source.files, m_source.defines + m_engine.defines()};
    QShaderProgram*& program = m_programs[(source.files + source.defines).join('\n')];
    if (program == nullptr) {
        // A define that these files never mention needs no program of its own.
        const ProgramSource needed{m_source.files,
                                   m_source.defines + definesUsedBy(m_source.files, m_engine.defines())};
        QShaderProgram*& shared = m_programs[(needed.files + needed.defines).join('\n')];
        program = shared = shared != nullptr ? shared : m_engine.compile(needed);
    }
    m_pass->setShaderProgram(program);
    m_engine.schedule(m_enabler, program, std::move(strips));
}

void Branch::set(const QString& uniform, const QVariant& value) {
    QParameter*& parameter = m_parameters[uniform];
    if (parameter == nullptr) {
        parameter = new QParameter(uniform, value);
        m_material->addParameter(parameter);
    }
    parameter->setValue(value);
}

void Branch::addEntity(Qt3DCore::QNode* owner, Qt3DCore::QComponent* work) {
    auto* entity = new Qt3DCore::QEntity;
    entity->addComponent(m_layer);
    entity->addComponent(m_material);
    entity->addComponent(work);
    // Given to the constructor, a parent that is itself new would never tell the renderer of this child.
    entity->setParent(owner);
}

DrawBranch::DrawBranch(Engine& engine, const QString& name, const ProgramSource& source,
                       const DrawState& state)
    : Branch(engine, name), m_selector(extend<QRenderTargetSelector>()), m_clear(extend<QClearBuffers>()) {
    setProgram(source);
    addStates(renderPass(), state);
    m_clear->setClearColor(Qt::transparent);
}

void DrawBranch::keepOrder() {
    extend<QCameraSelector>()->setCamera(new QCamera(engine().root()));
    extend<QSortPolicy>()->setSortTypes(QList{QSortPolicy::FrontToBack});
}

void DrawBranch::add(const InstancedMesh& mesh) {
    addEntity(mesh.renderer()->parentNode(), mesh.renderer());
}

void DrawBranch::setCamera(const Camera& camera, const glm::vec4& window, float nudge) {
    const glm::vec4 terms = depthTerms(camera);
    const float halfHeight = camera.spread + camera.halfHeightM;
    const glm::vec2 scale = 2.0F / glm::vec2(window.z, window.w);
    const glm::vec2 shift = -glm::vec2(window) * scale - 1.0F;
    const QVector4D w(toQt(terms.z * camera.forward), terms.w);
    QMatrix4x4 toClip;
    toClip.setRow(0, QVector4D(toQt(scale.x * camera.right / (halfHeight * camera.aspect())), 0.0F) +
                         shift.x * w);
    toClip.setRow(1, QVector4D(toQt(scale.y * camera.up / halfHeight), 0.0F) + shift.y * w);
    toClip.setRow(2, QVector4D(toQt(terms.x * camera.forward),
                               terms.y - nudge * (camera.spread > 0.0F ? -terms.y : 0.2F)));
    toClip.setRow(3, w);
    set("toClip", toClip);
    set("viewpoint", toQt(camera.eye));
    set("depthAxis", toQt(camera.forward));
}

void DrawBranch::setAdding(bool adds) {
    renderPass()->findChild<QBlendEquationArguments*>()->setEnabled(adds);
}

void DrawBranch::confineTo(const QRect& pixels) {
    if (m_scissor == nullptr)
        m_scissor = addState<QScissorTest>(renderPass());
    m_scissor->setLeft(pixels.x());
    m_scissor->setBottom(pixels.y());
    m_scissor->setWidth(pixels.width());
    m_scissor->setHeight(pixels.height());
}

void DrawBranch::schedule(const Target& target, QClearBuffers::BufferType clear) {
    m_selector->setTarget(target.node);
    m_clear->setBuffers(clear);
    const QRect whole(0, 0, target.size.x, target.size.y);
    const QRect drawn = m_pixels.value_or(whole) & whole;
    const int rows = engine().ways().hasWatchdog ? kMostSamplesInSubmission / whole.width() : whole.height();
    const auto select = [=, this](int strip) {
        confineTo(drawn & QRect(0, drawn.top() + strip * rows, whole.width(), rows));
        m_clear->setBuffers(strip == 0 ? clear : QClearBuffers::None);
    };
    const int strips = std::max(1, (drawn.height() + rows - 1) / rows);
    if (m_pixels || m_scissor != nullptr)
        select(0);
    Branch::schedule({strips, select});
}

ComputeBranch::ComputeBranch(Engine& engine)
    : Branch(engine, "compute"), m_dispatch(extend<QDispatchCompute>()), m_barrier(engine.addBranch()) {
    addEntity(engine.root(), new QComputeCommand);
    auto* barrier = new QMemoryBarrier(m_barrier);
    barrier->setWaitOperations(QMemoryBarrier::All);
    // Qt3D leaves out a branch that has nothing to do, and its barrier with it. Capturing counts as
    // something.
    new QNoDraw(new QBufferCapture(barrier));
}

void ComputeBranch::schedule(glm::ivec2 invocations) {
    m_dispatch->setWorkGroupX((invocations.x + 7) / 8);
    m_dispatch->setWorkGroupY((invocations.y + 7) / 8);
    Branch::schedule();
    engine().schedule(m_barrier, nullptr, {1, {}});
}

}  // namespace fieldlight::gpu
