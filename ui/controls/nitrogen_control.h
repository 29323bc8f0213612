#pragma once

#include "ui/document.h"

class QWidget;

namespace fieldlight {

/// The nitrogen slider in the unit that the user picks, with the other units beside it and what that one
/// rests on.
[[nodiscard]] QWidget* makeNitrogenControl(Document& document);

}  // namespace fieldlight
