#pragma once

#include "core/scene/parameter.h"

namespace fieldlight {

/// Every setting of a scene, in the order in which users see them.
[[nodiscard]] const std::vector<Parameter>& parameters();

/// Throws std::out_of_range for an unknown key.
[[nodiscard]] const Parameter& parameter(const QString& key);

/// Of the numbers that a treatment holds and a driver can set.
[[nodiscard]] QStringList treatmentKeys();

[[nodiscard]] QString groupTitle(Group group);

/// Whether any parameter with this `redo` differs.
[[nodiscard]] bool differAt(Redo redo, const Scene& first, const Scene& second);

}  // namespace fieldlight
