#pragma once

#include <list>
#include <map>
#include <memory>
#include <mutex>

namespace fieldlight {

/// Keeps the values that were used last, up to a number of them. Any thread may ask.
template <typename Key, typename Value>
class RecentCache {
public:
    explicit RecentCache(std::size_t most) : m_most(most) {}

    /// Null if it is not there.
    [[nodiscard]] std::shared_ptr<const Value> find(const Key& key) {
        const std::lock_guard lock(m_mutex);
        const auto found = m_places.find(key);
        if (found == m_places.end())
            return nullptr;
        m_newestFirst.splice(m_newestFirst.begin(), m_newestFirst, found->second);
        return found->second->second;
    }

    /// `make` runs without the lock, so two threads may both make a value. The first is kept.
    template <typename Make>
    [[nodiscard]] std::shared_ptr<const Value> findOr(const Key& key, const Make& make) {
        if (std::shared_ptr<const Value> known = find(key))
            return known;
        auto made = std::make_shared<const Value>(make());
        const std::lock_guard lock(m_mutex);
        const auto [place, isNew] = m_places.try_emplace(key);
        if (!isNew)
            return place->second->second;
        place->second = m_newestFirst.emplace(m_newestFirst.begin(), key, made);
        if (m_places.size() > m_most) {
            m_places.erase(m_newestFirst.back().first);
            m_newestFirst.pop_back();
        }
        return made;
    }

private:
    using Entries = std::list<std::pair<Key, std::shared_ptr<const Value>>>;

    std::size_t m_most;
    std::mutex m_mutex;
    Entries m_newestFirst;
    std::map<Key, typename Entries::iterator> m_places;
};

}  // namespace fieldlight
