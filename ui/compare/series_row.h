#pragma once

#include "ui/document.h"

class QWidget;

namespace fieldlight {

/// Takes a list of values, and adds a treatment for each.
[[nodiscard]] QWidget* makeSeriesRow(Document& document);

}  // namespace fieldlight
