#pragma once

#include <QStringList>

namespace fieldlight::test {

/// The settings that run a program on `tests/card`, on Zink, which is OpenGL by way of Vulkan, and on both at
/// once. For pictures as small as the tests', optimising Zink's shaders costs more time than it saves.
inline const QStringList kOnStandInCard{"LD_PRELOAD=" FIELDLIGHT_STAND_IN_CARD};
inline const QStringList kOnZink{"MESA_LOADER_DRIVER_OVERRIDE=zink", "GALLIUM_DRIVER=zink",
                                 "LIBGL_ALWAYS_SOFTWARE=1", "GALLIVM_PERF=nopt"};
inline const QStringList kOnZinkAsCard = kOnStandInCard + kOnZink;

}  // namespace fieldlight::test
