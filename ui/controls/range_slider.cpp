#include "ui/controls/range_slider.h"

#include <QMouseEvent>
#include <QPainter>
#include <QStyleOptionSlider>

namespace fieldlight {
namespace {

class WheelGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Wheel || static_cast<QWidget*>(watched)->hasFocus())
            return false;
        event->ignore();
        return true;
    }
};

}  // namespace

void passWheelUnlessFocused(QWidget& control) {
    control.setFocusPolicy(Qt::StrongFocus);
    control.installEventFilter(new WheelGuard(&control));
}

RangeSlider::RangeSlider(QWidget* parent) : QSlider(Qt::Horizontal, parent) {
    setMinimumHeight(20);
    passWheelUnlessFocused(*this);
}

void RangeSlider::setTypical(int low, int high) {
    m_typical = {low, high};
}

QRect RangeSlider::handleRect() const {
    QStyleOptionSlider option;
    initStyleOption(&option);
    return style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this);
}

void RangeSlider::paintEvent(QPaintEvent* event) {
    if (m_typical) {
        const int handle = handleRect().width();
        const auto xOf = [&](int of) {
            return handle / 2 + QStyle::sliderPositionFromValue(minimum(), maximum(), of, width() - handle);
        };
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(QColor(90, 160, 70, isEnabled() ? 255 : 90), 3.0, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QPointF(xOf(m_typical->first), height() - 2.0),
                         QPointF(xOf(m_typical->second), height() - 2.0));
    }
    QSlider::paintEvent(event);
}

void RangeSlider::mousePressEvent(QMouseEvent* event) {
    const QRect handle = handleRect();
    if (event->button() == Qt::LeftButton && !handle.contains(event->position().toPoint())) {
        setSliderDown(true);
        setValue(QStyle::sliderValueFromPosition(minimum(), maximum(),
                                                 event->position().toPoint().x() - handle.width() / 2,
                                                 width() - handle.width()));
        // The base class starts a drag only on the handle itself.
        QMouseEvent onHandle(event->type(), handleRect().center(), event->globalPosition(), event->button(),
                             event->buttons(), event->modifiers());
        QSlider::mousePressEvent(&onHandle);
        return;
    }
    QSlider::mousePressEvent(event);
}

}  // namespace fieldlight
