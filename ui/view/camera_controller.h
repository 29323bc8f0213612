#pragma once

#include "core/world/navigation.h"
#include "ui/view/viewport.h"

#include <QElapsedTimer>
#include <QSet>

class QKeyEvent;
class QMouseEvent;

namespace fieldlight {

/// Turns the mouse and the keys over the 3D view into camera moves, picks and wipes.
class CameraController : public QObject {
    Q_OBJECT

public:
    CameraController(Document& document, Viewport& viewport);

    /// Walking keeps the camera at eye height on the ground, and dragging then turns the head.
    void setWalking(bool walking);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void steer(const std::function<CameraPose(const Navigator&, const CameraPose&)>& move);
    void drag(const QMouseEvent& event);
    bool holdKey(const QKeyEvent& event);
    void followKeys();
    [[nodiscard]] glm::vec2 onScreen(const QPointF& place) const;
    [[nodiscard]] bool isOnWipe(const QPointF& place) const;

    Document& m_document;
    Viewport& m_viewport;
    bool m_walking = false;
    bool m_dragged = false;
    bool m_wiping = false;
    QPointF m_pressed;
    QPointF m_mouse;
    QSet<int> m_keys;
    QTimer m_keyTimer;
    QElapsedTimer m_sinceKeyStep;
};

}  // namespace fieldlight
