#pragma once

#include "core/input/leaves/sample.h"

namespace fieldlight {

/// Deals samples out for cross-validation, in a shuffled order that is the same every time. Rows of one plant
/// or one date stay together: by whichever makes the fewer groups, if there are enough dates.
struct Folds {
    enum class By { Row, Plant, Date };

    static constexpr int kFewestGroups = 5;

    explicit Folds(const std::vector<Sample>& samples);

    /// Throws if there are too few groups to calibrate on. The message starts with `source`.
    void requireEnough(const QString& source) const;
    /// "row", "plant" or "date".
    [[nodiscard]] QString key() const;

    std::vector<int> ofSample;
    int count = 0;
    int groups = 0;
    By by = By::Row;
};

}  // namespace fieldlight
