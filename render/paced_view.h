#pragma once

#include "core/figure/canopy_colour.h"
#include "core/frame/frame_budget.h"
#include "render/renderer.h"

#include <chrono>

namespace fieldlight {

enum class Pace {
    Rest,     ///< The finished picture, step by step
    Sliding,  ///< A preview, from the geometry that is there
    Moving,   ///< A preview, with as much detail as the frame budget allows
};

/// How long a slider, or the camera, must be still before the finished picture is begun. That can be given up
/// only between its parts. After the camera has moved, the first of those are short.
inline constexpr std::chrono::milliseconds kSliderRestDelay{100};
inline constexpr std::chrono::milliseconds kRestDelay{40};

/// Decides what a live view draws next. A picture whose request has not changed is not drawn again.
class PacedView {
public:
    /// Draws every picture that has changed, or else, at rest, refines one. `checkpoint` may end the refining
    /// by throwing.
    void advance(Renderer& renderer, const std::vector<FrameRequest>& requests, Pace pace,
                 const std::function<void()>& checkpoint = {});

    /// If `advance` has just finished a lone picture, lets the renderer rest. Call it once that is shown.
    void rest(Renderer& renderer) const;

    [[nodiscard]] bool isFinished() const;
    /// Whether coarser ground stands in for pages that are being read. At rest it then shows previews as they
    /// arrive.
    [[nodiscard]] bool isStreaming() const { return m_streaming; }
    [[nodiscard]] const QImage& picture(std::size_t index) const { return m_drawn[index].picture; }
    /// It has a camera of its own, so it takes a renderer other than the view's, whose geometry then stays.
    [[nodiscard]] CanopyColour canopy(Renderer& measurer, std::size_t index);

private:
    struct Drawn {
        FrameRequest request;
        QImage picture;
        int samples = 0;  ///< At full detail

        [[nodiscard]] bool isFinished() const { return samples >= request.samples; }
    };

    void addSample(Renderer& renderer, Drawn& drawn, Pace pace, const std::function<void()>& checkpoint = {});

    std::vector<Drawn> m_drawn;
    std::vector<std::pair<FrameRequest, CanopyColour>> m_measured;
    FrameBudget m_budget;
    bool m_justFinished = false;
    bool m_streaming = false;
    bool m_reduced = false;  ///< Whether the renderer holds a moving frame's geometry
};

}  // namespace fieldlight
