#include "ui/view/camera_controller.h"

#include <QApplication>
#include <QMouseEvent>

namespace fieldlight {
namespace {

constexpr int kKeyStepMs = 30;

}  // namespace

CameraController::CameraController(Document& document, Viewport& viewport)
    : QObject(&viewport), m_document(document), m_viewport(viewport) {
    viewport.installEventFilter(this);
    viewport.setMouseTracking(true);
    m_keyTimer.setInterval(kKeyStepMs);
    connect(&m_keyTimer, &QTimer::timeout, this, &CameraController::followKeys);
}

void CameraController::setWalking(bool walking) {
    m_walking = walking;
    if (walking) {
        steer([](const Navigator& navigator, const CameraPose& pose) { return navigator.alight(pose); });
        m_viewport.setFocus();
    }
}

void CameraController::steer(const std::function<CameraPose(const Navigator&, const CameraPose&)>& move) {
    if (!m_document.world())
        return;
    const Panel& panel = m_viewport.panelAt();
    Scene scene = m_document.scene();
    scene.camera = move(Navigator(*panel.world, panel.size()), *panel.scene.camera);
    m_document.setScene(scene, Document::Edit::Dragging);
}

glm::vec2 CameraController::onScreen(const QPointF& place) const {
    return m_viewport.onScreen(place, m_viewport.panelAt(m_pressed));
}

bool CameraController::isOnWipe(const QPointF& place) const {
    const Comparison& comparison = m_document.scene().comparison;
    return comparison.layout == Comparison::Layout::Wipe && m_viewport.frame().panels.size() > 1 &&
           std::abs(place.x() - 0.01 * comparison.wipePercent * m_viewport.width()) < 10.0;
}

void CameraController::drag(const QMouseEvent& event) {
    const QPointF from = m_mouse;
    const QPointF to = event.position();
    if (event.buttons() == Qt::NoButton) {
        m_viewport.setCursor(isOnWipe(to) ? Qt::SplitHCursor : Qt::ArrowCursor);
        return;
    }
    if (!m_dragged && (to - from).manhattanLength() < QApplication::startDragDistance() / 2.0)
        return;
    m_dragged = true;
    m_mouse = to;
    if (m_wiping) {
        m_document.change(
            [&](Scene& scene) {
                scene.comparison.wipePercent =
                    std::clamp(std::round(1000.0 * to.x() / m_viewport.width()) / 10.0, 0.0, 100.0);
            },
            Document::Edit::Dragging);
        return;
    }
    const glm::vec2 moved((to - from).x(), (to - from).y());
    const bool turning = event.buttons() == Qt::LeftButton && event.modifiers() == Qt::NoModifier;
    steer([&](const Navigator& navigator, const CameraPose& pose) {
        if (m_walking)
            return Navigator::lookAround(pose, 0.15F * moved.x, -0.15F * moved.y);
        return turning ? navigator.orbit(pose, 0.3F * moved.x, -0.3F * moved.y)
                       : navigator.pan(pose, onScreen(from), onScreen(to));
    });
}

bool CameraController::holdKey(const QKeyEvent& event) {
    static const QSet<int> steering{Qt::Key_W,       Qt::Key_A,     Qt::Key_S,     Qt::Key_D,
                                    Qt::Key_Up,      Qt::Key_Down,  Qt::Key_Left,  Qt::Key_Right,
                                    Qt::Key_Plus,    Qt::Key_Equal, Qt::Key_Minus, Qt::Key_PageUp,
                                    Qt::Key_PageDown};
    if (!steering.contains(event.key()))
        return false;
    if (event.isAutoRepeat())
        return true;
    if (event.type() == QEvent::KeyRelease) {
        m_keys.remove(event.key());
        if (event.key() == Qt::Key_Plus ||
            event.key() == Qt::Key_Equal)  // One key, if Shift changed meanwhile.
            m_keys -= QSet<int>{Qt::Key_Plus, Qt::Key_Equal};
        return true;
    }
    m_keys.insert(event.key());
    m_sinceKeyStep.invalidate();
    m_keyTimer.start();
    followKeys();
    return true;
}

void CameraController::followKeys() {
    if (m_keys.isEmpty()) {
        m_keyTimer.stop();
        return;
    }
    const float seconds =
        0.001F * static_cast<float>(m_sinceKeyStep.isValid() ? m_sinceKeyStep.elapsed() : kKeyStepMs);
    m_sinceKeyStep.start();
    const auto axis = [&](int more, int less) {
        return seconds *
               (static_cast<float>(m_keys.contains(more)) - static_cast<float>(m_keys.contains(less)));
    };
    const glm::vec2 letters(axis(Qt::Key_D, Qt::Key_A), axis(Qt::Key_W, Qt::Key_S));
    const glm::vec2 arrows(axis(Qt::Key_Right, Qt::Key_Left), axis(Qt::Key_Up, Qt::Key_Down));
    const float paging = axis(Qt::Key_PageUp, Qt::Key_PageDown);
    const float closer = paging + axis(Qt::Key_Plus, Qt::Key_Minus) + axis(Qt::Key_Equal, 0);
    const float metresPerSecond = QApplication::keyboardModifiers().testFlag(Qt::ShiftModifier) ? 8.0F : 2.0F;
    steer([&](const Navigator& navigator, CameraPose pose) {
        if (m_walking)
            return navigator.walk(Navigator::lookAround(pose, 70.0F * arrows.x, 50.0F * paging),
                                  metresPerSecond * (letters.y + arrows.y), metresPerSecond * letters.x);
        pose = navigator.pan(navigator.orbit(pose, -60.0F * arrows.x, -45.0F * arrows.y), glm::vec2(0.0F),
                             -letters);
        return closer == 0.0F ? pose : navigator.zoom(pose, glm::vec2(0.0F), std::exp(-1.2F * closer));
    });
}

bool CameraController::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        m_pressed = m_mouse = static_cast<QMouseEvent*>(event)->position();
        m_wiping = isOnWipe(m_mouse);
        m_dragged = false;
        return true;
    case QEvent::MouseMove: drag(*static_cast<QMouseEvent*>(event)); return true;
    case QEvent::MouseButtonRelease:
        if (!m_dragged && static_cast<QMouseEvent*>(event)->button() == Qt::LeftButton)
            m_viewport.pick(m_mouse);
        return true;
    case QEvent::Wheel:
        m_pressed = static_cast<QWheelEvent*>(event)->position();
        steer([&, wheel = static_cast<QWheelEvent*>(event)](const Navigator& navigator,
                                                            const CameraPose& pose) {
            const float notches = static_cast<float>(wheel->angleDelta().y()) / 120.0F;
            return m_walking ? navigator.walk(pose, 0.7F * notches, 0.0F)
                             : navigator.zoom(pose, onScreen(wheel->position()), std::pow(0.82F, notches));
        });
        return true;
    case QEvent::KeyPress:
        if (const int key = static_cast<QKeyEvent*>(event)->key();
            key == Qt::Key_Return || key == Qt::Key_Enter)
            m_viewport.pick(m_viewport.rect().center());
        [[fallthrough]];
    case QEvent::KeyRelease: return holdKey(*static_cast<QKeyEvent*>(event));
    case QEvent::FocusOut: m_keys.clear(); return false;
    default: return false;
    }
}

}  // namespace fieldlight
