#pragma once

#include <QSlider>

#include <optional>

namespace fieldlight {

/// A slider that jumps to where it is clicked, and can mark a typical range under its groove.
class RangeSlider : public QSlider {
    Q_OBJECT

public:
    explicit RangeSlider(QWidget* parent = nullptr);

    void setTypical(int low, int high);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRect handleRect() const;

    std::optional<std::pair<int, int>> m_typical;
};

/// Stops a control in a scrolling panel from taking the wheel until it has been clicked.
void passWheelUnlessFocused(QWidget& control);

}  // namespace fieldlight
