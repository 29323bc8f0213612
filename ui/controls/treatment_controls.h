#pragma once

#include "ui/controls/settings_panel.h"

namespace fieldlight {

/// Chlorophyll, carotenoids, brown pigment, dry matter and structure.
[[nodiscard]] QStringList mainLeafKeys();

/// Names the treatment that the sliders edit, and lets another be chosen.
[[nodiscard]] QWidget* makeTreatmentBanner(Document& document);

/// A button for each deficiency, the sliders of those that are chosen, and what to look for.
[[nodiscard]] QWidget* makeDeficiencyControl(Document& document);

}  // namespace fieldlight
