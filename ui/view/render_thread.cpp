#include "ui/view/render_thread.h"

#include "core/base/error.h"
#include "render/graphics.h"
#include "ui/files/jobs.h"
#include "ui/platform/platform.h"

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
        m_measurer.reset();
        m_renderer.reset();
        m_thread.quit();
    });
    // Qt3D makes and destroys a helper surface in the GUI thread, so that must keep answering.
    while (!m_thread.wait(10))
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

int RenderThread::show(Frame wanted, Pace pace, bool measure) {
    int number = 0;
    {
        const std::lock_guard lock(m_mutex);
        number = wanted.request = m_latest.frame.request + 1;
        m_latest = {.frame = std::move(wanted), .pace = pace, .measure = measure};
    }
    drawSoon();
    return number;
}

void RenderThread::borrow(const std::function<void(Renderer&)>& work) {
    QMetaObject::invokeMethod(&m_inThread, [this, work] { guarded(work); });
}

void RenderThread::borrow(Jobs& jobs,
                          const std::function<std::function<void()>(Renderer&, const Progress&)>& work) {
    QMetaObject::invokeMethod(&m_inThread, [this, work, perform = jobs.begin()] {
        perform([&](const Progress& progress) {
            std::function<void()> then;
            withRenderer([&](Renderer& each) { then = work(each, progress); });
            return then;
        });
    });
}

void RenderThread::withRenderer(const std::function<void(Renderer&)>& work) {
    try {
        if (!m_renderer)
            m_renderer = std::make_unique<Renderer>(m_surface);
        work(*m_renderer);
    } catch (const GraphicsError&) {
        // Nothing that they hold can be trusted, so the next picture starts afresh.
        m_measurer.reset();
        m_renderer.reset();
        m_view = {};
        throw;
    }
}

void RenderThread::guarded(const std::function<void(Renderer&)>& work) {
    try {
        withRenderer(work);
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
    Job job;
    {
        const std::lock_guard lock(m_mutex);
        m_queued = false;
        job = m_latest;
    }
    if (job.frame.panels.empty())
        return;
    guarded([&](Renderer& renderer) {
        Frame& frame = job.frame;
        std::vector<FrameRequest> requests;
        for (const Panel& panel : frame.panels)
            requests.push_back(
                {.world = panel.world, .scene = panel.scene, .size = panel.size(), .props = frame.props});
        m_view.advance(renderer, requests, job.pace, [this] {
            const std::lock_guard lock(m_mutex);
            if (m_latest.pace != Pace::Rest)
                throw Cancelled();
        });
        frame.finished = job.pace == Pace::Rest && m_view.isFinished();
        for (std::size_t i = 0; i < requests.size(); ++i)
            frame.pictures.push_back(i > 0 && frame.scene.comparison.difference
                                         ? differencePicture(m_view.picture(i), m_view.picture(0))
                                         : m_view.picture(i));
        frame.counts = renderer.counts();
        if (frame.finished && job.measure && !m_measurer)
            m_measurer = std::make_unique<Renderer>(m_surface);
        for (std::size_t i = 0; frame.finished && job.measure && i < requests.size(); ++i)
            frame.canopies.push_back(m_view.canopy(*m_measurer, i));
        Q_EMIT frameReady(frame);
        if (!frame.finished && job.pace == Pace::Rest)
            drawSoon();
        m_view.rest(renderer);
        // Each world and each size of picture leaves gaps in the heap, which would add up over a day.
        if (frame.finished)
            returnFreedMemory();
    });
}

}  // namespace fieldlight
