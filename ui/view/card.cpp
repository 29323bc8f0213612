#include "ui/view/card.h"

#include <QEvent>
#include <QLayout>

namespace fieldlight {

Card::Card(QWidget& picture, int width) : QFrame(&picture), m_width(width) {
    setFrameShape(QFrame::StyledPanel);
    setAutoFillBackground(true);
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    picture.installEventFilter(this);
    hide();
}

void Card::present() {
    show();
    place();
}

void Card::place() {
    const QRect room = parentWidget()->rect().adjusted(8, 8, -8, -8);
    const int wide = m_width > 0 ? m_width : room.width();
    QRect area(0, 0, wide,
               layout()->hasHeightForWidth() ? layout()->totalHeightForWidth(wide) : sizeHint().height());
    area.moveBottomRight(room.bottomRight());
    setGeometry(area);
}

bool Card::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && !isHidden())
        place();
    return false;
}

}  // namespace fieldlight
