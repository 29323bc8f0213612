#pragma once

#include "core/frame/detail.h"
#include "core/frame/props.h"
#include "core/world/world.h"

#include <QRect>

namespace fieldlight {

/// The samples of a finished picture.
inline constexpr int kPictureSamples = 8;

struct FrameRequest {
    std::shared_ptr<const World> world;
    Scene scene;
    glm::ivec2 size{1280, 720};
    Detail detail{};
    int samples = kPictureSamples;
    QRect tile{};                      ///< The part to draw, from the top left; null for all
    std::optional<float> sunShare{};   ///< For the lens flare, where it is known already
    bool oneSurfacePerSample = false;  ///< Each sample is one surface, even where the far field is then noisy
    std::vector<Prop> props{};

    bool operator==(const FrameRequest&) const = default;
};

}  // namespace fieldlight
