#pragma once

#include <QFrame>

namespace fieldlight {

/// A box that lies over the foot of the picture, and leaves it its size.
class Card : public QFrame {
public:
    /// At the right, or all across if `width` is 0.
    Card(QWidget& picture, int width);

    /// Shows it, as high as its content needs.
    void present();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    int m_width;
};

}  // namespace fieldlight
