#pragma once

#include "core/frame/frame_request.h"

namespace fieldlight {

/// What a request makes stale, of the work that was done for the one before.
struct FrameChanges {
    bool world = false;
    bool land = false;      ///< Trees and buildings have come or gone
    bool mapStyle = false;  ///< The ground's colouring, contours and relief
    bool plan = false;      ///< What is drawn, and with it each sample's G-buffer
    bool shadows = false;   ///< The cascades, and each sample's visibility
    bool daylight = false;
    bool leaves = false;     ///< Their colours, and the tables of the light that they scatter
    bool keptLight = false;  ///< What a slider's preview multiplies by those colours; see also `isLitAlike`
    bool radiance = false;   ///< The sum of the shaded samples
};

/// `last` may have no world yet. `hasDraftTables` says that the tables of light were made for a moving view,
/// and so will not do for a finished one.
[[nodiscard]] FrameChanges changesBetween(const FrameRequest& last, const FrameRequest& next,
                                          bool hasDraftTables);

/// Whether nothing differs but the leaves' colours, given the classes that each scene sorts its plants into.
[[nodiscard]] bool isLitAlike(const Scene& first, const std::vector<Treatment>& firstClasses,
                              const Scene& second, const std::vector<Treatment>& secondClasses);

}  // namespace fieldlight
