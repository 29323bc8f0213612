#pragma once

#include <QString>

#include <exception>
#include <functional>
#include <utility>

namespace fieldlight {

/// Thrown out of a long job when the user cancels it.
struct Cancelled : std::exception {};

/// Lets a long job say how far it is, and be cancelled at those moments.
class Progress {
public:
    /// Returns false to cancel.
    using Listener = std::function<bool(const QString& step, double share)>;

    Progress() = default;
    explicit Progress(Listener listener) : m_listener(std::move(listener)) {}

    /// One step of this job, which takes it from one share of the whole to another.
    [[nodiscard]] Progress step(const QString& name, double from, double to) const {
        Progress part = *this;
        part.m_step = name.isEmpty() ? m_step : name;
        part.m_from = m_from + from * m_span;
        part.m_span = (to - from) * m_span;
        part.report(0.0);
        return part;
    }

    /// Throws Cancelled if the listener asks for it.
    void report(double share) const {
        if (m_listener && !m_listener(m_step, m_from + share * m_span))
            throw Cancelled();
    }

private:
    Listener m_listener;
    QString m_step;
    double m_from = 0.0;
    double m_span = 1.0;
};

}  // namespace fieldlight
