#pragma once

#include "ui/document.h"
#include "ui/render_thread.h"

#include <QTimer>
#include <QWidget>

namespace fieldlight {

/// What is drawn at one pixel.
struct Pick {
    PartTag part;
    glm::vec2 blade{0.0F};
    bool underside = false;
    Pigments pigments{0.0F};
    LinearRgb reflectance;
    LinearRgb transmittance;
};

/// The 3D view: it shows the document, and keeps its picture up to date.
class Viewport : public QWidget {
    Q_OBJECT

public:
    explicit Viewport(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] const QImage& picture() const { return m_picture; }
    /// Whether the picture is the finished one of the document as it is now.
    [[nodiscard]] bool isSettled() const;
    [[nodiscard]] const StageCounts& stageCounts() const { return m_counts; }
    [[nodiscard]] glm::ivec2 pixelSize() const;

    /// Saves the finished picture of what is in view, in the background.
    void saveScreenshot(const QString& path);
    /// Follows what is at this place until another is picked.
    void pick(const QPointF& place);

Q_SIGNALS:
    /// Empty when nothing is picked.
    void picked(const std::optional<fieldlight::Pick>& pick);
    void screenshotSaved(const QString& path);
    void settledChanged(bool settled);
    void failed(const QString& message);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] FrameRequest currentRequest() const;
    void follow(Document::Edit edit);
    void redraw(RenderThread::Pace pace);
    void readPick();
    void dropPick();

    Document& m_document;
    FrameRequest m_asked;
    QImage m_picture;
    QString m_problem;
    StageCounts m_counts;
    QTimer m_rest;
    int m_request = 0;
    int m_finishedRequest = -1;
    std::optional<QPointF> m_pickPlace;
    RenderThread m_thread;
};

}  // namespace fieldlight
