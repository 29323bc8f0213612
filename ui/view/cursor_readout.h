#pragma once

#include "ui/view/viewport.h"

#include <QLabel>

namespace fieldlight {

/// The coordinates and the elevation of the ground under the cursor.
class CursorReadout : public QLabel {
    Q_OBJECT

public:
    explicit CursorReadout(Viewport& viewport);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void read();

    Viewport& m_viewport;
    QPointF m_cursor;
    QTimer m_soon;
};

}  // namespace fieldlight
