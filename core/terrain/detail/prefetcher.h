#pragma once

#include "core/terrain/detail/selection.h"
#include <condition_variable>
#include <thread>

namespace fieldlight {

/// Reads pages in the background, by making the selections that a live view could not wait for.
class Prefetcher {
public:
    /// In the order in which they are served.
    enum class Wish { View, Shadow, Ahead };

    explicit Prefetcher(TerrainStore& store) : m_store(store) {}
    ~Prefetcher();
    Q_DISABLE_COPY_MOVE(Prefetcher)

    /// Replaces the last wish of its kind.
    void wish(Wish kind, const TerrainView& view);
    /// Wishes for where the camera will be, if it goes on as it has since the last call.
    void follow(const TerrainView& view);
    void measureWhenIdle();
    /// Returns whether all that is in view has been read.
    bool awaitView(std::chrono::milliseconds longest);

private:
    void work();
    /// With the lock held.
    void wake();

    TerrainStore& m_store;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::map<Wish, TerrainView> m_wishes;
    std::optional<Wish> m_serving;
    std::optional<Camera> m_followed;
    bool m_measuresRelief = false;
    bool m_stopping = false;
    std::thread m_thread;
};

}  // namespace fieldlight
