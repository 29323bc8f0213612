#include "render/graphics.h"

#include "core/base/text.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QRegularExpression>

namespace fieldlight {

namespace {

/// The context must be current.
gpu::DriverWays waysOf(QOpenGLContext& context, const QString& driver) {
    const auto limit = [&](GLenum name) {
        GLint value = 0;
        context.functions()->glGetIntegerv(name, &value);
        return value;
    };
    if (!driver.startsWith("llvmpipe"))
        return {};
    return {.loadsImages = limit(GL_MAX_IMAGE_UNITS) >= gpu::DriverWays::kMostImages,
            .forwardsUniforms =
                limit(GL_MAX_VERTEX_OUTPUT_COMPONENTS) >= gpu::DriverWays::kOutputFloatsToForward,
            .leavesPlantsToCore = true,
            .hasWatchdog = false};
}

}  // namespace

GraphicsError::GraphicsError(const QString& detail)
    : Error(Text::tr("The graphics driver could not draw the scene (%1). Update the driver, or draw without "
                     "it: start "
                     "Fieldlight with --software, or choose that in the Edit menu.")
                .arg(detail.simplified())) {}

void configureGraphics() {
    qputenv("QT3D_RENDERER", "opengl");
    // Qt's own cache of shader binaries saves nothing over the driver's, and warns where it cannot write.
    QCoreApplication::setAttribute(Qt::AA_DisableShaderDiskCache);
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(4, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setSwapInterval(0);
    QSurfaceFormat::setDefaultFormat(format);
}

std::shared_ptr<QOffscreenSurface> makeSurface() {
    auto surface = std::make_shared<QOffscreenSurface>();
    surface->create();
    return surface;
}

GraphicsSupport probeGraphics(QOffscreenSurface& surface) {
    GraphicsSupport support;
    QOpenGLContext context;
    QString found = Text::tr("no OpenGL at all");
    if (context.create()) {
        if (context.makeCurrent(&surface)) {
            const auto text = [&](GLenum name) {
                return QString::fromUtf8(
                    reinterpret_cast<const char*>(context.functions()->glGetString(name)));
            };
            support.driver = text(GL_RENDERER) + ", OpenGL " + text(GL_VERSION);
            support.usable = !context.isOpenGLES() && context.format().version() >= std::pair(4, 3);
            support.software = support.driver.contains(
                QRegularExpression("llvmpipe|softpipe|swrast|SwiftShader|Basic Render|Software"));
            if (support.usable)
                support.ways = waysOf(context, support.driver);
            found = support.driver;
            context.doneCurrent();
        }
    }
    if (!support.usable)
        support.problem = Text::tr("Fieldlight needs OpenGL 4.3, and this computer offers %1.").arg(found);
    return support;
}

}  // namespace fieldlight
