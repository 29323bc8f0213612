#include "render/gpu/engine.h"

#include "core/base/error.h"

#include <Qt3DCore/QAspectEngine>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QEntity>
#include <Qt3DRender/QAbstractTexture>
#include <Qt3DRender/QNoDraw>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QRenderSurfaceSelector>
#include <Qt3DRender/QShaderImage>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechniqueFilter>
#include <Qt3DRender/qsubtreeenabler.h>

#include <QElapsedTimer>
#include <QFileInfo>
#include <QOffscreenSurface>

namespace fieldlight::gpu {
namespace {

using namespace Qt3DRender;

/// Qt3D needs two or three; the rest is patience.
constexpr int kMostFramesToWait = 200;

[[noreturn]] void failInDriver(const QString& detail) {
    throw Error(Text::tr("The graphics driver could not draw the scene. Update it, or start Fieldlight with "
                         "LIBGL_ALWAYS_SOFTWARE=1 to draw without it. %1")
                    .arg(detail));
}

}  // namespace

Engine::Engine(QOffscreenSurface& surface)
    : m_aspects(std::make_unique<Qt3DCore::QAspectEngine>()), m_root(new Qt3DCore::QEntity),
      m_unusedProgram(new QShaderProgram(m_root)), m_uniformBuffer(new Qt3DCore::QBuffer(m_root)) {
    auto* selector = new QRenderSurfaceSelector;
    selector->setSurface(&surface);
    selector->setExternalRenderTargetSize({1, 1});  // Each pass takes its size from its own target.
    m_graph = new QTechniqueFilter(selector);
    new QNoDraw(m_graph);  // A frame with no branch at all would not load anything.
    auto* settings = new QRenderSettings;
    settings->setActiveFrameGraph(selector);
    settings->setRenderPolicy(QRenderSettings::Always);
    m_root->addComponent(settings);
    m_uniformBuffer->setUsage(Qt3DCore::QBuffer::DynamicDraw);
    uploadUniforms();
    bind("Frame", m_uniformBuffer);

    m_aspects->setRunMode(Qt3DCore::QAspectEngine::Manual);
    m_aspects->registerAspect(new QRenderAspect);
    m_aspects->setRootEntity(Qt3DCore::QEntityPtr(m_root));
}

Engine::~Engine() = default;

QSubtreeEnabler* Engine::addBranch() {
    auto* branch = new QSubtreeEnabler(m_graph);
    branch->setEnabled(false);
    return branch;
}

QShaderProgram* Engine::compile(const ProgramSource& source) {
    static const std::map<QString, QShaderProgram::ShaderType> stages{
        {"vert", QShaderProgram::Vertex},
        {"tesc", QShaderProgram::TessellationControl},
        {"tese", QShaderProgram::TessellationEvaluation},
        {"frag", QShaderProgram::Fragment},
        {"comp", QShaderProgram::Compute}};
    auto* program = new QShaderProgram(m_root);
    program->setObjectName(source.files.back());
    for (const QString& file : source.files)
        program->setShaderCode(stages.at(QFileInfo(file).suffix()), assembleShader(source, file));
    return program;
}

void Engine::uploadUniforms() {
    m_uniformBuffer->setData(QByteArray(reinterpret_cast<const char*>(&m_uniforms), sizeof(m_uniforms))
                                 .leftJustified(kUniformVectors * sizeof(glm::vec4), '\0'));
}

void Engine::bind(const QString& name, Qt3DCore::QNode* resource) {
    QParameter*& parameter = m_bindings[name];
    if (parameter == nullptr) {
        parameter = new QParameter(name, QVariant::fromValue(resource));
        m_graph->addParameter(parameter);
    }
    parameter->setValue(QVariant::fromValue(resource));
}

void Engine::bindTexels(const QString& name, QAbstractTexture* texture) {
    auto* image = texture->findChild<QShaderImage*>();
    if (image == nullptr) {
        image = new QShaderImage;
        image->setTexture(texture);
        image->setAccess(QShaderImage::ReadOnly);
        image->setLayered(texture->target() == QAbstractTexture::Target3D);
        image->setParent(texture);  // As in Branch::addEntity
    }
    bind(name, image);
}

void Engine::schedule(QSubtreeEnabler* branch, QShaderProgram* program) {
    if (program != nullptr && program->status() != QShaderProgram::Ready)
        m_compiling.push_back(program);
    m_scheduled.push_back(branch);
}

/// Qt3D silently skips any draw whose shader it has not yet loaded. Everything else is ready in the frame
/// that first uses it, so this is the only wait there is.
void Engine::awaitShaders() {
    m_waits += m_compiling.empty() ? 0 : 1;
    for (int frame = 0; !m_compiling.empty(); ++frame) {
        // Qt3D reports on its shaders only in a frame in which one has changed.
        m_unusedProgram->setVertexShaderCode(m_unusedProgram->vertexShaderCode() == "a" ? "b" : "a");
        m_aspects->processFrame();
        for (const QShaderProgram* program : m_compiling) {
            if (program->status() == QShaderProgram::Error || frame > kMostFramesToWait)
                failInDriver(program->objectName() + ": " + program->log());
        }
        std::erase_if(m_compiling, [](const QShaderProgram* program) {
            return program->status() == QShaderProgram::Ready;
        });
    }
}

std::shared_ptr<void> Engine::timed(const QString& name) const {
    QElapsedTimer clock;
    clock.start();
    return m_timer
               ? std::shared_ptr<void>(
                     nullptr,
                     [=, this](void*) { m_timer(name, 1e-6 * static_cast<double>(clock.nsecsElapsed())); })
               : nullptr;
}

void Engine::runFrame() {
    std::vector<QSubtreeEnabler*> branches = std::exchange(m_scheduled, {});
    awaitShaders();
    uploadUniforms();
    if (!m_timer) {
        runBranches(branches);
        return;
    }
    std::stable_sort(branches.begin(), branches.end(),
                     [](const QSubtreeEnabler* a, const QSubtreeEnabler* b) { return a->id() < b->id(); });
    for (auto first = branches.begin(); first != branches.end();) {
        const QString name = (*first)->objectName();
        const auto end = std::find_if(first, branches.end(), [&](const QSubtreeEnabler* branch) {
            return !branch->objectName().isEmpty() && branch->objectName() != name;
        });
        const auto timing = timed(name.isEmpty() ? "other" : name);
        runBranches({std::exchange(first, end), end});
    }
}

void Engine::runPart() {
    runFrame();
    if (m_checkpoint)
        m_checkpoint();
}

void Engine::runBranches(const std::vector<QSubtreeEnabler*>& branches) {
    for (QSubtreeEnabler* branch : branches)
        branch->setEnabled(true);
    m_aspects->processFrame();
    for (QSubtreeEnabler* branch : branches)
        branch->setEnabled(false);
}

void Engine::runFrameUntil(const std::function<bool()>& arrived) {
    runFrame();
    for (int frame = 0; !arrived(); ++frame) {
        if (frame > kMostFramesToWait)
            failInDriver(Text::tr("No picture came back."));
        m_aspects->processFrame();
    }
}

}  // namespace fieldlight::gpu
