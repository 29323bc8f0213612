#pragma once

#include "core/page/chart.h"

#include <QWidget>

namespace fieldlight {

/// Charts side by side, over the key of the first.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(const QString& name, QWidget* parent = nullptr);

    void setCharts(std::vector<Chart> charts);
    [[nodiscard]] const std::vector<Chart>& charts() const { return m_charts; }
    /// Of a value on the first chart.
    [[nodiscard]] QPointF placeOf(const QPointF& value) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

Q_SIGNALS:
    void clicked(const QPointF& place);

private:
    [[nodiscard]] QRectF frameOf(std::size_t chart) const;
    [[nodiscard]] double keyHeight() const;

    std::vector<Chart> m_charts;
};

}  // namespace fieldlight
