#pragma once

#include "core/field/layout.h"
#include "core/scene/parameter.h"

#include <QWidget>

namespace fieldlight {

/// A curve whose points are dragged. A double click adds one, and the right button removes one.
class CurveEditor : public QWidget {
    Q_OBJECT

public:
    explicit CurveEditor(QWidget* parent = nullptr);

    void setCurve(const Curve& curve, Interval span, const Parameter& target);

Q_SIGNALS:
    void edited(const fieldlight::Curve& curve, bool dragging);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF axes() const;
    [[nodiscard]] QPointF toWidget(const glm::dvec2& point) const;
    [[nodiscard]] glm::dvec2 toCurve(const QPointF& place) const;

    Curve m_curve;
    glm::dvec2 m_low{0.0};
    glm::dvec2 m_high{1.0};
    int m_decimals = 2;
    std::optional<std::size_t> m_held;
};

}  // namespace fieldlight
