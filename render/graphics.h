#pragma once

#include <QString>

#include <memory>

class QOffscreenSurface;

namespace fieldlight {

/// Chooses Qt3D's OpenGL back end and a 4.3 core context. Call it before the application object is made.
void configureGraphics();

struct GraphicsSupport {
    bool usable = false;
    bool software = false;
    QString driver;   ///< As it names itself
    QString problem;  ///< What is missing and how to get it, if it is not usable
};

[[nodiscard]] GraphicsSupport probeGraphics(QOffscreenSurface& surface);

/// What a Renderer draws on. Make and destroy it in the GUI thread, though the renderer may live in another.
[[nodiscard]] std::shared_ptr<QOffscreenSurface> makeSurface();

}  // namespace fieldlight
