#pragma once

#include "ui/measure/leaves/photo_session.h"
#include "ui/view/outline_tool.h"

#include <QWidget>

namespace fieldlight {

/// Shows a photograph with its marks. The wheel zooms, and dragging with the right button pans.
class PhotoCanvas : public QWidget {
    Q_OBJECT

public:
    enum class Shows { Leaves, Chlorophyll, Blade };

    explicit PhotoCanvas(const PhotoSession& session, QWidget* parent = nullptr);

    void setShows(Shows shows);

    [[nodiscard]] OutlineTool& tool() { return *m_tool; }
    [[nodiscard]] QTransform photoToWidget() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void paintBlade(QPainter& painter) const;

    const PhotoSession& m_session;
    qsizetype m_zoomedPhoto = 0;
    Shows m_shows = Shows::Leaves;
    OutlineTool* m_tool;
    QTransform m_zoom;
    QPointF m_grabbed;
};

}  // namespace fieldlight
