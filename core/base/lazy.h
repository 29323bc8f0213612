#pragma once

#include <future>
#include <memory>

namespace fieldlight {

/// A value that is worked out when it is first asked for. Copies share it. Ask before a parallel loop that
/// needs it: a thread of that loop could otherwise wait for itself.
template <typename Value>
class Lazy {
public:
    Lazy() = default;
    template <typename Make>
    [[nodiscard]] static Lazy from(Make make) {
        Lazy lazy;
        lazy.m_value = std::make_shared<const std::shared_future<Value>>(
            std::async(std::launch::deferred, std::move(make)));
        return lazy;
    }

    [[nodiscard]] const Value& operator*() const { return m_value->get(); }
    explicit operator bool() const { return m_value != nullptr; }
    bool operator==(const Lazy&) const = default;

private:
    std::shared_ptr<const std::shared_future<Value>> m_value;
};

}  // namespace fieldlight
