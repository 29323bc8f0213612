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

int RenderThread::show(Frame wanted, Pace pace, bool measure) {
    int number = 0;
    {
        const std::lock_guard lock(m_mutex);
        number = wanted.request = m_latest.frame.request + 1;
        m_latest = {std::move(wanted), pace, measure};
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

void RenderThread::addSample(Renderer& renderer, Drawn& drawn, Pace pace) {
    constexpr qint64 kSmoothMs = 40;
    FrameRequest request = drawn.request;
    request.samples = pace == Pace::Rest ? Renderer::keptSamples(request.size) : 1;
    const bool reduced = pace == Pace::Moving && m_geometryMs > kSmoothMs;
    if (reduced)
        request.detail = Detail::moving();
    QElapsedTimer timer;
    timer.start();
    const int geometryBefore = renderer.counts().geometry;
    renderer.request(request);
    drawn.picture = renderer.step();
    drawn.samples = reduced ? 0 : renderer.samplesDone();
    if (!reduced && renderer.counts().geometry > geometryBefore)
        m_geometryMs = timer.elapsed();
}

/// Draws every panel that has changed, or else refines one. Returns whether all are finished.
bool RenderThread::advance(Renderer& renderer, const Job& job) {
    const std::vector<Panel>& panels = job.frame.panels;
    m_drawn.resize(panels.size());
    bool changed = false;
    for (std::size_t i = 0; i < panels.size(); ++i) {
        const FrameRequest request{panels[i].world, panels[i].scene, panels[i].size()};
        if (request != m_drawn[i].request) {
            m_drawn[i] = {.request = request};
            addSample(renderer, m_drawn[i], job.pace);
            changed = true;
        }
    }
    const auto unfinished = [&](const Drawn& drawn) {
        return drawn.samples < Renderer::keptSamples(drawn.request.size);
    };
    if (const auto next = std::find_if(m_drawn.begin(), m_drawn.end(), unfinished);
        next != m_drawn.end() && !changed && job.pace == Pace::Rest) {
        addSample(renderer, *next, job.pace);
        if (!unfinished(*next) && job.measure)
            next->canopy = measureCanopy(renderer, next->request);
    }
    if (job.pace != Pace::Rest || std::any_of(m_drawn.begin(), m_drawn.end(), unfinished))
        return false;
    for (Drawn& drawn : m_drawn) {
        if (job.measure && !drawn.canopy)
            drawn.canopy = measureCanopy(renderer, drawn.request);
    }
    return true;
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
        frame.finished = advance(renderer, job);
        frame.counts = renderer.counts();
        for (const Drawn& drawn : m_drawn) {
            const bool difference = frame.scene.comparison.difference && !frame.pictures.empty();
            frame.pictures.push_back(difference ? differencePicture(drawn.picture, frame.pictures.front())
                                                : drawn.picture);
            if (frame.finished && job.measure)
                frame.canopies.push_back(*drawn.canopy);
        }
        Q_EMIT frameReady(frame);
        if (!frame.finished && job.pace == Pace::Rest)
            drawSoon();
    });
}

}  // namespace fieldlight
