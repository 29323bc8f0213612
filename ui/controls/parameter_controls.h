#pragma once

#include "core/scene/parameters.h"
#include "ui/document.h"

class QWidget;

namespace fieldlight {

/// The control that suits a parameter, tied both ways to the document. Its input widgets have the parameter's
/// key as their object name.
[[nodiscard]] QWidget* makeControl(const Parameter& parameter, Document& document);

}  // namespace fieldlight
