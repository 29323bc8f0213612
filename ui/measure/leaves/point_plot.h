#pragma once

#include <QWidget>

namespace fieldlight {

/// A point for each row of a table.
struct PlottedRows {
    struct Point {
        int row = 0;
        QPointF at;
        QColor colour;
    };

    QString title;
    QString across;
    QString up;
    bool oneToOne = true;  ///< The axes are alike, and a line shows where they agree
    std::vector<Point> points{};
};

/// Draws them, and tells which is clicked.
class PointPlot : public QWidget {
    Q_OBJECT

public:
    explicit PointPlot(QWidget* parent = nullptr);

    void setRows(PlottedRows rows);
    void setCurrentRow(int row);
    [[nodiscard]] const PlottedRows& rows() const { return m_rows; }
    [[nodiscard]] QPointF placeOf(const QPointF& value) const;

Q_SIGNALS:
    void clicked(int row);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF frame() const;
    void paintAxes(QPainter& painter) const;

    PlottedRows m_rows;
    QRectF m_range{0.0, 0.0, 1.0, 1.0};
    QSizeF m_step{1.0, 1.0};
    int m_current = -1;
};

}  // namespace fieldlight
