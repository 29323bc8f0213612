#pragma once

#include "render/renderer.h"

#include <QThread>

#include <mutex>

namespace fieldlight {

/// Runs the renderer away from the window's thread, so that input never waits for a frame. Only the latest
/// request counts. It refines the picture sample by sample, and then draws nothing.
class RenderThread : public QObject {
    Q_OBJECT

public:
    enum class Pace {
        Rest,     ///< The finished picture
        Sliding,  ///< One sample, from the geometry that is there
        Moving,   ///< One sample, with less detail if full detail is slow
    };

    explicit RenderThread(QObject* parent = nullptr);
    ~RenderThread() override;

    /// Returns the number that its pictures will carry.
    int show(FrameRequest request, Pace pace);

    /// Does some other work with the renderer, and then goes on with the picture. An exception becomes
    /// `failed`.
    void borrow(const std::function<void(Renderer&)>& work);

Q_SIGNALS:
    void pictureReady(const QImage& picture, int request, bool finished,
                      const fieldlight::StageCounts& counts);
    void failed(const QString& message);

private:
    struct Job {
        FrameRequest request;
        Pace pace = Pace::Rest;
        int number = 0;
    };

    void drawSoon();
    void draw();
    void guarded(const std::function<void(Renderer&)>& work);

    std::shared_ptr<QOffscreenSurface> m_surface;
    QThread m_thread;
    QObject m_inThread;
    std::mutex m_mutex;
    Job m_latest;
    bool m_queued = false;

    // Used in the thread only.
    std::unique_ptr<Renderer> m_renderer;
    qint64 m_geometryMs = 0;
};

}  // namespace fieldlight
