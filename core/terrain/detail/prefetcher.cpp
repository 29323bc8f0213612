#include "core/terrain/detail/prefetcher.h"

namespace fieldlight {

Prefetcher::~Prefetcher() {
    {
        const std::lock_guard lock(m_mutex);
        m_stopping = true;
    }
    m_changed.notify_all();
    if (m_thread.joinable())
        m_thread.join();
}

void Prefetcher::wake() {
    if (!m_thread.joinable())
        m_thread = std::thread([this] { work(); });
    m_changed.notify_all();
}

void Prefetcher::wish(Wish kind, const TerrainView& view) {
    const std::lock_guard lock(m_mutex);
    m_wishes[kind] = view;
    m_changed.notify_all();  // The thread does not start yet, so that the first picture has all the cores.
}

void Prefetcher::follow(const TerrainView& view) {
    constexpr float kFramesAhead = 4.0F;
    const std::lock_guard lock(m_mutex);
    const Camera last = std::exchange(m_followed, view.camera).value_or(view.camera);
    if (last.eye == view.camera.eye && last.forward == view.camera.forward)
        return;
    Camera& next = (m_wishes[Wish::Ahead] = view).camera;
    next.eye += kFramesAhead * (next.eye - last.eye);
    next.forward = unitOr(next.forward + kFramesAhead * (next.forward - last.forward), next.forward);
    next.right = unitOr(glm::cross(next.forward, next.up), next.right);
    next.up = glm::cross(next.right, next.forward);
    wake();
}

void Prefetcher::measureWhenIdle() {
    const std::lock_guard lock(m_mutex);
    m_measuresRelief = true;
    wake();
}

bool Prefetcher::awaitView(std::chrono::milliseconds longest) {
    std::unique_lock lock(m_mutex);
    if (!m_wishes.empty())
        wake();
    return m_changed.wait_for(lock, longest, [this] {
        return m_serving.value_or(Wish::Ahead) == Wish::Ahead && !m_wishes.contains(Wish::View) &&
               !m_wishes.contains(Wish::Shadow);
    });
}

void Prefetcher::work() {
    std::unique_lock lock(m_mutex);
    while (true) {
        m_changed.wait(lock, [this] {
            return m_stopping || !m_wishes.empty() || (m_measuresRelief && !m_store.reliefErrors.isDone());
        });
        if (m_stopping)
            return;
        const auto wished =
            m_wishes.empty() ? decltype(m_wishes)::node_type() : m_wishes.extract(m_wishes.begin());
        m_serving = wished ? std::optional(wished.key()) : std::nullopt;
        lock.unlock();
        // A newer wish takes over, but only once this one has brought something, or a moving view would never
        // get any.
        const auto stillWanted = [&, before = m_store.arrivals.load()] {
            const std::lock_guard again(m_mutex);
            return !m_stopping &&
                   (m_store.arrivals == before || m_wishes.empty() || m_wishes.begin()->first > wished.key());
        };
        bool failed = false;
        bool complete = true;
        try {
            if (wished)
                complete = selectPatches(m_store, wished.mapped(), stillWanted).complete;
            else
                m_store.reliefErrors.advance();
        } catch (const std::exception&) {
            failed = true;  // The view meets the same fault when it reads for itself, and reports it.
        }
        lock.lock();
        m_measuresRelief = m_measuresRelief && !failed;
        if (!complete && wished.key() == Wish::Shadow)
            m_wishes.try_emplace(Wish::Shadow, wished.mapped());
        m_serving.reset();
        m_changed.notify_all();
    }
}

}  // namespace fieldlight
