#pragma once

#include "core/scene/parameter.h"
#include "ui/document.h"

class QWidget;

namespace fieldlight {

/// Says that a map overrides this slider, or the slider a map, with a button for the way back. It is hidden
/// while neither does.
[[nodiscard]] QWidget* makeOverrideNote(const Parameter& parameter, Document& document, QWidget* parent);

}  // namespace fieldlight
