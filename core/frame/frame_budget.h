#pragma once

#include "core/frame/detail.h"

namespace fieldlight {

/// Finds the detail at which a moving view keeps up, from the times of its frames.
class FrameBudget {
public:
    /// What to draw next, given the detail at rest.
    [[nodiscard]] Detail detail(const Detail& atRest) const { return atRest.reduced(m_step); }

    /// Steps down after a slow frame, and up after several so quick that the next step would keep up too.
    void record(double milliseconds) {
        constexpr double kBudgetMs = 50.0;
        m_quickFrames = milliseconds < 0.4 * kBudgetMs ? m_quickFrames + 1 : 0;
        if (milliseconds > kBudgetMs && m_step < Detail::kLowestStep) {
            ++m_step;
        } else if (m_quickFrames >= 3 && m_step > 0) {
            --m_step;
            m_quickFrames = 0;
        }
    }

private:
    int m_step = Detail::kLowestStep;
    int m_quickFrames = 0;
};

}  // namespace fieldlight
