#pragma once

#include "core/plant/symptom.h"

#include <QDate>

namespace fieldlight {

/// A stage that was seen in the field.
struct Observation {
    int stage = 0;  ///< As GrowthStage::index
    QDate date;

    bool operator==(const Observation&) const = default;
};

/// What decides how a crop develops.
struct SeasonPlan {
    static constexpr double kUsualMaturity = 110.0;

    QDate planted;
    QString weatherFile;             ///< Empty for the synthetic year
    std::optional<double> maturity;  ///< Relative maturity, in days
    std::vector<Observation> observed;
    QString cropModelFile;  ///< Takes the place of all the others

    bool operator==(const SeasonPlan&) const = default;
};

struct CourseDay {
    QDate date;
    double degreeDaysC = 0.0;  ///< Since planting. NaN for a crop model
    GrowthStage stage;
    /// A crop model's own severity of nitrogen, and what gives the plant its leaf area.
    double modelledShortage = 0.0;
    PastGrowth modelled{};
};

/// A crop's development, day by day from planting. All treatments share it. On the day that it reaches a
/// named stage, it is exactly that stage.
struct Course {
    std::vector<CourseDay> days;
    bool isModelled = false;
    QDate syntheticFrom;  ///< The first day that had no real weather, if any did
    QStringList notes;    ///< What was filled in, assumed or cut short

    /// Of the nearest day.
    [[nodiscard]] std::size_t indexOf(QDate date) const {
        return static_cast<std::size_t>(
            std::clamp<qint64>(days.front().date.daysTo(date), 0, std::ssize(days) - 1));
    }
    /// The first day that is at this stage or beyond. Invalid if there is none.
    [[nodiscard]] QDate dateOf(int stage) const {
        const auto found = std::ranges::find_if(
            days, [&](const CourseDay& day) { return day.stage.development() >= static_cast<float>(stage); });
        return found == days.end() ? QDate() : found->date;
    }
};

}  // namespace fieldlight
