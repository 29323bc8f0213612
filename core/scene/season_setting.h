#pragma once

#include "core/season/course.h"

#include <memory>

namespace fieldlight {

/// A scene's season. While it has one, the day sets the growth stage, and the severity of each rate of
/// nitrogen.
struct SeasonSetting {
    /// What the course was worked out from.
    struct Basis {
        SeasonPlan plan;
        bool southern = false;
        double plantsPerM2 = 0.0;  ///< For a crop model

        bool operator==(const Basis&) const = default;
    };

    SeasonPlan plan;
    QDate date;  ///< The day that is drawn. With none, it is the day on which the scene's stage is reached
    /// Its date is being dragged, so plants are grown roughly. This is not saved.
    bool isScrubbed = false;

    /// These follow from the plan and the terrain; see `followSeason`.
    bool isSouthern = false;
    Basis basis;
    std::shared_ptr<const Course> course;

    [[nodiscard]] bool isOn() const { return plan.planted.isValid() || !plan.cropModelFile.isEmpty(); }
    bool operator==(const SeasonSetting& other) const {
        return std::tie(plan, date, isScrubbed) == std::tie(other.plan, other.date, other.isScrubbed);
    }
};

}  // namespace fieldlight
