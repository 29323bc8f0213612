#pragma once

#include "core/scene/scene.h"

namespace fieldlight {

/// What must hold for a setting to have any effect.
struct Need {
    bool (*isMet)(const Scene&) = nullptr;
    QString otherwise;  ///< Tells the user why it has none
    /// The setting still counts in another view or export of this scene, so its control stays in use.
    bool ofThisPicture = false;
};

/// Each is named for what is needed.
namespace needs {

[[nodiscard]] Need prospectD();
[[nodiscard]] Need texturedBlades();
[[nodiscard]] Need bloom();
[[nodiscard]] Need spadReading();
[[nodiscard]] Need builtInMaize();
[[nodiscard]] Need season();
[[nodiscard]] Need noCropModel();
[[nodiscard]] Need ownMesh();
[[nodiscard]] Need rows();
[[nodiscard]] Need stand();
[[nodiscard]] Need outdoors();
[[nodiscard]] Need leafView();
[[nodiscard]] Need wholeField();
[[nodiscard]] Need roadside();
[[nodiscard]] Need yieldGoal();
[[nodiscard]] Need naturalGround();
[[nodiscard]] Need laidFlat();
[[nodiscard]] Need specimen();
[[nodiscard]] Need elevationFile();
[[nodiscard]] Need sampleField();
[[nodiscard]] Need noBoundary();
[[nodiscard]] Need trial();
[[nodiscard]] Need blocks();
[[nodiscard]] Need sunByTime();
[[nodiscard]] Need photoDisplay();
[[nodiscard]] Need tracing();
[[nodiscard]] Need twoTreatments();
[[nodiscard]] Need comparison();
[[nodiscard]] Need wipe();
[[nodiscard]] Need scoutingDrones();
[[nodiscard]] Need rovers();

}  // namespace needs

}  // namespace fieldlight
