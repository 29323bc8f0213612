#pragma once

#include "core/input/leaves/photo_samples.h"
#include "ui/view/outline_tool.h"

#include <QWidget>

namespace fieldlight {

/// Shows a photograph with its marks. The wheel zooms, and dragging with the right button pans.
class PhotoCanvas : public QWidget {
    Q_OBJECT

public:
    PhotoCanvas(const Photo& photo, const PhotoMarks& marks, QWidget* parent = nullptr);

    [[nodiscard]] OutlineTool& tool() { return *m_tool; }
    [[nodiscard]] QTransform photoToWidget() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    const PhotoMarks& m_marks;
    QSizeF m_photoSize;
    QImage m_preview;
    OutlineTool* m_tool;
    QTransform m_zoom;
    QPointF m_grabbed;
};

}  // namespace fieldlight
