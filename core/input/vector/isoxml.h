#pragma once

#include "core/input/vector/vector_layers.h"

#include <functional>

namespace fieldlight {

/// Whether it is a TASKDATA.XML of ISO 11783-10, or a zip or folder with one in it.
[[nodiscard]] bool isIsoxml(const QString& path);

/// A layer for each field's boundary, and one for each task that has rates: those of a grid or of polygons,
/// with the attributes Rate, Unit and Product.
[[nodiscard]] std::vector<VectorLayer> readIsoxml(const QString& path);

/// `beside` gives a file that the task names, or nothing if there is none.
[[nodiscard]] std::vector<VectorLayer> readIsoxml(const QByteArray& xml,
                                                  const std::function<QByteArray(const QString&)>& beside,
                                                  const QString& source);

}  // namespace fieldlight
