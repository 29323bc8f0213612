#pragma once

#include "core/scene/parameter.h"

#include <QLocale>

namespace fieldlight {

/// In the units and on the paper that the user last chose. At first, those of the locale.
[[nodiscard]] Scene withUsersMeasures(Scene scene, const QLocale& locale = QLocale::system());
/// What the window shows when it is given no scene.
[[nodiscard]] Scene startingScene();

/// Call it when the user has set a parameter. It keeps the units and the paper.
void rememberChoice(const Parameter& chosen, const Scene& scene);

}  // namespace fieldlight
