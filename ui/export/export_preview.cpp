#include "ui/export/export_preview.h"

#include "core/base/error.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPointer>

namespace fieldlight {

ExportPreview::ExportPreview(RenderThread& thread, QWidget* parent) : QWidget(parent), m_thread(thread) {
    setObjectName("exportPreview");
    setAccessibleName(tr("Preview"));
    setMinimumSize(560, 420);
    m_pause.setSingleShot(true);
    m_pause.setInterval(200);
    connect(&m_pause, &QTimer::timeout, this, &ExportPreview::start);
}

ExportPreview::~ExportPreview() {
    ++*m_latest;
}

void ExportPreview::say(const QString& text) {
    ++*m_latest;
    m_pause.stop();
    m_picture = {};
    m_text = text;
    update();
}

void ExportPreview::draw(const ExportOrder& order, const Worlds& worlds) {
    const QImage stale = order.kind == m_order.kind ? m_picture : QImage();
    say(tr("Drawing the preview…"));
    m_picture = stale;
    m_order = order;
    m_worlds = worlds;
    m_pause.start();
}

void ExportPreview::start() {
    // Small print needs more pixels than a picture does.
    const bool page = m_order.isFigure() || m_order.kind == ExportKind::Map;
    m_thread.borrow([order = m_order, worlds = m_worlds,
                     widthPx = roundToInt((page ? 1.5 : 1.2) * width() * devicePixelRatioF()),
                     self = QPointer(this), latest = m_latest,
                     request = m_latest->load()](Renderer& renderer) {
        const auto inWindow = [&](const std::function<void()>& act) {
            QMetaObject::invokeMethod(QCoreApplication::instance(), [=] {
                if (self && request == *latest)
                    act();
            });
        };
        const Progress progress([&](const QString&, double share) {
            inWindow([self, share] {
                self->m_text = tr("Drawing the preview…") + QString(" %1%").arg(roundToInt(100.0 * share));
                self->update();
            });
            return request == *latest;
        });
        QImage picture;
        QString problem;
        try {
            picture = order.draw(renderer, worlds, progress, widthPx);
        } catch (const std::exception& error) {
            problem = messageOf(error);
        }
        inWindow([=] {
            self->say(problem);
            self->m_picture = picture;
        });
    });
}

void ExportPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), QColor(96, 98, 102));
    if (!m_picture.isNull()) {
        QRect area({}, m_picture.size().scaled(size() - QSize(20, 20), Qt::KeepAspectRatio));
        area.moveCenter(rect().center());
        painter.setOpacity(m_text.isEmpty() ? 1.0 : 0.3);
        painter.drawImage(area, m_picture.scaled(area.size() * devicePixelRatioF(), Qt::IgnoreAspectRatio,
                                                 Qt::SmoothTransformation));
        painter.setOpacity(1.0);
    }
    painter.setPen(Qt::white);
    painter.drawText(rect().adjusted(30, 30, -30, -30), Qt::AlignCenter | Qt::TextWordWrap, m_text);
}

}  // namespace fieldlight
