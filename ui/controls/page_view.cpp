#include "ui/controls/page_view.h"

#include "core/base/maths.h"

#include <QPainter>

namespace fieldlight {

PageView::PageView(QWidget* parent) : QWidget(parent) {
    QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void PageView::setPages(Pages pages) {
    m_pages = std::move(pages);
    updateGeometry();
    update();
}

double PageView::scaleAt(int width) const {
    return m_pages.paint ? width / m_pages.size.width() : 0.0;
}

int PageView::heightForWidth(int width) const {
    return roundToInt(scaleAt(width) * m_pages.size.height());
}

void PageView::paintEvent(QPaintEvent* /*event*/) {
    if (!m_pages.paint)
        return;
    QPainter painter(this);
    painter.fillRect(rect(), Qt::white);
    painter.setPen(Qt::black);
    painter.scale(scaleAt(width()), scaleAt(width()));
    m_pages.paint(painter, 0);
}

}  // namespace fieldlight
