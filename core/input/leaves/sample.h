#pragma once

#include "core/input/values/side.h"
#include "core/optics/leaf_model.h"
#include "core/optics/meters.h"

#include <QString>

#include <optional>

namespace fieldlight {

struct Measurement {
    LinearRgb colour;
    std::optional<Spectrum> spectrum;  ///< NaN outside the measured range

    bool operator==(const Measurement&) const = default;
};

/// One measured leaf. It has at least one side.
struct Sample {
    int line = 0;
    QString id;
    QString group;                        ///< Rows that share one are never split in cross-validation
    QString date;                         ///< The same, as text
    QString photograph;                   ///< The name of its file, if it is a patch of one
    QString colourReference;              ///< That photograph's: "chart", "grey-card", "paper" or "none"
    std::optional<LeafTissue> chemistry;  ///< Where chlorophyll was measured
    PerSide<std::optional<Measurement>> measured;

    /// Its colour then depends on the light and the camera as much as on the leaf.
    [[nodiscard]] bool lacksReference() const {
        return colourReference.compare("none", Qt::CaseInsensitive) == 0;
    }
    [[nodiscard]] bool isOnPaper() const {
        return colourReference.compare("paper", Qt::CaseInsensitive) == 0;
    }
    bool operator==(const Sample&) const = default;
};

/// The carotenoids that usually go with this much chlorophyll, µg/cm²: a line through the ANGERS leaves.
[[nodiscard]] inline double usualCarotenoids(double chlorophyll) {
    return 1.5 + 0.18 * chlorophyll;
}

}  // namespace fieldlight
