#include "render/gpu/engine.h"

#include "render/graphics.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QOffscreenSurface>
#include <QRegularExpression>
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

namespace fieldlight::gpu {
namespace {

using namespace Qt3DRender;

/// Qt3D needs two or three; the rest is patience.
constexpr int kMostFramesToWait = 200;

}  // namespace

Engine::Engine(QOffscreenSurface& surface, const DriverWays& ways)
    : m_ways(ways), m_aspects(std::make_unique<Qt3DCore::QAspectEngine>()), m_root(new Qt3DCore::QEntity),
      m_watch(surface, m_root), m_unusedProgram(new QShaderProgram(m_root)),
      m_uniformBuffer(new Qt3DCore::QBuffer(m_root)) {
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
        program->setShaderCode(stages.at(QFileInfo(file).suffix()), assembleShader(source, file, m_ways));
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

QShaderImage* Engine::bindImage(const QString& name, QAbstractTexture* texture) {
    // Qt3D knows an image by its node, so each name keeps one for good.
    QShaderImage*& image = m_images[name];
    if (m_images.size() > DriverWays::kMostImages)
        throw std::logic_error("There are more images than DriverWays::kMostImages.");
    if (image == nullptr) {
        image = new QShaderImage(m_root);
        bind(name, image);
    }
    image->setTexture(texture);
    image->setLayered(texture->target() == QAbstractTexture::Target3D);
    return image;
}

void Engine::bindTexels(const QString& name, QAbstractTexture* texture) {
    if (m_ways.loadsImages)
        bindImage(name, texture)->setAccess(QShaderImage::ReadOnly);
    else
        bind(name, texture);
}

void Engine::bindOutput(const QString& name, QAbstractTexture* texture) {
    bindImage(name, texture)->setAccess(QShaderImage::WriteOnly);
}

void Engine::fail(const QString& detail) {
    m_failure = detail;
    throw GraphicsError(detail);
}

void Engine::processFrame() {
    if (!m_failure.isEmpty())
        fail(m_failure);
    if (const QStringList faults = m_watch.faultsOf([this] { m_aspects->processFrame(); }); !faults.isEmpty())
        fail(faults.front());
}

void Engine::schedule(QSubtreeEnabler* branch, QShaderProgram* program, Strips strips) {
    if (program != nullptr && program->status() != QShaderProgram::Ready)
        m_compiling.push_back(program);
    m_scheduled.push_back({branch, std::move(strips)});
}

/// Qt3D silently skips any draw whose shader it has not yet loaded. Everything else is ready in the frame
/// that first uses it, so this is the only wait there is.
void Engine::awaitShaders() {
    // Some drivers log "No errors" of a good shader.
    static const QRegularExpression compileError(R"(\berror\b)", QRegularExpression::CaseInsensitiveOption);
    m_waits += m_compiling.empty() ? 0 : 1;
    for (int frame = 0; !m_compiling.empty(); ++frame) {
        // Qt3D reports on its shaders only in a frame in which one has changed.
        m_unusedProgram->setVertexShaderCode(m_unusedProgram->vertexShaderCode() == "a" ? "b" : "a");
        processFrame();
        for (const QShaderProgram* program : m_compiling) {
            // Qt3D links a program without a stage that did not compile, and calls that ready.
            if (program->status() == QShaderProgram::Error || program->log().contains(compileError) ||
                frame > kMostFramesToWait)
                fail(program->objectName() + ": " + program->log().left(300));
        }
        std::erase_if(m_compiling, [](const QShaderProgram* program) {
            return program->status() == QShaderProgram::Ready;
        });
    }
}

std::shared_ptr<void> Engine::timed(const QString& name) {
    if (m_timer && !m_scheduled.empty())
        runFrame();
    QElapsedTimer clock;
    clock.start();
    return m_timer
               ? std::shared_ptr<void>(
                     nullptr,
                     [=, this](void*) { m_timer(name, 1e-6 * static_cast<double>(clock.nsecsElapsed())); })
               : nullptr;
}

void Engine::runFrame() {
    std::vector<Scheduled> branches = std::exchange(m_scheduled, {});
    awaitShaders();
    uploadUniforms();
    std::ranges::stable_sort(branches, {}, [](const Scheduled& each) { return each.branch->id().id(); });
    if (!m_timer || branches.empty()) {
        runBranches(branches);
        return;
    }
    for (auto first = branches.begin(); first != branches.end();) {
        const QString name = first->branch->objectName();
        const auto end = std::find_if(first, branches.end(), [&](const Scheduled& each) {
            return !each.branch->objectName().isEmpty() && each.branch->objectName() != name;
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

void Engine::runBranches(std::span<const Scheduled> branches) {
    auto first = branches.begin();
    for (auto each = first; each != branches.end(); ++each) {
        if (each->strips.count == 1)
            continue;
        if (first != each)
            runTogether({first, each});
        for (int strip = 0; strip < each->strips.count; ++strip) {
            each->strips.select(strip);
            runTogether({each, 1});
        }
        first = each + 1;
    }
    if (first != branches.end() || branches.empty())
        runTogether({first, branches.end()});
}

void Engine::runTogether(std::span<const Scheduled> branches) {
    for (const Scheduled& each : branches)
        each.branch->setEnabled(true);
    processFrame();
    for (const Scheduled& each : branches)
        each.branch->setEnabled(false);
}

void Engine::runFrameUntil(const std::function<bool()>& arrived) {
    runFrame();
    for (int frame = 0; !arrived(); ++frame) {
        if (frame > kMostFramesToWait)
            fail(Text::tr("No picture came back."));
        processFrame();
    }
}

}  // namespace fieldlight::gpu
