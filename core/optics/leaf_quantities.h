#pragma once

#include "core/base/interval.h"
#include "core/optics/leaf_model.h"

#include <QString>

namespace fieldlight {

/// One member of LeafTissue as users meet it, on a slider or in a table.
struct LeafQuantity {
    QString key;
    double LeafTissue::*member;
    QString unit;
    Interval range;
};

/// Throws std::out_of_range for an unknown key.
[[nodiscard]] const LeafQuantity& leafQuantity(const QString& key);

}  // namespace fieldlight
