#pragma once

#include <QPolygonF>
#include <QVariant>

#include <vector>

namespace fieldlight {

/// A named part of the field.
struct Zone {
    QString name;
    /// In its file's coordinates until it is placed, and then world x and z. Inside is where a ray crosses an
    /// odd number of them.
    std::vector<QPolygonF> rings;
    QVariantMap attributes{};

    bool operator==(const Zone&) const = default;
};

}  // namespace fieldlight
