#pragma once

#include "ui/export/export_order.h"
#include "ui/view/render_thread.h"

#include <QTimer>
#include <QWidget>

#include <atomic>

namespace fieldlight {

/// An export as it will be, drawn small by the same code.
class ExportPreview : public QWidget {
    Q_OBJECT

public:
    explicit ExportPreview(RenderThread& thread, QWidget* parent = nullptr);
    ~ExportPreview() override;

    /// Starts on it in a moment, and gives up the one before.
    void draw(const ExportOrder& order, const Worlds& worlds);
    /// Shows this in place of a picture.
    void say(const QString& text);
    /// Null unless it is of the last order.
    [[nodiscard]] QImage picture() const { return m_text.isEmpty() ? m_picture : QImage(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void start();

    RenderThread& m_thread;
    ExportOrder m_order;
    Worlds m_worlds;
    QImage m_picture;
    QString m_text;
    QTimer m_pause;
    std::shared_ptr<std::atomic<int>> m_latest = std::make_shared<std::atomic<int>>(0);
};

}  // namespace fieldlight
