#include "ui/render_thread.h"

#include "core/base/error.h"
#include "render/graphics.h"

#include <QElapsedTimer>

namespace fieldlight {

RenderThread::RenderThread(QObject* parent) : QObject(parent), m_surface(makeSurface()) {
    m_inThread.moveToThread(&m_thread);
    m_thread.start();
    borrow([](Renderer&) {});  // The renderer starts up while the world is being built.
}

RenderThread::~RenderThread() {
    {
        const std::lock_guard lock(m_mutex);
        m_latest = {};
    }
    QMetaObject::invokeMethod(&m_inThread, [this] {
        m_renderer.reset();
        m_thread.quit();
    });
    // Qt3D makes and destroys a helper surface in the GUI thread, so that must keep answering.
    while (!m_thread.wait(10))
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

int RenderThread::show(FrameRequest request, Pace pace) {
    int number = 0;
    {
        const std::lock_guard lock(m_mutex);
        number = m_latest.number + 1;
        m_latest = {std::move(request), pace, number};
    }
    drawSoon();
    return number;
}

void RenderThread::borrow(const std::function<void(Renderer&)>& work) {
    QMetaObject::invokeMethod(&m_inThread, [this, work] { guarded(work); });
}

void RenderThread::guarded(const std::function<void(Renderer&)>& work) {
    try {
        if (!m_renderer)
            m_renderer = std::make_unique<Renderer>(m_surface);
        work(*m_renderer);
    } catch (const Cancelled&) {
        return;
    } catch (const std::exception& error) {
        Q_EMIT failed(messageOf(error));
    }
}

void RenderThread::drawSoon() {
    const std::lock_guard lock(m_mutex);
    if (!std::exchange(m_queued, true))
        QMetaObject::invokeMethod(
            &m_inThread, [this] { draw(); }, Qt::QueuedConnection);
}

void RenderThread::draw() {
    constexpr qint64 kSmoothMs = 40;
    Job job;
    {
        const std::lock_guard lock(m_mutex);
        m_queued = false;
        job = m_latest;
    }
    if (!job.request.world)
        return;
    job.request.samples = job.pace == Pace::Rest ? Renderer::keptSamples(job.request.size) : 1;
    const bool reduced = job.pace == Pace::Moving && m_geometryMs > kSmoothMs;
    if (reduced)
        job.request.detail = Detail::moving();
    guarded([&](Renderer& renderer) {
        QElapsedTimer timer;
        timer.start();
        const int geometryBefore = renderer.counts().geometry;
        renderer.request(job.request);
        const QImage picture = renderer.step();
        if (!reduced && renderer.counts().geometry > geometryBefore)
            m_geometryMs = timer.elapsed();
        Q_EMIT pictureReady(picture, job.number, renderer.finished() && job.pace == Pace::Rest,
                            renderer.counts());
        if (!renderer.finished())
            drawSoon();
    });
}

}  // namespace fieldlight
